# Row labels of amounts. A label is first put in lower case, stripped of punctuation, notes, units and most of what
# stands in brackets, and has its words respelt as under `spellings`. It must then match one line of a term in full.
# <name> stands for the entry of that name under `parts`. The first term that matches wins.

spellings:
  total: jumlah jml jlh
  pendapatan: pend pendpt
  tabungan: tab
  deposito: dep
  tahun: thn th
  sebelum: sblm sebl
  ekuitas: equitas
  aset: aktiva asset assets
  liabilitas: kewajiban kew liability liabilities
  net: bersih neto netto nett
  gross: bruto kotor
  dan: and
  syariah: sharia shariah syariat islamic
  loan: loans
  deposit: deposits
  expense: expenses charges
  receivable: receivables
  financing: financings
  tax: taxes taxation
  party: parties
  fund: funds
  account: accounts
  customer: customers
  bank: banks
  risk: risks
  risiko: resiko
  interest: interests
  saving: savings
  placement: placements
  revenue: revenues
  shareholder: shareholders stockholders
  owner: owners holders
  lainnya: iainnya
  mudharabah: mudarabah mudhorobah
  istishna: istisna
  musyarakah: musharakah musyarakat
  qardh: qard
  wadiah: wadi'ah
  beban: biaya
  terhadap: thd terhdp
  ratio: ratios rasio
  earning: earnings
  investment: investments

parts:
  profit: (laba( rugi)?|rugi( laba)?|l r)
  earned: (profit( or loss| loss)?|income( loss)?|loss|earning)
  this_year: (tahun|periode)( periode| tahun)? berjalan
  for_the_year: (for the( current)? (year|period)( period)?|(of the )?current (year|period))
  to_owners: (yang )?(dapat )?diatribusikan (kepada|ke) (pemilik|entitas induk|pemegang saham).*|attributable to (the )?(equity )?(owner|parent|shareholder).*
  given: ( yang)? (diberikan|disalurkan)
  and_sharia: ( dan| termasuk| including| incl)?( (pembiayaan|piutang|pinjaman|syariah|financing|receivable|dan))+
  risks: ( (untuk|for|dengan|with|memperhitungkan|including|considering|atas|risiko|risk|kredit|credit|pasar|market|operasional|operasi|operational|dan))*
  rwa: (atmr|rwa|aset tertimbang( menurut)? risiko( atmr)?|risk weighted aset( rwa)?)
  interest: (bunga|interest)( (dan|syariah|pendapatan|beban|income|expense|bagi hasil|marjin|margin|investasi|pembiayaan lainnya))*

terms:
  total_liabilities_and_equity: |
    (total )?liabilitas ((.* )?dan (.* )?)?(ekuitas|equity|modal)
  total_assets: |
    total aset( aset)?
  assets: |
    aset
  cash: |
    kas( dalam rupiah)?|cash( on hand)?
  npl_allowance: |
    (cadangan|penyisihan|ckpn|ppap)( \w+){0,4} (kredit|pembiayaan) bermasalah
    (allowances?|provisions?)( \w+){0,4} (non ?performing (loan|financing)|npl|npf)
  allowance: |
    (dikurangi |less )?(total )?(cadangan|penyisihan) (kerugian|penghapusan|penurunan|aset|kredit).*
    (dikurangi |less )?(ckpn|ppap?|ppka|allowances?|provisions? for|expected credit loss).*
    dikurangi|less
  unearned_margin: |
    (dikurangi |less )?(pendapatan )?(mar[jg]in|keuntungan)( \w+){0,2} (ditangguhkan|belum diakui)
    (dikurangi |less )?(deferred|unearned) ((murabahah|istishna) )?margin( income)?
  unamortised: |
    (pendapatan )?(provisi|beban transaksi|administrasi)( \w+){0,3} belum diamortisasi|unamorti[sz]ed .*
    pendapatan bunga (yang )?ditangguhkan.*|cadangan kerugian restrukturisasi
  net: |
    (total )?net
  total: |
    (sub ?|grand )?total( gross)?
  part: |
    (kepada |dari )?pihak (yang )?(tidak )?(berelasi|ketiga|lain|terkait( dengan bank)?|mempunyai hubungan istimewa)|(non )?(related|third) party
    kepada (non|bukan) ?bank( pihak (tidak )?terkait)?
    rupiah|valuta asing|valas|mata uang asing|foreign currenc(y|ies)
  non_bank: |
    (total )?(dana syirkah temporer )?(bukan|non) ?bank|(total )?nasabah
  to_banks: |
    kepada (bpr|bank umum|bank lain)|(total )?(dana syirkah temporer )?bank

  non_performing: |
    (total )?(npl|npf|non ?performing (loan|financing)|(kredit|pembiayaan)(<given>)?( yang)? bermasalah)( gross)?
  loans: |
    (total |gross |outstanding |penyaluran |portofolio |baki debet )*(kredit|pinjaman(?=<given>))(<given>)?(<and_sharia>(<given>)?)?( gross| net)?
    (total |gross |net |outstanding |o s )*loan(<and_sharia>)?( (to customer|disbursed|granted|given|extended|provided|portfolio|outstanding))?( gross| net)?
    (total )?credits? (given|granted|provided|disbursed)
    (total |penyaluran )?pembiayaan( dan piutang)?<given>( gross| net)?
    total (piutang dan pembiayaan|pembiayaan dan piutang|financing dan receivable)( gross| net)?
  sharia_financing: |
    (total )?((pembiayaan|piutang|pinjaman|dan) )+syariah( gross| net)?
    (total )?syariah( (financing|loan|receivable|dan))+( gross| net)?
    aset dari transaksi syariah( net)?|aset related to syariah transactions( net)?
  contract_group: |
    (total |gross )?(piutang|receivable|pembiayaan|financing|pembiayaan bagi hasil|profit sharing financing)( gross| net)?
  contract: |
    (total )?(piutang |pembiayaan |pinjaman |fund of )?(murabahah|istishna|qardh|multijasa|mudharabah|musyarakah|ijarah)( (receivable|financing))?( gross| net)?
    (total )?(piutang (sewa|ijarah)|(ijarah|lease|leasing) (receivable|financing)|pembiayaan sewa|multi ?service receivable)( gross| net)?
  placements_with_both: |
    (total )?(giro dan )?penempatan pada bank indonesia dan (pada )?bank( bank)? lain( gross| net)?
    (total )?placement (with|at|in) bank indonesia dan other bank( gross| net)?
  placements_with_central_bank: |
    (giro dan )?penempatan pada bank indonesia|(current account dan )?placement (with|at|in) bank indonesia
  placements_with_banks: |
    (total )?(giro dan )?penempatan pada bank( bank)?( syariah)? lain( gross| net)?
    (total )?(current account dan )?placement (with|at|in) other bank( gross| net)?
  reverse_repos: |
    (tagihan atas )?(surat( surat)? berharga|efek( efek)?) yang dibeli( dengan janji( untuk)?( dijual( kembali)?)?)?( reverse repo)?( net)?
    ((claims|receivable) (on|from) )?(marketable )?securities purchased (under|with) .*|reverse repos?
  current_accounts_with_banks: |
    (total )?(giro pada|current account (with|at|in)( other)?) bank.*
  securities_sold_under_repo: |
    (surat( surat)? berharga|efek( efek)?) yang dijual dengan janji.*|(marketable )?securities sold (under|with) .*
  securities: |
    (total )?(investasi pada )?(surat( surat)? berharga|efek( efek)?)( yang dimiliki)?( gross| net)?
    (total )?(investment in )?(marketable )?securities( (held|owned))?( gross| net)?
  investment_securities: |
    efek( efek)? untuk tujuan investasi( net)?|investment securities( net)?
  government_bonds: |
    obligasi( rekapitalisasi)? pemerintah( net)?|government( recapitalization)? bonds( net)?
  earning_assets: |
    (total )?(aset produktif|(earning|productive) aset)

  bank_deposits: |
    (total )?(simpanan|liabilitas|giro|tabungan|deposito|pinjaman|dana)( \w+)? (dari|kepada) bank.*
    (total )?(deposit|liabilitas|due) (from|to) (other )?bank.*
  deposits: |
    (total )?(simpanan( dari)?( nasabah)?|dana pihak ketiga|dpk|dana nasabah|dana masyarakat)( dan dana syirkah temporer)?
    (total )?(deposit( from customer)?|customer deposit|third party (fund|funding|deposit))( dan temporary syirkah fund)?
  deposit_group: |
    (total )?(dana )?(simpanan|titipan) (wadiah|mudharabah)|(total )?wadiah (deposit|fund)
    dana investasi (revenue|non profit|profit|net revenue) sharing|(non )?profit sharing investment fund
  deposit_kind: |
    (total )?(giro|tabungan|deposito|simpanan(?= berjangka))( berjangka)?( (dan|giro|tabungan|deposito|berjangka|wadiah|mudharabah|musyarakah|investasi|terikat|tidak))*
    (total )?((wadiah|mudharabah|dan) )*(demand deposit|current account|saving( deposit| account)?|time deposit)( (dan|wadiah|mudharabah|demand|saving|time|deposit))*
  total_liabilities: |
    total liabilitas
  liabilities: |
    liabilitas
  syirkah_funds: |
    (total )?(dana syirkah temporer|temporary syirkah fund)
  owners_equity: |
    (total )?(ekuitas|(shareholder )?equity) (<to_owners>)
  total_equity: |
    total (ekuitas|(shareholder )?equity)( net)?|(total )?modal sendiri
  equity: |
    ekuitas|(shareholder )?equity
  minority: |
    (<profit> )?(kepentingan|hak) (non ?pengendali|minoritas).*|(non ?controlling|minority) interest.*

  net_interest_income: |
    (total )?pendapatan( beban)? <interest> net|(total )?pendapatan( beban)? bunga net dan.*|pendapatan net bunga
    (total )?net (syariah dan )?<interest> (income|revenue)( expense)?|(total )?interest( dan syariah)? (income|revenue)( expense)?( dan syariah income)? net
    (total )?pendapatan setelah distribusi bagi hasil|(net )?income after (profit sharing distribution|distribution of profit sharing)
    hak bagi hasil milik bank|bank s? ?share in profit( sharing)?
  interest_income: |
    (total )?pendapatan <interest>|(total )?interest( dan syariah)? (income|revenue)( dan syariah income)?
    (total )?pendapatan (operasional )?(dari )?(penyaluran dana|pengelolaan dana.* mudharib)|(total )?(income|revenue) from fund (management|distribution|disbursement).*
  interest_expense: |
    (total )?beban <interest>|(total )?interest( dan syariah)? expense( dan syariah expense)?
    bagi hasil (untuk|kepada) pemilik dana( investasi)?|hak pihak ketiga atas bagi.*
    third party share on return.*|profit sharing (for|to) (investment )?(fund owner|investors).*
  other_operating_income: |
    (total )?(pendapatan (operasional|usaha) (lainnya|selain bunga)|other operating income)
  operating_income: |
    total pendapatan operasional
  operating_expenses: |
    total beban operasional
  operating_profit: |
    <profit> (operasional|usaha|operasi)|operating <earned>|<earned> from operations?
  profit_before_zakat: |
    <profit>( <this_year>)? sebelum zakat dan( \w+)? pajak.*|<earned> before zakat dan .*tax.*
  profit_before_tax: |
    (total )?<profit>( net)?( <this_year>)? sebelum( (taksiran|beban|manfaat))* pajak( (penghasilan|badan|dan (hak minoritas|kepentingan non ?pengendali)|<this_year>))*
    (total |net |current (year|period) )*<earned>( <for_the_year>)? before( corporate)?( income)? tax( (expense|benefits?|<for_the_year>))*( dan (non ?controlling|minority) interest)?|pre ?tax <earned>|pbt
  owners_profit: |
    (total )?(<profit>|net <earned>|<earned>)( net)?( <this_year>| <for_the_year>)? (<to_owners>)
  net_profit: |
    (total )?<profit> net( <this_year>)?( setelah pajak( penghasilan)?)?
    (total )?<profit>( <this_year>)? setelah( beban)? pajak( penghasilan)?( net)?
    (total |current (year|period) )*net <earned>( <for_the_year>)?( after tax)?|<earned>( <for_the_year>)? after tax( net)?|npat
  profit_for_the_year: |
    (total )?<profit> <this_year>|(total )?<earned> <for_the_year>|current (year|period) <earned>
  tax: |
    (total )?((beban|manfaat|taksiran|pendapatan) )*pajak( (penghasilan|badan|net|<this_year>))*
    (total )?(corporate )?(income )?tax( (expense|benefits?|net))*

  tier_capital: |
    (total )?(modal (inti|pelengkap)|(core|supplementary) capital|tier (1|2|i|ii)( capital)?)( tier (1|2|i|ii))?
  total_capital: |
    total modal( (inti|dan|modal|pelengkap|tambahan|yang|dialokasikan|mengantisipasi|tersedia|bank|regulasi|untuk|tier|1|2))*<risks>
    total( (regulatory|core|dan|supplementary|available|tier|1|2))* capital<risks>
  capital: |
    modal|capital
  risk_weighted_assets: |
    (total )?<rwa><risks>( (setelah|after) .*)?
  rwa_part: |
    (untuk |for )?(risiko (kredit|pasar|operasional)|(credit|market|operational) risk)

# The words of a translation that follows an Indonesian label in the same cell. Those that both languages share count too.
english: >-
  a account accounts after allowance allowances amount and at attributable available bank banking before benefit bonds by
  capital cash claims consolidated core corporate credit credited currencies currency current customer demand deposit
  disbursed distribution due earning entity equity expected expense fair financing for foreign from fund funding given
  government granted gross held impairment in income indonesia interest investment less liabilitas loan loss losses
  management market marketable minority net non of on only operating operation operational operations other outstanding
  owned owner parent party performing period placement portfolio productive profit provision provisions purchased
  receivable related repo resale resell return revenue reverse risk rwa saving securities share shareholder sharing
  syariah syirkah tax temporary the third time to total under value weighted with year aset agreement agreements
  acceptance adequacy adjustment assessed average basis benefits common deducting deduction
  deferred disbursement distributed estimated extended lease leasing margin multiservice multi service placed
  previous provided ratio recapitalization repurchase s services sold stock unrestricted years zakat
  dan regulatory supplementary tier 1 2 comprehensive controlling wadiah mudharabah musyarakah murabahah istishna qardh ijarah rupiah mudharib as

# Enough of a label, where the arithmetic shows that one row less the tax is the other.
a_profit: |
  (total |net |current (year|period) )*(laba|rugi|keuntungan|kerugian|hasil usaha|sisa hasil|surplus|profit|income(?! tax)|loss|earning|result)
no_profit: |
  komprehensif|comprehensive|saham|share|fiskal|kena|taxable|ditahan|retained|aktuaria\w*|actuarial|revaluasi|revaluation|realisasi|direalisasi|unrealized|kurs
a_tax: |
  pajak|pph|tax
# Enough of a label to fear that it is a kind of customers' deposit.
a_deposit: |
  (?!.*(bank|bpr|jaminan|guarantee|margin|marjin))(\d+ )?(giro|tabungan|deposito|saving|(time|demand) deposit)

# A row of a table of loan grades that holds loans, however it goes on.
lending: |
  kredit|pembiayaan|piutang|loan|credits?|(profit sharing |lease |syariah )?financing|receivable

risks:
  credit: kredit|credit
  market: pasar|market
  operational: operasional|operational|operasi

# Enough of a label, among rows that are known to be deposits, tiers of capital, allowances or buffers.
low_cost: |
  giro|tabungan|demand|current account|saving
time_deposit: |
  deposito|simpanan berjangka|time deposit
tier_1: |
  inti|core|tier (1|i)
of_all_assets: |
  aset|financial
a_buffer: |
  buffer|surcharge

# Loans that the regulator's form lists again under the rows that already hold them.
subsets: |
  restrukturisasi|direstrukturisasi|restructured|properti|property
# Said of a label that shows an amount after its allowance.
after_allowance: |
  (setelah )?dikurangi(?= \w+ ?(kerugian|penghapusan|penurunan|pendapatan|marjin|margin))|setelah dikurangi|net of|after deducting
# What stands in brackets is dropped, unless it holds one of these.
telling_brackets: |
  net|neto|netto|bersih|gross|bruto|saham|shares?|rata-rata|average|usd|us\$
# Worded as only a sharia bank words its own figures.
sharia_wording: |
  npf|fdr|net imbalan|financing to deposit|bagi hasil|mudharib|penyaluran dana|profit sharing
