# Titles of tables, as regular expressions found without regard to case.

kinds:
  balance_sheet: |
    posisi keuangan|neraca|financial position|balance sheets?
  income_statement: |
    laba[ /]{1,3}\(?rugi|rugi[ /]laba|profit ?(or|and|&) loss|income statements?|statements? ?of (comprehensive )?income
  capital: |
    kpmm|penyediaan modal|kecukupan modal|permodalan|komponen modal|struktur modal|capital (adequacy|management|structure|risk|components?)
  asset_quality: |
    kualitas (aset|aktiva)|(asset|assets) quality|quality of (earning |productive )?assets
  ratios: |
    rasio(-rasio)? (keuangan|kinerja|penting|utama)|(financial|key|performance) ratios?
  highlights: |
    ikhtisar|kilas kinerja|highlights?|(financial|performance) summary|data keuangan|ringkasan (kinerja|keuangan)

# Tables that use the bank's row labels for something else than its totals.
other_figures: |
  arus kas|cash ?flows?|perubahan ekuitas|changes in (shareholders. )?equity|komitmen|commitments?
  segmen|segmentasi|segments?|lini (bisnis|usaha)|business lines?|lines? of business
  nilai wajar|fair values?|jatuh tempo|maturit(y|ies)|eksposur|exposures?|sensitivitas|sensitivity|posisi devisa|mata uang asing
  (transaksi|saldo|informasi)( \w+){0,4} (berelasi|istimewa)|related part(y|ies)( \w+){0,2} (transactions?|balances?|information)|with related part(y|ies)
  per saham|per share|perpajakan|taxation|rekonsiliasi|reconciliation|reklasifikasi|reclassifications?|penyajian kembali|restatements?
  suku bunga|interest rates?|rata-rata|average|distribusi bagi hasil|zakat|kebajikan|cadangan penyisihan|^cadangan kerugian
  restrukturisasi|direstrukturisasi|restructured
  target|proyeksi|projections?|rencana bisnis|business plan|guidance|prospek|outlook

# Opens a report or a statement, beside its company's name.
report_title: |
  laporan (keuangan|publikasi|posisi|laba|neraca|tahunan|rasio)|neraca|catatan atas laporan
  annual report|(consolidated )?(statements? of|balance sheets?|financial statements)

# A part of a long summary whose rows are movements, under the labels of balances.
cash_flows: |
  arus kas|cash ?flows?

# Tables of someone else's figures.
other_entity: |
  uus|unit usaha syariah|unit syariah|sh?ariah? (business )?unit
  (entitas anak|anak perusahaan|perusahaan anak|anak usaha|subsidiar(y|ies))(?! (dari|of) )|entitas asosiasi|associates
  industri perbankan|perbankan nasional|(kinerja|indikator|statistik|data|rata-rata) (industri|perbankan|bank umum)|banking (industry|sector|system)|industry|peers?|pangsa pasar|market share
  cabang (di )?luar negeri|overseas branch(es)?|pemegang saham pengendali
  (keuangan|neraca|rugi|statements?|information)( \w+){0,2} (kantor pusat|head office)(?! ?[:,]| (jl|jalan|gedung|menara|wisma))
  ^(kantor pusat|head office)$

# A running head of a group's statements, which says nothing of the scope of a ratio printed under it.
running_head: |
  (dan|and) (its )?(entitas anak|anak perusahaan|subsidiar)\w*|catatan atas|notes to|laporan keuangan|financial statements?|^konsolidasian$|original

# The notes begin, so that no statement runs on here.
notes: |
  catatan atas laporan|notes to( the)?( interim| consolidated)* financial

# A note on one of a sharia bank's several kinds of financing.
one_contract: |
  ^(?!.*(,| dan | and )).*(murabahah|musyarakah|mudharabah|qardh|ijarah|istishna)

of_loans: |
  piutang murabahah|qardh
  kredit|pembiayaan|pinjaman yang diberikan|loans?|financing|npl|npf
