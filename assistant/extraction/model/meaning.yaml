# The figures that the model is asked for, and what a row must look like to pass for each.
#
# known: the terms of layout/labels.yaml that may be the figure or a part of it. A row with any other term is refused.
# cue:   for a label that the layout reader does not know. Every line must be found in it, respelt as in labels.yaml,
#        and no line of `never`. A label without the cue is used only where an accounting check proves it.

# Words that make a row a part, a change, a plan or a limit of a figure, and not the figure.
never: |
  rata|average|per saham|per share|pertumbuhan|growth|kenaikan|penurunan|increase|decrease|perubahan|changes?|selisih
  target|proyeksi|projection|rencana|anggaran|budget|batas|limit|maksimum|maximum|dipersyaratkan|diwajibkan|required
  lain|lainnya|others?|berelasi|terkait|related|istimewa|valas|valuta|asing|foreign|rupiah|currency|currencies
  konsumer|konsumsi|konsumen|consumer|komersial|commercial|korporasi|corporate|ritel|retail|mikro|micro|umkm|umk|ukm|ukmk|m?sme|kecil
  kpr|mortgages?|kartu|card|properti|property|sektor|sector|segmen|segment|karyawan|employees?|modal kerja|working capital
  cadangan|penyisihan|ckpn|ppap|ppa|allowances?|provisions?|coverage|restrukturisasi|direstrukturisasi|restructured|hapus|dihapus\w*|written
  uus|anak|subsidiar\w+|asosiasi|industri|industry|komprehensif|comprehensive|pangsa|komposisi|composition|porsi|proporsi

figures:
  total_assets:
    known: total_assets assets
    cue: |
      ^(total|seluruh|keseluruhan|nilai|posisi|besar)( \w+)? (aset|harta|kekayaan|neraca)( bank| perseroan| perusahaan)?$|^(aset|balance sheet) (total|size)$
  total_liabilities:
    known: total_liabilities liabilities
    cue: |
      ^(total|seluruh|keseluruhan)( \w+)? (liabilitas|h?utang)( bank| perseroan| perusahaan)?$
  syirkah_funds:
    known: syirkah_funds
  total_equity:
    known: total_equity equity owners_equity minority
    cue: |
      (total|seluruh|keseluruhan) .*(ekuitas|equity)|shareholder fund|net worth|kekayaan net
    never: liabilitas|ratio|terhadap|tier|investasi|investments?|induk|owner|parent
  total_loans:
    known: loans sharia_financing contract_group contract part total
    cue: |
      ^(total |gross |saldo |baki debet |penyaluran |portofolio )*(kredit|pinjaman|pembiayaan|loan|lending|advances|financing|customer loan)
      diberikan|disalurkan|penyaluran|nasabah|debitur|customer|gross|advances|lending|book
    never: >-
      diterima|received|bank|bunga|interest|pendapatan|income|net|bermasalah|performing|macet|lancar|belum|unused|komitmen|risiko|risk|ratio|sewa|ijarah
  non_performing_loans:
    known: non_performing loans sharia_financing contract_group contract part total
    cue: |
      npl|npf|(kredit|pembiayaan|pinjaman)( \w+){0,2} (bermasalah|non lancar|tidak lancar)|(non ?performing|bad|problem) (loan|financing)
    never: net|ratio|aset|bunga|interest|bank
  third_party_funds:
    known: deposits deposit_group deposit_kind non_bank part total
    cue: |
      simpanan|deposit|dana|fund|funding
      nasabah|masyarakat|customer|pihak ketiga|third party|dihimpun|penghimpunan|public
    never: >-
      bank|bunga|interest|beban|expense|bagi hasil|ratio|terhadap|giro|tabungan|deposito|saving|demand|time|casa|murah|cost|jaminan|margin
  placements:
    known: placements_with_both placements_with_central_bank placements_with_banks part total
  securities:
    known: securities investment_securities government_bonds securities_sold_under_repo part total
  reverse_repos:
    known: reverse_repos part total
  earning_assets:
    known: earning_assets
  npl_allowance:
    known: allowance
  interest_income:
    known: interest_income part total
  interest_expense:
    known: interest_expense part total
  net_interest_income:
    known: net_interest_income interest_income interest_expense part total
    cue: |
      ^(total )?(pendapatan|penghasilan|hasil|net) .*(bunga|interest|imbalan|bagi hasil)
      net
    never: setelah|after|selain|non|premi|premium|provisi|komisi|fee|operasional|operating|margin|marjin|terhadap|ratio|diterima
  profit_before_tax:
    known: profit_before_tax profit_before_zakat profit_for_the_year
    cue: |
      ^(total )?(laba|keuntungan|hasil|profit|income|earning|result|surplus)
      (sebelum|pra|before|pre)( \w+){0,2} (pajak|pph|tax|taxation)
    never: fiskal|kena|taxable|provisi|pencadangan|operasional|operating|terhadap|ratio|entitas|perusahaan|bank
  net_profit:
    known: net_profit profit_for_the_year owners_profit minority
    cue: |
      ^(total |net )?(laba|keuntungan|hasil|profit|income|earning|result|surplus)
      (setelah|sesudah|after)( \w+){0,2} (pajak|pph|tax)|^(keuntungan|hasil usaha|sisa hasil usaha) net$
    never: ditahan|retained|lalu|previous|prior|terhadap|ratio|operasional|operating|belum|unrealized|revaluasi
  total_capital:
    known: total_capital capital
    cue: |
      modal|capital|permodalan
      regulasi|regulator\w*|kpmm|diperhitungkan|eligible|qualifying|capital base|^total permodalan$
    never: >-
      inti|pelengkap|tier|core|supplementary|cet|disetor|saham|share|ratio|minimum|pengurang|deductions?|penyesuaian|adjustments?|beban|charges?|instrumen|tidak
  risk_weighted_assets:
    known: risk_weighted_assets rwa_part total
    cue: |
      atmr|rwa|tertimbang|weighted
      ^(total|seluruh|keseluruhan)
    never: ratio|terhadap|modal|capital|kredit|credit|pasar|market|operasional|operational|administratif|neraca
  npl:
    cue: |
      npl|npf|(kredit|pembiayaan|pinjaman)( \w+){0,2} (bermasalah|non lancar|tidak lancar)|(non ?performing|bad|problem) (loan|financing)
    never: net|aset|formation|bank
  npl_net:
    cue: |
      npl|npf|(kredit|pembiayaan|pinjaman)( \w+){0,2} (bermasalah|non lancar|tidak lancar)|(non ?performing|bad|problem) (loan|financing)
      net
    never: gross|aset|formation|bank
  ldr:
    cue: |
      ldr|fdr|(kredit|pembiayaan|pinjaman|loan|financing) .*(simpanan|deposit|dana masyarakat|dana nasabah|dana pihak ketiga|dpk)
    never: bermasalah|gwm|rim|makroprudensial|macroprudential|minimum
  roa:
    cue: |
      roa|(laba|return|imbal|pengembalian|rentabilitas) .*aset
    never: produktif|earning|tertimbang|weighted|operasional|operating|setelah|after
  roe:
    cue: |
      roe|(laba|return|imbal|pengembalian|rentabilitas) .*(ekuitas|equity|modal)
    never: operasional|operating|sebelum|before
  nim:
    cue: |
      nim|mar[jg]in .*(bunga|interest|imbalan)|(bunga|interest) .*mar[jg]in
    never: adjusted|disesuaikan|operasional|operating|non
  bopo:
    cue: |
      bopo|(beban|expense|costs?) .*operasi\w* .*(pendapatan|penghasilan) .*operasi\w*
    never: cir|cer|overhead|selain|non|tanpa|excluding
  car:
    cue: |
      car|kpmm|kecukupan (per)?modal\w*|capital adequacy|solvabilitas modal
    never: inti|pelengkap|tier|cet|core|buffer|penyangga|profil|profile|pemenuhan|minimum|sebelum|tanpa|before|without|kredit|credit

# For a sentence that may state the governance score, besides the words in layout/prose.yaml.
governance:
  verdict: |
    swa.?(nilai|penilaian)|komposit|composite|(menilai|penilaian|evaluasi) (sendiri|diri|internal|mandiri)|(rated|assessed|graded) (itself|its own)
    own (assessment|evaluation|review)|self.?(evaluation|rating)
  never: |
    \w*target\w*|diharapkan|berharap|akan|rencana|aims?|will|expects?|hopes?|minimum|sekurang\w*|semakin|lower the|bukan|not
    tahun (lalu|sebelumnya)|(last|previous|prior) year|asean|iicg|iicd|bobot|weight\w*|aspek|aspects?|kriteria|criteria
  # What stands shortly before the number.
  before_score: |
    (peringkat|nilai|skor|komposit|predikat|kategori|angka|level|pk|rank\w*|rating|rated|score[ds]?|composite|graded?|sebesar|adalah|yaitu|was|is|of|at)\W{1,4}(\w+\W{1,3}){0,2}$
