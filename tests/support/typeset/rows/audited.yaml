# Audited statements and their notes.
audited_conventional_balance: |
  ASET | ASSETS | =
  Kas | Cash | cash
  Giro pada Bank Indonesia | Current accounts with Bank Indonesia | central_bank[0:70]
  Penempatan pada Bank Indonesia dan bank lain | Placements with Bank Indonesia and other banks | central_bank[70:100]+banks
  Efek-efek | Marketable securities
    Pihak berelasi | Related parties | securities[0:12]
    Pihak ketiga | Third parties | securities[12:100]
    | | securities
  Efek-efek yang dibeli dengan janji dijual kembali | Securities purchased under agreements to resell | reverse_repos
  Kredit yang diberikan ~ Pinjaman yang diberikan ~ Kredit yang diberikan dan piutang/pembiayaan syariah | Loans ~ Loans ~ Loans and sharia receivables/financing
    Pihak berelasi | Related parties | total_loans[0:6]
    Pihak ketiga | Third parties | total_loans[6:100]
    | | total_loans
    Dikurangi: cadangan kerugian penurunan nilai ~ Cadangan kerugian kredit ekspektasian | Less: allowance for impairment losses ~ Allowance for expected credit losses | -allowance
    Neto ~ Bersih | Net | total_loans-allowance
  Aset tetap dan aset hak-guna - neto | Fixed assets and right-of-use assets - net | fixed_assets-depreciation
  Aset pajak tangguhan - neto | Deferred tax assets - net | other_assets[0:20]
  Aset lain-lain - neto | Other assets - net | other_assets[20:100]
  JUMLAH ASET ~ TOTAL ASET | TOTAL ASSETS | =total_assets
  LIABILITAS DAN EKUITAS | LIABILITIES AND EQUITY | =
  LIABILITAS | LIABILITIES | =
  Liabilitas segera | Obligations due immediately | payable
  Simpanan nasabah ~ Simpanan dari nasabah | Deposits from customers ~ Customer deposits
    Giro | Demand deposits ~ Current accounts
      Pihak berelasi | Related parties | demand[0:9]
      Pihak ketiga | Third parties | demand[9:100]
      | | demand
    Tabungan | Saving deposits ~ Savings
      Pihak berelasi | Related parties | savings[0:1]
      Pihak ketiga | Third parties | savings[1:100]
      | | savings
    Deposito berjangka | Time deposits
      Pihak berelasi | Related parties | time[0:7]
      Pihak ketiga | Third parties | time[7:100]
      | | time
    Jumlah simpanan nasabah ~ Total simpanan dari nasabah | Total deposits from customers ~ Total customer deposits | third_party_funds
  Simpanan dari bank lain | Deposits from other banks
    Giro dan tabungan | Demand and saving deposits | bank_deposits[0:45]
    Deposito berjangka | Time deposits | bank_deposits[45:100]
    | | bank_deposits
  Pinjaman yang diterima | Borrowings | borrowings
  Liabilitas lain-lain | Other liabilities | other_liabilities+e_money
  JUMLAH LIABILITAS ~ TOTAL LIABILITAS | TOTAL LIABILITIES | =total_liabilities
audited_equity: |
  EKUITAS | EQUITY | =
  Modal saham - nilai nominal Rp250 (nilai penuh) per saham | Share capital - par value of Rp250 (full amount) per share | share_capital
  Tambahan modal disetor | Additional paid-in capital | premium
  Saldo laba | Retained earnings
    Telah ditentukan penggunaannya | Appropriated | reserves
    Belum ditentukan penggunaannya | Unappropriated | retained
  Jumlah ekuitas yang dapat diatribusikan kepada pemilik entitas induk | Total equity attributable to owners of the parent entity | owners_equity ? minority
  Kepentingan nonpengendali | Non-controlling interests | minority ? minority
  JUMLAH EKUITAS ~ TOTAL EKUITAS | TOTAL EQUITY ~ TOTAL SHAREHOLDERS' EQUITY | =total_equity
  JUMLAH LIABILITAS DAN EKUITAS ~ TOTAL LIABILITAS DAN EKUITAS | TOTAL LIABILITIES AND EQUITY | =total_assets ? no_syirkah
  JUMLAH LIABILITAS, DANA SYIRKAH TEMPORER DAN EKUITAS | TOTAL LIABILITIES, TEMPORARY SYIRKAH FUNDS AND EQUITY | =total_assets ? syirkah_funds
audited_conventional_income: |
  PENDAPATAN DAN BEBAN OPERASIONAL | OPERATING INCOME AND EXPENSES | =
  Pendapatan bunga ~ Pendapatan bunga ~ Pendapatan bunga dan syariah | Interest income ~ Interest revenue ~ Interest and sharia income | interest_income
  Beban bunga ~ Beban bunga ~ Beban bunga dan syariah | Interest expense ~ Interest expenses ~ Interest and sharia expense | <interest_expense
  PENDAPATAN BUNGA - NETO ~ Pendapatan bunga bersih ~ PENDAPATAN BUNGA DAN SYARIAH - BERSIH | NET INTEREST INCOME ~ Interest revenue - net ~ NET INTEREST AND SHARIA INCOME | =net_interest_income
audited_profit: |
  Pendapatan operasional lainnya | Other operating income
    Provisi dan komisi | Fees and commissions | fees
    Lain-lain | Others | other_income
    Jumlah pendapatan operasional lainnya | Total other operating income | other_revenue
  Beban kerugian penurunan nilai aset keuangan | Impairment losses on financial assets | <impairment
  Beban operasional lainnya | Other operating expenses
    Gaji dan tunjangan | Salaries and benefits | <personnel
    Umum dan administrasi | General and administrative | <administration
    | | <personnel+administration
  LABA OPERASIONAL ~ LABA (RUGI) USAHA | INCOME FROM OPERATIONS ~ OPERATING PROFIT (LOSS) | =operating_profit
  Pendapatan (beban) nonoperasional - neto | Non-operating income (expense) - net | non_operating
  LABA SEBELUM BEBAN PAJAK ~ LABA (RUGI) SEBELUM PAJAK PENGHASILAN | INCOME BEFORE TAX EXPENSE ~ PROFIT (LOSS) BEFORE INCOME TAX | =profit_before_tax
  Beban pajak penghasilan | Income tax expense | <tax
  LABA TAHUN BERJALAN ~ LABA (RUGI) BERSIH | INCOME FOR THE YEAR ~ NET PROFIT (LOSS) ~ NET INCOME | =net_profit
  Penghasilan komprehensif lain setelah pajak | Other comprehensive income, net of tax | comprehensive
  JUMLAH LABA KOMPREHENSIF | TOTAL COMPREHENSIVE INCOME | =net_profit+comprehensive
  Laba yang dapat diatribusikan kepada: | Income attributable to: | = ? minority
    Pemilik entitas induk | Owners of the parent entity | owners_profit ? minority
    Kepentingan nonpengendali | Non-controlling interests | minority_profit ? minority
    | | net_profit ? minority
audited_sharia_balance: |
  ASET | ASSETS | =
  Kas | Cash | cash
  Giro dan penempatan pada Bank Indonesia | Current accounts and placements with Bank Indonesia | central_bank
  Giro dan penempatan pada bank lain | Current accounts and placements with other banks | banks
  Investasi pada surat berharga | Investments in marketable securities | securities+reverse_repos
  Piutang | Receivables
    Murabahah | Murabahah | total_loans[0:52]
    Istishna | Istishna | total_loans[52:53]
    Ijarah | Ijarah | total_loans[53:54]
    Jumlah piutang | Total receivables | total_loans[0:54]
    Cadangan kerugian penurunan nilai | Allowance for impairment losses | -allowance[0:45]
    Bersih | Net | total_loans[0:54]-allowance[0:45]
  Pinjaman qardh | Funds of qardh | total_loans[54:60]
    Cadangan kerugian penurunan nilai | Allowance for impairment losses | -allowance[45:52]
    Bersih | Net | total_loans[54:60]-allowance[45:52]
  Pembiayaan | Financing
    Mudharabah | Mudharabah | total_loans[60:63]
    Musyarakah | Musyarakah | total_loans[63:100]
    Jumlah pembiayaan | Total financing | total_loans[60:100]
    Cadangan kerugian penurunan nilai | Allowance for impairment losses | -allowance[52:100]
    Bersih | Net | total_loans[60:100]-allowance[52:100]
  Aset tetap - bersih | Fixed assets - net | fixed_assets-depreciation
  Aset lain-lain - bersih | Other assets - net | other_assets
  JUMLAH ASET | TOTAL ASSETS | =total_assets
  LIABILITAS | LIABILITIES | =
  Liabilitas segera | Obligations due immediately | payable
  Simpanan wadiah | Wadiah deposits
    Giro wadiah | Wadiah demand deposits | wadiah_demand
    Tabungan wadiah | Wadiah savings deposits | wadiah_savings
    Jumlah simpanan wadiah | Total wadiah deposits | wadiah_demand+wadiah_savings
  Simpanan dari bank lain | Deposits from other banks | bank_deposits
  Pembiayaan yang diterima | Financing received | borrowings
  Liabilitas lain-lain | Other liabilities | other_liabilities+e_money
  JUMLAH LIABILITAS | TOTAL LIABILITIES | =total_liabilities
  DANA SYIRKAH TEMPORER | TEMPORARY SYIRKAH FUNDS | =
  Giro mudharabah | Mudharabah demand deposits | demand-wadiah_demand
  Tabungan mudharabah | Mudharabah savings deposits | savings-wadiah_savings
  Deposito mudharabah | Mudharabah time deposits | time
  JUMLAH DANA SYIRKAH TEMPORER | TOTAL TEMPORARY SYIRKAH FUNDS | =syirkah_funds
  + total_loans third_party_funds
audited_sharia_income: |
  PENDAPATAN PENGELOLAAN DANA SEBAGAI MUDHARIB | INCOME FROM FUND MANAGEMENT AS MUDHARIB | =
  Pendapatan dari jual beli | Income from sales and purchases | interest_income[0:54]
  Pendapatan dari bagi hasil | Income from profit sharing | interest_income[54:82]
  Pendapatan usaha utama lainnya | Other main operating income | interest_income[82:100]
  | | interest_income
  HAK PIHAK KETIGA ATAS BAGI HASIL | THIRD PARTIES' SHARE ON RETURN | =<interest_expense
  HAK BAGI HASIL MILIK BANK | BANK'S SHARE IN PROFIT | =net_interest_income
grades: |
  Lancar | Current ~ Pass | current
  Dalam perhatian khusus | Special mention | special_mention
  Kurang lancar | Substandard ~ Sub-standard | substandard
  Diragukan | Doubtful | doubtful
  Macet | Loss | loss
  Jumlah ~ Total | Total | =total_loans
  Dikurangi: cadangan kerugian penurunan nilai | Less: allowance for impairment losses | -allowance
  Neto | Net | =total_loans-allowance
  + non_performing_loans
restructured: |
  Lancar | Current ~ Pass | current[0:4]
  Dalam perhatian khusus | Special mention | special_mention[0:45]
  Kurang lancar | Substandard ~ Sub-standard | substandard[0:40]
  Diragukan | Doubtful | doubtful[0:35]
  Macet | Loss | loss[0:55]
  Jumlah ~ Total | Total | =current[0:4]+special_mention[0:45]+substandard[0:40]+doubtful[0:35]+loss[0:55]
stages: |
  Tahap 1 | Stage 1 | current[0:97]
  Tahap 2 | Stage 2 | current[97:100]+special_mention[0:80]
  Tahap 3 | Stage 3 | special_mention[80:100]+non_performing_loans
  Saldo akhir | Ending balance | =total_loans
summary: |
  Jumlah aset | Total assets | total_assets
  Jumlah liabilitas | Total liabilities | total_liabilities
  Pendapatan bunga bersih | Net interest income | net_interest_income
  Laba tahun berjalan | Income for the year | net_profit
capital_note: |
  Modal | Capital
    Modal inti (Tier 1) | Core capital (Tier 1) | tier_1
    Modal pelengkap (Tier 2) | Supplementary capital (Tier 2) | tier_2
  Jumlah modal ~ Total modal inti dan modal pelengkap | Total capital ~ Total regulatory capital | =total_capital
  Aset Tertimbang Menurut Risiko (ATMR) | Risk Weighted Assets (RWA)
    Risiko kredit | Credit risk | credit_rwa
    Risiko pasar | Market risk | market_rwa
    Risiko operasional | Operational risk | operational_rwa
  Jumlah ATMR ~ Total ATMR untuk risiko kredit, pasar dan operasional | Total RWA ~ Total risk-weighted assets | =risk_weighted_assets
  Rasio Tier 1 (%) | Tier 1 ratio (%) | tier_1_ratio
  Rasio KPMM (%) ~ Rasio kecukupan modal (%) | Capital Adequacy Ratio (%) ~ Total capital ratio (%) | car
  Rasio KPMM yang diwajibkan (%) | Required minimum CAR (%) | minimum_car
