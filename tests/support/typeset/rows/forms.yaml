# The regulator's publication forms: conventional, sharia and rural banks.
conventional_balance: |
  ASET | ASSETS | =
  Kas | Cash | cash
  Penempatan pada Bank Indonesia | Placements with Bank Indonesia ~ Placement to Bank Indonesia | central_bank
  Penempatan pada bank lain | Placements with other banks ~ Interbank placement | banks
  Tagihan spot dan derivatif/forward | Spot and derivative/forward receivables | other_assets[0:9]
  Surat berharga yang dimiliki | Securities ~ Marketable securities owned | securities
  Surat berharga yang dijual dengan janji dibeli kembali (repo) | Securities sold under repurchase agreements (repo) | 0
  Tagihan atas surat berharga yang dibeli dengan janji dijual kembali (reverse repo) | Claims on securities purchased under resale agreements (reverse repo) | reverse_repos
  Tagihan akseptasi | Acceptance receivables | other_assets[9:24]
  Kredit yang diberikan ~ Kredit ~ Pinjaman yang diberikan | Loans ~ Loans disbursed ~ Loans granted | total_loans-financing
  Pembiayaan syariah | Sharia financing | financing
  Penyertaan modal | Equity investments | other_assets[24:30]
  Aset keuangan lainnya | Other financial assets | other_assets[30:55]
  Cadangan kerugian penurunan nilai aset keuangan -/- | Impairment on financial assets -/- | <allowance
    Surat berharga yang dimiliki | Securities | <allowance[0:1]
    Kredit yang diberikan dan pembiayaan syariah | Loans and sharia financing | <allowance[1:98]
    Lainnya | Others | <allowance[98:100]
  Aset tetap dan inventaris | Fixed assets and equipment | fixed_assets
  Akumulasi penyusutan aset tetap dan inventaris -/- | Accumulated depreciation on fixed assets and equipment -/- | <depreciation
  Aset lainnya | Other assets | other_assets[55:100]
  TOTAL ASET ~ JUMLAH ASET | TOTAL ASSETS | =total_assets
  LIABILITAS DAN EKUITAS | LIABILITIES AND EQUITY | =
  LIABILITAS | LIABILITIES | =
  Giro | Current accounts ~ Demand deposits | demand
  Tabungan | Savings accounts ~ Saving deposits ~ Savings | savings
  Deposito ~ Simpanan berjangka | Time deposits | time
  Uang elektronik | Electronic money | e_money
  Liabilitas kepada Bank Indonesia | Liabilities to Bank Indonesia | 0
  Liabilitas kepada bank lain | Liabilities to other banks ~ Interbank liabilities | bank_deposits
  Liabilitas akseptasi | Acceptance liabilities | payable
  Surat berharga yang diterbitkan | Securities issued | borrowings[0:40]
  Pinjaman/pembiayaan yang diterima | Loans/financing received ~ Borrowings | borrowings[40:100]
  Liabilitas lainnya | Other liabilities | other_liabilities
  TOTAL LIABILITAS ~ JUMLAH LIABILITAS | TOTAL LIABILITIES | =total_liabilities
  + total_loans third_party_funds
equity: |
  EKUITAS | EQUITY | =
  Modal disetor | Paid-in capital | share_capital
    Modal dasar | Authorized capital | share_capital+share_capital
    Modal yang belum disetor -/- | Unpaid capital -/- | <share_capital
  Tambahan modal disetor | Additional paid-in capital | premium
  Cadangan | Reserves | reserves
  Laba/rugi | Profit/loss ~ Retained earnings | retained
    Tahun-tahun lalu | Previous years | retained_before
    Tahun berjalan | Current year | owners_profit
  TOTAL EKUITAS YANG DAPAT DIATRIBUSIKAN KEPADA PEMILIK | TOTAL EQUITY ATTRIBUTABLE TO OWNERS | =owners_equity ? minority
  Kepentingan non pengendali | Non-controlling interests | minority ? minority
  TOTAL EKUITAS ~ JUMLAH EKUITAS | TOTAL EQUITY | =total_equity
  TOTAL LIABILITAS DAN EKUITAS ~ JUMLAH LIABILITAS DAN EKUITAS | TOTAL LIABILITIES AND EQUITY | =total_assets
conventional_income: |
  PENDAPATAN DAN BEBAN OPERASIONAL | OPERATING INCOME AND EXPENSES | =
  A. Pendapatan dan Beban Bunga | A. Interest Income and Expenses | =
  Pendapatan bunga | Interest income | interest_income
  Beban bunga | Interest expenses ~ Interest expense | <interest_expense
  Pendapatan (Beban) Bunga Bersih ~ Pendapatan bunga bersih | Net Interest Income (Expenses) ~ Net interest income | =net_interest_income
  B. Pendapatan dan Beban Operasional Lainnya | B. Other Operating Income and Expenses | =
profit: |
  Keuntungan (kerugian) dari penjualan aset keuangan | Gain (loss) on sale of financial assets | other_income[0:35]
  Komisi/provisi/fee dan administrasi | Commissions/provisions/fees and administration | fees
  Pendapatan lainnya | Other income | other_income[35:100]
  Kerugian penurunan nilai aset keuangan (impairment) | Impairment of financial assets | <impairment
  Beban tenaga kerja | Personnel expenses | <personnel
  Beban promosi | Promotion expenses | <administration[0:8]
  Beban lainnya | Other expenses | <administration[8:100]
  Pendapatan (Beban) Operasional Lainnya | Other Operating Income (Expenses) | =other_revenue-overheads
  LABA (RUGI) OPERASIONAL | OPERATING PROFIT (LOSS) | =operating_profit
  Pendapatan (beban) non operasional lainnya | Other non-operating income (expenses) | non_operating
  LABA (RUGI) NON OPERASIONAL | NON-OPERATING PROFIT (LOSS) | =non_operating
  LABA (RUGI) PERIODE BERJALAN SEBELUM PAJAK ~ LABA (RUGI) TAHUN BERJALAN SEBELUM PAJAK | PROFIT (LOSS) FOR THE PERIOD BEFORE TAX ~ CURRENT YEAR PROFIT (LOSS) BEFORE TAX | =profit_before_tax
  Pajak penghasilan | Income tax
    Taksiran pajak periode berjalan | Estimated current period tax | <tax[0:90]
    Pendapatan (beban) pajak tangguhan | Deferred tax income (expenses) | -tax[90:100]
  LABA (RUGI) BERSIH PERIODE BERJALAN ~ LABA (RUGI) BERSIH TAHUN BERJALAN | NET PROFIT (LOSS) FOR THE PERIOD ~ CURRENT YEAR NET PROFIT (LOSS) | =net_profit
  PENGHASILAN KOMPREHENSIF LAIN SETELAH PAJAK | OTHER COMPREHENSIVE INCOME AFTER TAX | =comprehensive
  TOTAL LABA (RUGI) KOMPREHENSIF | TOTAL COMPREHENSIVE PROFIT (LOSS) | =net_profit+comprehensive
  Laba (Rugi) Bersih yang dapat diatribusikan kepada: | Net Profit (Loss) attributable to: | = ? minority
  PEMILIK | OWNERS | =owners_profit ? minority
  KEPENTINGAN NON PENGENDALI | NON-CONTROLLING INTERESTS | =minority_profit ? minority
conventional_quality: |
  I. PIHAK TERKAIT | I. RELATED PARTIES | =
  Penempatan pada bank lain | Placements with other banks | banks[0:4]
  Kredit yang diberikan dan pembiayaan yang diberikan ~ Kredit | Loans and financing ~ Loans
    Debitur Usaha Mikro, Kecil dan Menengah (UMKM) | Micro, small and medium enterprises (MSME)
      Rupiah | Rupiah | 0
      Valuta asing | Foreign currency | 0
    Bukan debitur UMKM | Non-MSME debtors
      Rupiah | Rupiah | grade[0:2]
      Valuta asing | Foreign currency | 0
  II. PIHAK TIDAK TERKAIT | II. NON-RELATED PARTIES | =
  Penempatan pada bank lain | Placements with other banks | banks[4:100]
  Surat berharga yang dimiliki | Securities | securities
  Kredit yang diberikan dan pembiayaan yang diberikan ~ Kredit | Loans and financing ~ Loans
    Debitur Usaha Mikro, Kecil dan Menengah (UMKM) | Micro, small and medium enterprises (MSME)
      Rupiah | Rupiah | grade[2:27]
      Valuta asing | Foreign currency | grade[27:28]
    Bukan debitur UMKM | Non-MSME debtors
      Rupiah | Rupiah | grade[28:89]
      Valuta asing | Foreign currency | grade[89:100]
    Kredit yang direstrukturisasi | Restructured loans
      Rupiah | Rupiah | grade[30:37]
      Valuta asing | Foreign currency | grade[90:91]
  Tagihan lainnya | Other receivables | other_assets[30:55]
  Komitmen dan kontinjensi | Commitments and contingencies | grade[50:54]
  + non_performing_loans total_loans
capital: |
  I. Modal Inti (Tier 1) | I. Core Capital (Tier 1) | =tier_1
  Modal Inti Utama/Common Equity Tier 1 (CET 1) | Common Equity Tier 1 (CET 1) | tier_1
    Modal disetor (setelah dikurangi treasury stock) | Paid-in capital (net of treasury stock) | share_capital
    Agio | Agio | premium
    Cadangan umum | General reserves | reserves
    Laba tahun-tahun lalu | Previous years' profit | retained_before
    Laba tahun berjalan | Current year profit | owners_profit
    Faktor pengurang modal inti utama | Deductions from CET 1 | tier_1-owners_equity
  Modal Inti Tambahan/Additional Tier 1 (AT 1) | Additional Tier 1 (AT 1) | 0
  II. Modal Pelengkap (Tier 2) | II. Supplementary Capital (Tier 2) | =tier_2
  Cadangan umum PPKA atas aset produktif yang wajib dihitung (paling tinggi 1,25% ATMR Risiko Kredit) | General provision on earning assets (at most 1.25% of credit risk RWA) | tier_2
  TOTAL MODAL ~ JUMLAH MODAL | TOTAL CAPITAL | =total_capital
weighted_assets: |
  ASET TERTIMBANG MENURUT RISIKO | RISK WEIGHTED ASSETS | =
  ATMR RISIKO KREDIT | RWA CREDIT RISK ~ CREDIT RISK RWA | =credit_rwa
  ATMR RISIKO PASAR | RWA MARKET RISK ~ MARKET RISK RWA | =market_rwa
  ATMR RISIKO OPERASIONAL | RWA OPERATIONAL RISK ~ OPERATIONAL RISK RWA | =operational_rwa
  TOTAL ATMR | TOTAL RWA | =risk_weighted_assets
  RASIO KPMM SESUAI PROFIL RISIKO (%) | CAR BASED ON RISK PROFILE (%) | =minimum_car
capital_ratios: |
  RASIO KPMM | CAR RATIO | =
  Rasio CET 1 (%) | CET 1 Ratio (%) | =tier_1_ratio
  Rasio Tier 1 (%) | Tier 1 Ratio (%) | =tier_1_ratio
  Rasio Tier 2 (%) | Tier 2 Ratio (%) | =tier_2_ratio
  Rasio KPMM (%) | CAR Ratio (%) ~ Total CAR (%) | =car
  CET 1 UNTUK BUFFER (%) | CET 1 FOR BUFFER (%) | =car-minimum_car
conventional_ratios: |
  Rasio Kinerja | Performance Ratios | =
  Kewajiban Penyediaan Modal Minimum (KPMM) | Capital Adequacy Ratio (CAR) ~ Minimum Capital Adequacy Requirement (CAR) | car
  Aset produktif bermasalah terhadap total aset produktif | Non-performing earning assets to total earning assets | bad_assets
  Cadangan Kerugian Penurunan Nilai (CKPN) aset keuangan terhadap aset produktif | Allowance for impairment on financial assets to earning assets | allowance_ratio
  NPL gross ~ NPL bruto | Gross NPL ~ NPL gross | npl
  NPL net ~ NPL neto | Net NPL ~ NPL net | npl_net
  Return on Asset (ROA) | Return on Asset (ROA) | roa
  Return on Equity (ROE) | Return on Equity (ROE) | roe
  Net Interest Margin (NIM) | Net Interest Margin (NIM) | nim
  Beban Operasional terhadap Pendapatan Operasional (BOPO) | Operating Expenses to Operating Income (BOPO) ~ Operating expenses to operating revenues | bopo
  Cost to Income Ratio (CIR) | Cost to Income Ratio (CIR) | cir
  Loan to Deposit Ratio (LDR) | Loan to Deposit Ratio (LDR) | ldr
  Kepatuhan (Compliance) | Compliance | =
  Persentase pelanggaran BMPK | Percentage of violation of the legal lending limit | 0
  Giro Wajib Minimum (GWM) utama rupiah | Primary reserve requirement in rupiah | reserve_ratio

sharia_balance: |
  ASET | ASSETS | =
  Kas | Cash | cash
  Penempatan pada Bank Indonesia | Placements with Bank Indonesia | central_bank
  Penempatan pada bank lain | Placements with other banks | banks
  Tagihan spot dan forward | Spot and forward receivables | 0
  Surat berharga yang dimiliki | Securities owned | securities
  Tagihan atas surat berharga yang dibeli dengan janji dijual kembali (reverse repo) | Claims on securities purchased under resale agreements (reverse repo) | reverse_repos
  Tagihan akseptasi | Acceptance receivables | other_assets[0:12]
  Piutang | Receivables | total_loans[0:58]
    Piutang murabahah | Murabahah receivables | total_loans[0:49]
    Piutang istishna' | Istishna' receivables | total_loans[49:50]
    Piutang multijasa | Multiservice receivables | total_loans[50:51]
    Piutang qardh | Qardh receivables | total_loans[51:57]
    Piutang sewa | Lease receivables | total_loans[57:58]
  Pembiayaan bagi hasil | Profit sharing financing | total_loans[58:99]
    Mudharabah | Mudharabah | total_loans[58:61]
    Musyarakah | Musyarakah | total_loans[61:99]
    Lainnya | Others | 0
  Pembiayaan sewa | Lease financing | total_loans[99:100]
  Penyertaan modal | Equity investments | 0
  Aset keuangan lainnya | Other financial assets | other_assets[12:45]
  Cadangan kerugian penurunan nilai aset keuangan -/- | Impairment on financial assets -/- | <allowance
  Salam | Salam | 0
  Aset istishna' dalam penyelesaian | Istishna' assets in progress | 0
  Persediaan | Inventories | other_assets[45:47]
  Aset tetap dan inventaris | Fixed assets and equipment | fixed_assets-depreciation
  Aset lainnya | Other assets | other_assets[47:100]
  TOTAL ASET | TOTAL ASSETS | =total_assets
  LIABILITAS DAN EKUITAS | LIABILITIES AND EQUITY | =
  LIABILITAS | LIABILITIES | =
  Dana simpanan wadiah | Wadiah deposits | wadiah_demand+wadiah_savings
    Giro | Demand deposits | wadiah_demand
    Tabungan | Savings | wadiah_savings
  Dana investasi non profit sharing | Non profit sharing investment funds | investment_accounts
    Giro | Demand deposits | demand-wadiah_demand
    Tabungan | Savings | savings-wadiah_savings
    Deposito | Time deposits | time
  Uang elektronik | Electronic money | e_money
  Liabilitas kepada Bank Indonesia | Liabilities to Bank Indonesia | 0
  Liabilitas kepada bank lain | Liabilities to other banks | bank_deposits
  Surat berharga yang diterbitkan | Securities issued | borrowings[0:70]
  Liabilitas akseptasi | Acceptance liabilities | payable
  Pembiayaan diterima | Financing received | borrowings[70:100]
  Liabilitas lainnya | Other liabilities | other_liabilities
  Dana investasi profit sharing | Profit sharing investment funds | 0
  TOTAL LIABILITAS | TOTAL LIABILITIES | =total_liabilities
  + total_loans third_party_funds
sharia_income: |
  PENDAPATAN DAN BEBAN OPERASIONAL | OPERATING INCOME AND EXPENSES | =
  A. Pendapatan dan Beban Operasional dari Penyaluran Dana | A. Operating Income and Expenses from Fund Disbursement | =
  Pendapatan dari penyaluran dana | Income from fund disbursement | interest_income
    Pendapatan dari piutang | Income from receivables | interest_income[0:52]
      Murabahah | Murabahah | interest_income[0:47]
      Ujrah | Ujrah | interest_income[47:52]
    Pendapatan dari bagi hasil | Income from profit sharing | interest_income[52:84]
    Pendapatan sewa | Lease income | interest_income[84:85]
    Lainnya | Others | interest_income[85:100]
  Bagi hasil untuk pemilik dana investasi -/- | Profit sharing for investment fund owners -/- | <interest_expense
    Non profit sharing | Non profit sharing | <interest_expense
    Profit sharing | Profit sharing | 0
  Pendapatan setelah distribusi bagi hasil | Income after profit sharing distribution | net_interest_income
  B. Pendapatan dan Beban Operasional selain dari Penyaluran Dana | B. Operating Income and Expenses other than from Fund Disbursement | =
sharia_quality: |
  I. PIHAK TERKAIT | I. RELATED PARTIES | =
  Penempatan pada bank lain | Placements with other banks | banks[0:4]
  Pembiayaan berbasis piutang dan sewa | Receivable and lease based financing
    Nasabah Usaha Mikro, Kecil dan Menengah (UMKM) | Micro, small and medium enterprises (MSME) | 0
    Bukan nasabah UMKM | Non-MSME customers
      Rupiah | Rupiah | grade[0:1]
      Valuta asing | Foreign currency | 0
  II. PIHAK TIDAK TERKAIT | II. NON-RELATED PARTIES | =
  Penempatan pada bank lain | Placements with other banks | banks[4:100]
  Surat berharga yang dimiliki | Securities owned | securities
  Pembiayaan berbasis piutang dan sewa | Receivable and lease based financing
    Nasabah Usaha Mikro, Kecil dan Menengah (UMKM) | Micro, small and medium enterprises (MSME)
      Rupiah | Rupiah | grade[1:14]
      Valuta asing | Foreign currency | 0
    Bukan nasabah UMKM | Non-MSME customers
      Rupiah | Rupiah | grade[14:58]
      Valuta asing | Foreign currency | grade[99:100]
    Pembiayaan yang direstrukturisasi | Restructured financing
      Rupiah | Rupiah | grade[20:25]
      Valuta asing | Foreign currency | 0
  Pembiayaan bagi hasil | Profit sharing financing
    Nasabah Usaha Mikro, Kecil dan Menengah (UMKM) | Micro, small and medium enterprises (MSME)
      Rupiah | Rupiah | grade[58:66]
      Valuta asing | Foreign currency | 0
    Bukan nasabah UMKM | Non-MSME customers
      Rupiah | Rupiah | grade[66:96]
      Valuta asing | Foreign currency | grade[96:99]
    Pembiayaan yang direstrukturisasi | Restructured financing
      Rupiah | Rupiah | grade[70:74]
      Valuta asing | Foreign currency | 0
  Komitmen dan kontinjensi | Commitments and contingencies | other_assets[0:60]
  + non_performing_loans total_loans
sharia_ratios: |
  Rasio Kinerja | Performance Ratios | =
  Kewajiban Penyediaan Modal Minimum (KPMM) | Capital Adequacy Ratio (CAR) | car
  Aset produktif bermasalah terhadap total aset produktif | Non-performing earning assets to total earning assets | bad_assets
  Cadangan Kerugian Penurunan Nilai (CKPN) aset keuangan terhadap aset produktif | Allowance for impairment on financial assets to earning assets | allowance_ratio
  NPF gross | Gross NPF ~ NPF gross | npl
  NPF net | Net NPF ~ NPF net | npl_net
  Return on Assets (ROA) | Return on Assets (ROA) | roa
  Return on Equity (ROE) | Return on Equity (ROE) | roe
  Net Imbalan (NI) | Net Return (NI) ~ Net Yield (NI) | nim
  Net Operation Margin (NOM) | Net Operation Margin (NOM) | nom
  Biaya Operasional terhadap Pendapatan Operasional (BOPO) | Operating Expenses to Operating Income (BOPO) | bopo
  Cost to Income Ratio (CIR) | Cost to Income Ratio (CIR) | cir
  Pembiayaan bagi hasil terhadap total pembiayaan | Profit sharing financing to total financing | casa
  Financing to Deposit Ratio (FDR) | Financing to Deposit Ratio (FDR) | ldr
  Kepatuhan (Compliance) | Compliance | =
  Persentase pelanggaran BMPD | Percentage of violation of the financing limit | 0
  GWM rupiah | Reserve requirement in rupiah | reserve_ratio

rural_balance: |
  ASET | | =
  Kas dalam Rupiah | | cash
  Kas dalam Valuta Asing | | 0
  Surat Berharga | | 0
  Penempatan pada Bank Lain | | banks+central_bank+securities+reverse_repos
  -/- Cadangan Kerugian Penurunan Nilai | | allowance[0:2]
  Jumlah | | =banks+central_bank+securities+reverse_repos-allowance[0:2]
  Kredit yang Diberikan |
    a. Kepada BPR | | 0
    b. Kepada Bank Umum | | 0
    c. Kepada non bank - pihak terkait | | total_loans[0:1]
    d. Kepada non bank - pihak tidak terkait | | total_loans[1:100]
  -/- Cadangan Kerugian Penurunan Nilai | | allowance[2:100]
  Jumlah | | =total_loans-allowance[2:100]
  Penyertaan Modal | | 0
  Agunan yang Diambil Alih | | other_assets[0:30]
  Properti Terbengkalai | | 0
  Aset Tetap dan Inventaris | | fixed_assets
  -/- Akumulasi Penyusutan dan Penurunan Nilai | | depreciation
  Aset Lainnya | | other_assets[30:100]
  TOTAL ASET | | =total_assets
  LIABILITAS | | =
  Liabilitas Segera | | payable
  Simpanan |
    a. Tabungan | | savings
    -/- Biaya Transaksi Belum Diamortisasi | | 0
    b. Deposito | | time
    -/- Biaya Transaksi Belum Diamortisasi | | 0
  Simpanan dari Bank Lain | | bank_deposits
  Pinjaman yang Diterima | | borrowings
  Dana Setoran Modal - Kewajiban | | 0
  Liabilitas Lainnya | | other_liabilities
  TOTAL LIABILITAS | | =total_liabilities
  EKUITAS | | =
  Modal Disetor |
    a. Modal Dasar | | share_capital+share_capital
    b. Modal yang Belum Disetor -/- | | share_capital
  Tambahan Modal Disetor | | premium
  Cadangan |
    a. Umum | | reserves[0:70]
    b. Tujuan | | reserves[70:100]
  Laba (Rugi) |
    a. Tahun-Tahun Lalu | | retained_before
    b. Tahun Berjalan | | owners_profit
  TOTAL EKUITAS | | =total_equity
  + total_loans third_party_funds
rural_income: |
  Pendapatan Operasional | | =interest_income+other_revenue
  1. Pendapatan Bunga |
    a. Bunga Kontraktual | | interest_income[0:94]
    b. Provisi Kredit | | interest_income[94:100]
    c. Biaya Transaksi -/- | | 0
    d. Koreksi Pendapatan Bunga -/- | | 0
  Jumlah Pendapatan Bunga | | =interest_income
  2. Pendapatan Lainnya | | other_revenue
  Beban Operasional | | =interest_expense+overheads
  1. Beban Bunga |
    a. Beban Bunga Kontraktual | | interest_expense[0:98]
    b. Biaya Transaksi | | interest_expense[98:100]
  2. Beban Kerugian Restrukturisasi Kredit | | 0
  3. Beban Kerugian Penurunan Nilai | | impairment
  4. Beban Pemasaran | | administration[0:9]
  5. Beban Penelitian dan Pengembangan | | 0
  6. Beban Administrasi dan Umum | | personnel+administration[9:92]
  7. Beban Lainnya | | administration[92:100]
  Laba (Rugi) Operasional | | =operating_profit
  Laba (Rugi) Non Operasional | | =non_operating
  Laba (Rugi) Tahun Berjalan Sebelum Pajak | | =profit_before_tax
  Taksiran Pajak Penghasilan | | tax
  Pendapatan Pajak Tangguhan | | 0
  Jumlah Laba (Rugi) Tahun Berjalan | | =net_profit
  Total Laba (Rugi) Komprehensif Tahun Berjalan | | =net_profit
  + net_interest_income
rural_quality: |
  Surat Berharga | | 0
  Penempatan pada bank lain | | banks+central_bank+securities+reverse_repos
  Kredit yang Diberikan |
    a. Kepada BPR | | 0
    b. Kepada Bank Umum | | 0
    c. Kepada non bank - pihak terkait | | grade[0:1]
    d. Kepada non bank - pihak tidak terkait | | grade[1:100]
  Penyertaan Modal | | 0
  + non_performing_loans
rural_ratios: |
  Kewajiban Penyediaan Modal Minimum (KPMM) | | car
  Rasio Cadangan terhadap PPKA | | coverage
  Non Performing Loan (NPL) Neto | | npl_net
  Non Performing Loan (NPL) Gross | | npl
  Return on Assets (ROA) | | roa
  Biaya Operasional terhadap Pendapatan Operasional (BOPO) | | bopo
  Net Interest Margin (NIM) | | nim
  Loan to Deposit Ratio (LDR) | | ldr
  Cash Ratio | | reserve_ratio
