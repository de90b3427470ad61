# An annual report's highlights and management discussion.
highlights: |
  POSISI KEUANGAN | FINANCIAL POSITION | =
  Total Aset ~ Jumlah Aset ~ Aset | Total Assets ~ Total Assets ~ Assets | total_assets
  Total Aset Produktif | Total Earning Assets | earning_assets
  Kredit yang Diberikan - bruto ~ Total Kredit ~ Pinjaman yang Diberikan (Gross) ~ Kredit | Loans - gross ~ Total Loans ~ Loans (Gross) ~ Outstanding Loans | total_loans
  Cadangan Kerugian Penurunan Nilai Kredit | Allowance for Impairment Losses on Loans | -allowance
  Kredit yang Diberikan - neto | Loans - net | total_loans-allowance
  Efek-efek dan Obligasi Pemerintah | Securities and Government Bonds | securities
  Dana Pihak Ketiga ~ Simpanan Nasabah ~ Dana Pihak Ketiga (DPK) | Third Party Funds ~ Customer Deposits ~ Third-Party Funds (TPF) | third_party_funds
    Giro | Current Accounts | demand
    Tabungan | Savings | savings
    Deposito | Time Deposits | time
  Pinjaman yang Diterima | Borrowings | borrowings
  Total Liabilitas ~ Jumlah Liabilitas ~ Liabilitas | Total Liabilities ~ Total Liabilities ~ Liabilities | total_liabilities
  Total Ekuitas ~ Jumlah Ekuitas ~ Ekuitas | Total Equity ~ Total Shareholders' Equity ~ Equity | total_equity
  LABA RUGI | PROFIT OR LOSS | =
  Pendapatan Bunga | Interest Income | interest_income
  Beban Bunga | Interest Expense | <interest_expense
  Pendapatan Bunga Bersih ~ Pendapatan Bunga - neto | Net Interest Income ~ Interest Income - net | net_interest_income
  Pendapatan Operasional selain Bunga | Non-Interest Operating Income | other_revenue
  Laba Operasional sebelum Pencadangan (PPOP) | Pre-Provision Operating Profit (PPOP) | operating_profit+impairment
  Laba Sebelum Pajak ~ Laba (Rugi) Sebelum Pajak Penghasilan | Profit Before Tax ~ Income (Loss) Before Income Tax | profit_before_tax
  Laba Bersih ~ Laba (Rugi) Tahun Berjalan ~ Laba Bersih Setelah Pajak | Net Income ~ Profit (Loss) for the Year ~ Net Profit After Tax | net_profit
  Laba Bersih yang dapat diatribusikan kepada Pemilik Entitas Induk | Net Income attributable to Owners of the Parent Entity | owners_profit ? minority
  Total Laba Komprehensif | Total Comprehensive Income | net_profit+comprehensive
highlight_ratios: |
  PERMODALAN | CAPITAL | =
  Rasio Kecukupan Modal (CAR) ~ Kewajiban Penyediaan Modal Minimum (KPMM) ~ CAR | Capital Adequacy Ratio (CAR) ~ Capital Adequacy Ratio ~ CAR | car
  CAR Tier 1 | CAR Tier 1 | tier_1_ratio
  KUALITAS ASET | ASSET QUALITY | =
  Aset Produktif Bermasalah terhadap Total Aset Produktif | Non-Performing Earning Assets to Total Earning Assets | bad_assets
  Rasio Kredit Bermasalah (NPL) - bruto ~ NPL Gross ~ Kredit Bermasalah Bruto | Non-Performing Loans (NPL) - gross ~ Gross NPL ~ Gross Non-Performing Loan Ratio | npl
  Rasio Kredit Bermasalah (NPL) - neto ~ NPL Net ~ Kredit Bermasalah Neto | Non-Performing Loans (NPL) - net ~ Net NPL ~ Net Non-Performing Loan Ratio | npl_net
  NPL Coverage | NPL Coverage | coverage
  Loan at Risk (LAR) | Loan at Risk (LAR) | at_risk
  RENTABILITAS | PROFITABILITY | =
  Tingkat Pengembalian atas Aset (ROA) ~ Imbal Hasil Aset ~ ROA - sebelum pajak | Return on Assets (ROA) ~ Return on Average Assets ~ ROA - before tax | roa
  Tingkat Pengembalian atas Ekuitas (ROE) ~ Imbal Hasil Ekuitas ~ ROE - Tier 1 | Return on Equity (ROE) ~ Return on Average Equity ~ ROE - Tier 1 | roe
  Marjin Bunga Bersih (NIM) ~ Margin Pendapatan Bunga Bersih ~ NIM | Net Interest Margin (NIM) ~ Net Interest Margin ~ NIM | nim
  Cost to Income Ratio (CIR) | Cost to Income Ratio (CIR) | cir
  Beban Operasional terhadap Pendapatan Operasional (BOPO) ~ Rasio BOPO | Operating Expenses to Operating Income (BOPO) ~ Operating Expense to Operating Income Ratio | bopo
  LIKUIDITAS | LIQUIDITY | =
  Rasio Kredit terhadap Dana Pihak Ketiga (LDR) ~ Rasio Pinjaman terhadap Simpanan ~ LDR | Loan to Deposit Ratio (LDR) ~ Loan-to-Deposit Ratio ~ LDR | ldr
  Rasio Intermediasi Makroprudensial (RIM) | Macroprudential Intermediation Ratio (RIM) | rim
  Rasio CASA terhadap Dana Pihak Ketiga | CASA to Third Party Funds | casa
indicators: |
  Total Aset | Total Assets | total_assets
  Kredit | Loans | total_loans
  Dana Pihak Ketiga | Third Party Funds | third_party_funds
  Laba Bersih | Net Profit | net_profit
  CAR (%) | CAR (%) | car
  NPL Gross (%) | Gross NPL (%) | npl
  ROA (%) | ROA (%) | roa
  NIM (%) | NIM (%) | nim
  BOPO (%) | BOPO (%) | bopo
  LDR (%) | LDR (%) | ldr
