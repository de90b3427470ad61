# The words by which tables are understood. Each line is a regular expression, matched without regard to case.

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

# Words that may stand in a column's heading without changing what the column is.
plain_heading: |
  (tidak |belum |un|non )?(di)?audit(ed|an)?|tidak|(di)?rev[iu]+(ew(ed)?)?
  disajikan|kembali|(di)?nyatakan|restated|as|reclassified|(di)?reklasifikasi(kan)?|catatan|notes?|no
  dalam|dlm|in|of|satuan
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
  penyesuaian|adjustments?|pro ?forma
restated: |
  (disajikan|dinyatakan) kembali|restated|reclassified|direklasifikasi(kan)?|(setelah|sesudah|after) \w+
as_first_reported: |
  (sebelum|before)( \w+){0,2}|(as )?previously( \w+)?|(dilaporkan|disajikan) sebelumnya
previous_period: |
  sebelumnya|lalu|previous|prior|last
current_period: |
  (tanggal|tgl\.?|bulan|periode|posisi) laporan|(tahun|periode|bulan) (berjalan|ini)|current (year|period)|reporting date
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
