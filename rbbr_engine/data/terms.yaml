# Names of things. A key that ends in a bank type replaces the plain one for that type.
name.npl: {en: "NPL", id: "NPL"}
name.npl.sharia: {en: "NPF", id: "NPF"}
name.npl_net: {en: "Net NPL", id: "NPL neto"}
name.npl_net.sharia: {en: "Net NPF", id: "NPF neto"}
name.ldr: {en: "LDR", id: "LDR"}
name.ldr.sharia: {en: "FDR", id: "FDR"}
name.gcg: {en: "GCG", id: "GCG"}
name.roa: {en: "ROA", id: "ROA"}
name.roe: {en: "ROE", id: "ROE"}
name.nim: {en: "NIM", id: "NIM"}
name.nim.sharia: {en: "NI", id: "NI"}
name.bopo: {en: "BOPO", id: "BOPO"}
name.car: {en: "CAR", id: "CAR"}

full.npl: {en: "gross non-performing loans", id: "kredit bermasalah bruto"}
full.npl.sharia: {en: "gross non-performing financing", id: "pembiayaan bermasalah bruto"}
full.npl_net: {en: "non-performing loans net of their allowance", id: "kredit bermasalah setelah CKPN"}
full.npl_net.sharia: {en: "non-performing financing net of its allowance", id: "pembiayaan bermasalah setelah CKPN"}
full.ldr: {en: "loan-to-deposit ratio", id: "rasio kredit terhadap dana pihak ketiga"}
full.ldr.sharia: {en: "financing-to-deposit ratio", id: "rasio pembiayaan terhadap dana pihak ketiga"}
full.gcg: {en: "self-assessed governance score", id: "hasil penilaian sendiri (self-assessment) tata kelola"}
full.roa: {en: "return on assets", id: "imbal hasil aset"}
full.roe: {en: "return on equity", id: "imbal hasil ekuitas"}
full.nim: {en: "net interest margin", id: "margin bunga bersih"}
full.nim.sharia: {en: "net yield margin", id: "net imbalan"}
full.bopo: {en: "operating expenses to operating income", id: "beban operasional terhadap pendapatan operasional"}
full.car: {en: "capital adequacy ratio", id: "rasio kewajiban penyediaan modal minimum (KPMM)"}

name.total_assets: {en: "total assets", id: "total aset"}
name.total_liabilities: {en: "total liabilities", id: "total liabilitas"}
name.syirkah_funds: {en: "temporary syirkah funds", id: "dana syirkah temporer"}
name.total_equity: {en: "total equity", id: "total ekuitas"}
name.total_loans: {en: "total loans", id: "total kredit"}
name.total_loans.sharia: {en: "total financing", id: "total pembiayaan"}
name.non_performing_loans: {en: "non-performing loans", id: "kredit bermasalah"}
name.non_performing_loans.sharia: {en: "non-performing financing", id: "pembiayaan bermasalah"}
name.npl_allowance: {en: "allowance on non-performing loans", id: "CKPN kredit bermasalah"}
name.npl_allowance.sharia: {en: "allowance on non-performing financing", id: "CKPN pembiayaan bermasalah"}
name.third_party_funds: {en: "third-party funds", id: "dana pihak ketiga"}
name.placements:
  en: "placements with Bank Indonesia and other banks"
  id: "penempatan pada Bank Indonesia dan bank lain"
name.securities: {en: "securities", id: "surat berharga"}
name.reverse_repos: {en: "reverse repos", id: "tagihan reverse repo"}
name.earning_assets: {en: "earning assets", id: "aset produktif"}
name.interest_income: {en: "interest income", id: "pendapatan bunga"}
name.interest_income.sharia: {en: "income from fund distribution", id: "pendapatan penyaluran dana"}
name.interest_expense: {en: "interest expense", id: "beban bunga"}
name.interest_expense.sharia: {en: "profit share of fund owners", id: "bagi hasil untuk pemilik dana"}
name.net_interest_income: {en: "net interest income", id: "pendapatan bunga bersih"}
name.net_interest_income.sharia: {en: "income after profit sharing", id: "pendapatan setelah distribusi bagi hasil"}
name.operating_income: {en: "operating income", id: "pendapatan operasional"}
name.operating_expenses: {en: "operating expenses", id: "beban operasional"}
name.profit_before_tax: {en: "profit before tax", id: "laba sebelum pajak"}
name.net_profit: {en: "net profit", id: "laba bersih"}
name.total_capital: {en: "total capital", id: "total modal"}
name.risk_weighted_assets: {en: "risk-weighted assets", id: "ATMR"}
name.average_total_assets: {en: "average total assets", id: "rata-rata total aset"}
name.average_earning_assets: {en: "average earning assets", id: "rata-rata aset produktif"}
name.average_equity: {en: "average equity", id: "rata-rata ekuitas"}

name.minimum_car: {en: "the bank's own minimum CAR", id: "KPMM sesuai profil risiko"}
name.cet1_ratio: {en: "CET 1 ratio", id: "rasio CET 1"}
name.tier1_ratio: {en: "Tier 1 ratio", id: "rasio modal inti (Tier 1)"}
name.cet1_for_buffer: {en: "CET 1 left for buffers", id: "CET 1 untuk buffer"}
name.required_buffer: {en: "required buffers", id: "buffer yang wajib dipenuhi"}
name.leverage_ratio: {en: "leverage ratio", id: "rasio pengungkit"}
name.net_open_position: {en: "net open position", id: "posisi devisa neto (PDN)"}
name.lending_limit_breach: {en: "breach of the lending limit", id: "pelanggaran BMPK"}
name.lending_limit_breach.sharia: {en: "breach of the financing limit", id: "pelanggaran BMPD"}
name.lending_limit_excess: {en: "excess over the lending limit", id: "pelampauan BMPK"}
name.lending_limit_excess.sharia: {en: "excess over the financing limit", id: "pelampauan BMPD"}
name.cash_ratio: {en: "cash ratio", id: "rasio kas (cash ratio)"}
name.cost_to_income: {en: "cost-to-income ratio", id: "rasio biaya terhadap pendapatan (CIR)"}
name.lcr: {en: "LCR", id: "LCR"}
name.nsfr: {en: "NSFR", id: "NSFR"}
name.tier1_capital: {en: "core capital (Tier 1)", id: "modal inti"}
name.loan_allowance: {en: "allowance on loans", id: "CKPN kredit"}
name.loan_allowance.sharia: {en: "allowance on financing", id: "CKPN pembiayaan"}
name.special_mention_loans: {en: "special-mention loans", id: "kredit dalam perhatian khusus"}
name.special_mention_loans.sharia: {en: "special-mention financing", id: "pembiayaan dalam perhatian khusus"}
name.restructured_loans: {en: "restructured loans", id: "kredit yang direstrukturisasi"}
name.restructured_loans.sharia: {en: "restructured financing", id: "pembiayaan yang direstrukturisasi"}
name.restructured_current_loans: {en: "restructured loans graded current", id: "kredit restrukturisasi yang lancar"}
name.restructured_current_loans.sharia:
  en: "restructured financing graded current"
  id: "pembiayaan restrukturisasi yang lancar"
name.low_cost_deposits: {en: "current accounts and savings", id: "giro dan tabungan"}
name.own_risk_profile: {en: "the bank's own risk-profile rank", id: "peringkat profil risiko menurut bank"}
name.own_soundness: {en: "the bank's own soundness rank", id: "peringkat kesehatan menurut bank"}

rank.1: {en: "very healthy", id: "sangat sehat"}
rank.2: {en: "healthy", id: "sehat"}
rank.3: {en: "fairly healthy", id: "cukup sehat"}
rank.4: {en: "less healthy", id: "kurang sehat"}
rank.5: {en: "unhealthy", id: "tidak sehat"}
ability.1: {en: "very able", id: "sangat mampu"}
ability.2: {en: "able", id: "mampu"}
ability.3: {en: "fairly able", id: "cukup mampu"}
ability.4: {en: "less able", id: "kurang mampu"}
ability.5: {en: "unable", id: "tidak mampu"}
factor.risk_profile: {en: "Risk profile", id: "Profil risiko"}
factor.governance: {en: "Governance", id: "Tata kelola"}
factor.earnings: {en: "Earnings", id: "Rentabilitas"}
factor.capital: {en: "Capital", id: "Permodalan"}
method.mean_rank: {en: "mean rank", id: "rata-rata peringkat"}
method.points: {en: "points", id: "poin"}
basis.reported: {en: "printed", id: "dilaporkan"}
basis.computed: {en: "computed", id: "dihitung"}
scope.bank: {en: "bank only", id: "individual"}
scope.consolidated: {en: "consolidated", id: "konsolidasian"}
bank_type.conventional: {en: "conventional bank", id: "bank umum konvensional"}
bank_type.sharia: {en: "sharia bank", id: "bank umum syariah"}
bank_type.rural: {en: "rural bank", id: "BPR/BPRS"}
status.confirmed: {en: "confirmed", id: "terkonfirmasi"}
status.unconfirmed: {en: "unconfirmed", id: "belum terkonfirmasi"}
status.conflict: {en: "in conflict", id: "bertentangan"}
origin.layout: {en: "read from the page", id: "dibaca dari halaman"}
origin.model: {en: "found by the language model", id: "ditemukan model bahasa"}
origin.filing: {en: "from the exchange filing", id: "dari laporan ke bursa"}
origin.spreadsheet: {en: "from the spreadsheet", id: "dari lembar kerja"}
origin.user: {en: "entered by you", id: "isian Anda"}
set_aside.conflict: {en: "in conflict", id: "bertentangan"}
set_aside.overruled: {en: "overruled", id: "dikesampingkan"}
set_aside.restated: {en: "restated", id: "disajikan kembali"}
set_aside.corrected: {en: "corrected by you", id: "dikoreksi oleh Anda"}
standing.read: {en: "read", id: "terverifikasi"}
standing.secondary: {en: "secondary", id: "sumber sekunder"}
standing.convention: {en: "convention", id: "konvensi"}
standing.inferred: {en: "inferred", id: "disimpulkan"}
severity.critical: {en: "Critical", id: "Kritis"}
severity.warning: {en: "Warning", id: "Peringatan"}
severity.note: {en: "Note", id: "Catatan"}
check.balance_sheet: {en: "assets against liabilities and equity", id: "aset terhadap liabilitas dan ekuitas"}
check.net_interest:
  en: "interest income less expense against the net"
  id: "pendapatan dikurangi beban bunga terhadap nilai bersihnya"
check.profit_after_tax: {en: "profit less tax against net profit", id: "laba dikurangi pajak terhadap laba bersih"}
check.loan_grades: {en: "the loan grades against total loans", id: "jumlah kolektibilitas terhadap total kredit"}
check.npl: {en: "printed against recomputed NPL", id: "NPL yang dilaporkan terhadap hasil hitung ulang"}
check.ldr: {en: "printed against recomputed LDR", id: "LDR yang dilaporkan terhadap hasil hitung ulang"}
check.car: {en: "printed against recomputed CAR", id: "CAR yang dilaporkan terhadap hasil hitung ulang"}
check.recomputed: {en: "the printed against the recomputed ratio", id: "rasio yang dilaporkan terhadap hasil hitung ulang"}
check.repeated: {en: "the same figure printed elsewhere", id: "angka yang sama di tempat lain"}
check.ink: {en: "the file's text against the page's picture", id: "teks berkas terhadap gambar halaman"}
check.date: {en: "the date against the report's other tables", id: "tanggal terhadap tabel lain dalam laporan"}
check.scope: {en: "the bank's own figure against the group's", id: "angka individual terhadap angka konsolidasian"}
check.size:
  en: "the size against related figures and last year's"
  id: "besaran terhadap angka terkait dan angka tahun lalu"
check.sign: {en: "profit or loss against the earnings ratios", id: "laba atau rugi terhadap rasio rentabilitas"}
check.second_reader: {en: "the second reader", id: "pembaca kedua"}

rupiah: {en: "{sign}Rp {amount}", id: "{sign}Rp{amount}"}
rupiah.million: {en: "{sign}Rp {amount} million", id: "{sign}Rp{amount} juta"}
rupiah.billion: {en: "{sign}Rp {amount} billion", id: "{sign}Rp{amount} miliar"}
rupiah.trillion: {en: "{sign}Rp {amount} trillion", id: "{sign}Rp{amount} triliun"}
percent: {en: "{value}%", id: "{value}%"}
and: {en: "{first} and {last}", id: "{first} dan {last}"}
day: {en: "{day} {month} {year}", id: "{day} {month} {year}"}
month.1: {en: "January", id: "Januari"}
month.2: {en: "February", id: "Februari"}
month.3: {en: "March", id: "Maret"}
month.4: {en: "April", id: "April"}
month.5: {en: "May", id: "Mei"}
month.6: {en: "June", id: "Juni"}
month.7: {en: "July", id: "Juli"}
month.8: {en: "August", id: "Agustus"}
month.9: {en: "September", id: "September"}
month.10: {en: "October", id: "Oktober"}
month.11: {en: "November", id: "November"}
month.12: {en: "December", id: "Desember"}
check.user: {en: "your own look at the page", id: "pemeriksaan Anda sendiri pada halamannya"}
