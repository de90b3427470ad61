title: {en: "Soundness of {who}, {span}", id: "Tingkat kesehatan {who}, {span}"}
one.bank: {en: "{count} bank", id: "{count} bank"}
many.bank: {en: "{count} banks", id: "{count} bank"}
one.period: {en: "{count} period", id: "{count} periode"}
many.period: {en: "{count} periods", id: "{count} periode"}
one.rating: {en: "{count} rating", id: "{count} penilaian"}
many.rating: {en: "{count} ratings", id: "{count} penilaian"}
and_more: {en: "{names} and {count} more", id: "{names}, dan {count} lainnya"}
with_remark: {en: "{words} ({remark})", id: "{words} ({remark})"}
frequency.annual: {en: annual, id: tahunan}
frequency.quarterly: {en: quarterly, id: triwulanan}
pooled: {en: pooled, id: digabung}
unit.percent: {en: Percent, id: Persen}
unit.score: {en: Score, id: Nilai}
chart.composite: {en: Banks in each composite rank, id: Jumlah bank pada tiap peringkat komposit}

values.title: {en: Values and ranks, id: Nilai dan peringkat}
values.note:
  en: Ratios are in percent and GCG is a score. Rank 1 is the best. The rank of a mean rank or of points is the composite (PK). The verdict is the worse of that and the ceilings that a loss, many bad loans or a missed limit set.
  id: Rasio dalam persen dan GCG berupa nilai. Peringkat 1 adalah yang terbaik. Peringkat dari rata-rata peringkat atau poin adalah peringkat komposit (PK). Simpulan adalah yang terburuk antara komposit itu dan batas peringkat akibat rugi, kredit bermasalah tinggi, atau pelanggaran ketentuan.
ratio.title: {en: "{name}: {full}", id: "{name}: {full}"}
ratio.note:
  en: Each value with its rank. An average is ranked as a value would be.
  id: Tiap nilai beserta peringkatnya. Rata-rata diberi peringkat seperti nilai biasa.
sector.title: {en: The whole span, id: Seluruh rentang waktu}
sector.note: &averaged
  en: Each ratio is averaged and then ranked, and those ranks give the composite's score and rank (PK). A column headed "Average" is the mean of the ratings' own scores instead.
  id: Tiap rasio dirata-ratakan lalu diberi peringkat, dan peringkat itu menghasilkan skor dan peringkat komposit (PK). Kolom "Rerata" adalah rata-rata dari skor tiap penilaian.
periods.title: {en: "Each period, averaged over banks", id: Rata-rata antarbank per periode}
periods.note: *averaged
banks.title: {en: "Each bank, averaged over time, the best first", id: "Rata-rata antarwaktu per bank, mulai dari yang terbaik"}
banks.note: *averaged
counts.title: {en: Banks in each rank, id: Jumlah bank pada tiap peringkat}
counts.note:
  en: Rank 1 is very healthy and rank 5 unhealthy. Provisional composites are counted.
  id: Peringkat 1 sangat sehat dan peringkat 5 tidak sehat. Komposit sementara ikut dihitung.
extremes.title: {en: Best and worst banks, id: Bank terbaik dan terburuk}
extremes.note:
  en: Best follows the bands, so the lowest LDR counts as the best, though a very low one also means idle funds.
  id: Terbaik mengikuti arah rentang, sehingga LDR terendah dianggap terbaik, walaupun LDR yang sangat rendah juga berarti dana menganggur.
peers.title: {en: Each bank among its peers, id: Posisi tiap bank di antara bank pembanding}
peers.note:
  en: Place 1 is the best among the banks that have the figure in that period. Banks that tie share the better place.
  id: Urutan 1 adalah yang terbaik di antara bank yang memiliki angka pada periode itu. Bank yang nilainya sama menempati urutan yang sama.
trends.title: {en: Trends, id: Tren}
trends.note:
  en: The slope is that of a least-squares line through every period, in points a year. It describes the past and is no forecast.
  id: Kemiringan berasal dari garis kuadrat terkecil atas seluruh periode, dalam poin per tahun. Angka ini menggambarkan masa lalu, bukan prakiraan.
changes.title: {en: Rank changes, id: Perubahan peringkat}
changes.note:
  en: Every rank that differs from the one before it.
  id: Setiap peringkat yang berbeda dari peringkat sebelumnya.
drivers.title: {en: Each change and what drove it, id: Tiap perubahan dan pendorongnya}
drivers.note:
  en: Changes are in points. Line items, where given, add the growth of numerator and denominator in percent, and each side's share of the recomputed ratio's change.
  id: Perubahan dalam poin. Bila pos laporan tersedia, disajikan pula pertumbuhan pembilang dan penyebut dalam persen, serta andil masing-masing pada perubahan rasio hasil hitung.
slipped.title: {en: Banks that slipped, id: Bank yang peringkatnya memburuk}
slipped.note:
  en: Ranks that became worse in each bank's latest period, the gravest first.
  id: Peringkat yang memburuk pada periode terakhir tiap bank, mulai dari yang terberat.
edges.title: {en: Close to a worse rank, id: Mendekati peringkat yang lebih buruk}
edges.note:
  en: "Values in each bank's latest period that are within {share}% of their band's width from its worse edge."
  id: "Nilai pada periode terakhir tiap bank yang jaraknya ke batas buruk paling jauh {share}% dari lebar rentangnya."
weak.title: {en: Weak ratios and where to look, id: Rasio yang lemah dan hal yang perlu dicermati}
weak.note:
  en: Ranks 4 and 5 in each bank's latest period, which a composite can hide.
  id: Peringkat 4 dan 5 pada periode terakhir tiap bank, yang dapat tertutup oleh komposit.
schemes.title: {en: Ratings that change with the scheme, id: Peringkat yang berubah menurut skema}
schemes.note:
  en: Every rank and composite on which two schemes disagree. Each scheme counts its own ratios by its own method.
  id: Setiap peringkat dan komposit yang berbeda antarskema. Tiap skema memakai rasio dan metodenya sendiri.
audit.title: {en: Printed ranks that their values do not earn, id: Peringkat dalam tabel yang tidak sesuai dengan nilainya}
audit.note: {en: "Under the bands of {scheme}.", id: "Menurut rentang skema {scheme}."}
sources.title: {en: Where each value comes from, id: Asal tiap nilai}
sources.note:
  en: A value is confirmed when an accounting check or a second reading agrees with it.
  id: Suatu nilai terkonfirmasi bila sesuai dengan uji akuntansi atau pembacaan kedua.
left-out.title: {en: Left out, id: Tidak disertakan}
left-out.note:
  en: These figures are in no table or average. They still supply opening balances.
  id: Angka ini tidak masuk tabel atau rata-rata mana pun, tetapi tetap dipakai sebagai saldo awal.

column.bank: {en: Bank, id: Bank}
column.banks: {en: Banks, id: Jumlah bank}
column.period: {en: Period, id: Periode}
column.periods: {en: Periods, id: Jumlah periode}
column.observations: {en: Ratings, id: Jumlah penilaian}
column.span: {en: Span, id: Rentang waktu}
column.scope: {en: Scope, id: Cakupan}
column.footing: {en: Figures, id: Jenis angka}
column.ratio: {en: Ratio, id: Rasio}
column.composite: {en: Composite, id: Komposit}
column.verdict: {en: Verdict (PK), id: Simpulan (PK)}
column.value: {en: Value, id: Nilai}
column.rank_of: {en: "{name} rank", id: "Peringkat {name}"}
column.composite_by: {en: "PK ({name})", id: "PK ({name})"}
column.mean_rank: {en: Mean rank, id: Rata-rata peringkat}
column.points: {en: Points, id: Poin}
column.average_mean_rank: {en: Average mean rank, id: Rerata skor peringkat}
column.average_points: {en: Average points, id: Rerata poin}
column.average: {en: Average, id: Rata-rata}
column.remarks: {en: Remarks, id: Keterangan}
column.reason: {en: Reason, id: Alasan}
column.place: {en: Place, id: Urutan}
column.of: {en: Out of, id: Dari}
column.median: {en: Median, id: Median}
column.in_rank: {en: "Rank {rank}", id: "Peringkat {rank}"}
column.missing: {en: No figure, id: Tanpa angka}
column.best_bank: {en: Best bank, id: Bank terbaik}
column.best: {en: Best value, id: Nilai terbaik}
column.worst_bank: {en: Worst bank, id: Bank terburuk}
column.worst: {en: Worst value, id: Nilai terburuk}
column.first: {en: First, id: Awal}
column.last: {en: Last, id: Akhir}
column.slope: {en: Slope, id: Kemiringan}
column.trend: {en: Trend, id: Tren}
column.before: {en: Before, id: Sebelum}
column.after: {en: After, id: Sesudah}
column.move: {en: Rank is, id: Peringkat}
column.change: {en: Change, id: Perubahan}
column.numerator: {en: Numerator growth, id: Pertumbuhan pembilang}
column.denominator: {en: Denominator growth, id: Pertumbuhan penyebut}
column.from_numerator: {en: From the numerator, id: Dari pembilang}
column.from_denominator: {en: From the denominator, id: Dari penyebut}
column.worse: {en: What became worse, id: Yang memburuk}
column.edge: {en: Edge, id: Batas}
column.distance: {en: Distance, id: Jarak}
column.if_crossed: {en: If crossed, id: Bila terlewati}
column.advice: {en: Where to look, id: Yang perlu dicermati}
column.printed_rank: {en: Printed rank, id: Peringkat tercantum}
column.earned_rank: {en: Earned rank, id: Peringkat seharusnya}
column.band: {en: Band, id: Rentang}
column.basis: {en: Basis, id: Dasar}
column.status: {en: Status, id: Status}
column.source: {en: Source, id: Sumber}
column.cell: {en: Cell, id: Sel}

trend.better: {en: improving, id: membaik}
trend.worse: {en: worsening, id: memburuk}
trend.level: {en: level, id: tetap}
move.better: {en: better, id: membaik}
move.worse: {en: worse, id: memburuk}
fell: {en: "{name} {before} ({old}) → {after} ({new})", id: "{name} {before} ({old}) → {after} ({new})"}
composite_fell: {en: "PK-{old} → PK-{new}", id: "PK-{old} → PK-{new}"}
would_be: {en: "PK-{rank}", id: "PK-{rank}"}
reason.no_ratio: {en: no ratio of its own, id: tidak memiliki rasio sendiri}
reason.fragment: {en: a report's column with too few figures for a composite, id: kolom laporan yang angkanya terlalu sedikit untuk komposit}
reason.other_scope: {en: the bank-only figures are rated instead, id: yang dinilai adalah angka individual}
remark.no_composite: {en: too few ratios for a composite, id: rasio terlalu sedikit untuk komposit}
remark.provisional: {en: "provisional without {names}: PK-{best} to PK-{worst}", id: "sementara tanpa {names}: PK-{best} sampai PK-{worst}"}
remark.settled: {en: "provisional without {names}", id: "sementara tanpa {names}"}
remark.is_provisional: {en: provisional, id: sementara}
remark.short: {en: "{names} in only {have} of {of} ratings", id: "{names} hanya pada {have} dari {of} penilaian"}
remark.borrowed: {en: "{names} from the other scope", id: "{names} dari cakupan lain"}
remark.borrowed_values: {en: "values from the other scope: {count}", id: "nilai dari cakupan lain: {count}"}
remark.doubtful: {en: "{names} in doubt", id: "{names} diragukan"}
remark.loss: {en: loss, id: rugi}
remark.bad_loans: {en: many bad loans, id: kredit bermasalah tinggi}
remark.capital: {en: capital under its minimum, id: modal di bawah batas minimum}
remark.equity: {en: negative equity, id: ekuitas negatif}
remark.lending_limit: {en: lending limit breached, id: pelanggaran BMPK}
remark.open_position: {en: open position above its limit, id: PDN melebihi batas}
remark.incomplete: {en: verdict incomplete, id: simpulan belum lengkap}
remark.hole: {en: "{names} in no printed band", id: "{names} di luar rentang sumber"}
remark.tied: {en: "tied with {count}", id: "sama dengan {count} bank lain"}
remark.right_under: {en: "right under {schemes}", id: "benar menurut {schemes}"}
remark.on_edge: {en: "exactly on the edge, so the value may have been rounded", id: "tepat di batas, mungkin akibat pembulatan nilai"}
remark.other_scope: {en: the scope changed, id: cakupannya berganti}
remark.other_ratios: {en: rests on other figures than before, id: dasar angkanya berbeda dari sebelumnya}

summary.size:
  en: "The study covers {banks} in {periods}: {rows} under the scheme {scheme}."
  id: "Studi ini mencakup {banks} dalam {periods}: {rows} menurut skema {scheme}."
summary.composite: {en: "{what}, on the averaged ratios: {ways}.", id: "{what}, berdasarkan rata-rata rasio: {ways}."}
summary.mean_rank: {en: "PK-{rank} by mean rank ({score})", id: "PK-{rank} menurut rata-rata peringkat ({score})"}
summary.points: {en: "PK-{rank} by points ({score}%)", id: "PK-{rank} menurut poin ({score}%)"}
summary.rank: {en: "{name} is rank {rank}", id: "{name} berperingkat {rank}"}
summary.but: {en: "But {troubles}.", id: "Namun {troubles}."}
summary.mean: {en: "The {count} composites average {way}.", id: "Rerata dari {count} komposit adalah {way}."}
summary.mean_provisional:
  en: "The {count} composites ({provisional} provisional) average {way}."
  id: "Rerata dari {count} komposit ({provisional} sementara) adalah {way}."
summary.remark: {en: "Note: {remark}.", id: "Catatan: {remark}."}
summary.no_composite: {en: "{what}: no composite, for want of {names}.", id: "{what}: tidak ada komposit karena {names} tidak tersedia."}
summary.weak:
  en: "In the latest period, rank 4 or 5 is found at {which}."
  id: "Pada periode terakhir, peringkat 4 atau 5 terdapat pada {which}."
summary.slipped: {en: "A worse rank than in the period before: {which}.", id: "Peringkat memburuk dari periode sebelumnya: {which}."}
summary.fell: {en: "A worse composite than in the period before: {which}.", id: "Komposit memburuk dari periode sebelumnya: {which}."}
summary.near: {en: "Close to a worse rank: {which}.", id: "Mendekati peringkat yang lebih buruk: {which}."}
summary.audit:
  en: "Printed ranks that their values do not earn: {wrong} of {checked}."
  id: "Peringkat dalam tabel yang tidak sesuai dengan nilainya: {wrong} dari {checked}."
summary.audit_clean: {en: "Every printed rank that was checked ({checked}) is right.", id: "Semua peringkat dalam tabel yang diperiksa ({checked}) sudah benar."}
summary.unchecked:
  en: "Printed ranks not checked, because the study has no value or no bands for them: {count}."
  id: "Peringkat dalam tabel yang tidak diperiksa karena nilai atau rentangnya tidak ada dalam studi: {count}."

caution.frequencies_apart:
  en: "There are annual and quarterly figures. Over time they are averaged and followed separately. You can keep full years only (--year-ends), or average all together (--pool)."
  id: "Ada angka tahunan dan triwulanan. Keduanya dirata-ratakan dan diikuti secara terpisah. Anda dapat memakai tahun penuh saja (--year-ends), atau merata-ratakan semuanya (--pool)."
caution.frequencies_pooled:
  en: Annual and quarterly figures are averaged together, as you asked. A year that has quarters weighs more than one that has none.
  id: Angka tahunan dan triwulanan dirata-ratakan bersama sesuai permintaan. Tahun yang memiliki angka triwulanan berbobot lebih besar.
caution.fourth_quarter:
  en: "The figures are quarterly, and each year-end counts as a fourth quarter. You can keep full years only (--year-ends)."
  id: "Angkanya triwulanan, dan setiap akhir tahun dihitung sebagai triwulan keempat. Anda dapat memakai tahun penuh saja (--year-ends)."
caution.scopes_apart:
  en: "Some figures are bank-only and some consolidated. They are averaged separately, but counted and placed together. You can keep one scope (--scope), or average all together (--pool)."
  id: "Sebagian angka individual dan sebagian konsolidasian. Keduanya dirata-ratakan terpisah, tetapi dihitung dan diurutkan bersama. Anda dapat memilih satu cakupan (--scope), atau merata-ratakan semuanya (--pool)."
caution.scopes_pooled:
  en: Bank-only and consolidated figures are averaged together, as you asked.
  id: Angka individual dan konsolidasian dirata-ratakan bersama sesuai permintaan.
caution.borrowed:
  en: "In {count} a missing ratio is taken from the other scope, and goes into the averages. The remarks name them. With one scope chosen (--scope), none is taken."
  id: "Pada {count}, rasio yang tidak tersedia diambil dari cakupan lain dan ikut dirata-ratakan. Kolom keterangan menyebutkannya. Bila satu cakupan dipilih (--scope), tidak ada yang diambil."
caution.doubtful:
  en: "In {count} a figure failed a check or is in conflict. The remarks of the values name them, and that bank's own rating (rbbr assess) says why."
  id: "Pada {count} ada angka yang gagal diperiksa atau bertentangan. Keterangan pada tabel nilai menyebutkannya, dan penilaian bank itu (rbbr assess) menjelaskan sebabnya."
caution.unbalanced:
  en: "Not every bank has every period ({have} of {of}). An average can move because its banks changed, and a bank with more periods weighs more."
  id: "Tidak semua bank memiliki semua periode ({have} dari {of}). Rata-rata dapat bergeser karena banknya berganti, dan bank dengan lebih banyak periode berbobot lebih besar."
caution.no_composite:
  en: "No composite for {count}, with fewer than half of the counted ratios. The ratios that are there go into the averages."
  id: "Tidak ada komposit untuk {count} karena rasionya kurang dari separuh. Rasio yang tersedia tetap ikut dirata-ratakan."
caution.left_out: {en: "Statements left out: {reasons}.", id: "Laporan yang tidak disertakan: {reasons}."}
caution.rural:
  en: The study includes rural banks (BPR/BPRS), but ranks them by the bands for commercial banks. OJK's own rules for rural banks are not applied here.
  id: Studi ini mencakup BPR/BPRS, tetapi menilainya dengan rentang untuk bank umum. Ketentuan OJK yang khusus untuk BPR/BPRS tidak diterapkan di sini.

method.scheme:
  en: "Banks are rated by the risk-based method (RBBR, or RGEC) under the scheme {scheme}. It counts {names}, and makes its composite by {method}."
  id: "Bank dinilai dengan pendekatan risiko (RBBR atau RGEC) menurut skema {scheme}. Skema ini menghitung {names}, dan menyusun kompositnya dengan {method}."
method.reported:
  en: A ratio that the source prints is rated as printed; the others are computed from line items.
  id: Rasio yang dilaporkan dinilai apa adanya; selebihnya dihitung dari pos laporan.
method.computed:
  en: A ratio is computed from line items where they are given, and is otherwise rated as printed.
  id: Rasio dihitung dari pos laporan bila tersedia; selebihnya dipakai rasio yang dilaporkan.
method.ratio: {en: "{name}: {formula}. {bands}.", id: "{name}: {formula}. {bands}."}
method.band: {en: "Rank {rank}: {band}", id: "Peringkat {rank}: {band}"}
method.composite:
  en: "By mean rank, the composite (PK) is the mean of the counted ranks, rounded, with a half going to the worse rank. By points, each ratio earns 6 minus its rank, and the sum is taken as a percentage of the most possible; PK-1 to PK-4 end at {edges}."
  id: "Menurut rata-rata peringkat, komposit (PK) adalah rata-rata peringkat yang dihitung, dibulatkan, dengan nilai setengah masuk ke peringkat yang lebih buruk. Menurut poin, tiap rasio memperoleh 6 dikurangi peringkatnya, dan jumlahnya dinyatakan dalam persen dari poin maksimum; batas PK-1 sampai PK-4 adalah {edges}."
method.gaps:
  en: A value between two printed bands takes the worse of them, and one beyond the last band takes that band. A missing figure is never taken as zero. With a counted ratio missing the composite is provisional, and with fewer than half of them there is none.
  id: Nilai di antara dua rentang masuk ke peringkat yang lebih buruk, dan nilai di luar rentang terakhir masuk ke rentang itu. Angka yang tidak tersedia tidak pernah dianggap nol. Bila ada rasio yang tidak tersedia, komposit bersifat sementara; bila yang tersedia kurang dari separuh, tidak ada komposit.
method.averages:
  en: Averages are arithmetic means over the ratings that have the ratio, and are not weighted by a bank's size. A span or a sector gets its composite in two ways, from the ranks of its averaged ratios and from the average of its ratings' scores.
  id: Rata-rata adalah rata-rata hitung atas penilaian yang memiliki rasio itu, tanpa pembobotan menurut ukuran bank. Komposit suatu rentang waktu atau sektor disusun dengan dua cara, yaitu dari peringkat rata-rata rasionya dan dari rerata skor tiap penilaian.
method.footing:
  en: Each bank and period is rated once, on bank-only figures where there are any, unless one scope was chosen. Annual and quarterly figures, and the two scopes, are averaged separately unless the notices say that they were pooled. Income for part of a year is annualised in computed ratios.
  id: Tiap bank dan periode dinilai satu kali, dengan angka individual bila tersedia, kecuali bila satu cakupan dipilih. Angka tahunan dan triwulanan, serta kedua cakupan, dirata-ratakan terpisah kecuali catatan menyebutkan digabung. Pada rasio hasil hitung, pendapatan sebagian tahun disetahunkan.
method.standings:
  en: Best, worst and places follow the direction of each ratio's bands, and banks that tie share a place. A trend is the slope of a least-squares line against time.
  id: Terbaik, terburuk, dan urutan mengikuti arah rentang tiap rasio, dan bank yang nilainya sama menempati urutan yang sama. Tren adalah kemiringan garis kuadrat terkecil terhadap waktu.

error.nothing:
  en: "There is no ratio to study. Give reports, or a table of ratios or line items like the template (rbbr template)."
  id: "Tidak ada rasio yang dapat dikaji. Berikan laporan, atau tabel rasio atau pos laporan seperti templat (rbbr template)."
error.none_selected:
  en: "No figures are in the years, scope and periods that you chose. The input covers {span} ({scopes}). Widen your choice (--from, --to, --scope, --year-ends)."
  id: "Tidak ada angka pada tahun, cakupan, dan periode yang dipilih. Masukan mencakup {span} ({scopes}). Longgarkan pilihan Anda (--from, --to, --scope, --year-ends)."
error.no_example: {en: "There is no example called {name}. Choose from: {names}.", id: "Tidak ada contoh bernama {name}. Pilih salah satu: {names}."}
error.no_table: {en: "This study has no table called {key}. Choose from: {keys}.", id: "Studi ini tidak memiliki tabel {key}. Pilih salah satu: {keys}."}
error.no_bank: {en: "This study has no bank called {name}. It has {banks}.", id: "Studi ini tidak memuat bank bernama {name}. Yang ada: {banks}."}
error.which_bank: {en: "{name} fits several banks: {banks}. Give more of the name.", id: "{name} cocok dengan beberapa bank: {banks}. Tuliskan namanya lebih lengkap."}
all_banks: {en: "All banks", id: "Semua bank"}
other_banks: {en: "other banks", id: "bank lain"}
composite.title: {en: "The composite rank (PK)", id: "Peringkat Komposit (PK)"}
composite.note:
  en: "Each score, by {method}, with its composite rank. The span's is that of the averaged ratios. The verdict may be worse than the composite."
  id: "Setiap skor, menurut {method}, beserta Peringkat Kompositnya. Skor seluruh periode dihitung dari rata-rata rasio. Simpulan dapat lebih buruk daripada komposit."
descriptive.title: {en: "Descriptive statistics", id: "Statistik deskriptif"}
descriptive.note:
  en: "Ratios are in percent and GCG is a score. The standard deviation is the sample's, with n − 1."
  id: "Rasio dalam persen dan GCG berupa skor. Simpangan baku adalah simpangan baku sampel, dengan n − 1."
tests.title: {en: "Tests of difference", id: "Uji beda"}
tests.note:
  en: "Tests are two-sided, at the 5% level, and are not corrected for their number. Means are compared where Shapiro-Wilk does not reject normality in any sample, and ranks otherwise. A test needs {fewest} values in each sample, or {pairs} pairs ({ranked} for ranks). A p of 0.000 is under 0.0005."
  id: "Uji dua sisi pada taraf 5%, tanpa koreksi atas banyaknya uji. Rata-rata dibandingkan bila Shapiro-Wilk tidak menolak normalitas pada sampel mana pun; selain itu dipakai uji peringkat. Uji memerlukan {fewest} nilai per sampel, atau {pairs} pasangan ({ranked} untuk uji peringkat). Nilai p 0,000 berarti kurang dari 0,0005."
panel.title: {en: "Panel data", id: "Data panel"}
panel.note:
  en: "One row for each bank and period, for EViews, SPSS or Stata. The columns sharia, rural, consolidated and after are 1 or 0."
  id: "Satu baris per bank dan periode, untuk EViews, SPSS, atau Stata. Kolom sharia, rural, consolidated, dan after bernilai 1 atau 0."
column.n: {en: "n", id: "n"}
column.lowest: {en: "Minimum", id: "Minimum"}
column.highest: {en: "Maximum", id: "Maksimum"}
column.mean: {en: "Mean", id: "Rata-rata"}
column.deviation: {en: "Standard deviation", id: "Simpangan baku"}
column.between: {en: "Between", id: "Antara"}
column.test: {en: "Test", id: "Uji"}
column.statistic: {en: "Statistic", id: "Statistik"}
column.p: {en: "p", id: "p"}
column.finding: {en: "Finding", id: "Hasil"}
column.latest_verdict: {en: "Latest verdict", id: "Simpulan terakhir"}
between.banks: {en: "banks", id: "bank"}
between.groups: {en: "groups", id: "kelompok"}
between.spans: {en: "spans", id: "kurun waktu"}
among.banks: {en: "between the banks", id: "antarbank"}
among.groups: {en: "between the groups", id: "antarkelompok"}
among.spans: {en: "between the two spans", id: "antara kedua kurun waktu"}
span.before: {en: "before {year}", id: "sebelum {year}"}
span.from: {en: "from {year}", id: "sejak {year}"}
n.of_banks: {en: "{banks} banks × {sizes} periods", id: "{banks} bank × {sizes} periode"}
n.means: {en: "{sizes} (banks' means)", id: "{sizes} (rata-rata bank)"}
n.ratings: {en: "{sizes} (ratings)", id: "{sizes} (penilaian)"}
declined.too_few: {en: "not tested: too few values", id: "tidak diuji: nilai terlalu sedikit"}
declined.no_variation: {en: "not tested: the values do not vary", id: "tidak diuji: nilainya tidak bervariasi"}
significant: {en: "significant", id: "signifikan"}
not_significant: {en: "not significant", id: "tidak signifikan"}
test.welch: {en: "Welch's t", id: "t Welch"}
test.mann_whitney: {en: "Mann-Whitney U", id: "Mann-Whitney U"}
test.anova: {en: "Welch's ANOVA", id: "ANOVA Welch"}
test.kruskal_wallis: {en: "Kruskal-Wallis H", id: "Kruskal-Wallis H"}
test.paired_t: {en: "paired t", id: "t berpasangan"}
test.wilcoxon: {en: "Wilcoxon signed-rank", id: "peringkat bertanda Wilcoxon"}
told.footing: {en: "These figures are {footing}.", id: "Angka berikut bersifat {footing}."}
told.ranked: {en: "{value} (rank {rank})", id: "{value} (peringkat {rank})"}
told.of_bank: {en: "the {name} of {bank}", id: "{name} {bank}"}
told.of_all: {en: "the banks' average {name}", id: "rata-rata {name} seluruh bank"}
told.once: {en: "{whose} was {old} in {start}.", id: "{whose} sebesar {old} pada {start}."}
told.level:
  en: "{whose} was {old} in {start}, and the same in {end}."
  id: "{whose} sebesar {old} pada {start}, dan sama pada {end}."
told.rose:
  en: "{whose} rose from {old} in {start} to {new} in {end}."
  id: "{whose} naik dari {old} pada {start} menjadi {new} pada {end}."
told.fell:
  en: "{whose} fell from {old} in {start} to {new} in {end}."
  id: "{whose} turun dari {old} pada {start} menjadi {new} pada {end}."
told.peak: {en: "It was highest in {when}, at {value}.", id: "Nilai tertingginya {value} pada {when}."}
told.trough: {en: "It was lowest in {when}, at {value}.", id: "Nilai terendahnya {value} pada {when}."}
told.mean: {en: "The average is {value}.", id: "Rata-ratanya {value}."}
told.bank_at: {en: "{value} for {bank}", id: "{value} untuk {bank}"}
told.spread:
  en: "The banks' own averages run from {low} to {high}."
  id: "Rata-rata per bank berkisar dari {low} hingga {high}."
told.moves:
  en: "From their first period to their last, it rose at {rose} and fell at {fell}."
  id: "Dari periode pertama ke periode terakhir, nilainya naik pada {rose} dan turun pada {fell}."
told.rank: {en: "rank {rank} ({meaning})", id: "peringkat {rank} ({meaning})"}
told.composite: {en: "PK-{rank} ({meaning})", id: "PK-{rank} ({meaning})"}
told.all: {en: "Every rating stands at {rank}.", id: "Seluruh penilaian berada pada {rank}."}
told.share: {en: "{count} at {rank}", id: "{count} pada {rank}"}
told.tally: {en: "The {total} ratings stand as follows: {shares}.", id: "Sebaran {total} penilaian adalah {shares}."}
told.weak: {en: "Ranks 4 and 5 occur at {which}.", id: "Peringkat 4 dan 5 terjadi pada {which}."}
told.provisional:
  en: "In {count} a counted ratio is missing, so the composite is provisional."
  id: "Pada {count} ada rasio yang tidak tersedia, sehingga kompositnya bersifat sementara."
told.worse:
  en: "An average can hide a grave fault. In {ratings}, the verdict is worse than the composite."
  id: "Rata-rata dapat menutupi masalah berat. Pada {ratings}, simpulannya lebih buruk daripada kompositnya."
told.verdict: {en: "{bank} in {when}: {verdict}.", id: "{bank} pada {when}: {verdict}."}
told.differ:
  en: "There is a significant difference {among} in {names}."
  id: "Terdapat perbedaan signifikan {among} pada {names}."
told.means: {en: "The mean {name} is {means}.", id: "Rata-rata {name} adalah {means}."}
told.alike:
  en: "No significant difference {among} was found in {names}. That does not show that there is none."
  id: "Tidak ditemukan perbedaan signifikan {among} pada {names}. Hal itu tidak membuktikan bahwa perbedaannya tidak ada."
told.too_few:
  en: "There are too few values to test for a difference {among} in {names}."
  id: "Nilainya terlalu sedikit untuk menguji perbedaan {among} pada {names}."
told.no_variation:
  en: "The values of {names} do not vary, so no difference {among} was tested."
  id: "Nilai {names} tidak bervariasi, sehingga perbedaan {among} tidak diuji."
told.dependent:
  en: "These tests count a bank's periods as independent, which they are not, so their p-values are only a rough guide."
  id: "Uji ini menganggap periode-periode suatu bank saling bebas, padahal tidak, sehingga nilai p hanya petunjuk kasar."
told.strongest:
  en: "On average the best rank, {rank} ({meaning}), is that of {names}."
  id: "Secara rata-rata, peringkat terbaik, yaitu {rank} ({meaning}), dicapai oleh {names}."
told.weakest:
  en: "The worst, {rank} ({meaning}), is that of {names}."
  id: "Peringkat terburuk, yaitu {rank} ({meaning}), ada pada {names}."
told.standing:
  en: "Over the span, PK-{rank} ({meaning}) goes to {banks}."
  id: "Selama periode penelitian, PK-{rank} ({meaning}) diperoleh {banks}."
measures.npl:
  en: "{name} is the share of loans that are not being repaid as agreed. It stands for credit risk, and lower is better."
  id: "{name} adalah bagian kredit atau pembiayaan yang bermasalah. Rasio ini mewakili risiko kredit; makin rendah makin baik."
measures.npl_net:
  en: "{name} is the share of loans that are bad and not covered by an allowance. Lower is better."
  id: "{name} adalah bagian kredit bermasalah yang belum ditutup cadangan. Makin rendah makin baik."
measures.ldr:
  en: "{name} sets loans against deposits. It stands for liquidity risk: the higher it is, the less is left to meet withdrawals."
  id: "{name} membandingkan kredit atau pembiayaan dengan dana pihak ketiga. Rasio ini mewakili risiko likuiditas: makin tinggi, makin sedikit dana untuk memenuhi penarikan."
measures.gcg:
  en: "{name} is the bank's own score for its governance, from 1, the best, to 5."
  id: "{name} adalah nilai tata kelola hasil penilaian sendiri oleh bank, dari 1 (terbaik) sampai 5."
measures.roa:
  en: "{name} is the profit that the bank earns on its assets. Higher is better."
  id: "{name} adalah laba yang diperoleh bank dari asetnya. Makin tinggi makin baik."
measures.roe:
  en: "{name} is the profit that the bank earns for its owners. Higher is better."
  id: "{name} adalah laba yang diperoleh bank bagi pemiliknya. Makin tinggi makin baik."
measures.nim:
  en: "{name} is what earning assets yield after the cost of funds. Higher is better."
  id: "{name} adalah hasil aset produktif setelah dikurangi biaya dana. Makin tinggi makin baik."
measures.bopo:
  en: "{name} sets operating expenses against operating income. The lower it is, the more efficient the bank."
  id: "{name} membandingkan beban operasional dengan pendapatan operasional. Makin rendah, makin efisien bank itu."
measures.car:
  en: "{name} sets capital against risk-weighted assets. The higher it is, the more loss the bank can bear."
  id: "{name} membandingkan modal dengan aset tertimbang menurut risiko. Makin tinggi, makin besar kerugian yang dapat ditanggung bank."
error.two_groups:
  en: "{bank} is in two groups. Put each bank in one."
  id: "{bank} berada dalam dua kelompok. Masukkan setiap bank ke satu kelompok saja."
error.split:
  en: "The later span cannot start in {year}. The study runs from {first} to {last}, and each span needs a year."
  id: "Kurun waktu kedua tidak dapat dimulai pada {year}. Studi ini mencakup {first} sampai {last}, dan setiap kurun memerlukan satu tahun."
caution.sample:
  en: "The fictional sample bank was left out. To take it in, name the banks to study (--only)."
  id: "Bank contoh fiktif tidak disertakan. Untuk menyertakannya, sebutkan bank yang dikaji (--only)."
method.score: {en: "{formula} {bands}.", id: "{formula} {bands}."}
summary.near_at:
  en: "At least one ratio is close to a worse rank at {which}."
  id: "Sedikitnya satu rasio mendekati peringkat yang lebih buruk pada {which}."
told.moves_up:
  en: "From their first period to their last, it rose at {rose} and fell at none."
  id: "Dari periode pertama ke periode terakhir, nilainya naik pada {rose} dan tidak ada yang turun."
told.moves_down:
  en: "From their first period to their last, it fell at {fell} and rose at none."
  id: "Dari periode pertama ke periode terakhir, nilainya turun pada {fell} dan tidak ada yang naik."
told.group: {en: "The group {name} holds {banks}.", id: "Kelompok {name} terdiri atas {banks}."}
