# Refusals
error.suffix:
  en: "{file}: the name must end in one of {suffixes}, which chooses the form."
  id: "{file}: nama berkas harus berakhiran salah satu dari {suffixes}, yang menentukan bentuknya."
error.no_folder:
  en: "{file}: there is no folder {folder}. Create it, or choose another."
  id: "{file}: folder {folder} tidak ada. Buat folder itu, atau pilih yang lain."
error.not_a_file:
  en: "{file} is a folder or a device, not a file. Choose another name."
  id: "{file} adalah folder atau perangkat, bukan berkas. Pilih nama lain."
error.input:
  en: "{file} is one of the inputs, and is never overwritten. Choose another name or folder."
  id: "{file} termasuk berkas masukan, sehingga tidak akan ditimpa. Pilih nama atau folder lain."
error.denied:
  en: "{file} was not written: it is read-only, open in another program, or in a folder that you may not write to. Close it, or choose another place."
  id: "{file} tidak ditulis: berkas hanya-baca, sedang dibuka program lain, atau foldernya tidak boleh ditulisi. Tutup berkas itu, atau pilih tempat lain."
error.full:
  en: "{file} was not written: the disk is full. Free some space, or choose another drive."
  id: "{file} tidak ditulis: disk penuh. Kosongkan sebagian ruang, atau pilih drive lain."
error.write:
  en: "{file} was not written ({reason}). Choose another name or place."
  id: "{file} tidak ditulis ({reason}). Pilih nama atau tempat lain."
error.nothing:
  en: "There is nothing to export yet. Read a report or enter a bank's figures first."
  id: "Belum ada yang dapat diekspor. Baca laporan atau isi angka bank terlebih dahulu."
error.mixed:
  en: "One export holds one scheme and one basis. Export each by itself."
  id: "Satu ekspor memuat satu skema dan satu dasar. Ekspor masing-masing secara terpisah."
error.one_table:
  en: "A CSV file holds one table. Choose one, or export to .xlsx, which has a sheet for each."
  id: "Berkas CSV hanya memuat satu tabel. Pilih satu, atau ekspor ke .xlsx, yang memuat satu lembar untuk setiap tabel."
error.too_long:
  en: "The sheet {sheet} would have more than the {rows} rows that Excel allows. Export to .csv, or fewer banks at a time."
  id: "Lembar {sheet} akan melebihi batas {rows} baris di Excel. Ekspor ke .csv, atau kurangi jumlah bank."

# Words of both the workbook and the report
title: {en: "Bank soundness rating (RBBR)", id: "Penilaian tingkat kesehatan bank (RBBR)"}
period_title: {en: "{title} ({months} months)", id: "{title} ({months} bulan)"}
"yes": {en: "yes", id: "ya"}
"no": {en: "no", id: "tidak"}
rank: {en: "Rank {rank}", id: "Peringkat {rank}"}
gap: {en: "Missing", id: "Data kurang"}
not_found: {en: "not found", id: "tidak ditemukan"}
formula: {en: "Formula: {formula}.", id: "Rumus: {formula}."}
other_value: {en: "Not used: {value} ({why}).", id: "Tidak dipakai: {value} ({why})."}
checks.passed: {en: "Passed: {checks}.", id: "Lolos uji: {checks}."}
checks.failed: {en: "Failed: {checks}.", id: "Gagal uji: {checks}."}
notices: {en: "Notices from reading the files", id: "Catatan pembacaan berkas"}
score: {en: "score", id: "nilai"}
with_unit: {en: "{name} ({unit})", id: "{name} ({unit})"}
files: {en: "Source files", id: "Berkas sumber"}
references: {en: "References", id: "Daftar pustaka"}

method: {en: "Method", id: "Metode"}
method.title: {en: "Method and references", id: "Metode dan daftar pustaka"}
method.frame:
  en: "Risk-Based Bank Rating (RBBR, also called RGEC) judges a bank on four factors: risk profile, governance, earnings and capital (POJK 4/POJK.03/2016). Here each factor is measured by published ratios, and each ratio is ranked from 1 (best) to 5 on fixed bands."
  id: "Risk-Based Bank Rating (RBBR, disebut juga RGEC) menilai bank berdasarkan empat faktor: profil risiko, tata kelola, rentabilitas, dan permodalan (POJK 4/POJK.03/2016). Di sini setiap faktor diukur dengan rasio yang dipublikasikan, dan setiap rasio diberi peringkat 1 (terbaik) sampai 5 menurut rentang yang tetap."
method.scheme:
  en: "The scheme is {scheme}. It counts {counted}, and makes the composite rank (PK) by {method}."
  id: "Skema yang dipakai adalah {scheme}. Skema ini memperhitungkan {counted}, dan menetapkan peringkat komposit (PK) dengan metode {method}."
method.ranks:
  en: "A value is ranked unrounded. One that falls between two bands takes the worse, and one beyond the bands takes the nearest. Income of less than a year is annualised. One ratio never mixes bank-only and consolidated figures."
  id: "Nilai diberi peringkat tanpa dibulatkan. Nilai di antara dua rentang mengikuti yang lebih buruk, dan nilai di luar rentang mengikuti yang terdekat. Pendapatan kurang dari setahun disetahunkan. Satu rasio tidak pernah mencampur angka individual dan konsolidasian."
method.composite:
  en: "A factor's rank, and the composite by mean rank, is the mean of the counted ranks; a mean that ends in .5 takes the worse rank. By points, rank 1 earns five points and rank 5 one, and the total as a percentage of the most possible is ranked on its own bands. With a counted ratio missing the composite is provisional, and with more than half missing there is none."
  id: "Peringkat faktor, dan komposit menurut rata-rata peringkat, adalah rata-rata peringkat rasio yang diperhitungkan; rata-rata yang tepat di tengah dua peringkat mengikuti peringkat yang lebih buruk. Pada metode poin, peringkat 1 bernilai lima poin dan peringkat 5 satu poin, lalu jumlahnya sebagai persentase dari nilai maksimum diberi peringkat menurut rentangnya sendiri. Bila ada rasio yang belum tersedia, komposit bersifat sementara; bila lebih dari separuh belum tersedia, komposit tidak ditetapkan."
method.verdict:
  en: "An average can call a failing bank healthy, so the verdict is the worst of the composite and these ceilings, which are this product's own judgement. At best PK-3: gross NPL of 8% or more, net NPL above 5%, a loss, a breach of the lending limit, or an open position above its limit. At best PK-4: gross NPL of 12% or more, or capital under a minimum that binds the bank. PK-5: that NPL, that shortfall and a loss at once, or negative equity. It is complete only with CAR, gross NPL and ROA."
  id: "Rata-rata dapat menyebut sehat bank yang bermasalah, sehingga simpulan adalah yang terburuk antara komposit dan batas peringkat berikut, yang merupakan pertimbangan produk ini sendiri. Paling baik PK-3: NPL bruto 8% atau lebih, NPL neto di atas 5%, rugi, pelanggaran BMPK, atau PDN di atas batas. Paling baik PK-4: NPL bruto 12% atau lebih, atau modal di bawah batas minimum yang berlaku. PK-5: NPL setinggi itu, kekurangan modal, dan rugi sekaligus, atau ekuitas negatif. Simpulan baru lengkap bila CAR, NPL bruto, dan ROA tersedia."
method.formulas: {en: "Ratios and their formulas", id: "Rasio dan rumusnya"}
method.sources: {en: "Where the bands come from", id: "Sumber rentang"}

column.as_printed: {en: "As printed", id: "Tertulis di laporan"}
column.band: {en: "Band", id: "Rentang"}
column.bank: {en: "Bank", id: "Bank"}
column.basis: {en: "Basis", id: "Dasar"}
column.checks: {en: "Checks and other values", id: "Pengujian dan nilai lain"}
column.composite: {en: "Composite", id: "Komposit"}
column.computed: {en: "Computed", id: "Dihitung"}
column.computed_rank: {en: "Rank of computed", id: "Peringkat hasil hitung"}
column.counted: {en: "Counted", id: "Masuk komposit"}
column.counted_ratios: {en: "Counted ratios", id: "Rasio yang diperhitungkan"}
column.factor: {en: "Factor", id: "Faktor"}
column.figure: {en: "Figure", id: "Pos"}
column.formula: {en: "Formula", id: "Rumus"}
column.label: {en: "Row, as printed", id: "Nama pos di laporan"}
column.limit: {en: "Limit", id: "Batas"}
column.meaning: {en: "Meaning", id: "Predikat"}
column.method: {en: "Method", id: "Metode"}
column.months: {en: "Months", id: "Bulan"}
column.name: {en: "Name", id: "Nama"}
column.origin: {en: "Origin", id: "Asal"}
column.other_computed: {en: "Computed, other scope", id: "Dihitung, cakupan lain"}
column.other_printed: {en: "Printed, other scope", id: "Dilaporkan, cakupan lain"}
column.page: {en: "Page", id: "Halaman"}
column.period: {en: "Period", id: "Periode"}
column.period_end: {en: "Period end", id: "Posisi"}
column.printed: {en: "Printed", id: "Dilaporkan"}
column.published_band: {en: "Band as published", id: "Rentang menurut sumber"}
column.range: {en: "Could be", id: "Kemungkinan"}
column.rank: {en: "Rank", id: "Peringkat"}
column.rated: {en: "Rated value", id: "Nilai yang dipakai"}
column.ratio: {en: "Ratio", id: "Rasio"}
column.scheme: {en: "Scheme", id: "Skema"}
column.scope: {en: "Scope", id: "Cakupan"}
column.score: {en: "Value", id: "Nilai"}
column.sign: {en: "Value is", id: "Bila nilai"}
column.source: {en: "Source, as exported", id: "Sumber, saat diekspor"}
column.status: {en: "Status", id: "Status"}
column.value: {en: "Value", id: "Nilai"}
column.weak: {en: "Rank 4 or 5, or a loss", id: "Peringkat 4 atau 5, atau rugi"}
column.where: {en: "Where", id: "Letak"}

# The workbook
sheet.summary: {en: "Summary", id: "Ringkasan"}
sheet.rating: {en: "Rating", id: "Penilaian"}
sheet.figures: {en: "Figures", id: "Angka"}
sheet.bands: {en: "Bands", id: "Rentang"}
sheet.trends: {en: "Trends", id: "Tren"}
sheet.notes: {en: "Explanation", id: "Penjelasan"}
sheet.method: {en: "Method", id: "Metode"}
as_exported:
  en: "These words describe the figures as exported. They do not follow changes made in this workbook."
  id: "Uraian ini menjelaskan angka saat diekspor, dan tidak mengikuti perubahan di buku kerja ini."
summary.basis: {en: "Value that is ranked", id: "Nilai yang diberi peringkat"}
summary.how:
  en: "Yellow cells can be changed, here and on Figures and Bands, and the ratings follow. A line item moves the computed ratio; where the bank prints that ratio, choose \"computed\" here for it to move the rank."
  id: "Sel kuning dapat diubah, di sini serta di lembar Angka dan Rentang, dan penilaian akan mengikuti. Pos laporan mengubah rasio hasil hitung; bila bank melaporkan rasio itu, pilih \"dihitung\" di sini agar peringkatnya ikut berubah."
summary.loss: {en: "loss", id: "rugi"}
rating.title: {en: "Ratios, ranks and the composite", id: "Rasio, peringkat, dan komposit"}
rating.how:
  en: "Every number here is a formula over the sheets Figures and Bands. The rated value is the printed or the computed one, as chosen on Summary; failing both, it is taken whole from the other scope. Status and source are as exported."
  id: "Setiap angka di sini adalah rumus atas lembar Angka dan Rentang. Nilai yang dipakai adalah yang dilaporkan atau yang dihitung, sesuai pilihan di Ringkasan; bila keduanya tidak ada, nilai diambil utuh dari cakupan lain. Status dan sumber sesuai saat diekspor."
rating.results: {en: "Factors and composite", id: "Faktor dan komposit"}
rating.known: {en: "Counted ratios with a value", id: "Rasio komposit yang tersedia"}
rating.missing: {en: "Counted ratios missing", id: "Rasio komposit yang kurang"}
rating.total: {en: "Sum of their ranks", id: "Jumlah peringkatnya"}
rating.composite: {en: "Composite by {method}", id: "Komposit: {method}"}
figures.title: {en: "Figures and where they were found", id: "Angka dan sumbernya"}
figures.how:
  en: "Amounts are whole rupiah, income is year to date, and ratios are percent: type 1.77 for 1.77%. An empty cell is missing, not zero; fill it in and the rating follows. A sum has a row for each addend."
  id: "Jumlah dalam rupiah penuh, pendapatan kumulatif tahun berjalan, dan rasio dalam persen: ketik 1,77 untuk 1,77%. Sel kosong berarti tidak ada, bukan nol; isi sel itu dan penilaian akan mengikuti. Hasil penjumlahan memuat satu baris untuk setiap unsurnya."
figures.printed: {en: "{name}, as the bank gives it", id: "{name} menurut bank"}
figures.number: {en: "Enter a number.", id: "Isi dengan angka."}
figures.not_negative: {en: "Enter a number that is not negative.", id: "Isi dengan angka yang tidak negatif."}
figures.score: {en: "Enter a score from 1 (best) to 5.", id: "Isi dengan nilai dari 1 (terbaik) sampai 5."}
bands.title: {en: "Bands of the scheme {scheme}", id: "Rentang skema {scheme}"}
bands.how:
  en: "A value takes the first rank whose limit it meets. Limits are percent; GCG is a score."
  id: "Nilai mendapat peringkat pertama yang batasnya terpenuhi. Batas dalam persen; GCG berupa nilai."
bands.live:
  en: "The ranks in this workbook follow the yellow cells. The sources are those of the published bands."
  id: "Peringkat di buku kerja ini mengikuti sel kuning. Sumber yang tercantum berlaku untuk rentang aslinya."
bands.counted: {en: "Counted in the composite", id: "Masuk komposit"}
bands.points: {en: "Composite by points, in percent of the most possible", id: "Komposit menurut poin, dalam persen dari nilai maksimum"}
bands.rest: {en: "any other", id: "selain itu"}
trends.title: {en: "Periods and banks side by side", id: "Perbandingan antarperiode dan antarbank"}
trends.how: {en: "Each rated value, with its rank beside it.", id: "Setiap nilai yang dipakai, dengan peringkat di sebelahnya."}
notes.why: {en: "Working", id: "Perhitungan"}
notes.title: {en: "Why each rating is what it is", id: "Penjelasan setiap penilaian"}

# The report
table: {en: "Table", id: "Tabel"}
figure: {en: "Figure", id: "Gambar"}
banks: {en: "{count} banks", id: "{count} bank"}
overview: {en: "Overview", id: "Ikhtisar"}
overview.table: {en: "Each bank's rating", id: "Penilaian setiap bank"}
capped:
  en: "Only the first {shown} of {total} are shown; the Excel export has all of them."
  id: "Hanya {shown} pertama dari {total} yang ditampilkan; ekspor Excel memuat semuanya."
banks_capped:
  en: "The first {shown} banks are set out in full below; the Excel export explains every bank."
  id: "{shown} bank pertama diuraikan lengkap di bawah; ekspor Excel menjelaskan semua bank."
conclusion: {en: "Conclusion", id: "Kesimpulan"}
verdict: {en: "Verdict: {headline}", id: "Simpulan: {headline}"}
ceiling: {en: "At best PK-{rank}", id: "Paling baik PK-{rank}"}
column.verdict: {en: "Verdict", id: "Simpulan"}
column.note: {en: "Rule or working", id: "Dasar atau perhitungan"}
sheet.analysis: {en: "Analysis", id: "Analisis"}
analysis.title: {en: "Limits, indicators and the industry", id: "Batas ketentuan, indikator, dan industri"}
setting:
  en: "{bank} ({kind}) is rated for the {months} months to {day} ({scope}), under the scheme {scheme}."
  id: "{bank} ({kind}) dinilai untuk periode {months} bulan yang berakhir {day} ({scope}), dengan skema {scheme}."
setting.reported:
  en: "A ratio that the bank prints is ranked as printed, and any other is computed from line items."
  id: "Rasio yang dilaporkan bank dipakai apa adanya, dan rasio lain dihitung dari pos laporan."
setting.computed:
  en: "A ratio is computed from line items where it can be, and otherwise ranked as printed."
  id: "Rasio dihitung dari pos laporan bila memungkinkan; selain itu dipakai rasio yang dilaporkan bank."
factors.table: {en: "The four factors", id: "Peringkat keempat faktor"}
ratios: {en: "Ratios and ranks", id: "Rasio dan peringkat"}
ratios.table: {en: "Ratios and ranks of {title}", id: "Rasio dan peringkat {title}"}
ratios.figure: {en: "Each ratio on its five bands", id: "Posisi setiap rasio pada kelima rentangnya"}
ratios.figure_note:
  en: "The bands are drawn equally wide, with their edges below."
  id: "Rentang digambar sama lebar, dengan batasnya tertera di bawah."
not_counted: {en: "* Not counted in the composite.", id: "* Tidak diperhitungkan dalam komposit."}
borrowed: {en: "† Taken from the same period's other scope.", id: "† Diambil dari cakupan lain pada periode yang sama."}
source: {en: "Source: {files}.", id: "Sumber: {files}."}
source_file: {en: "Source of the figures: {file}.", id: "Sumber angka: {file}."}
attention: {en: "Flags and gaps", id: "Peringatan dan data yang kurang"}
factors: {en: "Factor by factor", id: "Penilaian per faktor"}
periods: {en: "Other periods and scopes", id: "Periode dan cakupan lain"}
periods.table: {en: "{bank}, by period and scope", id: "{bank} menurut periode dan cakupan"}
periods.note: {en: "Ranks stand in brackets.", id: "Peringkat tertera dalam kurung."}
periods.figure: {en: "Ratios of {bank} over time, {scope}", id: "Perkembangan rasio {bank}, {scope}"}
shaded:
  en: "The bands are shaded behind the values, with their ranks on the right."
  id: "Rentang diarsir di belakang nilai, dengan peringkatnya di sisi kanan."
schemes: {en: "Under other schemes", id: "Menurut skema lain"}
schemes.why:
  en: "Published studies differ in their bands, in the ratios they count and in how they combine them. The table rates the same figures by each."
  id: "Studi yang terbit berbeda dalam rentang, rasio yang diperhitungkan, dan cara menggabungkannya. Tabel berikut menilai angka yang sama menurut masing-masing skema."
schemes.table: {en: "The composite under each scheme", id: "Komposit menurut setiap skema"}
appendix: {en: "Appendix: the figures and their pages", id: "Lampiran: angka dan halamannya"}
appendix.lent:
  en: "Only the figures that the rating draws on: opening balances, or a ratio taken from the other scope."
  id: "Hanya angka yang dipakai dalam penilaian: saldo awal, atau rasio yang diambil dari cakupan lain."

# A study
findings: {en: "Findings", id: "Temuan"}
cautions: {en: "To bear in mind", id: "Hal yang perlu diperhatikan"}
contents: {en: "Contents", id: "Daftar isi"}
tables: {en: "Tables", id: "Tabel hasil"}
no_rows: {en: "None was found.", id: "Tidak ada."}
sheet.charts: {en: "Charts", id: "Grafik"}
column.sheet: {en: "Sheet", id: "Lembar"}
column.rows: {en: "Rows", id: "Baris"}
column.table: {en: "Table", id: "Tabel"}
study.title: {en: "A study of bank soundness (RBBR)", id: "Studi tingkat kesehatan bank (RBBR)"}
study.part: {en: "{title}, part {number} of {of}", id: "{title}, bagian {number} dari {of}"}
study.appendix: {en: "Appendix: the data", id: "Lampiran: data"}
study.too_long:
  en: "The table \"{title}\" is too long for this report. The Excel export has it."
  id: "Tabel \"{title}\" terlalu panjang untuk laporan ini. Tabel itu ada dalam ekspor Excel."
study.rows_capped:
  en: "Only the first {shown} rows are shown; the Excel export has all of them."
  id: "Hanya {shown} baris pertama yang ditampilkan; ekspor Excel memuat semuanya."
study.columns_capped:
  en: "Only the last columns are shown; the Excel export has all of them."
  id: "Hanya kolom-kolom terakhir yang ditampilkan; ekspor Excel memuat semuanya."
sheet.study.values: {en: "Values", id: "Nilai"}
sheet.study.sector: {en: "Whole span", id: "Seluruh periode"}
sheet.study.periods: {en: "By period", id: "Per periode"}
sheet.study.banks: {en: "By bank", id: "Per bank"}
sheet.study.counts: {en: "Counts", id: "Jumlah bank"}
sheet.study.extremes: {en: "Best and worst", id: "Terbaik dan terburuk"}
sheet.study.peers: {en: "Peers", id: "Posisi antarbank"}
sheet.study.trends: {en: "Trends", id: "Tren"}
sheet.study.changes: {en: "Rank changes", id: "Perubahan peringkat"}
sheet.study.drivers: {en: "Drivers", id: "Pendorong"}
sheet.study.slipped: {en: "Slipped", id: "Memburuk"}
sheet.study.edges: {en: "Near an edge", id: "Dekat batas"}
sheet.study.weak: {en: "Weak ratios", id: "Rasio lemah"}
sheet.study.schemes: {en: "Schemes", id: "Skema"}
sheet.study.audit: {en: "Audit", id: "Audit"}
sheet.study.sources: {en: "Sources", id: "Sumber"}
sheet.study.left-out: {en: "Left out", id: "Tidak disertakan"}
error.no_period:
  en: "There are no figures for {period}. The files have {periods}."
  id: "Tidak ada angka untuk {period}. Berkas ini memuat {periods}."
error.no_scope:
  en: "There are no {scope} figures for that period, only {other} ones."
  id: "Tidak ada angka {scope} untuk periode itu, hanya angka {other}."
appendix.of: {en: "Appendix: the rating of {title}", id: "Lampiran: penilaian {title}"}
rules: {en: "Rules and workings", id: "Ketentuan dan perhitungan"}
memo.key_figures: {en: "Key figures", id: "Angka utama"}
memo.billion: {en: "Amounts in Rp billion", id: "Nominal dalam Rp miliar"}
memo.million: {en: "Amounts in Rp million", id: "Nominal dalam Rp juta"}
memo.year_to_date: {en: "Profit is counted from January.", id: "Laba dihitung sejak Januari."}
memo.strengths: {en: "Strengths", id: "Kekuatan"}
memo.weaknesses: {en: "Weaknesses", id: "Kelemahan"}
memo.changes: {en: "What changed", id: "Perubahan"}
memo.changed: {en: "What changed since {day}", id: "Perubahan sejak {day}"}
memo.one_period:
  en: "The files have no earlier period to compare with."
  id: "Berkas tidak memuat periode sebelumnya sebagai pembanding."
memo.no_strength: {en: "No ratio stands out as sound.", id: "Tidak ada rasio yang menonjol sebagai kekuatan."}
memo.no_weakness:
  en: "Every ratio is at rank 1 or 2, and no limit is known to be missed."
  id: "Semua rasio berperingkat 1 atau 2, dan tidak ada batas yang diketahui terlanggar."
memo.missing: {en: "Not found, and so not judged: {names}.", id: "Tidak ditemukan, sehingga tidak dinilai: {names}."}
memo.standing:
  en: "{name} is {value}: rank {rank}, {meaning}."
  id: "{name} sebesar {value}: peringkat {rank}, {meaning}."
memo.industry: {en: "Its peers average {average}.", id: "Rata-rata kelompoknya {average}."}
memo.verdict_same: {en: "The verdict stays {after}.", id: "Simpulan tetap {after}."}
memo.verdict_was:
  en: "The verdict went from {before} to {after}."
  id: "Simpulan berubah dari {before} menjadi {after}."
memo.rose: {en: "{name} rose from {before} to {after}.", id: "{name} naik dari {before} menjadi {after}."}
memo.fell: {en: "{name} fell from {before} to {after}.", id: "{name} turun dari {before} menjadi {after}."}
memo.sentence: {en: "{words}.", id: "{words}."}
memo.average: {en: "average {name}", id: "rata-rata {name}"}
memo.while: {en: "{top}, while {bottom}.", id: "{top}, sedangkan {bottom}."}
memo.went: {en: "{name} went from {before} to {after}", id: "{name} berubah dari {before} menjadi {after}"}
memo.grew: {en: "{name} rose {by}%", id: "{name} naik {by}%"}
memo.shrank: {en: "{name} fell {by}%", id: "{name} turun {by}%"}
memo.over_time: {en: "Over time", id: "Perkembangan"}
memo.stress: {en: "Stress test", id: "Uji ketahanan"}
memo.scenario: {en: "Scenario", id: "Skenario"}
memo.as_reported: {en: "As reported", id: "Sesuai laporan"}
memo.not_known: {en: "not known", id: "tidak diketahui"}
memo.bad_loans:
  en: "{amount} more bad loans, {rate}% of them lost"
  id: "Tambahan kredit bermasalah {amount}, {rate}% menjadi kerugian"
memo.withdrawal: {en: "{share}% of deposits withdrawn", id: "{share}% simpanan ditarik"}
memo.opinion: {en: "The analyst's opinion", id: "Pendapat analis"}
memo.opinion.hint:
  en: "Your view, your recommendation and its conditions:"
  id: "Pandangan, rekomendasi, dan syaratnya:"
memo.signed: {en: "Name, date and signature:", id: "Nama, tanggal, dan tanda tangan:"}
sheet.balance_sheet: {en: "Balance sheet", id: "Neraca"}
sheet.income_statement: {en: "Income statement", id: "Laba rugi"}
column.unit: {en: "Unit", id: "Satuan"}
statement.how:
  en: "Every row as it was read from the report, without your corrections. Only the rows on Figures were checked, and nothing here moves the rating."
  id: "Setiap baris sebagaimana terbaca dari laporan, tanpa koreksi Anda. Hanya baris pada lembar Angka yang diperiksa, dan lembar ini tidak memengaruhi penilaian."
unit.rupiah: {en: "Rupiah", id: "Rupiah"}
unit.thousand: {en: "Rp thousand", id: "Rp ribu"}
unit.million: {en: "Rp million", id: "Rp juta"}
unit.billion: {en: "Rp billion", id: "Rp miliar"}
unit.trillion: {en: "Rp trillion", id: "Rp triliun"}
study.data: {en: "The data", id: "Data penelitian"}
study.results: {en: "Results and discussion", id: "Hasil dan pembahasan"}
study.composite: {en: "The composite rank", id: "Peringkat Komposit"}
study.line: {en: "{name} over time", id: "Perkembangan {name}"}
sheet.study.composite: {en: "Composite", id: "Komposit"}
sheet.study.descriptive: {en: "Descriptive", id: "Deskriptif"}
sheet.study.tests: {en: "Tests", id: "Uji beda"}
sheet.study.panel: {en: "Panel", id: "Panel"}
entered: {en: "‡ Rests on a figure that the analyst entered.", id: "‡ Berdasarkan angka yang dimasukkan analis."}
memo.lent:
  en: "Some ratios are the other scope's at {days}."
  id: "Sebagian rasio berasal dari cakupan lain per {days}."
