# The sample report after its cover, page by page. Every pair of texts is [Indonesian, English].
# In prose, {name} is this year's figure and {last[name]} last year's. A row is [Indonesian, English, figure, note];
# a figure with "=" before it is a total, and one with "-" is printed as a deduction.
- title: [Ikhtisar Data Keuangan Penting, Financial Highlights]
  blocks:
    - unit: true
    - table:
        - [Posisi Keuangan, Financial Position]
        - [Total aset, Total assets, total_assets]
        - [Total aset produktif, Total earning assets, earning_assets]
        - [Kredit yang diberikan - bruto, Loans - gross, total_loans]
        - [Dana pihak ketiga, Third-party funds, third_party_funds]
        - [Total liabilitas, Total liabilities, total_liabilities]
        - [Total ekuitas, Total equity, total_equity]
        - [Laba Rugi, Profit or Loss]
        - [Pendapatan bunga bersih, Net interest income, net_interest_income]
        - [Laba sebelum pajak, Profit before tax, profit_before_tax]
        - [Laba bersih tahun berjalan, Net profit for the year, net_profit]
    - heading: [Rasio Keuangan (%), Financial Ratios (%)]
    - table:
        - [Rasio Kecukupan Modal (CAR), Capital Adequacy Ratio (CAR), car]
        - [Kredit bermasalah (NPL) - bruto, Non-Performing Loans (NPL) - gross, npl]
        - [Kredit bermasalah (NPL) - neto, Non-Performing Loans (NPL) - net, npl_net]
        - [Imbal hasil aset (ROA), Return on Assets (ROA), roa]
        - [Imbal hasil ekuitas (ROE), Return on Equity (ROE), roe]
        - [Marjin bunga bersih (NIM), Net Interest Margin (NIM), nim]
        - [Rasio BOPO, Operating expenses to income (BOPO), bopo]
        - [Rasio kredit terhadap simpanan (LDR), Loan to Deposit Ratio (LDR), ldr]
        - [Rasio dana murah (CASA), Low-cost funds ratio (CASA), casa]
    - prose:
        - Bank tidak memiliki entitas anak. Seluruh angka dalam laporan ini adalah angka Bank secara individual.
        - The Bank has no subsidiaries. All figures in this report are those of the Bank only.

- title: [Laporan Direksi, Report of the Board of Directors]
  blocks:
    - heading: [Tahun 2025 secara ringkas, The year in brief]
    - prose:
        - >-
          Pemegang saham yang terhormat, 2025 adalah tahun pertumbuhan yang ada harganya. Kredit bertambah lebih cepat
          daripada simpanan, sementara sejumlah debitur tekstil dan konstruksi mengalami kesulitan membayar. Kami memilih
          membentuk cadangan lebih awal, sehingga laba bersih turun menjadi Rp{net_profit} juta dari
          Rp{last[net_profit]} juta pada tahun sebelumnya.
        - >-
          Dear shareholders, 2025 was a year of growth that came at a price. Loans grew faster than deposits, while
          several textile and construction borrowers struggled to pay. We chose to provide for them early, so net profit
          fell to Rp{net_profit} million from Rp{last[net_profit]} million the year before.
    - charts:
        - [Kredit, Loans, total_loans]
        - [Simpanan, Deposits, third_party_funds]
        - [Laba bersih, Net profit, net_profit]
    - heading: [Strategi, Strategy]
    - prose:
        - >-
          Strategi kami bertumpu pada tiga hal: pembiayaan usaha kecil dan menengah di kota-kota lapis kedua, dana murah
          dari rekening gaji dan pedagang, serta biaya layanan yang lebih rendah melalui kanal digital. Bank tidak
          berencana mengakuisisi lembaga lain dan tidak akan bersaing pada kredit korporasi besar.
        - >-
          Our strategy rests on three things: lending to small and medium enterprises in second-tier cities, low-cost
          funding from payroll and merchant accounts, and a lower cost of service through digital channels. The Bank
          plans no acquisitions and will not compete for large corporate loans.
    - heading: [Prospek usaha, Outlook]
    - prose:
        - >-
          Pada 2026 kami akan memperlambat pertumbuhan kredit hingga setara dengan pertumbuhan simpanan. Prioritas
          Direksi adalah menyelesaikan kredit bermasalah dan menurunkan biaya dana. Kebijakan dividen tidak berubah,
          yaitu sekitar tiga persepuluh dari laba tahun sebelumnya.
        - >-
          In 2026 we will slow loan growth to the pace of deposit growth. The Board's priorities are to resolve problem
          loans and to lower the cost of funds. The dividend policy is unchanged, at about three tenths of the previous
          year's profit.

- title: [Analisis dan Pembahasan Manajemen, Management Discussion and Analysis]
  blocks:
    - heading: [Kualitas kredit, Credit quality]
    - prose:
        - >-
          Rasio NPL bruto naik menjadi {npl}% dari {last[npl]}% setahun sebelumnya. Penyebab utamanya adalah tiga debitur
          tekstil yang kehilangan pesanan ekspor dan satu kontraktor yang pembayaran proyeknya tertunda. Kualitas kredit
          pemilikan rumah dan kredit mikro tetap stabil.
        - >-
          The gross NPL ratio rose to {npl}% from {last[npl]}% a year earlier. The main causes were three textile
          borrowers that lost export orders and one contractor whose project payments were delayed. The quality of
          mortgages and micro loans was stable.
    - prose:
        - >-
          Bank menghentikan pemberian limit baru kepada sektor tekstil, membentuk tim penagihan khusus, dan
          merestrukturisasi kredit hanya bila usaha debitur masih layak. Cadangan kerugian penurunan nilai menutup
          {coverage}% dari kredit bermasalah.
        - >-
          The Bank stopped granting new limits to the textile sector, set up a dedicated recovery team, and restructured
          loans only where the borrower's business remained viable. The allowance for impairment losses covers
          {coverage}% of problem loans.
    - charts:
        - [NPL bruto, Gross NPL, npl]
        - [LDR, LDR, ldr]
        - [ROA, ROA, roa]
    - heading: [Likuiditas dan pendanaan, Liquidity and funding]
    - prose:
        - >-
          LDR meningkat menjadi {ldr}%, mendekati batas atas internal Bank. Persaingan deposito mengetat pada semester
          kedua, dan Bank menutup selisihnya dengan pinjaman berjangka tiga tahun serta simpanan dari bank lain. Giro dan
          tabungan membentuk {casa}% dari simpanan nasabah.
        - >-
          The LDR rose to {ldr}%, close to the Bank's internal ceiling. Competition for time deposits tightened in the
          second half, and the Bank covered the gap with a three-year borrowing and deposits from other banks. Current
          and savings accounts make up {casa}% of customer deposits.
    - prose:
        - >-
          Cadangan likuiditas sebagian besar berupa obligasi pemerintah yang dapat direpokan pada hari yang sama. Rencana
          pendanaan darurat diuji dua kali selama tahun berjalan.
        - >-
          The liquidity reserve is mostly government bonds that can be pledged for cash on the same day. The contingency
          funding plan was tested twice during the year.

- title: [Analisis dan Pembahasan Manajemen, Management Discussion and Analysis]
  blocks:
    - heading: [Rentabilitas, Profitability]
    - prose:
        - >-
          Pendapatan bunga tumbuh bersama kredit, tetapi biaya dana naik lebih cepat sehingga NIM menyempit menjadi
          {nim}%. Beban penurunan nilai yang lebih besar menekan ROA menjadi {roa}% dari {last[roa]}%. Penghematan sewa
          gedung dan biaya cetak menahan sebagian dampaknya.
        - >-
          Interest income grew with the loan book, but the cost of funds rose faster, so the NIM narrowed to {nim}%.
          Higher impairment charges brought ROA down to {roa}% from {last[roa]}%. Savings on rent and printing absorbed
          part of the effect.
    - heading: [Permodalan, Capital]
    - prose:
        - >-
          Dengan CAR sebesar {car}%, modal Bank jauh di atas kewajiban minimum. Hampir seluruhnya merupakan modal inti
          yang berasal dari setoran pemegang saham dan laba ditahan. Bank tidak memerlukan tambahan modal untuk
          menjalankan rencana bisnis tiga tahun ke depan.
        - >-
          With a CAR of {car}%, the Bank's capital is well above the required minimum. Nearly all of it is core capital
          from shareholders' contributions and retained earnings. The Bank needs no new capital to carry out its business
          plan for the next three years.
    - charts:
        - [NIM, NIM, nim]
        - [BOPO, BOPO, bopo]
        - [CAR, CAR, car]
    - heading: [Perbankan digital, Digital banking]
    - prose:
        - >-
          Aplikasi Fiktif Mobile kini melayani delapan dari sepuluh transaksi nasabah. Pembukaan rekening secara daring
          dan pembayaran QRIS untuk pedagang pasar menjadi sumber utama tabungan baru. Bank menggabungkan sebelas kantor
          cabang yang sepi dan memindahkan pegawainya ke fungsi penjualan dan penagihan.
        - >-
          The Fiktif Mobile app now handles eight in ten customer transactions. Online account opening and QRIS payments
          for market traders were the main sources of new savings. The Bank merged eleven quiet branches and moved their
          staff to sales and collections.

- title: [Manajemen Risiko, Risk Management]
  blocks:
    - prose:
        - >-
          Bank mengelola delapan jenis risiko dengan tiga lini pertahanan: unit bisnis, satuan kerja manajemen risiko dan
          kepatuhan, serta audit intern. Komite Pemantau Risiko menelaah limit setiap triwulan.
        - >-
          The Bank manages eight types of risk through three lines of defence: the business units, the risk and
          compliance functions, and internal audit. The Risk Monitoring Committee reviews the limits each quarter.
    - heading: [Risiko kredit dan konsentrasi, Credit and concentration risk]
    - prose:
        - >-
          Risiko kredit adalah risiko terbesar Bank. Setiap sektor ekonomi memiliki limit, dan kredit besar diputus oleh
          komite yang terpisah dari unit bisnis. Uji ketahanan dengan skenario resesi dan pelemahan rupiah menunjukkan
          bahwa modal tetap di atas ketentuan.
        - >-
          Credit risk is the Bank's largest risk. Each economic sector has a limit, and large loans are decided by a
          committee that is separate from the business units. A stress test with a recession and a weaker rupiah showed
          that capital stays above the requirement.
    - heading: [Risiko pasar, Market risk]
    - prose:
        - >-
          Deposito menyesuaikan suku bunga lebih cepat daripada kredit, sehingga kenaikan suku bunga menekan marjin selama
          kurang lebih dua triwulan. Posisi valuta asing Bank kecil dan ditutup setiap hari.
        - >-
          Time deposits reprice faster than loans, so a rise in interest rates squeezes the margin for about two
          quarters. The Bank's foreign exchange position is small and is closed every day.
    - heading: [Risiko operasional dan keamanan siber, Operational risk and cyber security]
    - prose:
        - >-
          Gangguan pusat data pada bulan Agustus menghentikan layanan aplikasi selama lima jam, tanpa kehilangan data
          maupun dana nasabah. Sejak itu Bank mengoperasikan pusat data kedua. Penipuan dengan rekayasa sosial tetap
          menjadi sumber utama pengaduan nasabah.
        - >-
          A data centre outage in August stopped the app for five hours, with no loss of data or customer money. The Bank
          has since brought a second data centre into service. Fraud by social engineering remains the main source of
          customer complaints.
    - heading: ["Risiko hukum, kepatuhan, stratejik dan reputasi", "Legal, compliance, strategic and reputation risk"]
    - prose:
        - >-
          Tidak ada perkara hukum yang material pada akhir tahun. Bank dikenai dua denda administratif karena terlambat
          menyampaikan laporan, dan telah mengotomatiskan pelaporan tersebut.
        - >-
          No material lawsuit was open at the end of the year. The Bank received two administrative fines for late
          filings, and has since automated those filings.

- title: [Tata Kelola Perusahaan, Corporate Governance]
  blocks:
    - heading: [Hasil penilaian sendiri tata kelola, Result of the governance self-assessment]
    - prose:
        - >-
          Bank menilai sendiri penerapan tata kelola atas aspek struktur, proses dan hasil. Hasil penilaian sendiri (self
          assessment) tata kelola posisi 31 Desember 2025 adalah Peringkat {gcg} (Baik).
        - >-
          The Bank assesses its own governance for structure, process and outcome. The result of the governance
          self-assessment as of 31 December 2025 is Rank {gcg} (Good).
    - table:
        - [Peringkat penilaian sendiri tata kelola, Governance self-assessment rank, =gcg]
    - prose:
        - >-
          Dewan Komisaris beranggotakan empat orang, dua di antaranya independen. Kelemahan yang ditemukan adalah
          keterlambatan tindak lanjut temuan audit di kantor cabang dan satu kursi Komite Audit yang kosong selama empat
          bulan. Keduanya telah diselesaikan sebelum akhir tahun.
        - >-
          The Board of Commissioners has four members, two of them independent. The weaknesses found were slow follow-up
          of audit findings at branches and a seat on the Audit Committee that was vacant for four months. Both were
          resolved before the end of the year.
    - heading: [Keterangan peringkat, What the ranks mean]
    - legend:
        - [Peringkat 1, Sangat Baik, Very Good, Rank 1]
        - [Peringkat 2, Baik, Good, Rank 2]
        - [Peringkat 3, Cukup Baik, Fairly Good, Rank 3]
        - [Peringkat 4, Kurang Baik, Less Good, Rank 4]
        - [Peringkat 5, Tidak Baik, Poor, Rank 5]

- title: [Laporan Posisi Keuangan, Statement of Financial Position]
  blocks:
    - dates: ["Tanggal 31 Desember 2025, 2024 dan 2023", "As of 31 December 2025, 2024 and 2023"]
    - unit: true
    - table:
        - [ASET, ASSETS]
        - [Kas, Cash, cash]
        - [Giro pada Bank Indonesia, Current accounts with Bank Indonesia, central_bank]
        - [Penempatan pada Bank Indonesia dan bank lain, Placements with Bank Indonesia and other banks, placements]
        - [Efek-efek, Marketable securities, securities]
        - [Kredit yang diberikan, Loans, total_loans, "2"]
        - [Cadangan kerugian penurunan nilai, Allowance for impairment losses, -allowance, "2"]
        - [Kredit yang diberikan - neto, Loans - net, net_loans]
        - [Aset tetap - neto, Fixed assets - net, fixed_assets]
        - [Aset lain-lain, Other assets, other_assets]
        - [TOTAL ASET, TOTAL ASSETS, =total_assets]
        - [LIABILITAS, LIABILITIES]
        - [Liabilitas segera, Liabilities due immediately, payable]
        - [Giro, Demand deposits, demand_deposits]
        - [Tabungan, Savings deposits, savings]
        - [Deposito berjangka, Time deposits, time_deposits]
        - [Total simpanan nasabah, Total deposits from customers, third_party_funds]
        - [Simpanan dari bank lain, Deposits from other banks, bank_deposits]
        - [Pinjaman yang diterima, Borrowings, borrowings]
        - [Liabilitas lain-lain, Other liabilities, other_liabilities]
        - [TOTAL LIABILITAS, TOTAL LIABILITIES, =total_liabilities]
        - [EKUITAS, EQUITY]
        - [Modal saham, Share capital, share_capital]
        - [Tambahan modal disetor, Additional paid-in capital, share_premium]
        - [Saldo laba, Retained earnings, retained_earnings, "4"]
        - [TOTAL EKUITAS, TOTAL EQUITY, =total_equity]
        - [TOTAL LIABILITAS DAN EKUITAS, TOTAL LIABILITIES AND EQUITY, =total_assets]

- title: [Laporan Laba Rugi, Statement of Profit or Loss]
  blocks:
    - dates:
        - Untuk tahun yang berakhir pada 31 Desember 2025, 2024 dan 2023
        - For the years ended 31 December 2025, 2024 and 2023
    - unit: true
    - table:
        - [PENDAPATAN DAN BEBAN BUNGA, INTEREST INCOME AND EXPENSE]
        - [Pendapatan bunga, Interest income, interest_income]
        - [Beban bunga, Interest expense, -interest_expense]
        - [PENDAPATAN BUNGA BERSIH, NET INTEREST INCOME, =net_interest_income]
        - [PENDAPATAN OPERASIONAL LAINNYA, OTHER OPERATING INCOME]
        - [Provisi dan komisi, Fees and commissions, fees]
        - [Lain-lain, Others, other_income]
        - [Total pendapatan operasional lainnya, Total other operating income, =other_operating_income]
        - [BEBAN OPERASIONAL LAINNYA, OTHER OPERATING EXPENSES]
        - [Kerugian penurunan nilai, Impairment losses, -impairment]
        - [Tenaga kerja, Personnel, -personnel]
        - [Umum dan administrasi, General and administrative, -administration]
        - [Total beban operasional lainnya, Total other operating expenses, =-other_operating_expenses]
        - [LABA OPERASIONAL, OPERATING PROFIT, =operating_profit]
        - [Pendapatan nonoperasional - neto, Non-operating income - net, non_operating]
        - [LABA SEBELUM PAJAK, PROFIT BEFORE TAX, =profit_before_tax]
        - [Beban pajak penghasilan, Income tax expense, -tax]
        - [LABA BERSIH TAHUN BERJALAN, NET PROFIT FOR THE YEAR, =net_profit]

- title: [Catatan atas Laporan Keuangan, Notes to the Financial Statements]
  blocks:
    - dates: ["Tanggal 31 Desember 2025, 2024 dan 2023", "As of 31 December 2025, 2024 and 2023"]
    - unit: true
    - heading: [1. Umum, 1. General]
    - prose:
        - >-
          PT Bank Contoh Fiktif Tbk adalah bank umum konvensional rekaan. Laporan keuangannya disusun dalam rupiah
          dengan dasar akrual dan tidak pernah diaudit oleh siapa pun.
        - >-
          PT Bank Contoh Fiktif Tbk is an invented conventional commercial bank. Its financial statements are prepared in
          rupiah on the accrual basis, and nobody has ever audited them.
    - heading: [2. Kredit yang diberikan berdasarkan kolektibilitas, 2. Loans by collectibility]
    - table:
        - [Lancar, Current, current]
        - [Dalam perhatian khusus, Special mention, special_mention]
        - [Kurang lancar, Substandard, substandard]
        - [Diragukan, Doubtful, doubtful]
        - [Macet, Loss, loss]
        - [Total kredit yang diberikan, Total loans, =total_loans]
        - [Cadangan kerugian penurunan nilai, Allowance for impairment losses, -allowance]
        - [Kredit yang diberikan - neto, Loans - net, =net_loans]
    - heading: [Kredit bermasalah, Non-performing loans]
    - table:
        - [Total kredit bermasalah, Total non-performing loans, non_performing_loans]
        - [Cadangan kerugian penurunan nilai atas kredit bermasalah, Allowance for impairment losses on non-performing loans, npl_allowance]
        - [Rasio NPL bruto (%), Gross NPL ratio (%), npl]
        - [Rasio NPL neto (%), Net NPL ratio (%), npl_net]

- title: [Catatan atas Laporan Keuangan, Notes to the Financial Statements]
  blocks:
    - dates: ["Tanggal 31 Desember 2025, 2024 dan 2023", "As of 31 December 2025, 2024 and 2023"]
    - unit: true
    - heading: [3. Kewajiban penyediaan modal minimum, 3. Capital adequacy]
    - prose:
        - >-
          Bank menghitung aset tertimbang menurut risiko (ATMR) dengan pendekatan standar. Modal inti adalah ekuitas
          dikurangi aset pajak tangguhan dan aset takberwujud.
        - >-
          The Bank works out its risk-weighted assets (RWA) by the standardised approach. Core capital is equity less
          deferred tax assets and intangible assets.
    - table:
        - [Modal inti (Tier 1), Core capital (Tier 1), tier_1]
        - [Modal pelengkap (Tier 2), Supplementary capital (Tier 2), tier_2]
        - [Total modal, Total capital, =total_capital]
        - [ATMR risiko kredit, RWA for credit risk, credit_rwa]
        - [ATMR risiko pasar, RWA for market risk, market_rwa]
        - [ATMR risiko operasional, RWA for operational risk, operational_rwa]
        - [Total ATMR, Total risk-weighted assets, =risk_weighted_assets]
        - [Rasio KPMM (%), Capital Adequacy Ratio (%), =car]
    - heading: [4. Saldo laba dan dividen, 4. Retained earnings and dividends]
    - table:
        - [Saldo laba awal tahun, Opening retained earnings, opening_retained_earnings]
        - [Laba bersih tahun berjalan, Net profit for the year, net_profit]
        - [Dividen tunai, Cash dividends, -dividends]
        - [Saldo laba akhir tahun, Closing retained earnings, =retained_earnings]

- title: [Tentang Laporan Ini, About This Report]
  blocks:
    - prose:
        - >-
          Bank ini tidak ada. Nama, angka dan peristiwa dalam laporan ini direka sebagai contoh untuk rbbr-assistant.
          Kemiripan dengan bank mana pun hanyalah kebetulan.
        - >-
          This bank does not exist. The names, figures and events in this report were invented as a sample for
          rbbr-assistant. Any likeness to a real bank is chance.
    - prose:
        - Angka-angkanya saling cocok seperti pada laporan sungguhan, sehingga setiap rasio dapat dihitung ulang.
        - Its figures tie with each other as a real report's do, so every ratio can be recomputed.
