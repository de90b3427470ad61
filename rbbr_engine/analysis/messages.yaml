# The verdict
verdict.rank: {en: "PK-{rank}", id: "PK-{rank}"}
verdict.incomplete: {en: "PK-{rank} (incomplete)", id: "PK-{rank} (belum lengkap)"}
verdict.none: {en: "No verdict", id: "Belum ada simpulan"}
verdict.because: {en: "{verdict}: {faults}", id: "{verdict}: {faults}"}
why.ceiling:
  en: "It can be no better than PK-{rank}, because {faults}."
  id: "Hasilnya tidak dapat lebih baik dari PK-{rank}, karena {faults}."
why.worst: {en: "It is PK-{rank}, because {faults}.", id: "Hasilnya PK-{rank}, karena {faults}."}
why.composite:
  en: "The ratios average to this rank, and no grave fault was found that would lower it."
  id: "Rata-rata peringkat rasionya menghasilkan peringkat ini, dan tidak ditemukan masalah berat yang menurunkannya."
why.composite_is_worse:
  en: "It follows the composite. Besides, {faults}."
  id: "Hasilnya mengikuti komposit. Selain itu, {faults}."
why.weak: {en: "Note that {troubles}.", id: "Perhatikan bahwa {troubles}."}
why.incomplete:
  en: "Without {names} it is incomplete, and may be worse."
  id: "Tanpa {names}, simpulan ini belum lengkap dan dapat lebih buruk."
beside.composite: {en: "The studies' composite: {composite}", id: "Komposit menurut studi: {composite}"}
beside.own: {en: "The composite under {scheme}: {composite}", id: "Komposit menurut {scheme}: {composite}"}
beside.rural: {en: "Under the rural banks' scheme: {composite}", id: "Menurut skema BPR: {composite}"}
reason: {en: "No better than PK-{ceiling}: {clause}.", id: "Paling baik PK-{ceiling}: {clause}."}
reason.high_npl: {en: "{name} is {value}", id: "{name} mencapai {value}"}
reason.very_high_npl: {en: "{name} is {value}", id: "{name} mencapai {value}"}
reason.high_net_npl: {en: "{name} of {value} is above {bound}", id: "{name} sebesar {value} melebihi {bound}"}
reason.loss: {en: "{name} of {value} shows a loss", id: "{name} sebesar {value} menunjukkan rugi"}
reason.loss.net_profit: {en: "the bank made a loss of {amount}", id: "bank membukukan rugi {amount}"}
reason.loss.profit_before_tax:
  en: "the bank made a loss of {amount} before tax"
  id: "bank membukukan rugi sebelum pajak {amount}"
reason.loss.net_profit.supposed: {en: "the bank would make a loss of {amount}", id: "bank akan rugi {amount}"}
reason.loss.profit_before_tax.supposed:
  en: "the bank would make a loss of {amount} before tax"
  id: "bank akan rugi {amount} sebelum pajak"
reason.lending_limit: {en: "the bank reports a {name} ({value})", id: "bank melaporkan {name} ({value})"}
reason.open_position:
  en: "the {name} of {value} is above its limit of {bound}"
  id: "{name} sebesar {value} melebihi batas {bound}"
reason.capital_shortfall:
  en: "its {name} of {value} is under the minimum of {bound}"
  id: "{name} sebesar {value} di bawah batas minimum {bound}"
reason.own_minimum:
  en: "its {name} of {value} is under its own minimum of {bound}"
  id: "{name} sebesar {value} di bawah KPMM sesuai profil risikonya, yaitu {bound}"
reason.negative_equity: {en: "its equity is negative ({value})", id: "ekuitasnya negatif ({value})"}
reason.failing:
  en: "it is short of capital, making a loss and has very many bad loans, all at once"
  id: "bank sekaligus kekurangan modal, merugi, dan memiliki kredit bermasalah yang sangat tinggi"
ceiling.own:
  en: "The ceiling is this product's own judgement. It leans on this rule:"
  id: "Batas peringkat ini adalah pertimbangan produk ini sendiri, dengan bersandar pada ketentuan berikut:"
do.bad_loans:
  en: "See which sectors and borrowers the bad credit is in, and how far allowances cover it."
  id: "Telusuri sektor dan debitur yang bermasalah, serta kecukupan CKPN-nya."
do.loss:
  en: "See whether it comes from one charge or from the business itself, and how much capital it takes."
  id: "Telusuri apakah rugi berasal dari beban tidak berulang atau dari kegiatan usaha utama, dan seberapa besar menggerus modal."
do.lending_limit:
  en: "See which borrowers it concerns, and how the bank plans to end it."
  id: "Telusuri debitur yang terkait, dan rencana bank untuk menyelesaikannya."
do.open_position:
  en: "See which currencies it is in, and whether it lasted."
  id: "Telusuri valutanya, dan apakah posisi itu berlanjut."
do.capital:
  en: "Verify the figure, then ask about the bank's supervisory status and capital plan."
  id: "Periksa angkanya, lalu tanyakan status pengawasan dan rencana permodalan bank."
do.equity:
  en: "Verify the figure, then look for a capital injection."
  id: "Periksa angkanya, lalu cari informasi setoran modal."
do.failing:
  en: "Find out whether OJK has placed the bank in recovery or resolution."
  id: "Cari tahu apakah OJK telah menetapkan bank dalam penyehatan atau dalam resolusi."

# Limits
limit.at_least: {en: "{name} at least {bound}", id: "{name} paling sedikit {bound}"}
limit.at_most: {en: "{name} at most {bound}", id: "{name} paling banyak {bound}"}
limit.none: {en: "no {name}", id: "tidak ada {name}"}
limit.own: {en: "{name} at least its own minimum of {bound}", id: "{name} paling sedikit {bound}, sesuai profil risiko"}
limit.own_unknown: {en: "{name} at least its own minimum", id: "{name} paling sedikit sesuai profil risiko"}
limit.no_rule: {en: "None is known to bind it in this period", id: "Tidak ada yang diketahui berlaku pada periode ini"}
limit.told: {en: "The limit \"{requirement}\" is {outcome}, at {value}.", id: "Batas \"{requirement}\": {outcome}, dengan nilai {value}."}
limit.told_without:
  en: "The figure for the limit \"{requirement}\" was {outcome} in the report."
  id: "Angka untuk batas \"{requirement}\" {outcome} dalam laporan."
outcome.met: {en: "met", id: "terpenuhi"}
outcome.missed: {en: "missed", id: "tidak terpenuhi"}
outcome.uncertain: {en: "perhaps missed", id: "mungkin tidak terpenuhi"}
outcome.not_found: {en: "not found", id: "tidak ditemukan"}
doubt.not_read:
  en: "Sharia rural banks' own rule for that period was not read."
  id: "Ketentuan khusus BPRS untuk periode itu belum dibaca."
doubt.buku: {en: "It bound only banks in BUKU 3 and 4.", id: "Batas ini hanya berlaku bagi bank BUKU 3 dan 4."}
doubt.kbmi: {en: "It binds only banks in KBMI 2 to 4.", id: "Batas ini hanya berlaku bagi bank KBMI 2 sampai 4."}
doubt.buku_or_foreign:
  en: "It bound only banks in BUKU 3 and 4, and foreign banks."
  id: "Batas ini hanya berlaku bagi bank BUKU 3 dan 4 serta bank asing."
doubt.kbmi_or_foreign:
  en: "It bound only banks in KBMI 2 to 4, and foreign banks."
  id: "Batas ini hanya berlaku bagi bank KBMI 2 sampai 4 serta bank asing."
doubt.regional_or_group:
  en: "Regional governments' banks had until 31 December 2024, and a subsidiary in a bank group (KUB) needs only Rp 1 trillion."
  id: "Bank milik pemerintah daerah diberi waktu sampai 31 Desember 2024, dan anggota kelompok usaha bank (KUB) cukup memiliki Rp1 triliun."
doubt.group:
  en: "A subsidiary in a bank group (KUB) needs only Rp 1 trillion."
  id: "Anggota kelompok usaha bank (KUB) cukup memiliki Rp1 triliun."
doubt.small_bpr:
  en: "A BPR that began with under Rp 3 billion had until 31 December 2024."
  id: "BPR yang semula bermodal inti di bawah Rp3 miliar diberi waktu sampai 31 Desember 2024."
doubt.phase_in: {en: "The dates from which it binds were not read.", id: "Tahapan pemberlakuannya belum dibaca."}
doubt.three_months:
  en: "The limit is on the average of three months, and the report gives one day."
  id: "Batas ini berlaku atas rata-rata tiga bulan, sedangkan laporan hanya memuat satu posisi."
risk.capital: {en: "Capital", id: "Permodalan"}
risk.credit: {en: "Credit", id: "Kredit"}
risk.liquidity: {en: "Liquidity", id: "Likuiditas"}
risk.market: {en: "Market", id: "Pasar"}
risk.compliance: {en: "Compliance", id: "Kepatuhan"}
risk.other: {en: "Other", id: "Lainnya"}
risks.conventional:
  en: "A conventional bank assesses eight risks (POJK 4/POJK.03/2016 art. 7). Public figures show part of credit, liquidity, market and compliance risk, and nothing of operational, legal, strategic and reputation risk."
  id: "Bank umum konvensional menilai delapan risiko (POJK 4/POJK.03/2016 Pasal 7). Data publikasi menunjukkan sebagian risiko kredit, likuiditas, pasar, dan kepatuhan, tetapi tidak menunjukkan risiko operasional, hukum, stratejik, dan reputasi."
risks.sharia:
  en: "A sharia bank manages ten risks (POJK 65/POJK.03/2016 art. 5). Public figures show part of credit, liquidity, market and compliance risk, and nothing of operational, legal, strategic, reputation, rate-of-return and equity-investment risk."
  id: "Bank umum syariah mengelola sepuluh risiko (POJK 65/POJK.03/2016 Pasal 5). Data publikasi menunjukkan sebagian risiko kredit, likuiditas, pasar, dan kepatuhan, tetapi tidak menunjukkan risiko operasional, hukum, stratejik, reputasi, imbal hasil, dan investasi."
risks.rural:
  en: "A rural bank assesses six risks, or four if it is small (POJK 3/POJK.03/2022 arts. 8 and 9). Public figures show part of credit and liquidity risk, little of compliance risk, and nothing of operational, reputation and strategic risk."
  id: "BPR/BPRS menilai enam risiko, atau empat bila berukuran kecil (POJK 3/POJK.03/2022 Pasal 8 dan 9). Data publikasi menunjukkan sebagian risiko kredit dan likuiditas, sedikit risiko kepatuhan, tetapi tidak menunjukkan risiko operasional, reputasi, dan strategis."
risks.small_rural:
  en: "A rural bank with core capital under Rp 50 billion assesses at least four of the six risks (POJK 3/POJK.03/2022 art. 8). Public figures show part of credit and liquidity risk, little of compliance risk, and nothing of operational risk."
  id: "BPR bermodal inti di bawah Rp50 miliar menilai paling sedikit empat dari enam risiko (POJK 3/POJK.03/2022 Pasal 8). Data publikasi menunjukkan sebagian risiko kredit dan likuiditas, sedikit risiko kepatuhan, tetapi tidak menunjukkan risiko operasional."

# Derived figures, and the bank's own claims
name.capital_cushion: {en: "capital cushion", id: "bantalan modal"}
name.allowance_cover: {en: "allowance cover", id: "cakupan CKPN"}
name.loans_at_risk: {en: "loans at risk", id: "kredit berisiko (LaR)"}
name.loan_growth: {en: "loan growth", id: "pertumbuhan kredit"}
name.casa: {en: "CASA", id: "CASA"}
name.deposit_growth: {en: "deposit growth", id: "pertumbuhan DPK"}
not_known: {en: "not known", id: "tidak diketahui"}
in_scope: {en: "{value} ({scope})", id: "{value} ({scope})"}
range: {en: "{least} to {most}", id: "{least} sampai {most}"}
range.open: {en: "at least {least}", id: "paling sedikit {least}"}
derived.needs: {en: "No figure was found for {names}.", id: "Angka {names} tidak ditemukan."}
derived.nil: {en: "The figure for {name} is nil.", id: "Angka {name} nihil."}
derived.share: {en: "It is {part} of {top} over {whole} of {bottom}.", id: "Dihitung dari {part} {top} dibagi {whole} {bottom}."}
derived.tier1:
  en: "It is core capital over risk-weighted assets, since no printed ratio was found."
  id: "Dihitung dari modal inti dibagi ATMR, karena rasionya tidak ditemukan."
at_risk.exact:
  en: "It is {bad} non-performing, {watched} in special mention and {current} restructured but current, over {loans}."
  id: "Dihitung dari {bad} bermasalah, {watched} dalam perhatian khusus, dan {current} restrukturisasi yang lancar, dibagi {loans}."
at_risk.range:
  en: "Of {loans}, {bad} is non-performing and {watched} in special mention. How much of the {restructured} that was restructured is among those was not found, so adding it could count a loan twice."
  id: "Dari {loans}, {bad} bermasalah dan {watched} dalam perhatian khusus. Bagian dari restrukturisasi {restructured} yang sudah termasuk di dalamnya tidak ditemukan, sehingga penjumlahannya dapat menghitung ganda."
at_risk.least:
  en: "Of {loans}, {bad} is non-performing and {watched} in special mention. Restructured loans were not found, and would add to it."
  id: "Dari {loans}, {bad} bermasalah dan {watched} dalam perhatian khusus. Kredit restrukturisasi tidak ditemukan, dan akan menambah angka ini."
growth.year: {en: "Over a year: from {then} on {day} to {now}.", id: "Dalam setahun: dari {then} pada {day} menjadi {now}."}
growth.to_date:
  en: "Year to date, not annualised: from {then} on {day} to {now}."
  id: "Sejak awal tahun, tidak disetahunkan: dari {then} pada {day} menjadi {now}."
growth.needs: {en: "No earlier figure was found for {name}.", id: "Angka {name} periode sebelumnya tidak ditemukan."}
cushion.short: {en: "short by {size}", id: "kurang {size}"}
cushion.own:
  en: "It is CAR of {car} less the bank's own minimum of {minimum}, before any buffers."
  id: "Dihitung dari CAR {car} dikurangi KPMM sesuai profil risiko {minimum}, sebelum buffer."
cushion.floor:
  en: "It is CAR of {car} less the lowest legal minimum, {minimum}. The bank's own minimum was not found, and may be up to 14%."
  id: "Dihitung dari CAR {car} dikurangi batas terendah {minimum}. KPMM sesuai profil risiko tidak ditemukan, dan dapat mencapai 14%."
cushion.legal: {en: "It is CAR of {car} less the minimum of {minimum}.", id: "Dihitung dari CAR {car} dikurangi batas minimum {minimum}."}
cushion.amount: {en: "Risk-weighted assets are {assets}.", id: "ATMR sebesar {assets}."}
cushion.no_amount:
  en: "Its amount needs total capital or risk-weighted assets."
  id: "Nominalnya memerlukan total modal atau ATMR."
claim.own_soundness: {en: "The bank's own claim: soundness PK-{rank}", id: "Menurut bank sendiri: tingkat kesehatan PK-{rank}"}
claim.own_risk_profile: {en: "The bank's own claim: risk profile {rank}", id: "Menurut bank sendiri: profil risiko {rank}"}
claim.minimum:
  en: "Its minimum CAR of {minimum} suggests risk-profile rank {rank}"
  id: "KPMM wajibnya, {minimum}, mengisyaratkan profil risiko peringkat {rank}"
claim.last: {en: "4 or 5", id: "4 atau 5"}
claim.caveats:
  en: "A minimum CAR only suggests the risk-profile rank. It may carry an add-on, a bank may round 9.99% up to 10%, and it lags: December's rank governs March to August, and June's September to February (POJK 11/POJK.03/2016 art. 2)."
  id: "KPMM wajib hanya mengisyaratkan peringkat profil risiko. Angkanya dapat memuat tambahan modal, bank dapat membulatkan 9,99% menjadi 10%, dan ada jeda: peringkat Desember berlaku untuk Maret sampai Agustus, dan peringkat Juni untuk September sampai Februari (POJK 11/POJK.03/2016 Pasal 2)."

# The industry
group.all_commercial: {en: "all commercial banks", id: "seluruh bank umum"}
group.kbmi1: {en: "KBMI 1", id: "KBMI 1"}
group.kbmi2: {en: "KBMI 2", id: "KBMI 2"}
group.kbmi3: {en: "KBMI 3", id: "KBMI 3"}
group.kbmi4: {en: "KBMI 4", id: "KBMI 4"}
group.bpr: {en: "rural banks", id: "BPR"}
difference.above: {en: "{points} above", id: "{points} di atas"}
difference.below: {en: "{points} below", id: "{points} di bawah"}
difference.none: {en: "the same", id: "sama"}
industry.no_average: {en: "none", id: "tidak ada"}
industry.none:
  en: "There is no industry average for this bank's ratios on {day}. Those at hand are for some dates from {first} to {last}, and you can supply others as a table."
  id: "Tidak ada rata-rata industri untuk rasio bank ini per {day}. Yang tersedia adalah beberapa posisi dari {first} sampai {last}; Anda dapat menambahkan yang lain dalam bentuk tabel."
industry.no_core:
  en: "Core capital was not found, so the bank's KBMI group is not known."
  id: "Modal inti tidak ditemukan, sehingga KBMI bank ini tidak diketahui."
industry.users: {en: "Averages that you supplied are used where you gave them.", id: "Rata-rata dari Anda dipakai bila tersedia."}
industry.credit:
  en: "Source: OJK, Statistik Perbankan Indonesia, February 2025. The averages are ratios of totals, so large banks dominate."
  id: "Sumber: OJK, Statistik Perbankan Indonesia, Februari 2025. Rata-rata ini adalah rasio dari angka total, sehingga didominasi bank besar."
industry.sharia: {en: "It has no average for sharia banks alone.", id: "Tidak ada rata-rata khusus bank syariah di dalamnya."}
industry.npl:
  en: "The average NPL is computed from its problem loans and loans to non-banks."
  id: "Rata-rata NPL dihitung dari kredit bermasalah dan kredit kepada pihak bukan bank."
industry.ldr:
  en: "Rural banks' average LDR has core capital in its denominator up to 2023, and not from 2024."
  id: "Penyebut rata-rata LDR BPR mencakup modal inti sampai 2023, dan tidak lagi sejak 2024."
industry.hidden:
  en: "These figures stand in columns that OJK left hidden in its workbook."
  id: "Angka ini berada di kolom yang disembunyikan OJK dalam berkasnya."
industry.place: {en: "OJK's table {place}.", id: "Tabel OJK {place}."}
industry.users_place: {en: "Your table: {place}.", id: "Tabel Anda: {place}."}

# The stress test
stress.verdict: {en: "The verdict would go from {before} to {after}.", id: "Simpulannya akan berubah dari {before} menjadi {after}."}
stress.same: {en: "The verdict would stay {after}.", id: "Simpulannya tetap {after}."}
assume.bad_loans:
  en: "{amount} of performing loans go bad, and {rate}% of that is lost: {loss} is added to the allowance and charged to this period's profit."
  id: "Kredit senilai {amount} menjadi bermasalah, dan {rate}% darinya menjadi kerugian: {loss} ditambahkan ke CKPN dan dibebankan pada laba periode ini."
assume.capital:
  en: "The whole loss comes off core capital, with no tax relief and no new capital or future profit. Total loans, risk-weighted assets and interest income stay as they are."
  id: "Seluruh kerugian mengurangi modal inti, tanpa manfaat pajak, setoran modal, maupun laba mendatang. Total kredit, ATMR, dan pendapatan bunga tetap."
assume.interim:
  en: "ROA and ROE annualise the charge with the rest of the period's profit."
  id: "ROA dan ROE menyetahunkan beban itu bersama laba periode ini."
assume.withdrawal:
  en: "{share}% of deposits leave, and are paid from liquid assets at no loss. Loans stay as they are."
  id: "{share}% dana pihak ketiga ditarik, dan dibayar dari aset likuid tanpa kerugian. Kredit tetap."
assume.unmoved:
  en: "{names} would worsen too, but the amounts needed to say by how much were not found."
  id: "{names} juga akan memburuk, tetapi nominal untuk menghitungnya tidak ditemukan."
assume.enter_capital:
  en: "Enter total capital or risk-weighted assets, and the stress reaches CAR."
  id: "Isi total modal atau ATMR agar uji ini sampai ke CAR."
assume.floor:
  en: "The bank's own minimum was not found. It may be up to 14%, which would leave less room."
  id: "KPMM sesuai profil risiko tidak ditemukan. Nilainya dapat mencapai 14%, sehingga ruangnya lebih kecil."
headroom:
  en: "At a loss rate of {rate}%, the bank can take {amount} more bad loans before it misses the limit \"{requirement}\". That would cost the {capital} of capital that it has to spare."
  id: "Dengan tingkat kerugian {rate}%, bank sanggup menanggung tambahan kredit bermasalah {amount} sebelum melanggar batas \"{requirement}\". Kelebihan modalnya, {capital}, akan habis."
headroom.npl:
  en: "At a loss rate of {rate}%, the bank can take {amount} more bad loans before it misses the limit \"{requirement}\". That would take NPL to {npl}, and cost the {capital} of capital that it has to spare."
  id: "Dengan tingkat kerugian {rate}%, bank sanggup menanggung tambahan kredit bermasalah {amount} sebelum melanggar batas \"{requirement}\". NPL akan menjadi {npl}, dan kelebihan modalnya, {capital}, akan habis."
headroom.all:
  en: "At a loss rate of {rate}%, the bank would meet the limit \"{requirement}\" even if all its {amount} of performing loans went bad. It has {capital} of capital to spare."
  id: "Dengan tingkat kerugian {rate}%, batas \"{requirement}\" tetap terpenuhi walaupun seluruh kredit tidak bermasalah senilai {amount} menjadi bermasalah. Kelebihan modalnya {capital}."
headroom.none:
  en: "The bank can take no more bad loans: it already misses the limit \"{requirement}\", by {capital}."
  id: "Bank tidak sanggup menanggung tambahan kredit bermasalah: batas \"{requirement}\" sudah tidak terpenuhi, dengan kekurangan {capital}."
stress.bad_rise:
  en: "\"{value}\" is not a rise in bad loans. Give a number from 0 up."
  id: "\"{value}\" bukan kenaikan kredit bermasalah. Isi angka mulai dari 0."
stress.bad_typed_rise:
  en: "\"{value}\" is not a rise in bad loans. Write 200% for that much more, 3x for three times as many, or an amount such as Rp 500 billion."
  id: "\"{value}\" bukan kenaikan kredit bermasalah. Tulis 200% untuk kenaikannya, 3x untuk tiga kali lipat, atau nominal seperti Rp500 miliar."
stress.bad_rate:
  en: "\"{value}\" is not a loss rate. Give a percentage from 0 to 100."
  id: "\"{value}\" bukan tingkat kerugian. Isi persentase dari 0 sampai 100."
stress.bad_withdrawal:
  en: "\"{value}\" is not a share of deposits that can leave. Give a percentage from 0 to under 100."
  id: "\"{value}\" bukan porsi dana yang dapat ditarik. Isi persentase dari 0 sampai kurang dari 100."
stress.no_loans:
  en: "A stress on bad loans needs total loans, with the non-performing loans or NPL, and those were not found."
  id: "Uji kredit bermasalah memerlukan total kredit beserta kredit bermasalah atau NPL, dan angka itu tidak ditemukan."
stress.too_many:
  en: "{amount} more cannot go bad, since only {performing} of loans are performing."
  id: "Tambahan {amount} tidak mungkin, karena kredit yang tidak bermasalah hanya {performing}."
stress.no_loss:
  en: "At a loss rate of 0%, bad loans cost no capital, so there is no most that the bank can take."
  id: "Dengan tingkat kerugian 0%, kredit bermasalah tidak mengurangi modal, sehingga tidak ada batasnya."
stress.no_car:
  en: "How many more bad loans the bank can take is not known, since CAR was not found."
  id: "Daya tahan bank terhadap tambahan kredit bermasalah tidak diketahui, karena CAR tidak ditemukan."
stress.no_minimum:
  en: "How many more bad loans the bank can take is not known, since no minimum CAR is known for this period. Enter the bank's own."
  id: "Daya tahan bank terhadap tambahan kredit bermasalah tidak diketahui, karena KPMM minimum periode ini tidak diketahui. Isi KPMM wajib bank ini."
stress.no_weighted_assets:
  en: "How many more bad loans the bank can take is not known, since neither total capital nor risk-weighted assets were found. Enter either."
  id: "Daya tahan bank terhadap tambahan kredit bermasalah tidak diketahui, karena total modal dan ATMR tidak ditemukan. Isi salah satunya."

# Tables
title.limits: {en: "Limits, by risk", id: "Batas ketentuan, menurut risiko"}
title.indicators: {en: "Indicators", id: "Indikator"}
title.industry: {en: "Against the industry", id: "Dibandingkan dengan industri"}
title.rural: {en: "Under the rural banks' scheme", id: "Menurut skema BPR"}
title.stress: {en: "Stress test", id: "Uji ketahanan (stress test)"}
column.risk: {en: "Risk", id: "Risiko"}
column.limit: {en: "Limit", id: "Batas"}
column.bank: {en: "The bank", id: "Bank"}
column.outcome: {en: "Result", id: "Hasil"}
column.indicator: {en: "Indicator", id: "Indikator"}
column.ratio: {en: "Ratio", id: "Rasio"}
column.average: {en: "Average", id: "Rata-rata"}
column.group: {en: "Of", id: "Kelompok"}
column.difference: {en: "Difference", id: "Selisih"}
column.composite: {en: "Composite", id: "Komposit"}
column.bands: {en: "Rural bands", id: "Rentang BPR"}
column.figure: {en: "Figure", id: "Pos"}
column.before: {en: "Now", id: "Saat ini"}
column.after: {en: "Under stress", id: "Setelah tekanan"}
rural.secondary: {en: "secondary source", id: "sumber sekunder"}
rural.no_source: {en: "no source", id: "tanpa sumber"}
