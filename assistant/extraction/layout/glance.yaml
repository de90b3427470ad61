# Regular expressions, one to a line, found in a page's text in lower case with single spaces.

key_figure: |
  (?:total|jumlah) (?:aset|aktiva|assets|ekuitas|equity|modal|capital|liabilit|kewajiban|atmr|kredit|loans|dana pihak|simpanan)
  laba (?:\(rugi\) )?(?:sebelum|bersih|tahun berjalan|periode berjalan)|rugi (?:sebelum|bersih)|net (?:profit|income|interest)|before (?:income )?tax
  \bnp[lf]\b|\bldr\b|\bfdr\b|\bro[ae]\b|\bnim\b|\bbopo\b|\bcar\b|\bkpmm\b|\batmr\b|bermasalah|non.?performing|kurang lancar|sub.?standard
  \blcr\b|\bnsfr\b
  kualitas a(?:set|ktiva) produktif
  pihak ketiga \(|dana pihak ketiga|third.party fund|to deposits? ratio|tertimbang menurut|risk.weighted|kecukupan modal|capital adequacy
# It is the bank's own, whatever the note that it stands in is about.
key_ratio: |
  (?:devisa net|open position|\bpdn\b|\bnop\b)[^.\d]{0,40}\d+[.,]\d+ ?%
statement: |
  (?:total|jumlah) (?:aset|aktiva|assets|liabilit|kewajiban)|sebelum (?:\S+ ){0,2}pajak|before (?:income )?tax|pihak (?:tidak )?terkait
governance: |
  self.?assess|penilaian (?:sendiri|mandiri)|nilai komposit|(?:tata kelola|gcg|governance).{0,160}(?:peringkat|rating|rank)
  (?:peringkat|rating|rank).{0,60}(?:tata kelola|gcg|governance)
stated_ratio: |
  (?:bermasalah|non.?performing|\bnp[lf]\b|kpmm|kecukupan modal|capital adequacy).{0,240}\d ?%,? (?:dan|and) \d
stated_indicator: |
  (?:tidak (?:terdapat|ada|terjadi)|terdapat) (?:pelanggaran|pelampauan).{0,60}(?:bmp[kd]|batas maks)|there w\w+ no (?:violat|excess|breach).{0,60}(?:lll|lending limit)
  (?:\bpdn\b|devisa net|open position|\blcr\b|\bnsfr\b)[^.]{0,160}(?:sebesar|adalah|was|were) \d+[.,]\d+ ?%
  (?:profil risiko|tingkat kesehatan|risk profile|soundness)[^.]{0,180}(?:pada|adalah|dengan|yaitu|at|was|is) (?:peringkat|pk|rating|rank|predikat|tingkat risiko)
  (?:direstrukturisasi|restructured loans)[^.]{0,60}20\d\d[^.]{0,24}rp ?\d|20\d\d, (?:\w+ ){0,5}(?:direstrukturisasi|restructured loans)[^.]{0,24}rp ?\d
indonesian: |
  rupiah|\brp\.? ?[\djmt]|\bidr\b|otoritas jasa keuangan|bank indonesia|\bpt\.? bank|\blaporan\b|\byang\b
foreign_money: |
  [$€£¥] ?\(?\d|dollars
audited: |
  laporan auditor independen|independent auditor.{0,2} report
group: |
  laporan (?:posisi )?keuangan konsolidasi|consolidated financial statements|dan entitas anak
  (?:non.?|un)consolidated|tidak (?:di)?konsolidasi
