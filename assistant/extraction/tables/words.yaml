# The words by which tables are understood. Each line is a regular expression, matched without regard to case.

bank_only: |
  (tanpa|tidak termasuk|di ?luar) (anak perusahaan|entitas anak|perusahaan anak)
  (bank|perseroan|perusahaan|induk)[ -](saja|only)
  hanya bank
  (non|un|tidak)[ -]?(di)?(konsolidasi(an|kan)?|consolidated)
  (excluding|without) (its )?subsidiaries
  (?<!pemilik )(?<!kepada )(entitas|perusahaan) induk
  induk perusahaan
  (?<!of the )(?<!to the )(?<!of )(?<!to )parent ?(entity|company|only)
  stand[ -]?alone
  separate (financial )?statements?
  laporan keuangan tersendiri
  secara individu(al)?
  \( ?(bank|individu(al)?) ?\)
bank_heading: |
  bank|individu(al)?|induk|parent|solo
consolidated: |
  konsolidasi(an)?
  consolidated
  (dan|&|beserta|dengan) (anak(-anak)? perusahaan|entitas anak|perusahaan anak)(nya)?
  and (its )?subsidiar(y|ies)
consolidated_heading: |
  konsol\.?|consol\.?|consolidation|group|grup

# The order matters: "kurang lancar" must be tried before "lancar".
grades:
  substandard: |
    kurang lancar|sub[ -]{0,2}standard|kl|kurang
  special_mention: |
    (dalam )?perhatian( khusus)?|khusus|special( mention)?|mention|dpk|sm
  doubtful: |
    diragukan|doubtful|d
  loss: |
    macet|loss|m
  current: |
    lancar|current|pass|l
  total: |
    jumlah|total

units:
  1000000000000: |
    tri?ly?i?un(an)?|trillions?|tn|trn
  1000000000: |
    mil[iy]ar(an)?|billions?|bn|bio
  1000000: |
    juta(an)?|millions?|mn|mio|jt
  1000: |
    ribu(an)?|thousands?|['’]000(?![.,'’]?\d)
whole_rupiah: |
  (dalam|dlm|satuan|in) (satuan |full )?(rupiah|rp|idr)\b(?![. ]*(juta|mil|ribu|tri|bil|thous|bn|tn|mn|['’]0))
  rupiah penuh
caption_openers: |
  disajikan|dinyatakan|expressed|stated|presented
per_share: |
  per (lembar )?saham|per share
rupiah: |
  rupiah|rp|idr|dalam|dlm|in
foreign_currency: |
  us ?\$|usd|dol+ars?|\$|sgd|yen|jpy|won|krw|eur|rm|myr|ringgit|baht|rmb|cny|inr

# Words that may stand in a column's heading without changing what the column is.
plain_heading: |
  (tidak |belum |un|non )?(di)?audit(ed|an)?|tidak|(di)?rev[iu]+(ew(ed)?)?
  disajikan|kembali|(di)?nyatakan|restated|as|reclassified|(di)?reklasifikasi(kan)?|catatan|notes?|no
  rp|idr|rupiah|dalam|dlm|in|of|satuan|penuh|(juta|ribu|mil[iy]ar|triliun)(an)?|(million|billion|trillion|thousand)s?|[tbm]n
  per|posisi|position|periode?|tanggal|tahun|year|years|yang|berakhir|pada|ended|at|untuk|for|the|laporan|s[./]?d|to|sampai|dengan
  realisasi|actual|reali[sz]ation|ytd|bulan|months?|tiga|enam|sembilan|dua|belas|three|six|nine|twelve|berjalan|buku
amount_heading: |
  nominal|jumlah|total|amount|nilai|value|saldo|balance|rasio|ratio
  pokok|principal|baki debet|outstanding|bruto|gross|tercatat|carrying|kredit|loans?|diberikan|pinjaman|pembiayaan|financing
# A column of something else than the bank's own figure for the period.
other_heading: |
  target|rbb|rkap|anggaran|budget|rencana|plan|proyeksi|projection|prognosa|forecast|guidance|estimasi
  pertumbuhan|growth|perubahan|changes?|kenaikan|penurunan|increase|decrease|selisih|mutasi|variance|vs|cagr
  [∆Δ]?(yoy|qoq|mom|y-o-y)|[∆Δ]
  pencapaian|achievement|komposisi|composition|pangsa|share|porsi|kontribusi
  industri|industry|perbankan|banking|peers?|nasional|rata-rata|average|uus|anak|subsidiar(y|ies)
  cadangan|penyisihan|ckpn|allowances?|impairment
  sebelum|before|previously|penyesuaian|adjustments?|pro ?forma
previous_period: |
  sebelumnya|lalu|previous|prior|last
current_period: |
  tanggal laporan|tahun berjalan|periode berjalan|current (year|period)|reporting date
one_quarter: |
  (tiga|3) bulan|(three|3)[ -]months?

# A label that ends or begins with one of these runs on over the line break.
line_enders: |
  dan|atau|serta|yang|atas|untuk|terhadap|thd|dari|pada|kepada|dengan|dalam|di|ke|sebelum|setelah|sebesar|oleh|selain|per|menurut|dapat|sesuai
  and|or|of|to|for|from|on|in|with|by|the|before|after|at|under|than
line_starters: |
  dan|atau|serta|yang|terhadap|thd|dengan|sebelum|setelah|untuk|menurut|per|berjalan|diberikan|diatribusikan|bersih$|neto$|kepada pemilik
  and|or|of|to|for|before|after|attributable
# These begin a row of their own however the lines are spaced.
row_starters: |
  pihak (yang |tidak )?(berelasi|ketiga|terkait|mempunyai)|related part|third part(y|ies)$|rupiah$|valuta asing|mata uang asing$
  dikurangi ?:|less ?:|total\b|jumlah\b
