stage.locating: {en: "Finding the pages", id: "Mencari halaman"}
stage.recognising: {en: "Recognising scanned pages", id: "Mengenali halaman hasil pindai"}
stage.reading: {en: "Reading", id: "Membaca"}
stage.asking: {en: "Asking the model", id: "Bertanya kepada model"}
stage.checking: {en: "Checking", id: "Memeriksa"}
written: {en: "Written to {file}", id: "Disimpan ke {file}"}
system_fault:
  en: "rbbr could not finish reading or writing ({reason}). Check the disk and the destination, then try again."
  id: "rbbr gagal membaca atau menulis ({reason}). Periksa disk dan lokasi tujuan, lalu coba lagi."
own_fault:
  en: "rbbr stopped on a fault of its own ({fault}). To see where, run it again with PYTHONDEVMODE=1 set."
  id: "rbbr berhenti karena kesalahan internal ({fault}). Untuk melihat letaknya, jalankan lagi dengan PYTHONDEVMODE=1."
files_or_sample:
  en: "Give one or more report files, or --sample alone to try the sample report."
  id: "Berikan satu atau beberapa berkas laporan, atau --sample saja untuk mencoba laporan contoh."
reader_needs_model:
  en: "--reader {reader} needs a language model. Name one with --model PROVIDER:NAME or RBBR_MODEL."
  id: "--reader {reader} memerlukan model bahasa. Tentukan dengan --model PENYEDIA:NAMA atau RBBR_MODEL."
model_on_cluster:
  en: "A language model is not used with --scheduler, as its key would travel to the cluster. Add --reader layout, or drop --scheduler."
  id: "Model bahasa tidak dipakai bersama --scheduler, karena kuncinya akan terkirim ke klaster. Tambahkan --reader layout, atau hapus --scheduler."
setting: {en: "Scheme {scheme}; {kind}; {months}-month period", id: "Skema {scheme}; {kind}; periode {months} bulan"}
column.ratio: {en: "Ratio", id: "Rasio"}
column.value: {en: "Value", id: "Nilai"}
column.rank: {en: "Rank", id: "Peringkat"}
column.band: {en: "Band", id: "Rentang"}
column.basis: {en: "Basis", id: "Dasar"}
column.status: {en: "Status", id: "Status"}
column.page: {en: "Page", id: "Hlm."}
not_counted:
  en: "( ) Ranked, but not counted in the composite."
  id: "( ) Diberi peringkat, tetapi tidak diperhitungkan dalam peringkat komposit."
borrowed: {en: "* Taken from the {scope} figures.", id: "* Diambil dari angka {scope}."}
borrowed_brief:
  en: "* Taken from the same period's other scope."
  id: "* Diambil dari cakupan lain pada periode yang sama."
factors: {en: "Factors: {ranks}", id: "Faktor: {ranks}"}
attention: {en: "Flags and gaps", id: "Peringatan dan data yang belum tersedia"}
gap: {en: "Missing", id: "Belum ada"}
gcg_hint: {en: "Use --gcg SCORE.", id: "Gunakan --gcg NILAI."}
figures: {en: "Where the figures come from", id: "Sumber angka"}
twin.reported: {en: "Line items give {value}.", id: "Hitung ulang dari pos laporan: {value}."}
twin.computed: {en: "The printed ratio is {value}.", id: "Rasio yang dilaporkan: {value}."}
sources: {en: "Where the bands come from", id: "Sumber rentang"}
other_schemes: {en: "Under the other schemes", id: "Menurut skema lain"}
other_periods: {en: "Other periods and scopes", id: "Periode dan cakupan lain"}
brief: {en: "{name} {value} ({rank})", id: "{name} {value} ({rank})"}
notices: {en: "Notices", id: "Catatan"}
schemes_hint:
  en: "Show one with `rbbr schemes NAME`; use it with `rbbr assess FILE --scheme NAME`."
  id: "Lihat dengan `rbbr schemes NAMA`; pakai dengan `rbbr assess FILE --scheme NAMA`."
composite_of: {en: "Composite: {method} of {names}.", id: "Komposit: {method} dari {names}."}
holes:
  en: "A value between two bands takes the worse; one beyond them takes the nearest."
  id: "Nilai di antara dua rentang diberi peringkat yang lebih buruk; nilai di luarnya diberi peringkat terdekat."
formulas: {en: "Formulas", id: "Rumus"}
references: {en: "References", id: "Daftar pustaka"}
study.no_source:
  en: "Give spreadsheets, reports or folders, or --library, or --example with one of: {names}."
  id: "Berikan lembar kerja, laporan, atau folder, atau --library, atau --example dengan salah satu dari: {names}."
study.one_source:
  en: "An example brings its own figures. To redo it on yours, drop --example and give its name to --scheme."
  id: "Contoh memakai angkanya sendiri. Untuk mengulangnya dengan data Anda, hapus --example dan berikan namanya pada --scheme."
study.json_is_whole:
  en: "--json prints the whole study. Drop --table, --focus and --rows."
  id: "--json mencetak seluruh studi. Hapus --table, --focus, dan --rows."
study.under: {en: "{title} (scheme {scheme})", id: "{title} (skema {scheme})"}
study.tables:
  en: "Show more with --table NAME: {keys}. --out study.xlsx writes them all, and --out study.docx a results chapter."
  id: "Lihat tabel lain dengan --table NAMA: {keys}. --out studi.xlsx menulis semuanya, dan --out studi.docx menulis bab hasil."
study.no_rows: {en: "None.", id: "Tidak ada."}
study.cut:
  en: "These are the first {count} rows. --table {key} --rows 0 shows them all."
  id: "Ini {count} baris pertama. --table {key} --rows 0 menampilkan semuanya."
study.more_notices: {en: "And {count} more; --rows 0 shows them.", id: "Masih ada {count} lagi; --rows 0 menampilkannya."}
study.failed:
  en: "Files that could not be used, and are missing from this study: {count}. They are listed on standard error."
  id: "Berkas yang tidak dapat dipakai dan tidak masuk studi ini: {count}. Daftarnya ada pada keluaran galat (stderr)."
ask.no_question:
  en: "The question is missing. Put it last, in quotes: rbbr ask report.pdf \"Why is NPL rank 2?\""
  id: "Pertanyaannya belum ada. Tulis paling akhir, dalam tanda kutip: rbbr ask laporan.pdf \"Kenapa NPL peringkat 2?\""
ask.sources: {en: "Sources: {places}", id: "Sumber: {places}"}
ask.tokens: {en: "Tokens used for this answer: {tokens}.", id: "Token yang dipakai untuk jawaban ini: {tokens}."}
tables.none:
  en: "{file}: no table of figures was found on the pages asked for."
  id: "{file}: tidak ditemukan tabel angka pada halaman yang diminta."
tables.title: {en: "{file}, page {page}: {title}", id: "{file}, halaman {page}: {title}"}
tables.rupiah: {en: "Rp", id: "Rp"}
tables.thousand: {en: "Rp thousand", id: "Rp ribu"}
tables.million: {en: "Rp million", id: "Rp juta"}
tables.billion: {en: "Rp billion", id: "Rp miliar"}
tables.trillion: {en: "Rp trillion", id: "Rp triliun"}
tables.unit: {en: "Unit", id: "Satuan"}
verdict: {en: "Verdict: {verdict}", id: "Simpulan: {verdict}"}
working: {en: "The composite", id: "Peringkat komposit"}
ceilings: {en: "Behind the verdict", id: "Dasar simpulan"}
rules: {en: "Where the limits come from", id: "Sumber batas ketentuan"}
weights: {en: "Weights: {weights}.", id: "Bobot: {weights}."}
stress.hint:
  en: "Give --bad-loans or --withdrawal to see what a stress would do."
  id: "Berikan --bad-loans atau --withdrawal untuk melihat dampak tekanan."
stress.headroom: {en: "How many more bad loans it can take", id: "Daya tahan terhadap tambahan kredit bermasalah"}
partial: {en: "so far", id: "sementara"}
study.bad_group:
  en: "{group} is not a group. Write it like --group State=BBRI,BMRI,BBNI."
  id: "{group} bukan kelompok. Tulislah seperti --group BUMN=BBRI,BMRI,BBNI."
bad_column:
  en: "Write a column like --column \"Kredit Macet (%)=npl\"."
  id: "Tulislah kolom seperti --column \"Kredit Macet (%)=npl\"."
