# Periods, places and values
title: {en: "{bank}, {day}, {scope}", id: "{bank}, {day}, {scope}"}
page: {en: "p. {pages}", id: "hlm. {pages}"}
pages: {en: "pp. {pages}", id: "hlm. {pages}"}
missing: {en: "missing", id: "tidak ada"}
supposed: {en: "supposed", id: "simulasi"}
points: {en: "{points} points", id: "{points} poin"}

# One ratio
ratio.ranked:
  en: "{name} is {value}: rank {rank} ({meaning}), in the band {band}."
  id: "{name} sebesar {value}: peringkat {rank} ({meaning}), pada rentang {band}."
ratio.outside:
  en: "{name} is {value}: rank {rank} ({meaning}), whose band is {band}."
  id: "{name} sebesar {value}: peringkat {rank} ({meaning}), dengan rentang {band}."
ratio.unranked:
  en: "{name} is {value}. Scheme {scheme} has no bands for it."
  id: "{name} sebesar {value}. Skema {scheme} tidak memiliki rentang untuk rasio ini."
ratio.not_counted:
  en: "It is shown, and not counted in the composite."
  id: "Rasio ini ditampilkan, tetapi tidak diperhitungkan dalam peringkat komposit."
ratio.printed: {en: "The value is printed in {place}.", id: "Nilai ini tercantum di {place}."}
ratio.user: {en: "You entered this value.", id: "Nilai ini Anda isi sendiri."}
ratio.computed: {en: "The value is computed from line items.", id: "Nilai ini dihitung dari pos-pos laporan."}
more_places: {en: "and {count} more", id: "dan {count} lainnya"}
ratio.computed_from:
  en: "The value is computed from line items in {place}."
  id: "Nilai ini dihitung dari pos-pos di {place}."
ratio.supposed: {en: "The value is supposed, not reported.", id: "Nilai ini hasil simulasi, bukan angka yang dilaporkan."}
ratio.also_printed: {en: "The printed ratio is {value}.", id: "Rasio yang dilaporkan sebesar {value}."}
ratio.borrowed:
  en: "{name} is taken whole from the {used} figures, since this scope ({own}) does not give it."
  id: "{name} diambil seluruhnya dari angka {used}, karena angka {own} tidak memuatnya."
placement.hole:
  en: "{name} of {value} falls between two printed bands, and takes the worse, rank {rank}."
  id: "{name} sebesar {value} berada di antara dua rentang pada sumbernya, sehingga diberi peringkat yang lebih buruk, yaitu peringkat {rank}."
placement.beyond:
  en: "{name} of {value} lies beyond the printed bands, and takes the nearest, rank {rank}."
  id: "{name} sebesar {value} berada di luar rentang pada sumbernya, sehingga diberi peringkat terdekat, yaitu peringkat {rank}."
distance:
  en: "Rank {rank} begins {side} {edge}, {points} away."
  id: "Peringkat {rank} dimulai {side} {edge}, selisih {points}."
side.at: {en: "at", id: "pada"}
side.above: {en: "above", id: "di atas"}
side.below: {en: "below", id: "di bawah"}
formula.average: {en: "average {balance}", id: "rata-rata {balance}"}
formula.annualised: {en: "{income}, annualised", id: "{income} disetahunkan"}
formula.none:
  en: "GCG is the bank's own score from 1 (best) to 5, and is not computed."
  id: "GCG adalah hasil penilaian sendiri (self-assessment) bank, dari 1 (terbaik) sampai 5, bukan hasil perhitungan."
formula.recomputed: {en: "Recomputed: {working}", id: "Hitung ulang: {working}"}
approximation.two_point:
  en: "{name} averages the opening and closing balances, where banks average every month's."
  id: "{name} memakai rata-rata saldo awal dan akhir, sedangkan bank memakai rata-rata saldo bulanan."
approximation.closing:
  en: "{name} uses the closing balance for the average, since the opening one is not known."
  id: "{name} memakai saldo akhir sebagai rata-rata, karena saldo awal tidak diketahui."
approximation.annualised:
  en: "{name} scales {months}-month income to a year."
  id: "Untuk {name}, hasil {months} bulan disetahunkan."
approximation.parts:
  en: "For {name}, earning assets are taken as {parts}."
  id: "Untuk {name}, aset produktif dihitung dari {parts}."
approximation.parts_missing:
  en: "No figure was found for {parts}, so {name} may be too high."
  id: "Angka {parts} tidak ditemukan, sehingga {name} mungkin terlalu tinggi."
approximation.book_equity:
  en: "ROE divides by book equity, where banks use Tier 1 capital."
  id: "Penyebut ROE adalah nilai buku ekuitas, sedangkan bank memakai modal inti (Tier 1)."
approximation.own_formula:
  en: "{name} follows this scheme's own formula: {formula}."
  id: "{name} dihitung dengan rumus khusus skema ini: {formula}."

# Citations
cite.attributed:
  en: "Source: {study}, which credits {regulation}. That credit could not be checked."
  id: "Sumber: {study}, yang merujuk {regulation}. Rujukan itu belum dapat dicocokkan."
cite.study: {en: "Source: {study}.", id: "Sumber: {study}."}
cite.found_in: {en: "The same figures stand in {regulation}.", id: "Angka yang sama tercantum dalam {regulation}."}
cite.read: {en: "These bands stand in a regulation.", id: "Rentang ini tercantum dalam peraturan."}
cite.secondary:
  en: "These bands come from someone else's account of a regulation, whose text was not found."
  id: "Rentang ini berasal dari uraian pihak lain tentang suatu peraturan, yang teksnya tidak ditemukan."
cite.convention:
  en: "These bands are customary in the literature, and were found in no regulation."
  id: "Rentang ini lazim dalam literatur, dan tidak ditemukan dalam peraturan."
cite.inferred:
  en: "The studies do not print these bands, which are inferred from their results."
  id: "Studi-studi itu tidak mencantumkan rentang ini, yang disimpulkan dari hasilnya."
cite.edited:
  en: "The bands were edited, so the built-in source that the file names is not cited."
  id: "Rentangnya telah diubah, sehingga sumber bawaan yang disebut dalam berkas itu tidak dikutip."

# Factors and the composite
factor.ranked:
  en: "{factor} is rank {rank} ({meaning}), from {ranks}; the mean is {mean}."
  id: "{factor} berperingkat {rank} ({meaning}), dari {ranks}; rata-ratanya {mean}."
factor.so_far:
  en: "{factor} is rank {rank} so far, from {ranks}; the mean is {mean}."
  id: "{factor} untuk sementara berperingkat {rank}, dari {ranks}; rata-ratanya {mean}."
factor.unranked:
  en: "{factor} has no rank, since none of its counted ratios has a value."
  id: "{factor} belum dapat diberi peringkat, karena rasio yang diperhitungkan belum tersedia."
factor.partial: {en: "It lacks {names}.", id: "{names} belum tersedia."}
rank_of: {en: "{name} rank {rank}", id: "{name} peringkat {rank}"}
half_is_worse:
  en: "A mean that ends in .5 takes the worse rank."
  id: "Rata-rata yang tepat di tengah dibulatkan ke peringkat yang lebih buruk."
composite.label: {en: "PK-{rank}", id: "PK-{rank}"}
composite.provisional: {en: "PK-{rank} (provisional)", id: "PK-{rank} (sementara)"}
composite.none: {en: "No composite", id: "Tanpa komposit"}
composite.too_few:
  en: "Only {known} of the {counted} counted ratios have a value; a composite needs at least half."
  id: "Hanya {known} dari {counted} rasio yang diperhitungkan tersedia; peringkat komposit memerlukan paling sedikit separuhnya."
composite.mean_rank:
  en: "By mean rank: ({ranks}) / {count} = {score}, PK-{rank}."
  id: "Menurut rata-rata peringkat: ({ranks}) / {count} = {score}, PK-{rank}."
composite.weighted:
  en: "By the factors' weighted mean ranks: ({terms}) / {weight} = {score}, PK-{rank}."
  id: "Menurut rata-rata tertimbang peringkat faktor: ({terms}) / {weight} = {score}, PK-{rank}."
composite.average:
  en: "The composite only averages the ranks that are known, and so can hide a failure or a gap."
  id: "Komposit hanya merata-ratakan peringkat yang diketahui, sehingga dapat menutupi kelemahan atau data yang kurang."
composite.meaning.rural:
  en: "PK-{rank} is called {meaning}. Rural banks have five such ranks (POJK 3/POJK.03/2022 art. 15)."
  id: "PK-{rank} disebut {meaning}. BPR/BPRS memiliki lima peringkat komposit (POJK 3/POJK.03/2022 Pasal 15)."
composite.points:
  en: "By points: {points} of {most} = {score}%, PK-{rank}."
  id: "Menurut poin: {points} dari {most} = {score}%, PK-{rank}."
composite.points_hole:
  en: "That falls between two bands, and takes the worse."
  id: "Nilai itu berada di antara dua rentang, sehingga diberi peringkat yang lebih buruk."
composite.range:
  en: "With {names} it could be PK-{best} to PK-{worst}."
  id: "Bila {names} tersedia, hasilnya dapat berkisar dari PK-{best} sampai PK-{worst}."
composite.settled:
  en: "No value of {names} would change that."
  id: "Berapa pun nilai {names}, hasil itu tidak berubah."
composite.meaning:
  en: "PK-{rank} means {meaning}: {ability} to withstand significant adverse change (POJK {regulation} art. 9)."
  id: "PK-{rank} berarti {meaning}: {ability} menghadapi pengaruh negatif yang signifikan (POJK {regulation} Pasal 9)."
composite.steps_better:
  en: "To reach PK-{rank}, {steps} ratios must each improve by one rank, or fewer ratios by more."
  id: "Untuk mencapai PK-{rank}, {steps} rasio harus naik masing-masing satu peringkat, atau lebih sedikit rasio naik lebih banyak."
composite.steps_worse:
  en: "It falls to PK-{rank} if {steps} ratios each lose one rank."
  id: "Komposit turun ke PK-{rank} jika {steps} rasio turun masing-masing satu peringkat."
headline.but: {en: "{composite}, but {troubles}", id: "{composite}, tetapi {troubles}"}
headline.and: {en: "{composite}; {troubles}", id: "{composite}; {troubles}"}
headline.weak: {en: "{name} is rank {rank}", id: "{name} berperingkat {rank}"}
headline.loss: {en: "the bank made a loss", id: "bank membukukan rugi"}
disclaimer.estimate:
  en: "This is an estimate from public figures, not the official rating, which is a structured judgement by the bank and OJK with no formula ({rule})."
  id: "Hasil ini adalah perkiraan berdasarkan data publikasi, bukan peringkat resmi. Peringkat resmi ditetapkan bank dan OJK melalui analisis yang komprehensif dan terstruktur, tanpa rumus baku ({rule})."
disclaimer.rule.conventional: {en: "POJK 4/POJK.03/2016 arts. 3 to 5 and 9", id: "POJK 4/POJK.03/2016 Pasal 3 sampai 5 dan 9"}
disclaimer.rule.sharia: {en: "POJK 8/POJK.03/2014 art. 9", id: "POJK 8/POJK.03/2014 Pasal 9"}
disclaimer.rule.rural: {en: "POJK 3/POJK.03/2022 arts. 15 and 16", id: "POJK 3/POJK.03/2022 Pasal 15 dan 16"}
disclaimer.risks:
  en: "Public figures show only part of credit, liquidity, market and compliance risk, and nothing of a bank's other risks."
  id: "Data publikasi hanya menunjukkan sebagian risiko kredit, likuiditas, pasar, dan kepatuhan, dan tidak menunjukkan risiko lainnya."

# Gaps
gap: {en: "{name} was not found.", id: "{name} tidak ditemukan."}
gap.needs:
  en: "{name} was not found, and computing it needs {items}."
  id: "{name} tidak ditemukan, dan perhitungannya memerlukan {items}."
gap.conflict:
  en: "{name} has no value while a figure for it is in conflict."
  id: "{name} belum dapat ditentukan selama angkanya masih saling bertentangan."
gap.denominator:
  en: "{name} has no value, since its denominator is not positive."
  id: "{name} tidak dapat dihitung, karena penyebutnya nol atau negatif."
supply:
  en: "Add the bank's quarterly published report (laporan publikasi) or annual report, which print it among the financial ratios."
  id: "Tambahkan laporan publikasi triwulanan atau laporan tahunan bank, yang memuatnya dalam tabel rasio keuangan."
supply.gcg:
  en: "Add the bank's governance report (laporan tata kelola) or annual report, or enter its self-assessed score."
  id: "Tambahkan laporan tata kelola atau laporan tahunan bank, atau isi hasil penilaian sendiri (self-assessment) bank."

# Flags: what is wrong, then what to do
flag.capital_breach:
  en: "{name} of {value} is under 8%, the lowest minimum for a commercial bank."
  id: "{name} sebesar {value} di bawah 8%, batas minimum terendah bagi bank umum."
do.capital_breach:
  en: "Verify the figure, then look for a capital injection or a supervisory measure, whatever the composite says."
  id: "Periksa angkanya, lalu cari informasi setoran modal atau tindakan pengawas, berapa pun peringkat kompositnya."
flag.capital_thin:
  en: "{name} of {value} may be under the bank's own minimum, which was not found. It is 8% to 14%, by the bank's risk profile."
  id: "{name} sebesar {value} mungkin di bawah KPMM yang wajib dipenuhi bank ini, yang tidak ditemukan dalam laporan. Besarnya 8% sampai 14%, sesuai profil risiko."
do.capital_thin:
  en: "Enter the minimum if the report's capital table states it."
  id: "Isi KPMM sesuai profil risiko bila tercantum dalam tabel permodalan."
flag.rural_capital:
  en: "{name} of {value} is under 12%, the minimum for a rural bank."
  id: "{name} sebesar {value} di bawah 12%, batas minimum bagi BPR/BPRS."
do.rural_capital:
  en: "Verify the figure, then ask about the bank's supervisory status and capital plan."
  id: "Periksa angkanya, lalu tanyakan status pengawasan dan rencana permodalan bank."
flag.net_npl:
  en: "{name} of {value} is above 5%, which was then a ground for intensive supervision of a commercial bank."
  id: "{name} sebesar {value} di atas 5%, yang saat itu menjadi kriteria pengawasan intensif bank umum."
flag.net_npl.high:
  en: "{name} of {value} is above 5%, which is high. It was a ground for supervising commercial banks, and has not been one since 27 March 2024."
  id: "{name} sebesar {value} di atas 5%, dan tergolong tinggi. Hal itu pernah menjadi kriteria pengawasan bank umum, tetapi tidak lagi sejak 27 Maret 2024."
do.limit:
  en: "Verify the figure, then see what the report says of it."
  id: "Periksa angkanya, lalu baca penjelasannya dalam laporan."
flag.weak_together: {en: "Earnings are weak: {ratios}.", id: "Rentabilitas lemah: {ratios}."}
flag.weak_part: {en: "{name} of {value} is rank {rank}", id: "{name} sebesar {value} berperingkat {rank}"}
flag.other_type:
  en: "Scheme {scheme} is not meant for a {bank}."
  id: "Skema {scheme} tidak ditujukan untuk {bank}."
do.other_type: {en: "Choose the scheme standard.", id: "Pilih skema standard."}
do.net_npl:
  en: "Read the notes on asset quality, allowances and restructuring."
  id: "Baca catatan tentang kualitas aset, CKPN, dan restrukturisasi."
flag.ldr_corridor:
  en: "{name} of {value} was outside the corridor then set for reserve requirements."
  id: "{name} sebesar {value} berada di luar kisaran yang saat itu ditetapkan untuk giro wajib minimum."
do.ldr_corridor:
  en: "See the note on reserve requirements for any extra reserve that it cost."
  id: "Lihat catatan giro wajib minimum untuk tambahan GWM yang mungkin timbul."
flag.later_rule:
  en: "The rule dates from {year}, after this period."
  id: "Ketentuan itu baru ada sejak {year}, setelah periode ini."
flag.weak_ratio:
  en: "{name} of {value} is rank {rank} ({meaning})."
  id: "{name} sebesar {value} berperingkat {rank} ({meaning})."
advice.npl:
  en: "See which sectors and borrowers the bad credit is in, and how far allowances cover it."
  id: "Telusuri sektor dan debitur yang bermasalah, serta kecukupan CKPN-nya."
advice.npl_net:
  en: "See how far allowances and collateral cover the bad credit."
  id: "Telusuri kecukupan CKPN dan agunan atas aset yang bermasalah."
advice.ldr:
  en: "See what funds the lending beyond deposits, and when that funding falls due."
  id: "Telusuri sumber dana di luar dana pihak ketiga, serta jatuh temponya."
advice.gcg:
  en: "Read the weaknesses and the action plan in the governance report."
  id: "Baca kelemahan dan rencana tindak dalam laporan tata kelola."
advice.roa:
  en: "See whether impairment charges, overheads or a thin margin hold profit down."
  id: "Telusuri apakah laba tertekan oleh beban CKPN, biaya overhead, atau margin yang tipis."
advice.roe:
  en: "See whether profit is low or equity is unusually large."
  id: "Telusuri apakah labanya rendah atau ekuitasnya sangat besar."
advice.nim:
  en: "Compare the cost of funds with the yield on earning assets."
  id: "Bandingkan biaya dana dengan imbal hasil aset produktif."
advice.bopo:
  en: "See whether impairment charges, funding costs or overheads drive the expenses."
  id: "Telusuri apakah beban didorong oleh CKPN, biaya dana, atau biaya overhead."
advice.car:
  en: "Look for a capital plan, and at how fast risk-weighted assets grow."
  id: "Cari rencana permodalan, dan perhatikan laju pertumbuhan ATMR."
flag.loss: {en: "The bank made a loss in this period.", id: "Bank membukukan rugi pada periode ini."}
do.loss:
  en: "See whether it comes from one charge or from the business itself, and how much capital it takes."
  id: "Telusuri apakah rugi berasal dari beban tidak berulang atau dari kegiatan usaha utama, dan seberapa besar menggerus modal."
flag.ranks_differ:
  en: "{name} is printed as {reported} (rank {reported_rank}), but recomputes to {computed} (rank {computed_rank})."
  id: "{name} dilaporkan {reported} (peringkat {reported_rank}), tetapi hasil hitung ulangnya {computed} (peringkat {computed_rank})."
do.ranks_differ:
  en: "Check both against the page, and try the other basis. Banks use monthly averages and their own definitions."
  id: "Cocokkan keduanya dengan halamannya, dan coba dasar penilaian yang lain. Bank memakai rata-rata bulanan dan definisinya sendiri."
flag.rural:
  en: "The composite ranks this rural bank on commercial banks' bands. Its own rule is POJK 3/POJK.03/2022."
  id: "Komposit menilai BPR/BPRS ini dengan rentang bank umum. Ketentuannya sendiri adalah POJK 3/POJK.03/2022."
do.rural:
  en: "Compare it with the rural banks' scheme, whose bands come from a secondary source."
  id: "Bandingkan dengan skema BPR, yang rentangnya berasal dari sumber sekunder."
flag.conflict:
  en: "The figure for {name} is in conflict, and is not used."
  id: "Angka {name} saling bertentangan, sehingga tidak dipakai."
flag.other_scope: {en: "This concerns the {scope} figures.", id: "Hal ini menyangkut angka {scope}."}
flag.candidates: {en: "Found: {candidates}.", id: "Ditemukan: {candidates}."}
do.conflict: {en: "Look at the pages and choose the right value.", id: "Lihat halamannya dan pilih nilai yang benar."}
flag.denominator:
  en: "{name} cannot be computed: its denominator, {items}, is {value}."
  id: "{name} tidak dapat dihitung: penyebutnya, {items}, bernilai {value}."
do.denominator:
  en: "Check that figure against the page. If it is right, the ratio has no meaning for this period."
  id: "Cocokkan angka itu dengan halamannya. Bila benar, rasio ini tidak bermakna untuk periode ini."
flag.failed_check:
  en: "A check failed ({check}), and leaves {names} unconfirmed."
  id: "Ada selisih pada pemeriksaan ({check}), sehingga {names} belum terkonfirmasi."
flag.difference: {en: "The difference is {difference}.", id: "Selisihnya {difference}."}
do.failed_check:
  en: "Compare with the page. The printed figures are used, since reports often miss their own ties."
  id: "Cocokkan dengan halamannya. Angka yang dilaporkan tetap dipakai, karena rincian dalam laporan kerap berselisih dengan totalnya."

# What if
lever.up: {en: "{item} higher by {amount}", id: "{item} naik {amount}"}
lever.down: {en: "{item} lower by {amount}", id: "{item} turun {amount}"}
lever.or: {en: "{first}, or {second}", id: "{first}, atau {second}"}
move.levers: {en: "With all else the same, that is {levers}.", id: "Dengan asumsi pos lain tetap, itu berarti {levers}."}
move.composite: {en: "The composite would be {composite}.", id: "Peringkat kompositnya akan menjadi {composite}."}
change.ratio: {en: "{name}: {before} → {after}", id: "{name}: {before} → {after}"}
change.ranked: {en: "{value} (rank {rank})", id: "{value} (peringkat {rank})"}
change.composite: {en: "Composite: {before} → {after}", id: "Komposit: {before} → {after}"}
change.nothing:
  en: "No ratio moves: the figure is unchanged, or in no formula that can be worked out from this report."
  id: "Tidak ada rasio yang berubah: angkanya sama, atau tidak masuk rumus yang dapat dihitung dari laporan ini."
what_if.denominator:
  en: "That would make the denominator of {ratio} zero or negative. Choose a positive amount."
  id: "Perubahan itu membuat penyebut {ratio} nol atau negatif. Pilih nominal yang positif."

# Refusals
not_a_number:
  en: "\"{value}\" is not a usable number for {name}."
  id: "\"{value}\" bukan angka yang dapat dipakai untuk {name}."
nothing_to_rate:
  en: "No bank's figures were found. Give a published financial report or an annual report."
  id: "Tidak ada angka bank yang ditemukan. Berikan laporan keuangan publikasi atau laporan tahunan."
not_a_figure:
  en: "\"{name}\" is not a known figure. Use one of {names}."
  id: "\"{name}\" bukan pos atau rasio yang dikenal. Gunakan salah satu dari {names}."
impossible: {en: "The figure for {name} cannot be {value}: {rule}.", id: "Angka {name} tidak mungkin {value}: {rule}."}
rule: {en: "it is never negative", id: "nilainya tidak pernah negatif"}
rule.gcg: {en: "a score runs from 1 (best) to 5", id: "nilainya dari 1 (terbaik) sampai 5"}
rule.own_risk_profile: {en: "a rank runs from 1 (best) to 5", id: "peringkatnya dari 1 (terbaik) sampai 5"}
rule.own_soundness: {en: "a rank runs from 1 (best) to 5", id: "peringkatnya dari 1 (terbaik) sampai 5"}
rule.minimum_car: {en: "it runs from 0% to 100%", id: "nilainya dari 0% sampai 100%"}
rule.npl: {en: "it runs from 0% to 100%", id: "nilainya dari 0% sampai 100%"}
rule.npl_net: {en: "it runs from 0% to 100%", id: "nilainya dari 0% sampai 100%"}
rule.non_performing_loans: {en: "it lies between zero and total loans", id: "nilainya antara nol dan total kredit"}
rule.npl_allowance:
  en: "it lies between zero and the non-performing loans"
  id: "nilainya antara nol dan kredit bermasalah"
gcg_for_one_bank:
  en: "One GCG score cannot apply to several banks ({banks}). Assess one bank's files at a time."
  id: "Satu nilai GCG tidak dapat dipakai untuk beberapa bank ({banks}). Lakukan penilaian untuk tiap bank secara terpisah."

# Scheme files
scheme.unknown:
  en: "There is no scheme or file called {name}. Use one of {names}, or the path of a YAML file."
  id: "Tidak ada skema atau berkas bernama {name}. Gunakan salah satu dari {names}, atau lokasi berkas YAML."
scheme.not_shipped:
  en: "{name} is not a built-in scheme. Use one of {names}."
  id: "{name} bukan skema bawaan. Gunakan salah satu dari {names}."
scheme.unreadable:
  en: "{file}: the scheme file cannot be opened ({reason})."
  id: "{file}: berkas skema tidak dapat dibuka ({reason})."
scheme.bad_yaml:
  en: "{file}, line {line}: this is not valid YAML ({reason})."
  id: "{file}, baris {line}: ini bukan YAML yang valid ({reason})."
scheme.not_a_scheme:
  en: "{file}: this is not a scheme in UTF-8 YAML; start from the output of `rbbr schemes standard --yaml`."
  id: "{file}: ini bukan skema dalam YAML UTF-8; mulailah dari keluaran `rbbr schemes standard --yaml`."
scheme.invalid: {en: "{file}: {fault}.", id: "{file}: {fault}."}
scheme.band_number: {en: "band {number}", id: "rentang {number}"}
scheme.fault: {en: "{reason}", id: "isinya tidak valid ({reason})"}
scheme.fault.missing: {en: "this is required", id: "ini wajib diisi"}
scheme.fault.extra_forbidden:
  en: "this is not a known setting; check its spelling"
  id: "pengaturan ini tidak dikenal; periksa ejaannya"
scheme.fault.invalid_key:
  en: "this is not a known setting; write decimals with a point, as in 1.5"
  id: "pengaturan ini tidak dikenal; tulis desimal dengan titik, misalnya 1.5"
scheme.fault.decimal_parsing:
  en: "write a plain number with a decimal point, as in 1.5"
  id: "tulis angka biasa dengan titik desimal, misalnya 1.5"
scheme.fault.enum: {en: "use {expected}", id: "gunakan salah satu dari {expected}"}
scheme.read_where:
  en: "the standing `read` needs `found_in`, the regulation that was read"
  id: "status `read` memerlukan `found_in`, yaitu peraturan yang dibaca"
scheme.two_limits:
  en: "give only one of `from` and `above`, and one of `to` and `below`"
  id: "isi hanya satu dari `from` dan `above`, serta satu dari `to` dan `below`"
scheme.no_limit:
  en: "give a limit with `from`, `above`, `to` or `below`"
  id: "isi batas dengan `from`, `above`, `to`, atau `below`"
scheme.empty_band:
  en: "no value fits, since the lower limit is not under the upper one"
  id: "tidak ada nilai yang masuk, karena batas bawah tidak di bawah batas atas"
scheme.five_bands:
  en: "list five bands, from rank 1 to rank 5"
  id: "cantumkan lima rentang, dari peringkat 1 sampai 5"
scheme.overlap:
  en: "the bands of rank {better} and rank {worse} overlap; give each value to one of them"
  id: "rentang peringkat {better} dan peringkat {worse} tumpang tindih; setiap nilai hanya boleh masuk salah satunya"
scheme.out_of_order:
  en: "the bands of rank {better} and rank {worse} run the other way from those before them"
  id: "rentang peringkat {better} dan peringkat {worse} berlawanan arah dengan rentang sebelumnya"
scheme.counted_without_bands:
  en: "{ratio} is counted, but has no bands under `ratios`"
  id: "{ratio} diperhitungkan, tetapi tidak memiliki rentang di bawah `ratios`"
scheme.four_weights:
  en: "under `weights`, give all four of {factors}"
  id: "di bawah `weights`, isi keempat faktor: {factors}"
scheme.twice: {en: "{key} is counted twice", id: "{key} diperhitungkan dua kali"}
scheme.points_reversed:
  en: "under `points`, rank 1 must have the most points"
  id: "di bawah `points`, peringkat 1 harus memiliki poin terbanyak"
scheme.no_bands:
  en: "Scheme {scheme} has no bands for {ratio}."
  id: "Skema {scheme} tidak memiliki rentang untuk {ratio}."
panel.repeated:
  en: "{bank} is given twice for {period} ({scope}). Keep one statement for each bank, period and scope."
  id: "{bank} tercantum dua kali untuk {period} ({scope}). Sisakan satu laporan untuk tiap bank, periode, dan cakupan."
ratio.taken: {en: "You took this value from {place}.", id: "Nilai ini Anda ambil dari {place}."}
composite.step_better:
  en: "One ratio must improve by one rank to reach PK-{rank}."
  id: "Satu rasio harus naik satu peringkat untuk mencapai PK-{rank}."
composite.step_worse:
  en: "It falls to PK-{rank} if one ratio loses one rank."
  id: "Komposit turun ke PK-{rank} jika satu rasio turun satu peringkat."
cite.own:
  en: "These bands were set for this analysis, in {name}, and cite no source."
  id: "Rentang ini ditetapkan sendiri, dalam {name}, dan tidak merujuk sumber."
cite.read_in: {en: "These bands stand in {regulation}.", id: "Rentang ini tercantum dalam {regulation}."}
