# Every figure, by what it is called. Every reader and the chat take their names from here.
#
# means:           what a language model is told of it. It is not asked for a figure that has none.
# may_be_nil:      a ratio that can truly be zero. Forms print a zero for the others where they have no figure.
# names, sharia_names: plain synonyms, by language. Case and punctuation do not count. The second kind also says that
#                  the bank is a sharia bank.
# rows:            the terms of labels.yaml that are the figure. A name that no pattern there matches is the first.
# parts:           the other terms that may be added up to give it.
# columns:         a spreadsheet's columns that stand in for a total that it lacks.
# stands_in:       the kinds of table in which a PDF's first such row is the figure, with no code of its own.
# pattern, words:  a label is a ratio's when a line of `pattern` is found in it, respelt as in labels.yaml, and all its
#                  words are among `words` or `ratio_words`. So "NPL coverage" and "NPL of mortgages" are not NPL.
# labelled:        for an indicator, the lines of which a row's whole label must match one, respelt and without its
#                  brackets. They are also looked for in sentences.
# not_with:        brackets that make such a row another figure.
# second_best:     where a table has several rows for a ratio, one that matches this gives way.
# cue, never:      a label that is not known is a near match when every line of `cue` is found in it, and no line of
#                  `never`. The layout reader takes a near match only where the arithmetic proves it.
# range:           beyond this, a ratio's row is something else or its decimal mark was lost.
# share_of_assets: the least that a note's row must have to be the bank's total, and the most that any row can have.

ratio_words: >-
  ratio persentase percentage tingkat total terhadap to dan yang dengan untuk atas of on the for with bank rata
  average dalam in persen percent disetahunkan annualized annualised ytd sesuai ketentuan berdasarkan peraturan based
  ojk bi
# Words that make a row a part, a change, a plan or a limit of a figure, and not the figure.
never: |
  rata|average|per saham|per share|pertumbuhan|growth|kenaikan|penurunan|increase|decrease|perubahan|changes?|selisih
  target|proyeksi|projection|rencana|anggaran|budget|batas|limit|maksimum|maximum|dipersyaratkan|diwajibkan|required
  lain|lainnya|others?|berelasi|terkait|related|istimewa|valas|valuta|asing|foreign|rupiah|currency|currencies
  konsumer|konsumsi|konsumen|consumer|komersial|commercial|korporasi|corporate|ritel|retail|mikro|micro|umkm|umk|ukm|ukmk|m?sme|kecil
  kpr|mortgages?|kartu|card|properti|property|sektor|sector|segmen|segment|karyawan|employees?|modal kerja|working capital
  cadangan|penyisihan|ckpn|ppap|ppa|allowances?|provisions?|coverage|restrukturisasi|direstrukturisasi|restructured|hapus|dihapus\w*|written
  uus|anak|subsidiar\w+|asosiasi|industri|industry|komprehensif|comprehensive|pangsa|komposisi|composition|porsi|proporsi
# In a table of capital, these alone name the capital ratio.
car_among_capital: total ratio|ratio total|ratio total modal|total capital ratio
# The floor that the supervisor sets, which is not the bank's ratio.
car_floor: ^minimum (car|kpmm)$|^(ratio )?(car|kpmm) minimum$
# A table or a section of one that lists ratios.
ratio_heading: rasio|ratios?|%|persen|percent
# <name> in a line of `labelled` stands for one of these.
label_parts:
  car: car( ratio)?|kpmm|liabilitas penyediaan modal minimum( kpmm)?|kecukupan modal|capital adequacy ratio( car)?|modal minimum
  lending_limit: bmp[kd]|batas maksimum (pemberian kredit|penyaluran dana)( bmp[kd])?|(legal )?(lending|financing) limit( lll)?|lll

figures:
  npl:
    means: "gross NPL or NPF ratio"
    may_be_nil: true
    names:
      any: npl, npl gross, gross npl
      en: >-
        non performing loan gross, gross non performing loan, non performing loan ratio, non performing loans ratio,
        non performing loan
      id: >-
        npl bruto, npl kotor, rasio kredit bermasalah, rasio kredit bermasalah bruto, rasio pembiayaan bermasalah,
        rasio kredit macet
    sharia_names:
      any: npf, npf gross, gross npf
      en: non performing financing, non performing financing gross
      id: npf bruto
    pattern: |
      npl|npf|nfp|non ?perfor?ming (loan|financing)|(kredit|pembiayaan)( yang diberikan)?( yang)? bermasalah
    words: >-
      npl npf nfp non performing nonperforming loan financing kredit pembiayaan piutang pinjaman diberikan bermasalah
      syariah receivable gross net
    cue: |
      npl|npf|(kredit|pembiayaan|pinjaman)( \w+){0,2} (bermasalah|non lancar|tidak lancar)|(non ?performing|bad|problem) (loan|financing)
    never: |
      net|aset|formation|bank
    range: [0, 100]
  npl_net:
    means: "net NPL or NPF ratio"
    may_be_nil: true
    names:
      any: npl net, net npl, npl nett
      en: non performing loan net, net non performing loan
      id: npl neto, npl netto, npl bersih, rasio kredit bermasalah neto
    sharia_names:
      any: npf net, net npf, npf nett
      en: non performing financing net
      id: npf neto, npf netto
    cue: |
      npl|npf|(kredit|pembiayaan|pinjaman)( \w+){0,2} (bermasalah|non lancar|tidak lancar)|(non ?performing|bad|problem) (loan|financing)
      net
    never: |
      gross|aset|formation|bank
    range: [0, 100]
  ldr:
    means: "LDR or FDR, not LFR or RIM"
    names:
      any: ldr, loan to deposit, loans to deposits, loan to deposits, loan deposit, loan deposit ratio
      id: kredit terhadap dana pihak ketiga, rasio kredit terhadap dpk, rasio kredit terhadap dana pihak ketiga
    sharia_names:
      any: fdr, financing to deposit, finance to deposit
    pattern: |
      ldr|fdr|(loan|financing) to (total )?(deposit|third party fund)
      (kredit|pembiayaan|pinjaman)( yang diberikan)? terhadap (total )?(dana pihak ketiga|dpk|simpanan|pendanaan)
    words: >-
      ldr fdr lfr rim loan financing deposit third party fund funding kredit pembiayaan pinjaman diberikan dana pihak
      ketiga dpk simpanan nasabah pendanaan diterima oleh likuiditas
    cue: |
      ldr|fdr|(kredit|pembiayaan|pinjaman|loan|financing) .*(simpanan|deposit|dana masyarakat|dana nasabah|dana pihak ketiga|dpk)
    never: |
      bermasalah|gwm|rim|makroprudensial|macroprudential|minimum
    range: [0, 100000]
  gcg:
    means: "the bank's own governance self-assessment, 1 to 5: the composite score, or else the rank. Not a legend"
    names:
      any: gcg, good corporate governance, corporate governance, self assessment gcg, gcg self assessment
      en: gcg composite
      id: tata kelola, tata kelola perusahaan, komposit gcg, penilaian gcg
  roa:
    means: "ROA"
    may_be_nil: true
    names:
      any: roa, return on asset
      en: return on assets, return on average assets
      id: imbal hasil aset, imbal hasil atas aset
    pattern: |
      roa|roaa|return on (average )?(total )?aset|(imbal hasil|pengembalian|laba( \w+){0,2}) (atas |terhadap )?(rata rata )?(total )?aset
    words: >-
      roa roaa return aset imbal hasil pengembalian laba rugi net sebelum setelah pajak before after pre post tax
      profit income investasi
    second_best: setelah|after|post
    cue: |
      roa|(laba|return|imbal|pengembalian|rentabilitas) .*aset
    never: |
      produktif|earning|tertimbang|weighted|operasional|operating|setelah|after
    range: [-200, 50]
  roe:
    means: "ROE"
    may_be_nil: true
    names:
      any: roe, return on equity
      en: return on average equity
      id: imbal hasil ekuitas, imbal hasil atas ekuitas
    pattern: |
      roe|roae|return on (average )?equity|(imbal hasil|pengembalian|laba( \w+){0,2}) (atas |terhadap )?(rata rata )?(total )?ekuitas
    words: >-
      roe roae return equity ekuitas modal sendiri inti disetor imbal hasil pengembalian laba rugi net setelah pajak
      after tax profit income tier 1 i b s
    second_best: b s
    cue: |
      roe|(laba|return|imbal|pengembalian|rentabilitas) .*(ekuitas|equity|modal)
    never: |
      operasional|operating|sebelum|before
    range: [-5000, 500]
  nim:
    means: "NIM, or NI (net imbalan)"
    names:
      any: nim, net interest margin
      id: margin bunga bersih, marjin bunga bersih
    sharia_names:
      any: ni, net imbalan
    pattern: |
      nim|ni|net interest margin|mar[jg]in (pendapatan )?bunga net|net imbalan|pendapatan bunga net terhadap
    words: nim ni net interest margin marjin pendapatan bunga imbalan aset produktif income earning yield return
    cue: |
      nim|mar[jg]in .*(bunga|interest|imbalan)|(bunga|interest) .*mar[jg]in
    never: |
      adjusted|disesuaikan|operasional|operating|non
    range: [-50, 100]
  bopo:
    means: "BOPO"
    names:
      any: bopo, bo po, oeoi
      en: operating expenses to operating income, operating expense to operating income
      id: >-
        biaya operasional terhadap pendapatan operasional, biaya operasional pendapatan operasional, beban operasional
        terhadap pendapatan operasional, beban operasional pendapatan operasional
    pattern: |
      bopo|oeoi|beban operasi(onal)? (terhadap |dan )?(total )?pendapatan operasi(onal)?
      operati(ng|onal) (expense|costs?) (to )?(total )?operati(ng|onal) (income|revenue)
    words: >-
      bopo oeoi oer beban operasional operasi pendapatan operating operational expense cost costs income revenue
      efisiensi efficiency
    cue: |
      bopo|(beban|expense|costs?) .*operasi\w* .*(pendapatan|penghasilan) .*operasi\w*
    never: |
      cir|cer|overhead|selain|non|tanpa|excluding
    range: [5, 10000]
  car:
    means: "KPMM or CAR ratio over all risks, not the required minimum"
    names:
      any: car, kpmm, capital adequacy
      id: kecukupan modal, kewajiban penyediaan modal minimum
    pattern: |
      car|kpmm|capital adequacy|kecukupan modal|penyediaan modal|minimum capital (adequacy|requirement)
    words: >-
      car kpmm capital adequacy kecukupan modal penyediaan liabilitas pemenuhan minimum memperhitungkan including
      considering taking into account calculating risiko risk kredit credit pasar market operasional operational
      operasi charge ii iii iv v vi
    cue: |
      car|kpmm|kecukupan (per)?modal\w*|capital adequacy|solvabilitas modal
    never: |
      inti|pelengkap|tier|cet|core|buffer|penyangga|profil|profile|pemenuhan|minimum|sebelum|tanpa|before|without|kredit|credit
    range: [-500, 10000]
  total_assets:
    means: "total assets"
    names:
      en: total assets, assets, asset
      id: total aset, jumlah aset, aset, aktiva, total aktiva
    rows: total_assets assets
    cue: |
      ^(total|seluruh|keseluruhan|nilai|posisi|besar)( \w+)? (aset|harta|kekayaan|neraca)( bank| perseroan| perusahaan)?$|^(aset|balance sheet) (total|size)$
    share_of_assets: [0.4, 2.5]
  total_liabilities:
    means: "total liabilities"
    names:
      en: total liabilities, liabilities
      id: liabilitas, kewajiban
    rows: total_liabilities liabilities
    cue: |
      ^(total|seluruh|keseluruhan)( \w+)? (liabilitas|h?utang)( bank| perseroan| perusahaan)?$
    share_of_assets: [0.05, 2]
  syirkah_funds:
    means: "total temporary syirkah funds"
    names:
      en: syirkah funds, temporary syirkah funds
      id: dana syirkah temporer
    rows: syirkah_funds
  total_equity:
    means: "with non-controlling interests, without syirkah funds"
    names:
      en: total equity, equity
      id: ekuitas, modal sendiri
    rows: total_equity equity
    parts: owners_equity minority
    cue: |
      (total|seluruh|keseluruhan) .*(ekuitas|equity)|shareholder fund|net worth|kekayaan net
    never: |
      liabilitas|ratio|terhadap|tier|investasi|investments?|induk|owner|parent
    share_of_assets: [0.02, 1.3]
  total_loans:
    means: "loans plus sharia financing and receivables, before allowances"
    names:
      en: total loans, gross loans, total loan, total financing
      id: >-
        total kredit, jumlah kredit, total kredit yang diberikan, jumlah kredit yang diberikan, kredit bruto, total
        pembiayaan, jumlah pembiayaan, total pinjaman, kredit dan pembiayaan, penyaluran kredit, kredit yang
        disalurkan, kredit disalurkan, pembiayaan yang disalurkan, pembiayaan disalurkan
    rows: loans
    parts: sharia_financing contract_group contract part total
    columns:
      loans: [kredit, kredit yang diberikan, pinjaman yang diberikan, loans]
      financing: [pembiayaan, pembiayaan syariah, financing, sharia financing]
    cue: |
      ^(total |gross |saldo |baki debet |penyaluran |portofolio )*(kredit|pinjaman|pembiayaan|loan|lending|advances|financing|customer loan)
      diberikan|disalurkan|penyaluran|nasabah|debitur|customer|gross|advances|lending|book
    never: |
      diterima|received|bank|bunga|interest|pendapatan|income|net|bermasalah|performing|macet|lancar|belum|unused|komitmen|risiko|risk|ratio|sewa|ijarah
    share_of_assets: [0.2, 1.3]
  non_performing_loans:
    means: "amount of those graded substandard, doubtful or loss (KL, D, M). Restructured and property loans usually repeat other rows"
    names:
      en: non performing loans, npl amount, bad loans, problem loans
      id: kredit bermasalah, kredit non lancar, kredit yang bermasalah, pembiayaan yang bermasalah, pembiayaan bermasalah, npl nominal, nominal npl
    rows: non_performing
    parts: loans sharia_financing contract_group contract part total
    columns:
      substandard: [kurang lancar, kredit kurang lancar]
      doubtful: [diragukan, kredit diragukan]
      loss: [macet, kredit macet]
    cue: |
      npl|npf|(kredit|pembiayaan|pinjaman)( \w+){0,2} (bermasalah|non lancar|tidak lancar)|(non ?performing|bad|problem) (loan|financing)
    never: |
      net|ratio|aset|bunga|interest|bank
  npl_allowance:
    means: "allowance on non-performing loans only"
    names:
      en: npl allowance, allowance for non performing loans, allowance on non performing loans
      id: ckpn kredit bermasalah
    rows: npl_allowance
    parts: allowance
  third_party_funds:
    means: "current accounts, savings and time deposits of non-bank customers, with wadiah and mudharabah funds"
    names:
      any: dpk
      en: third party funds, third party fund, customer deposits, total deposits
      id: dana pihak ketiga, penghimpunan dpk, simpanan nasabah, dana nasabah, dana masyarakat, total simpanan, jumlah simpanan
    rows: deposits
    parts: deposit_group deposit_kind non_bank part total
    columns:
      current accounts: [giro, demand deposits]
      savings: [tabungan]
      time deposits: [deposito, deposito berjangka, simpanan berjangka]
    cue: |
      simpanan|deposit|dana|fund|funding
      nasabah|masyarakat|customer|pihak ketiga|third party|dihimpun|penghimpunan|public
    never: |
      bank|bunga|interest|beban|expense|bagi hasil|ratio|terhadap|giro|tabungan|deposito|saving|demand|time|casa|murah|cost|jaminan|margin
    share_of_assets: [0.2, 1.3]
  placements:
    means: "with Bank Indonesia and other banks, before allowances"
    names:
      en: placements, placements with bank indonesia and other banks
      id: penempatan pada bank indonesia dan bank lain
    rows: placements_with_both
    parts: placements_with_central_bank placements_with_banks part total
    columns:
      placements with bank indonesia: [penempatan pada bank indonesia]
      placements with other banks: [penempatan pada bank lain]
  securities:
    means: "securities and government bonds held, also those under repo, before allowances"
    names:
      en: securities
      id: surat berharga, surat berharga yang dimiliki, efek efek
    rows: securities
    parts: investment_securities government_bonds securities_sold_under_repo part total
  reverse_repos:
    means: "securities bought to resell"
    names:
      any: reverse repo, reverse repos
      id: >-
        tagihan reverse repo, efek yang dibeli dengan janji dijual kembali, tagihan atas surat berharga yang dibeli
        dengan janji dijual kembali
    rows: reverse_repos
    parts: part total
  earning_assets:
    means: "only a printed total"
    names:
      en: earning assets, productive assets
      id: aset produktif, aktiva produktif
    rows: earning_assets
    stands_in: balance_sheet highlights
    share_of_assets: [0.4, 2]
  interest_income:
    means: "with sharia income"
    names:
      en: interest income
      id: pendapatan bunga
    rows: interest_income
    parts: part total
  interest_expense:
    means: "with depositors' profit share"
    names:
      en: interest expense, interest expenses, interest cost
      id: beban bunga, biaya bunga
    rows: interest_expense
    parts: part total
  net_interest_income:
    means: "with net sharia income, before provisions"
    names:
      any: nii
      en: net interest income
      id: pendapatan bunga bersih, pendapatan bunga neto, pendapatan bunga dan syariah bersih
    rows: net_interest_income
    parts: interest_income interest_expense part total
    cue: |
      ^(total )?(pendapatan|penghasilan|hasil|net) .*(bunga|interest|imbalan|bagi hasil)
      net
    never: |
      setelah|after|selain|non|premi|premium|provisi|komisi|fee|operasional|operating|margin|marjin|terhadap|ratio|diterima
    share_of_assets: [0.002, 0.6]
  operating_income:
    names:
      # In a report, "operating income" is a profit.
      en: operating revenue, total operating revenue
      id: pendapatan operasional
    rows: operating_income
  operating_expenses:
    names:
      en: operating expenses, operating expense, operating costs
      id: beban operasional, biaya operasional
    rows: operating_expenses
  profit_before_tax:
    means: "for the year to date"
    names:
      any: pbt, ebt
      en: profit before tax, pre tax profit, pre tax earnings, pre tax income, pretax profit, income before tax, earnings before tax
      id: >-
        laba sebelum pajak, laba rugi sebelum pajak, laba sebelum pajak penghasilan, laba tahun berjalan sebelum
        pajak, laba rugi tahun berjalan sebelum pajak
    rows: profit_before_tax
    parts: profit_before_zakat profit_for_the_year
    cue: |
      ^(total )?(laba|keuntungan|hasil|profit|income|earning|result|surplus)
      (sebelum|pra|before|pre)( \w+){0,2} (pajak|pph|tax|taxation)
    never: |
      fiskal|kena|taxable|provisi|pencadangan|operasional|operating|terhadap|ratio|entitas|perusahaan|bank
  net_profit:
    means: "with non-controlling interests"
    names:
      any: net income, npat, eat
      en: net profit, profit after tax, earnings after tax, net earnings
      id: >-
        laba bersih, laba neto, laba rugi bersih, laba setelah pajak, laba bersih setelah pajak, laba bersih tahun
        berjalan, laba rugi bersih tahun berjalan, laba tahun berjalan
    rows: net_profit profit_for_the_year
    parts: owners_profit minority
    cue: |
      ^(total |net )?(laba|keuntungan|hasil|profit|income|earning|result|surplus)
      (setelah|sesudah|after)( \w+){0,2} (pajak|pph|tax)|^(keuntungan|hasil usaha|sisa hasil usaha) net$
    never: |
      ditahan|retained|lalu|previous|prior|terhadap|ratio|operasional|operating|belum|unrealized|revaluasi
  total_capital:
    means: "regulatory (KPMM) capital"
    names:
      en: total capital, regulatory capital
      id: total modal, jumlah modal, modal bank
    rows: total_capital capital
    cue: |
      modal|capital|permodalan
      regulasi|regulator\w*|kpmm|diperhitungkan|eligible|qualifying|capital base|^total permodalan$
    never: |
      inti|pelengkap|tier|core|supplementary|cet|disetor|saham|share|ratio|minimum|pengurang|deductions?|penyesuaian|adjustments?|beban|charges?|instrumen|tidak
    share_of_assets: [0.02, 1.3]
  risk_weighted_assets:
    means: "ATMR over all risks"
    names:
      any: rwa, atmr
      en: risk weighted assets
      id: aset tertimbang menurut risiko, aktiva tertimbang menurut risiko, aktiva tertimbang menurut resiko
    rows: risk_weighted_assets
    parts: rwa_part total
    cue: |
      atmr|rwa|tertimbang|weighted
      ^(total|seluruh|keseluruhan)
    never: |
      ratio|terhadap|modal|capital|kredit|credit|pasar|market|operasional|operational|administratif|neraca
    share_of_assets: [0.08, 2]
  average_total_assets:
    names:
      en: average total assets, average assets
      id: rata rata total aset, rata rata aset, total aset rata rata, rata rata total aktiva
  average_earning_assets:
    names:
      en: average earning assets
      id: >-
        rata rata aset produktif, aset produktif rata rata, rata rata aktiva produktif, rata rata total aset produktif
  average_equity:
    names:
      en: average equity, average total equity
      id: rata rata ekuitas, ekuitas rata rata, rata rata total ekuitas

  minimum_car:
    means: "the CAR required of this bank"
    names:
      en: minimum car, the bank's own minimum car, required car, own minimum car, minimum capital ratio
      id: kpmm sesuai profil risiko, kpmm minimum, car minimum, kpmm yang diwajibkan, kpmm wajib
    labelled: |
      (ratio )?(minimum )?(<car>)( minimum)? (yang )?(sesuai( dengan)? profil risiko|berdasarkan profil risiko|diwajibkan|dipersyaratkan|wajib dipenuhi)( bank| sesuai profil risiko)?
      (ratio )?(minimum|required|minimum required) (<car>)( (based on|according to|as per) (the )?risk profile| required)?
      (minimum )?(<car>) (required|(based on|according to|as per|in accordance with) (the )?risk profile)|(ratio )?(car|kpmm) minimum
    range: [8, 20]
  cet1_ratio:
    means: "CET 1 ratio"
    names:
      any: cet1, cet 1, cet1 ratio, cet 1 ratio, common equity tier 1 ratio
      id: rasio cet1, rasio cet 1, rasio modal inti utama
    labelled: |
      (ratio |car |kpmm |kecukupan modal |modal )*(cet( ?[1i])?|common equity tier [1i]|modal inti utama)( cet ?1?)?( capital)?( ratio)?( terhadap atmr)?
    range: [-100, 1000]
  tier1_ratio:
    means: "Tier 1 ratio"
    names:
      any: tier 1, tier 1 ratio, tier1 ratio, car tier 1
      en: tier 1 capital ratio, core capital ratio
      id: rasio tier 1, rasio modal inti, rasio modal inti tier 1
    labelled: |
      (ratio |car |kpmm |kecukupan modal |modal )*(tier ?[1i]|modal inti|core capital)( tier ?[1i])?( capital)?( ratio| car)?( terhadap atmr)?
    range: [-100, 1000]
  cet1_for_buffer:
    means: "CET 1 available for buffers, %"
    names:
      en: cet 1 for buffer, cet 1 left for buffers
      id: cet 1 untuk buffer
    labelled: |
      cet ?1 (yang tersedia |available )?(untuk|for) buffer
    range: [-100, 1000]
  required_buffer:
    means: "buffers required, %"
    may_be_nil: true
    names:
      en: required buffer, required buffers
      id: buffer yang wajib dipenuhi, buffer wajib
    labelled: |
      (persentase )?buffer yang wajib dipenuhi( oleh bank)?|(percentage of )?(required buffers?|buffers? (percentage )?(required|to be (met|fulfilled))( by( the)? bank)?)( percentage)?
    range: [0, 10]
  leverage_ratio:
    means: "leverage ratio"
    names:
      any: leverage ratio
      id: rasio pengungkit
    labelled: |
      leverage ratio( lr)?|ratio (pengungkit|leverage)
    range: [-100, 100]
  net_open_position:
    means: "PDN, %"
    may_be_nil: true
    names:
      any: pdn
      en: net open position
      id: posisi devisa neto, posisi devisa neto pdn, posisi devisa netto
    labelled: |
      (ratio )?(posisi devisa net|pdn|net open position|nop)( pdn| nop)?( ratio)?( (secara )?keseluruhan| overall| aggregate| terhadap modal| to capital)*
      (overall|aggregate) net open position( ratio)?
    not_with: '\((neraca|(laporan )?posisi keuangan|(on.)?balance sheet|statements? of financial position)\)'
    range: [0, 100]
  lending_limit_breach:
    means: "pelanggaran BMPK, %"
    may_be_nil: true
    names:
      en: lending limit breach, breach of the lending limit, legal lending limit violation
      id: pelanggaran bmpk, pelanggaran bmpd
    labelled: |
      (persentase )?pelanggaran (<lending_limit>)|(percentage (of )?)?(violations? (of )?(the )?(<lending_limit>)|(<lending_limit>) violations?)( percentage)?
    range: [0, 1000]
  lending_limit_excess:
    means: "pelampauan BMPK, %"
    may_be_nil: true
    names:
      en: lending limit excess, excess over the lending limit
      id: pelampauan bmpk, pelampauan bmpd
    labelled: |
      (persentase )?pelampauan (<lending_limit>)|(percentage (of )?)?((lending in )?excess (of |over )?(the )?(<lending_limit>)|(<lending_limit>) excess)( percentage)?
    range: [0, 1000]
  cash_ratio:
    means: "cash ratio"
    names:
      any: cash ratio
      id: rasio kas, rasio kas cash ratio
    labelled: |
      cash ratio( cr)?|ratio kas
    range: [0, 10000]
  cost_to_income:
    means: "CIR"
    names:
      any: cir, cost to income, cost to income ratio, cost income ratio
      id: rasio biaya terhadap pendapatan, rasio biaya terhadap pendapatan cir
    labelled: |
      (ratio )?(cost to income|cir)( ratio)?( cir)?|ratio beban terhadap pendapatan( cir)?
    range: [5, 10000]
  lcr:
    means: "LCR"
    names:
      any: lcr, liquidity coverage ratio
      id: rasio kecukupan likuiditas
    labelled: |
      (ratio |nilai )?(lcr|liquidity coverage ratio|(ratio )?kecukupan likuiditas)( lcr)?( ratio)?
    range: [20, 100000]
  nsfr:
    means: "NSFR"
    names:
      any: nsfr, net stable funding ratio
      id: rasio pendanaan stabil bersih
    labelled: |
      (ratio |nilai )?(nsfr|net stable funding ratio|(ratio )?pendanaan stabil net)( nsfr)?( ratio)?
    range: [20, 100000]
  tier1_capital:
    means: "modal inti"
    names:
      any: tier 1 capital
      en: core capital, core capital tier 1
      id: modal inti
    share_of_assets: [0.01, 1.3]
  loan_allowance:
    means: "allowance on all of total_loans"
    names:
      any: ckpn
      en: loan allowance, allowance on loans, allowance for loan losses, loan loss allowance, loan loss reserves
      id: ckpn kredit, ckpn pembiayaan, cadangan kerugian kredit, cadangan kerugian penurunan nilai kredit
  special_mention_loans:
    means: "amount graded DPK (dalam perhatian khusus)"
    names:
      en: special mention loans, special mention
      id: kredit dalam perhatian khusus, pembiayaan dalam perhatian khusus, dalam perhatian khusus
  restructured_loans:
    means: "amount of all"
    names:
      en: restructured loans, restructured financing
      id: kredit yang direstrukturisasi, kredit restrukturisasi, restrukturisasi kredit, pembiayaan yang direstrukturisasi
    labelled: |
      (total )?(kredit|pembiayaan|pinjaman)( yang diberikan)?( lain)?( yang)?( telah)? (di)?restrukturisasi|(total )?restructured (loan|financing|credits?)
  restructured_current_loans:
    means: "those graded current"
    names:
      en: restructured current loans, restructured loans graded current, current restructured loans
      id: kredit restrukturisasi lancar, kredit restrukturisasi yang lancar
  low_cost_deposits:
    means: "current accounts and savings among third_party_funds"
    names:
      en: low cost deposits, current accounts and savings
      id: dana murah, giro dan tabungan
  own_risk_profile:
    means: "the bank's own rank, 1 to 5"
    names:
      en: own risk profile, the bank's own risk profile rank
      id: profil risiko menurut bank, peringkat profil risiko menurut bank
  own_soundness:
    means: "its own soundness rank, 1 to 5"
    names:
      en: own soundness, the bank's own soundness rank
      id: peringkat kesehatan menurut bank, tingkat kesehatan menurut bank
