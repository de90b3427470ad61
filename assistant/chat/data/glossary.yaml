# A key is a ratio, a line item, a factor, or a `term.` of vocabulary.yaml. `line.` keys go with a ratio's bands.
npl:
  en: "NPL (non-performing loans; NPF at a sharia bank) is the share of loans graded substandard, doubtful or loss. It measures credit risk, and lower is better."
  id: "NPL (non-performing loan; NPF pada bank syariah) adalah porsi kredit berkualitas kurang lancar, diragukan, dan macet. Rasio ini mengukur risiko kredit; makin rendah makin baik."
npl_net:
  en: "Net NPL is NPL after taking off the allowance held against those loans. It shows the part that is not yet provided for."
  id: "NPL neto adalah NPL setelah dikurangi CKPN atas kredit tersebut. Rasio ini menunjukkan bagian yang belum dicadangkan."
ldr:
  en: "LDR (loan-to-deposit ratio; FDR at a sharia bank) is how much of customers' deposits has been lent out. It measures liquidity risk, and the bands rank a lower value better."
  id: "LDR (loan to deposit ratio; FDR pada bank syariah) menunjukkan berapa bagian dana pihak ketiga yang disalurkan sebagai kredit. Rasio ini mengukur risiko likuiditas; makin rendah, makin baik peringkatnya."
gcg:
  en: "GCG (good corporate governance) is the score that the bank gives its own governance, from 1 (best) to 5. It is read from the report or entered by you, and never computed."
  id: "GCG (good corporate governance, tata kelola) adalah nilai penilaian sendiri bank, dari 1 (terbaik) sampai 5. Nilai ini dibaca dari laporan atau diisi oleh Anda, dan tidak pernah dihitung."
roa:
  en: "ROA (return on assets) is the profit that the bank makes on what it owns. It measures earnings, and higher is better."
  id: "ROA (return on assets) adalah laba yang dihasilkan bank dari asetnya. Rasio ini mengukur rentabilitas; makin tinggi makin baik."
roe:
  en: "ROE (return on equity) is the profit that the bank makes on its owners' money. Higher is better. Banks divide by Tier 1 capital, so a recomputed ROE differs from the printed one."
  id: "ROE (return on equity) adalah laba yang dihasilkan bank dari dana pemiliknya; makin tinggi makin baik. Bank membaginya dengan modal inti, sehingga ROE hasil hitung ulang berbeda dari yang tercetak."
nim:
  en: "NIM (net interest margin; NI at a sharia bank) is what earning assets yield after the cost of funding them. It measures earnings, and higher is better."
  id: "NIM (net interest margin; NI pada bank syariah) adalah hasil aset produktif setelah dikurangi biaya dananya. Rasio ini mengukur rentabilitas; makin tinggi makin baik."
bopo:
  en: "BOPO is operating expenses over operating income, with interest on both sides. It measures efficiency, and lower is better."
  id: "BOPO adalah beban operasional terhadap pendapatan operasional, termasuk bunga pada kedua sisi. Rasio ini mengukur efisiensi; makin rendah makin baik."
car:
  en: "CAR (capital adequacy ratio; KPMM in Indonesian) is the capital that can absorb losses, against assets weighted by their risk. Higher is better."
  id: "CAR (capital adequacy ratio, atau KPMM) adalah modal yang dapat menyerap kerugian, dibandingkan dengan aset tertimbang menurut risiko; makin tinggi makin baik."

risk_profile:
  en: "Risk profile is one of the four factors. Officially it covers eight risks for a conventional bank, ten for a sharia bank, and six or four for a rural bank. Its rank here rests only on credit risk (NPL) and liquidity risk (LDR)."
  id: "Profil risiko adalah satu dari empat faktor. Secara resmi cakupannya delapan risiko bagi bank konvensional, sepuluh bagi bank syariah, dan enam atau empat bagi BPR. Peringkatnya di sini hanya didasarkan pada risiko kredit (NPL) dan risiko likuiditas (LDR)."
governance:
  en: "Governance is one of the four factors (POJK 4/POJK.03/2016 art. 6). Here it is ranked from the GCG score that the bank gives itself."
  id: "Tata kelola adalah satu dari empat faktor (POJK 4/POJK.03/2016 Pasal 6). Di sini peringkatnya berasal dari nilai GCG hasil penilaian sendiri bank."
earnings:
  en: "Earnings (rentabilitas) is one of the four factors (POJK 4/POJK.03/2016 art. 6): how well the bank makes a profit. Here it is measured by ROA and NIM, and in some schemes by ROE and BOPO too."
  id: "Rentabilitas adalah satu dari empat faktor (POJK 4/POJK.03/2016 Pasal 6), yaitu kemampuan bank menghasilkan laba. Di sini ukurannya ROA dan NIM, dan pada sebagian skema juga ROE dan BOPO."
capital:
  en: "Capital is one of the four factors (POJK 4/POJK.03/2016 art. 6): whether the bank can absorb its losses. Here it is measured by CAR."
  id: "Permodalan adalah satu dari empat faktor (POJK 4/POJK.03/2016 Pasal 6), yaitu kemampuan bank menyerap kerugian. Di sini ukurannya CAR."
composite:
  en: "The composite rating (peringkat komposit, PK) sums up the four factors, from PK-1, the best, to PK-5. Here it is the studies' average of ranks. The verdict is the worse of that and the ceilings that a loss, many bad loans or a missed limit set."
  id: "Peringkat komposit (PK) merangkum keempat faktor, dari PK-1, yang terbaik, sampai PK-5. Di sini komposit adalah rata-rata peringkat menurut studi. Simpulan adalah yang terburuk antara komposit itu dan batas peringkat akibat rugi, kredit bermasalah tinggi, atau pelanggaran ketentuan."

total_assets: {en: "Total assets are everything that the bank owns or is owed.", id: "Total aset adalah seluruh harta dan tagihan bank."}
total_liabilities:
  en: "Total liabilities are everything that the bank owes, most of it to depositors."
  id: "Total liabilitas adalah seluruh kewajiban bank, sebagian besar kepada penyimpan dana."
syirkah_funds:
  en: "Temporary syirkah funds are profit-sharing investments by a sharia bank's customers. They stand between liabilities and equity."
  id: "Dana syirkah temporer adalah investasi bagi hasil dari nasabah bank syariah. Letaknya di antara liabilitas dan ekuitas."
total_equity:
  en: "Equity is the owners' share of the bank in its books. It is not the same as the regulatory capital in CAR."
  id: "Ekuitas adalah hak pemilik atas bank menurut pembukuan. Angkanya tidak sama dengan modal regulasi dalam CAR."
total_loans:
  en: "Total loans (financing, at a sharia bank) are what the bank has lent, before any allowance."
  id: "Total kredit (pembiayaan, pada bank syariah) adalah seluruh dana yang disalurkan bank, sebelum dikurangi CKPN."
non_performing_loans:
  en: "Non-performing loans are those graded substandard, doubtful or loss. \"Kredit macet\" is strictly the last grade alone; I take it to mean all three, as NPL does."
  id: "Kredit bermasalah adalah kredit berkualitas kurang lancar, diragukan, dan macet. \"Kredit macet\" sebenarnya hanya golongan terakhir; saya mengartikannya sebagai ketiganya, seperti pada NPL."
npl_allowance:
  en: "The allowance on non-performing loans is the part of CKPN that is held against them. Net NPL takes it off."
  id: "CKPN kredit bermasalah adalah bagian CKPN yang dibentuk atas kredit tersebut. Angka ini dikurangkan pada NPL neto."
third_party_funds:
  en: "Third-party funds (DPK) are customers' current accounts, savings and time deposits, without deposits from other banks."
  id: "Dana pihak ketiga (DPK) adalah giro, tabungan, dan deposito nasabah, tanpa simpanan dari bank lain."
placements:
  en: "Placements are funds that the bank keeps, for a return, with Bank Indonesia and other banks."
  id: "Penempatan adalah dana yang ditanam bank pada Bank Indonesia dan bank lain untuk memperoleh hasil."
securities:
  en: "Securities are the bonds and other tradable paper that the bank holds."
  id: "Surat berharga adalah obligasi dan efek lain yang dimiliki bank."
reverse_repos:
  en: "Reverse repos are securities bought with an agreement to sell them back: in effect, secured lending."
  id: "Tagihan reverse repo timbul dari surat berharga yang dibeli dengan janji dijual kembali; pada dasarnya pinjaman beragunan."
earning_assets:
  en: "Earning assets are those that yield income: loans, securities, placements and reverse repos."
  id: "Aset produktif adalah aset yang menghasilkan pendapatan: kredit, surat berharga, penempatan, dan tagihan reverse repo."
interest_income: {en: "Interest income is what earning assets yield.", id: "Pendapatan bunga adalah hasil dari aset produktif."}
interest_expense:
  en: "Interest expense is what the bank pays for deposits and borrowings."
  id: "Beban bunga adalah biaya yang dibayar bank atas simpanan dan pinjaman."
net_interest_income:
  en: "Net interest income is interest income less interest expense."
  id: "Pendapatan bunga bersih adalah pendapatan bunga dikurangi beban bunga."
operating_income:
  en: "Operating income is interest income with fees and other income from the business."
  id: "Pendapatan operasional adalah pendapatan bunga ditambah provisi, komisi, dan pendapatan usaha lainnya."
operating_expenses:
  en: "Operating expenses are interest expense, impairment charges, staff costs and other overheads."
  id: "Beban operasional adalah beban bunga, beban CKPN, beban tenaga kerja, dan biaya overhead lainnya."
profit_before_tax:
  en: "Profit before tax is all income less all expenses but income tax. ROA uses it."
  id: "Laba sebelum pajak adalah seluruh pendapatan dikurangi seluruh beban selain pajak penghasilan. ROA memakai angka ini."
net_profit: {en: "Net profit is profit after tax. ROE uses it.", id: "Laba bersih adalah laba setelah pajak. ROE memakai angka ini."}
total_capital:
  en: "Total capital is regulatory capital: core (Tier 1) and supplementary (Tier 2) capital, after deductions."
  id: "Total modal adalah modal regulasi: modal inti (Tier 1) dan modal pelengkap (Tier 2), setelah faktor pengurang."
risk_weighted_assets:
  en: "Risk-weighted assets (ATMR) are exposures weighted by their credit risk, with amounts added for market and operational risk. CAR divides by them."
  id: "ATMR (aset tertimbang menurut risiko) adalah eksposur yang dibobot menurut risiko kreditnya, ditambah beban risiko pasar dan operasional. ATMR adalah penyebut CAR."
average_total_assets:
  en: "Average total assets are ROA's denominator. Banks average their month-end balances."
  id: "Rata-rata total aset adalah penyebut ROA. Bank merata-ratakan saldo tiap akhir bulan."
average_earning_assets:
  en: "Average earning assets are NIM's denominator. Banks average their month-end balances."
  id: "Rata-rata aset produktif adalah penyebut NIM. Bank merata-ratakan saldo tiap akhir bulan."
average_equity:
  en: "Average equity is ROE's denominator. Banks use their average Tier 1 capital."
  id: "Rata-rata ekuitas adalah penyebut ROE. Bank memakai rata-rata modal inti."

rbbr:
  en: "RBBR (risk-based bank rating), also called RGEC, rates a bank's soundness on four factors: risk profile, governance, earnings and capital (POJK 4/POJK.03/2016 art. 6). They make a composite from PK-1, the best, to PK-5."
  id: "RBBR (risk-based bank rating), disebut juga RGEC, menilai tingkat kesehatan bank dari empat faktor: profil risiko, tata kelola, rentabilitas, dan permodalan (POJK 4/POJK.03/2016 Pasal 6). Hasilnya peringkat komposit dari PK-1, yang terbaik, sampai PK-5."
camels:
  en: "CAMELS (capital, asset quality, management, earnings, liquidity, sensitivity to market risk) is the older way of rating banks, which RBBR replaced. I do not compute it."
  id: "CAMELS (permodalan, kualitas aset, manajemen, rentabilitas, likuiditas, sensitivitas terhadap risiko pasar) adalah metode penilaian lama yang digantikan RBBR. Saya tidak menghitungnya."
official:
  en: "No, this is not the official rating. Banks assess themselves every half year, and OJK's own rating prevails."
  id: "Bukan, ini bukan peringkat resmi. Bank menilai sendiri setiap semester, dan penilaian OJK yang berlaku."
regulation:
  en: "The rule is POJK 4/POJK.03/2016 for commercial banks, which revoked the PBI 13/1/PBI/2011 that the studies cite (art. 18). Sharia banks have POJK 8/POJK.03/2014, and rural banks POJK 3/POJK.03/2022. The bands used here are not from those rules, but from published studies."
  id: "Dasar hukumnya POJK 4/POJK.03/2016 untuk bank umum, yang mencabut PBI 13/1/PBI/2011 yang dirujuk studi-studi (Pasal 18). Bank syariah diatur POJK 8/POJK.03/2014, dan BPR oleh POJK 3/POJK.03/2022. Rentang yang dipakai di sini bukan dari peraturan itu, melainkan dari studi yang diterbitkan."
ojk:
  en: "OJK (Otoritas Jasa Keuangan) is Indonesia's financial services authority. It supervises banks, and its rating prevails over a bank's own (POJK 4/POJK.03/2016 arts. 3 to 5)."
  id: "OJK (Otoritas Jasa Keuangan) mengawasi bank, dan penilaiannya yang berlaku bila berbeda dari penilaian sendiri bank (POJK 4/POJK.03/2016 Pasal 3 sampai 5)."
self_assessment:
  en: "In a self-assessment the bank rates itself. It is due every half year, and OJK's rating prevails (POJK 4/POJK.03/2016 arts. 3 to 5)."
  id: "Dalam penilaian sendiri (self-assessment), bank menilai dirinya. Ini wajib setiap semester, dan penilaian OJK yang berlaku (POJK 4/POJK.03/2016 Pasal 3 sampai 5)."
action_plan:
  en: "A bank owes OJK an action plan if a factor or the composite is officially 4 or 5, or the composite is 3 with significant problems (POJK 4/POJK.03/2016 art. 13)."
  id: "Bank wajib menyampaikan rencana tindak kepada OJK bila suatu faktor atau komposit resmi berperingkat 4 atau 5, atau komposit 3 dengan permasalahan signifikan (POJK 4/POJK.03/2016 Pasal 13)."
other_risks:
  en: "Operational, legal, strategic and reputation risk belong to the official risk profile (POJK 4/POJK.03/2016 art. 7), but no public ratio measures them, so they are not rated here. You can ask what the report says about them."
  id: "Risiko operasional, hukum, stratejik, dan reputasi termasuk profil risiko resmi (POJK 4/POJK.03/2016 Pasal 7), tetapi tidak ada rasio publik yang mengukurnya, sehingga tidak dinilai di sini. Anda dapat menanyakan apa kata laporan tentangnya."
method:
  en: "There is no official formula or weighting for the composite (POJK 4/POJK.03/2016 art. 9). By mean rank, the counted ranks are averaged, and .5 takes the worse rank. By points, rank 1 earns 5 points and rank 5 earns 1, and the share of the most possible sets the composite."
  id: "Tidak ada rumus atau bobot resmi untuk komposit (POJK 4/POJK.03/2016 Pasal 9). Menurut rata-rata peringkat, peringkat rasio yang dihitung dirata-ratakan, dan ,5 mengikuti yang lebih buruk. Menurut poin, peringkat 1 bernilai 5 poin dan peringkat 5 bernilai 1, lalu persentasenya dari nilai maksimum menentukan komposit."
bands:
  en: "The bands come from published studies. Those attribute them to SE BI 6/23/DPNP or SE BI 13/24/DPNP, whose texts could not be obtained. Most of the figures stand in SE BI 9/24/DPbS (2007), written for sharia banks and no longer in force; the rest are convention."
  id: "Rentang peringkat berasal dari studi yang diterbitkan. Studi itu merujuk SE BI 6/23/DPNP atau SE BI 13/24/DPNP, yang teksnya tidak berhasil diperoleh. Sebagian besar angkanya tercantum dalam SE BI 9/24/DPbS (2007), yang ditujukan bagi bank syariah dan sudah tidak berlaku; sisanya konvensi."
standing:
  en: "A band's standing says how well it is sourced. Read: seen in a regulation's own text. Convention: printed by a study and not found in a regulation. Inferred: printed by none of the studies, but it reproduces their results."
  id: "Status rentang menunjukkan kekuatan sumbernya. Dibaca: terlihat dalam teks peraturan. Konvensi: dicetak oleh studi dan tidak ditemukan dalam peraturan. Disimpulkan: tidak dicetak oleh studi, tetapi mereproduksi hasilnya."
scheme:
  en: "A scheme is a set of bands, with the ratios that count and the method for the composite. There is a standard one, and one for each of five published studies."
  id: "Skema adalah seperangkat rentang, beserta rasio yang dihitung dan metode kompositnya. Tersedia satu skema standar, dan satu untuk masing-masing dari lima studi."
provisional:
  en: "A composite is provisional when a counted ratio is missing. It comes with the range that it could take. With fewer than half of the ratios there is no composite."
  id: "Komposit bersifat sementara bila ada rasio yang dihitung tetapi belum tersedia, dan disertai kisaran kemungkinannya. Bila yang tersedia kurang dari separuh, tidak ada komposit."
status:
  en: "A figure is confirmed when an accounting check or a second reader agrees with it, and unconfirmed otherwise. It is in conflict when nothing decides between two candidates, and is then not used until you choose."
  id: "Angka terkonfirmasi bila cocok dengan pemeriksaan akuntansi atau pembaca kedua; selain itu belum terkonfirmasi. Angka bertentangan bila dua calon tidak dapat diputuskan, dan tidak dipakai sampai Anda memilih."
basis:
  en: "A printed ratio and a recomputed one can differ. Banks average month-end balances that a report does not show, divide ROE by Tier 1 capital, and leave loans to other banks out of NPL and LDR. The printed one is ranked by default."
  id: "Rasio tercetak dan hasil hitung ulang dapat berbeda. Bank memakai rata-rata saldo bulanan yang tidak ada dalam laporan, membagi ROE dengan modal inti, dan mengeluarkan kredit kepada bank lain dari NPL dan LDR. Secara bawaan, yang diberi peringkat adalah rasio tercetak."
scope:
  en: "Bank-only (individual) figures cover the bank itself, and consolidated ones include its subsidiaries. Bank-only figures are rated where the report has them, and one ratio never mixes the two."
  id: "Angka individual mencakup bank itu sendiri, sedangkan angka konsolidasian mencakup entitas anaknya juga. Yang dinilai adalah angka individual bila tersedia, dan satu rasio tidak pernah mencampur keduanya."
rural:
  en: "Rural banks (BPR, BPRS) are rated under POJK 3/POJK.03/2022, which prints no bands. Here they are ranked on commercial banks' bands, and beside that on a scheme of their own from a secondary source."
  id: "BPR dan BPRS dinilai menurut POJK 3/POJK.03/2022, yang tidak memuat rentang. Di sini dipakai rentang bank umum, disandingkan dengan skema khusus BPR dari sumber sekunder."
sharia:
  en: "Sharia banks are rated under POJK 8/POJK.03/2014, with the same composite ranks. They print NPF, FDR and NI where other banks print NPL, LDR and NIM."
  id: "Bank syariah dinilai menurut POJK 8/POJK.03/2014, dengan peringkat komposit yang sama. Bank syariah mencantumkan NPF, FDR, dan NI sebagai padanan NPL, LDR, dan NIM."
grades:
  en: "Loans have five grades (kolektibilitas): current, special mention, substandard, doubtful and loss. The last three are non-performing."
  id: "Kolektibilitas kredit ada lima: lancar, dalam perhatian khusus, kurang lancar, diragukan, dan macet. Tiga yang terakhir adalah kredit bermasalah."
minimum_car:
  en: "The bank's own minimum CAR is what OJK requires of it for its risk profile, from 8% to 14%."
  id: "KPMM sesuai profil risiko adalah modal minimum yang diwajibkan OJK bagi bank itu, dari 8% sampai 14%."
cet1_ratio:
  en: "The CET 1 ratio is common equity, the best capital, against risk-weighted assets."
  id: "Rasio CET 1 adalah modal inti utama dibandingkan dengan ATMR."
tier1_ratio:
  en: "The Tier 1 ratio is core capital against risk-weighted assets."
  id: "Rasio Tier 1 adalah modal inti dibandingkan dengan ATMR."
tier1_capital:
  en: "Core capital (Tier 1, modal inti) is mostly paid-in capital and retained earnings."
  id: "Modal inti (Tier 1) terutama terdiri atas modal disetor dan laba ditahan."
cet1_for_buffer:
  en: "This is the common equity that is left once the minimums are met."
  id: "Ini adalah modal inti utama yang tersisa setelah modal minimum terpenuhi."
required_buffer:
  en: "Buffers are capital that a bank must hold above its minimum. A shortfall restricts dividends."
  id: "Buffer adalah modal yang wajib dimiliki di atas modal minimum. Kekurangannya membatasi pembagian laba."
leverage_ratio:
  en: "The leverage ratio is core capital against all exposures, unweighted."
  id: "Rasio pengungkit adalah modal inti dibandingkan dengan seluruh eksposur, tanpa bobot risiko."
net_open_position:
  en: "The net open position (PDN) is the gap between assets and liabilities in foreign currencies, against capital."
  id: "Posisi devisa neto (PDN) adalah selisih aset dan liabilitas valuta asing, dibandingkan dengan modal."
lending_limit_breach:
  en: "A breach of the lending limit (BMPK) is a loan that was over the limit for one borrower or group when it was made."
  id: "Pelanggaran BMPK adalah penyediaan dana yang sudah melebihi batas bagi satu debitur atau kelompok pada saat diberikan."
lending_limit_excess:
  en: "An excess over the lending limit arises later, as when capital falls."
  id: "Pelampauan BMPK timbul kemudian, misalnya karena modal turun."
cash_ratio:
  en: "The cash ratio is a rural bank's liquid funds against its current liabilities."
  id: "Rasio kas adalah alat likuid BPR dibandingkan dengan kewajiban lancarnya."
cost_to_income:
  en: "The cost-to-income ratio (CIR) is overheads against net operating income. Unlike BOPO, it leaves out interest expense and impairment."
  id: "CIR adalah biaya overhead dibandingkan dengan pendapatan operasional bersih. Berbeda dari BOPO, beban bunga dan CKPN tidak dihitung."
lcr:
  en: "The liquidity coverage ratio (LCR) is liquid assets against the net outflow of a month under stress."
  id: "LCR adalah aset likuid dibandingkan dengan arus kas keluar bersih selama sebulan dalam kondisi tertekan."
nsfr:
  en: "The net stable funding ratio (NSFR) is stable funding against the funding that the assets need."
  id: "NSFR adalah pendanaan stabil yang tersedia dibandingkan dengan yang diperlukan."
special_mention_loans:
  en: "Special-mention loans are in the second of the five grades: overdue or weak, but not yet non-performing."
  id: "Kredit dalam perhatian khusus berada pada kolektibilitas kedua: menunggak atau lemah, tetapi belum bermasalah."
restructured_loans:
  en: "Restructured loans have had their terms eased because the borrower was in difficulty."
  id: "Kredit restrukturisasi adalah kredit yang syaratnya diringankan karena debitur mengalami kesulitan."
restructured_current_loans:
  en: "These are the restructured loans that are still graded current."
  id: "Ini adalah kredit restrukturisasi yang masih tergolong lancar."
low_cost_deposits:
  en: "Low-cost deposits are customers' current accounts and savings."
  id: "Dana murah adalah giro dan tabungan nasabah."
own_risk_profile:
  en: "This is the rank that the bank gives its own risk profile, from 1, low, to 5."
  id: "Ini adalah peringkat profil risiko menurut penilaian bank sendiri, dari 1, rendah, sampai 5."
own_soundness:
  en: "This is the composite rank that the bank gives itself."
  id: "Ini adalah peringkat komposit menurut penilaian bank sendiri."
allowance_cover:
  en: "Allowance cover is the allowance on all loans against the non-performing ones."
  id: "Cakupan CKPN adalah CKPN seluruh kredit dibandingkan dengan kredit bermasalah."
loans_at_risk:
  en: "Loans at risk are those that are non-performing, in special mention, or restructured and current."
  id: "Kredit berisiko (LaR) meliputi kredit bermasalah, kredit dalam perhatian khusus, dan kredit restrukturisasi yang lancar."
capital_cushion:
  en: "The capital cushion is how far CAR stands above the bank's minimum."
  id: "Bantalan modal adalah selisih CAR di atas batas minimum bank."
loan_growth:
  en: "Loan growth is the change in gross loans."
  id: "Pertumbuhan kredit adalah perubahan kredit bruto."
deposit_growth:
  en: "Deposit growth is the change in third-party funds."
  id: "Pertumbuhan DPK adalah perubahan dana pihak ketiga."
loan_allowance:
  en: "CKPN is the allowance for impairment losses: what the bank has set aside for assets that it does not expect to recover. Adding to it lowers profit."
  id: "CKPN (cadangan kerugian penurunan nilai) adalah cadangan atas aset yang diperkirakan tidak tertagih. Menambahnya mengurangi laba."
casa:
  en: "CASA is the share of current and savings accounts in deposits: the cheap funding. It is not part of the rating."
  id: "CASA adalah porsi giro dan tabungan dalam dana pihak ketiga, yaitu dana murah. Rasio ini tidak termasuk dalam penilaian."
tier_1:
  en: "Tier 1 (modal inti) is core capital, mostly paid-in capital and retained earnings. Tier 2 (modal pelengkap) adds such things as subordinated debt."
  id: "Modal inti (Tier 1) terutama terdiri atas modal disetor dan laba ditahan. Modal pelengkap (Tier 2) menambahkan antara lain utang subordinasi."
nom:
  en: "NOM (net operating margin) is a sharia bank's margin after operating costs. It is not NIM, though the studies use its bands for NIM."
  id: "NOM (net operating margin) adalah margin bank syariah setelah biaya operasional. NOM bukan NIM, walaupun studi-studi memakai rentangnya untuk NIM."
points:
  en: "A point is a percentage point: the plain difference between two ratios. A hundred basis points make one."
  id: "Poin adalah poin persentase, yaitu selisih langsung antara dua rasio. Satu poin sama dengan seratus basis poin."

line.car:
  en: "Apart from the bands, a commercial bank's minimum CAR is 8% to 14%, by its risk profile, and many reports print it (PBI 14/18/PBI/2012 art. 2(3), carried over by POJK 11/POJK.03/2016). For a rural bank it is 12% (POJK 5/POJK.03/2015 art. 2; POJK 28/2023 art. 5)."
  id: "Di luar rentang itu, CAR minimum bank umum adalah 8% sampai 14%, menurut profil risikonya, dan banyak laporan mencantumkannya (PBI 14/18/PBI/2012 Pasal 2 ayat (3), dilanjutkan POJK 11/POJK.03/2016). Bagi BPR batasnya 12% (POJK 5/POJK.03/2015 Pasal 2; POJK 28/2023 Pasal 5)."
line.npl: &net_npl
  en: "Apart from the bands, net NPL above 5% was a ground for intensive supervision (PBI 6/9/PBI/2004 art. 2(2)(g), carried over by POJK 15/POJK.03/2017). It has not been one since 27 March 2024 (POJK 5/2024)."
  id: "Di luar rentang itu, NPL neto di atas 5% pernah menjadi dasar pengawasan intensif (PBI 6/9/PBI/2004 Pasal 2 ayat (2) huruf g, dilanjutkan POJK 15/POJK.03/2017). Kriteria itu tidak berlaku lagi sejak 27 Maret 2024 (POJK 5/2024)."
line.npl_net: *net_npl
line.ldr:
  en: "Apart from the bands, reserve requirements set an LDR corridor of 78% to 100% from March 2011 (PBI 12/19/PBI/2010 art. 10) and 78% to 92% from December 2013 (PBI 15/7/PBI/2013). Other measures replaced it from 2015."
  id: "Di luar rentang itu, ketentuan giro wajib minimum menetapkan kisaran LDR 78% sampai 100% sejak Maret 2011 (PBI 12/19/PBI/2010 Pasal 10) dan 78% sampai 92% sejak Desember 2013 (PBI 15/7/PBI/2013). Sejak 2015 kisaran itu diganti ukuran lain."
