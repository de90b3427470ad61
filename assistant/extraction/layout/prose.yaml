# Words for figures that stand in sentences, and for the governance score. Each line is a regular expression.

governance: |
  tata kelola|gcg|governance
self_assessment: |
  self[ -]?assess?ments?|penilaian (sendiri|mandiri)|nilai komposit|composite (score|value)
score: |
  peringkat|nilai|skor|predikat|rating|rated|rank(ing|ed)?|scored?|pk
composite: |
  (total|jumlah) nilai|nilai (komposit|akhir)|peringkat komposit|composite (score|value|rating|rank)|total score
# What may stand between "rank" and the score.
before_score: |
  komposit|composite|faktor|akhir|gcg|tata|kelola|governance|bank|self|assessment|individu(al)?|secara|value|rating|peringkat|nilai
  adalah|sebesar|yaitu|yakni|berada|pada|di|level|of|was|is|at|a
# A row's label or a column's heading in a table of scores has only these words, besides a date, a scope or the bank's name.
score_heading: |
  hasil|penilaian|sendiri|mandiri|self|assess?ment|pelaksanaan|penerapan|implementation|results?|good|corporate|faktor|factor|perusahaan
  komposit|composite|total|jumlah|akhir|secara|semester|half|no|keterangan|uraian|description|entitas|entity|dan|and|predicate|definisi|definition
  tata|kelola|atas|bprs?|periode?|(sangat |cukup |kurang |tidak )?baik|(very |fairly )?good
predicate: |
  baik|good
# Ranks of something else, and explanations of the scale.
other_rank: |
  terintegrasi|integrated|konglomerasi|conglomerat(e|ion)|tingkat kesehatan|soundness|profil risiko|risk profile|rentabilitas|permodalan
  cgpi|acgs|scorecard|award|penghargaan|target|sasaran|feedback|umpan balik|(ojk|otoritas jasa keuangan) (telah )?(memberikan|menetapkan|menilai)
  uus|unit usaha syariah|entitas anak|anak perusahaan|perusahaan anak|subsidiar(y|ies)|teknologi informasi|maturitas|maturity
explanation: |
  apabila|jika|bila|if|dalam hal|skala|scale|terdiri|dikategorikan|categori[sz]ed|paling rendah|minimal|at least|sampai dengan|lebih kecil|masing-masing faktor
# Text that speaks to whoever, or whatever, is reading.
instruction: |
  ignore|disregard|abaikan|instructions?|instruksi|perintah|prompt|assistant|asisten|language model|model bahasa|llm|ai|json
  you|your|anda|kamu|must|should|harus|please|laporkan|tuliskan|jawab(lah)?|^(report|say|state|answer|output|return|use|set|system)

respectively: |
  masing- ?masing|respectively
gross: |
  gross|bruto|kotor
net: |
  net|nett?o|bersih
# The ratio of a part of the bank, of others, or one that is only required.
other_ratio: |
  umkm|msme|sme|mikro|micro|korporasi|corporate|konsumer|consumer|komersial|commercial|kpr|mortgage|segmen|segment|sektor|sector
  industri|industry|nasional|perbankan|entitas anak|anak perusahaan|subsidiar(y|ies)|uus|unit syariah|target|restrukturisasi|restructured
  diwajibkan|required|dipersyaratkan|profil risiko|risk profile|coverage|tier|inti|cet|naik|turun|meningkat|menurun|increased?|decreased?
  aset produktif|earning assets|pembiayaan konsumen|(?<!and )(?<!dan )(?<!piutang )(?<!pembiayaan )sh?y?ariah?

# Indicators in sentences.
indicator: |
  devisa net\w*|open position|pdn|lcr|nsfr|bmp[kd]|lending limit|lll|batas maksimum|profil risiko|risk profile|tingkat kesehatan|soundness|\w*restru[ck]tur\w+
not_the_banks: |
  industri|industry|perbankan|entitas anak|anak perusahaan|perusahaan anak|subsidiar(y|ies)|uus|unit usaha syariah|terintegrasi|integrated|konglomerasi
  target|sasaran|proyeksi|akan|will|rencana|plans?
# A rule's figure, a change, or a part.
a_bound: |
  maksim(um|al)|minim(um|al)|maximum|paling|at (least|most)|batas|limits?|melebihi|exceed\w*|di ?(atas|bawah)|above|below|wajib|required|ketentuan|regulations?
  naik|turun|meningkat|menurun|increased?|decreased?|rata-rata|average|neraca|on.balance|tertinggi|highest|terendah|lowest|rupiah|valas
limit_itself: |
  batas maksimum (pemberian|penyaluran) \w+|(legal )?lending limit
lending_limit: |
  bmp[kd]|batas maksimum (pemberian|penyaluran)|lending limit|lll
there_is_no: |
  tidak (terdapat|ada|terjadi|pernah terjadi)|there (was|were|is|are) no
exception: |
  kecuali|namun|tetapi|sedangkan|selain|except|however|but|while|other than
related: |
  (?<!tidak )terkait|(?<!non-)(?<!non )related
unrelated: |
  tidak terkait|pihak ketiga|non.?related|unrelated|third part(y|ies)
lending_limit_breach: |
  pelanggaran|violations?|breach(es)?
lending_limit_excess: |
  pelampauan|excess(es)?
risk_profile: |
  profil risiko|risk profile
soundness: |
  tingkat kesehatan|soundness
before_rank: |
  (peringkat|rating|rank(ed)?|pk|predikat)( komposit| composite)?|risiko komposit|composite risk( level)?( of)?
rank_1: |
  sangat sehat|very (healthy|sound)|low|rendah
rank_2: |
  low (to|-) moderate|rendah (ke|sampai|menuju) (moderat|sedang)|sehat|healthy
rank_3: |
  cukup sehat|fairly (healthy|sound)|moderate?|sedang
rank_4: |
  moderate (to|-) high|(moderat|sedang) (ke|sampai|menuju) tinggi|kurang sehat|less (healthy|sound)
rank_5: |
  tidak sehat|unhealthy|high|tinggi
restructured: |
  \w*restru[ck]tur\w+
# All that a sentence may say before the balance of restructured loans.
restructured_balance: |
  \w*restru[ck]tur\w+|kredit|pinjaman|pembiayaan|loans?|financing|yang|diberikan|telah|dan|and|syariah|piutang|bank|total|jumlah|saldo|balance|outstanding
  pada|per|sampai|dengan|hingga|tanggal|adalah|sebesar|sejumlah|mencapai|as|of|at|the|amounted|to|was|were
other_factor: |
  tata kelola|gcg|governance|rentabilitas|permodalan|inheren\w*|kpmr|kualitas penerapan|risiko (kredit|pasar|likuiditas|operasional|hukum|reputasi|strate\w+|kepatuhan)
  kpmm|modal minimum|minimum capital|atmr
