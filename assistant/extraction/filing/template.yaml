# The rows of the exchange's template for the financial and sharia industry that a rating needs.
# Each group is a sum. Each row is an XBRL concept with its Indonesian and English label, then any older one.
# These concepts are the same in the taxonomies of 2014 and 2020, except that the loan notes came with the later one.

name:
  EntityName: [Nama entitas, Entity name]
subsector:
  Subsector: [Subsektor, Subsector]
scope:
  WhetherTheFinancialStatementsAreOfAnIndividualEntityOrAGroupOfEntities:
    - Apakah merupakan laporan keuangan satu entitas atau suatu kelompok entitas
    - Whether the financial statements are of an individual entity or a group of entities
current_start:
  CurrentPeriodStartDate: [Tanggal awal periode berjalan, Current period start date]
current_end:
  CurrentPeriodEndDate: [Tanggal akhir periode berjalan, Current period end date]
prior_year_end:
  PriorYearEndDate: [Tanggal akhir tahun sebelumnya, Prior year end date]
prior_start:
  PriorPeriodStartDate: [Tanggal awal periode sebelumnya, Prior period start date]
prior_end:
  PriorPeriodEndDate: [Tanggal akhir periode sebelumnya, Prior period end date]
currency:
  DescriptionOfPresentationCurrency: [Mata uang pelaporan, Description of presentation currency]
rounding:
  LevelOfRoundingUsedInFinancialStatements:
    - Pembulatan yang digunakan dalam penyajian jumlah dalam laporan keuangan
    - Level of rounding used in financial statements

assets:
  Assets: [Jumlah aset, Total assets]
liabilities:
  Liabilities: [Jumlah liabilitas, Total liabilities]
syirkah_funds:
  TemporarySyirkahFunds: [Jumlah dana syirkah temporer, Total temporary syirkah funds]
equity:
  Equity: [Jumlah ekuitas, Total equity]

loans:
  LoansThirdParties: [Pinjaman yang diberikan pihak ketiga, Loans third parties]
  LoansRelatedParties: [Pinjaman yang diberikan pihak berelasi, Loans related parties]

financing:
  MurabahahReceivablesThirdParties: [Piutang murabahah pihak ketiga, Murabahah receivables third parties]
  MurabahahReceivablesRelatedParties: [Piutang murabahah pihak berelasi, Murabahah receivables related parties]
  IstishnaReceivablesThirdParties: [Piutang istishna pihak ketiga, Istishna receivables third parties]
  IstishnaReceivablesRelatedParties: [Piutang istishna pihak berelasi, Istishna receivables related parties]
  IjarahReceivablesThirdParties: [Piutang ijarah pihak ketiga, Ijarah receivables third parties]
  IjarahReceivablesRelatedParties: [Piutang ijarah pihak berelasi, Ijarah receivables related parties]
  QardhFundsThirdParties: [Pinjaman qardh pihak ketiga, Qardh funds third parties]
  QardhFundsRelatedParties: [Pinjaman qardh pihak berelasi, Qardh funds related parties]
  MudharabahFinancingThirdParties: [Pembiayaan mudharabah pihak ketiga, Mudharabah financing third parties]
  MudharabahFinancingRelatedParties: [Pembiayaan mudharabah pihak berelasi, Mudharabah financing related parties]
  MusyarakahFinancingThirdParties: [Pembiayaan musyarakah pihak ketiga, Musyarakah financing third parties]
  MusyarakahFinancingRelatedParties: [Pembiayaan musyarakah pihak berelasi, Musyarakah financing related parties]

# Some banks file loans or sharia financing in the next three groups. Others file what is no loan there.
customer_receivables:
  ReceivablesFromCustomersThirdParties: [Piutang nasabah pihak ketiga, Receivables from customers third parties]
  ReceivablesFromCustomersRelatedParties: [Piutang nasabah pihak berelasi, Receivables from customers related parties]
consumer_receivables:
  ConsumerFinancingReceivablesThirdParties:
    - Piutang pembiayaan konsumen pihak ketiga
    - Consumer financing receivables third parties
  ConsumerFinancingReceivablesRelatedParties:
    - Piutang pembiayaan konsumen pihak berelasi
    - Consumer financing receivables related parties
other_receivables:
  OtherReceivablesThirdParties: [Piutang lainnya pihak ketiga, Other receivables third parties]
  OtherReceivablesRelatedParties: [Piutang lainnya pihak berelasi, Other receivables related parties]

# Of the syirkah funds, only those of non-banks.
deposits:
  ShariaDeposits: [Dana simpanan syariah, Sharia deposits]
  CurrentAccountsThirdParties: [Giro pihak ketiga, Current accounts third parties]
  CurrentAccountsRelatedParties: [Giro pihak berelasi, Current accounts related parties]
  WadiahDemandDepositsThirdParties: [Giro wadiah pihak ketiga, Wadiah demand deposits third parties]
  WadiahDemandDepositsRelatedParties: [Giro wadiah pihak berelasi, Wadiah demand deposits related parties]
  SavingsThirdParties: [Tabungan pihak ketiga, Savings third parties]
  SavingsRelatedParties: [Tabungan pihak berelasi, Savings related parties]
  WadiahSavingsThirdParties: [Tabungan wadiah pihak ketiga, Wadiah savings third parties]
  WadiahSavingsRelatedParties: [Tabungan wadiah pihak berelasi, Wadiah savings related parties]
  TimeDepositsThirdParties: [Deposito berjangka pihak ketiga, Time deposits third parties]
  TimeDepositsRelatedParties: [Deposito berjangka pihak berelasi, Time deposits related parties]
  WakalahDepositsThirdParties: [Deposito wakalah pihak ketiga, Wakalah deposits third parties]
  WakalahDepositsRelatedParties: [Deposito wakalah pihak berelasi, Wakalah deposits related parties]
  MudharabahCurrentAccountThirdParties: [Giro mudharabah pihak ketiga, Mudharabah current account third parties]
  MudharabahCurrentAccountRelatedParties:
    - Giro berjangka mudharabah pihak berelasi
    - Mudharabah current account related parties
  MudharabahSavingDepositsThirdParties: [Tabungan mudharabah pihak ketiga, Mudharabah saving deposits third parties]
  MudharabahSavingDepositsRelatedParties:
    - Tabungan mudharabah pihak berelasi
    - Mudharabah saving deposits related parties
  MudharabahTimeDepositsThirdParties:
    - Deposito berjangka mudharabah pihak ketiga
    - Mudharabah time deposits third parties
  MudharabahTimeDepositsRelatedParties:
    - Deposito berjangka mudharabah pihak berelasi
    - Mudharabah time deposits related parties

placements:
  PlacementsWithBankIndonesiaAndOtherBanksThirdParties:
    - Penempatan pada Bank Indonesia dan bank lain pihak ketiga
    - Placements with Bank Indonesia and other banks third parties
  PlacementsWithBankIndonesiaAndOtherBanksRelatedParties:
    - Penempatan pada Bank Indonesia dan bank lain pihak berelasi
    - Placements with Bank Indonesia and other banks related parties

# The template has no row for investment securities, so banks file them as other financial assets.
securities:
  MarketableSecuritiesThirdParties: [Efek-efek yang diperdagangkan pihak ketiga, Marketable securities third parties]
  MarketableSecuritiesRelatedParties:
    - Efek-efek yang diperdagangkan pihak berelasi
    - Marketable securities related parties
  OtherFinancialAssets: [Aset keuangan lainnya, Other financial assets]
  GovernmentBonds: [Obligasi pemerintah, Government bonds]

reverse_repos:
  SecuritiesPurchasedUnderAgreementToResale:
    - Efek yang dibeli dengan janji dijual kembali
    - Securities purchased under agreement to resale

interest_income:
  InterestIncome: [Pendapatan bunga, Interest income]
mudharib_income:
  RevenueFromFundManagementAsMudharib:
    - Pendapatan pengelolaan dana oleh bank sebagai mudharib
    - Revenue from fund management as mudharib
interest_expense:
  InterestExpenses: [Beban bunga, Interest expenses]
  ThirdPartiesShareOnReturnOfTemporarySyirkahFunds:
    - Hak pihak ketiga atas bagi hasil dana syirkah temporer
    - Third parties share on return of temporary syirkah funds

# Operating rows that add to profit. A loss is negative.
gains:
  RevenueFromInsurancePremiums: [Pendapatan dari premi asuransi, Revenue from insurance premiums]
  DecreaseIncreaseInUnearnedPremiums:
    - Penurunan (kenaikan) premi yang belum merupakan pendapatan
    - Decrease (increase) in unearned premiums
  InsuranceCommissionIncome: [Pendapatan komisi asuransi, Insurance commission income]
  NetInvestmentIncome: [Pendapatan bersih investasi, Net investment income]
  UjrahReceived: [Penerimaan ujrah, Ujrah received]
  OtherInsuranceIncome: [Pendapatan asuransi lainnya, Other insurance income]
  ReinsuranceClaims: [Klaim reasuransi, Reinsurance claims]
  RetrocessionClaims: [Klaim retrosesi, Retrocession claims]
  IncreaseDecreaseInInsuranceLiabilitiesCededToReinsurers:
    - Kenaikan (penurunan) liabilitas asuransi yang disesikan kepada reasuradur
    - Increase (decrease) in insurance liabilities ceded to reinsurers
  RevenueFromConsumerFinancing: [Pendapatan dari pembiayaan konsumen, Revenue from consumer financing]
  RevenueFromFinanceLease: [Pendapatan dari sewa pembiayaan, Revenue from finance lease]
  RevenueFromOperatingLease: [Pendapatan dari sewa operasi, Revenue from operating lease]
  RevenueFromFactoring: [Pendapatan dari anjak piutang, Revenue from factoring]
  RevenueFromUnderwritingActivitiesAndSellingFees:
    - Pendapatan kegiatan penjamin emisi dan penjualan efek
    - Revenue from underwriting activities and selling fees
  RevenueFromFinancingTransactions: [Pendapatan pembiayaan transaksi nasabah, Revenue from financing transactions]
  RevenueFromSecuritiesAdministrationService:
    - Pendapatan jasa biro administrasi efek
    - Revenue from securities administration service
  RevenueFromInvestmentManagementServices:
    - Pendapatan kegiatan jasa manajer investasi
    - Revenue from investment management services
  RevenueFromFinancialAdvisoryServices:
    - Pendapatan kegiatan jasa penasehat keuangan
    - Revenue from financial advisory services
  RealisedGainsLossesOnTradingOfMarketableSecurities:
    - Keuntungan (kerugian) dari transaksi perdagangan efek yang telah direalisasi
    - Realised gains (losses) on trading of marketable securities
  GainsLossesOnChangesInFairValueOfMarketableSecurities:
    - Keuntungan (kerugian) perubahan nilai wajar efek
    - Gains (losses) on changes in fair value of marketable securities
  InvestmentsIncome: [Pendapatan investasi, Investments income]
  ProvisionsAndCommissionsIncomeFromTransactionsOtherThanLoan:
    - Pendapatan provisi dan komisi dari transaksi lainnya selain kredit
    - Provisions and commissions income from transactions other than loan
  RevenueFromTradingTransactions: [Pendapatan transaksi perdagangan, Revenue from trading transactions]
  DividendsIncome: [Pendapatan dividen, Dividends income]
  RealisedGainsLossesFromDerivativeInstruments:
    - Keuntungan (kerugian) yang telah direalisasi atas instrumen derivatif
    - Realised gains (losses) from derivative instruments
  RevenueFromRecoveryOfWrittenOffAssets:
    - Penerimaan kembali aset yang telah dihapusbukukan
    - Revenue from recovery of written-off assets
  GainsLossesOnChangesInForeignExchangeRates:
    - Keuntungan (kerugian) selisih kurs mata uang asing
    - Gains (losses) on changes in foreign exchange rates
  GainsLossesOnDisposalOfPropertyAndEquipment:
    - Keuntungan (kerugian) pelepasan aset tetap
    - Gains (losses) on disposal of property and equipment
  GainsLossesOnDisposalOfForeclosedAssets:
    - Keuntungan (kerugian) pelepasan agunan yang diambil alih
    - Gains (losses) on disposal of foreclosed assets
  OtherOperatingIncome: [Pendapatan operasional lainnya, Other operating income]
  RecoveryOfImpairmentLossesOfFinancialAssets:
    - Pemulihan penyisihan kerugian penurunan nilai aset keuangan
    - Recovery of impairment loss of financial assets
  RecoveryOfImpairmentLossesOfFinancialAssetsFinanceLease:
    - Pemulihan penyisihan kerugian penurunan nilai aset keuangan - sewa pembiayaan
    - Recovery of impairment loss of financial assets finance lease
  RecoveryOfImpairmentLossesOfFinancialAssetsConsumerFinancingReceivables:
    - Pemulihan penyisihan kerugian penurunan nilai aset keuangan - piutang pembiayaan konsumen
    - Recovery of impairment loss of financial assets consumer financing receivables
  RecoveryOfImpairmentLossesOfNonfinancialAssets:
    - Pemulihan penyisihan kerugian penurunan nilai aset non-keuangan
    - Recovery of impairment loss of non-financial assets
  RecoveryOfImpairmentLossesOfNonfinancialAssetsRepossessedCollaterals:
    - Pemulihan penyisihan kerugian penurunan nilai aset non-keuangan - agunan yang diambil alih
    - Recovery of impairment loss of non-financial assets repossessed collaterals
  RecoveryOfEstimatedLossesOfCommitmentsAndContingency:
    - Pemulihan penyisihan estimasi kerugian atas komitmen dan kontinjensi
    - Recovery of estimated loss of commitments and contingency
  ReversalExpenseOfEstimatedLossesOnCommitmentsAndContingencies:
    - Pembalikan (beban) estimasi kerugian komitmen dan kontijensi
    - Reversal (expense) of estimated losses on commitments and contingencies

# Operating rows that are taken from profit. They are stored positive, and printed in brackets.
charges:
  ReinsurancePremiums: [Premi reasuransi, Reinsurance premiums]
  RetrocessionPremiums: [Premi retrosesi, Retrocession premiums]
  DecreaseIncreaseInPremiumIncomeCededToReinsurancer:
    - Penurunan (kenaikan) pendapatan premi disesikan kepada reasuradur
    - Decrease (increase) in premium income ceded to reinsurancer
  ClaimExpenses: [Beban klaim, Claim expenses]
  IncreaseDecreaseInEstimatedClaimsLiability:
    - Kenaikan (penurunan) estimasi liabilitas klaim
    - Increase (decrease) in estimated claims liability
  IncreaseDecreaseInLiabilityForFuturePolicyBenefit:
    - Kenaikan (penurunan) liabilitas manfaat polis masa depan
    - Increase (decrease) in liability for future policy benefit
  IncreaseDecreaseInProvisionForLossesArisingFromLiabilityAdequacyTest:
    - Kenaikan (penurunan) provisi yang timbul dari tes kecukupan liabilitas
    - Increase (decrease) in provision for losses arising from liability adequacy test
  IncreaseDecreaseInLiabilitiesToPolicyholderInUnitLinkedContracts:
    - Kenaikan (penurunan) liabilitas pemegang polis pada kontrak unit-linked
    - Increase (decrease) in liabilities to policyholder in unit-linked contracts
  InsuranceCommissionExpenses: [Beban komisi asuransi, Insurance commission expenses]
  UjrahPaid: [Ujrah dibayar, Ujrah paid]
  AcquisitionCostsOfInsuranceContracts: [Beban akuisisi dari kontrak asuransi, Acquisition costs of insurance contracts]
  OtherInsuranceExpenses: [Beban asuransi lainnya, Other insurance expenses]
  AllowancesForImpairmentLossesOnEarningsAssets:
    - Pembentukan penyisihan kerugian penurunan nilai aset produktif
    - Allowances for impairment losses on earnings assets
  AllowancesForImpairmentLossesOnNonEarningsAssets:
    - Pembentukan penyisihan kerugian penurunan nilai aset non-produktif
    - Allowances for impairment losses on non-earnings assets
  GeneralAndAdministrativeExpenses: [Beban umum dan administrasi, General and administrative expenses]
  SellingExpenses: [Beban penjualan, Selling expenses]
  RentMaintenanceAndImprovementExpenses:
    - Beban sewa, pemeliharaan, dan perbaikan
    - Rent, maintenance and improvement expenses
  OtherFeesAndCommissionsExpenses: [Beban provisi dan komisi, Other fees and commissions expenses]
  OtherOperatingExpenses: [Beban operasional lainnya, Other operating expenses]

operating_profit:
  ProfitFromOperation: [Jumlah laba operasional, Total profit from operation]
profit_before_tax:
  ProfitLossBeforeIncomeTax: [Jumlah laba (rugi) sebelum pajak penghasilan, Total profit (loss) before tax]
net_profit:
  ProfitLoss: [Jumlah laba (rugi), Total profit (loss)]

graded_loans:
  TotalLoansGross: ["Jumlah pinjaman, kotor", "Total loans, gross", "Total pinjaman, kotor"]
graded_financing:
  ShariaReceivablesGross:
    - Jumlah piutang syariah, kotor
    - Total sharia receivables, gross
    - Total piutang syariah, kotor
loan_allowances:
  AllowanceForImpairmentLossesForLoans:
    - Cadangan kerugian penurunan nilai pada pinjaman yang diberikan
    - Allowance for impairment losses for loans
financing_allowances:
  AllowanceForImpairmentLossesForMurabahahReceivables:
    - Cadangan kerugian penurunan nilai pada piutang murabahah
    - Allowance for impairment losses for murabahah receivables
  AllowanceForImpairmentLossesForIstishnaReceivables:
    - Cadangan kerugian penurunan nilai pada piutang istishna
    - Allowance for impairment losses for istishna receivables
  AllowanceForImpairmentLossesForIjarahReceivables:
    - Cadangan kerugian penurunan nilai pada piutang ijarah
    - Allowance for impairment losses for ijarah receivables
  AllowanceForImpairmentLossesForQardhFunds:
    - Cadangan kerugian penurunan nilai pada pinjaman qardh
    - Allowance for impairment losses for qardh funds
  AllowanceForImpairmentLossesForMudharabahFinancing:
    - Cadangan kerugian penurunan nilai pada pembiayaan mudharabah
    - Allowance for impairment losses for mudharabah financing
  AllowanceForImpairmentLossesForMusyarakahFinancing:
    - Cadangan kerugian penurunan nilai pada pembiayaan musyarakah
    - Allowance for impairment losses for musyarakah financing

# The columns of the loan notes.
performing:
  CurrentMember: [Lancar, Current]
  SpecialMentionMember: [Dalam perhatian khusus, Special mention]
non_performing:
  SubstandardMember: [Kurang lancar, Substandard]
  DoubtfulMember: [Diragukan, Doubtful]
  LossMember: [Macet, Loss]

npl:
  NonPerformingFinancingGross: [Non-performing financing - gross, Non-performing financing - gross]
npl_net:
  NonPerformingFinancingNet: [Non-performing financing - net, Non-performing financing - net]
