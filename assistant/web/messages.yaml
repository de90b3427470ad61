tab.rating: {en: "Rating", id: "Peringkat"}
tab.verify: {en: "Verify", id: "Verifikasi"}
tab.risks: {en: "Risks", id: "Risiko"}
tab.trends: {en: "Trends", id: "Tren"}
tab.what_if: {en: "What if", id: "Simulasi"}
tab.study: {en: "Study", id: "Studi"}
tab.library: {en: "Library", id: "Pustaka"}
tab.hand_over: {en: "Hand over", id: "Ekspor"}

add_files: {en: "Add files", id: "Tambah berkas"}
theme: {en: "Light or dark", id: "Terang atau gelap"}
open: {en: "Open", id: "Buka"}
close: {en: "Close", id: "Tutup"}
save: {en: "Save", id: "Simpan"}
cancel: {en: "Cancel", id: "Batalkan"}
delete: {en: "Delete", id: "Hapus"}
dismiss: {en: "Dismiss", id: "Abaikan"}
read_again: {en: "Read again", id: "Baca ulang"}
bank: {en: "Bank", id: "Bank"}
period: {en: "Period", id: "Periode"}
scope: {en: "Scope", id: "Cakupan"}
scheme: {en: "Scheme", id: "Skema"}
basis: {en: "Basis", id: "Dasar rasio"}
factor: {en: "Factor", id: "Faktor"}
ratio: {en: "Ratio", id: "Rasio"}
value: {en: "Value", id: "Nilai"}
rank: {en: "Rank", id: "Peringkat"}
source: {en: "Source", id: "Sumber"}
status: {en: "Status", id: "Status"}
verdict: {en: "Verdict", id: "Simpulan"}
composite: {en: "Composite", id: "Komposit"}
notices: {en: "Notices about the files", id: "Pemberitahuan tentang berkas"}
stale:
  en: "That is no longer open. The page now shows what is."
  id: "Itu sudah tidak terbuka. Halaman kini menampilkan keadaan terbaru."
fault:
  en: "That failed because of a fault in the program ({fault}). Please report it."
  id: "Gagal karena kesalahan program ({fault}). Mohon laporkan."
field.empty: {en: "A field is empty. Fill it in and try again.", id: "Ada isian yang kosong. Isi, lalu coba lagi."}
field.unusable:
  en: "A field holds something that cannot be used. Check it and try again."
  id: "Ada isian yang tidak dapat dipakai. Periksa, lalu coba lagi."
field.not_a_ratio:
  en: '{name}: "{typed}" is not a number. Type it as 2.35 or 2,35.'
  id: '{name}: "{typed}" bukan angka. Tulis seperti 2,35 atau 2.35.'
field.not_an_amount:
  en: '{name}: "{typed}" is not an amount. Type it as 1,234,567 or 1.234.567.'
  id: '{name}: "{typed}" bukan nominal. Tulis seperti 1.234.567 atau 1,234,567.'

home.title: {en: "How sound is this bank?", id: "Seberapa sehat bank ini?"}
home.lead:
  en: "Rate an Indonesian bank by the risk-based method (RBBR, RGEC) from its published reports. Every figure leads to its page, and every rank to a cited threshold."
  id: "Nilai tingkat kesehatan bank dengan pendekatan risiko (RBBR, RGEC) dari laporan publikasinya. Setiap angka dapat ditelusuri ke halamannya, dan setiap peringkat ke sumber ambangnya."
home.drop: {en: "Drop one or many files here", id: "Letakkan satu atau beberapa berkas di sini"}
home.kinds:
  en: "Annual, quarterly or governance reports (PDF), exchange filings, Excel or CSV. Up to {megabytes} MB each."
  id: "Laporan tahunan, publikasi, atau tata kelola (PDF), laporan bursa, Excel, atau CSV. Maksimal {megabytes} MB per berkas."
home.choose: {en: "Choose files", id: "Pilih berkas"}
home.sample: {en: "Try the sample report", id: "Coba laporan contoh"}
home.type_in: {en: "Type in a bank", id: "Isi angka sendiri"}
home.recent: {en: "From your library", id: "Dari pustaka Anda"}
home.read: {en: "1. Read and verify", id: "1. Baca dan verifikasi"}
home.read.how:
  en: "Figures are checked against each other and shown beside their page. You can correct any of them."
  id: "Angka diuji silang dan ditampilkan di samping halamannya. Semuanya dapat Anda koreksi."
home.rate: {en: "2. Rate", id: "2. Lihat peringkat"}
home.rate.how:
  en: "Risk profile, governance, earnings and capital give a composite rank from 1 to 5 (PK), by fixed rules."
  id: "Profil risiko, tata kelola, rentabilitas, dan permodalan menghasilkan PK-1 sampai PK-5 dengan aturan tetap."
home.ask: {en: "3. Ask and hand over", id: "3. Tanya dan ekspor"}
home.ask.how:
  en: "Ask why a rank is what it is, then take away an Excel workbook or a Word report."
  id: "Tanyakan alasan setiap peringkat, lalu unduh buku kerja Excel atau laporan Word."

stage.starting: {en: "Opening", id: "Membuka"}
stage.locating: {en: "Finding the pages", id: "Mencari halaman"}
stage.recognising: {en: "Recognising scanned pages", id: "Mengenali halaman pindaian"}
stage.reading: {en: "Reading", id: "Membaca"}
stage.asking: {en: "Asking the model", id: "Bertanya kepada model"}
stage.checking: {en: "Checking", id: "Memeriksa"}
upload.sending: {en: "Uploading", id: "Mengunggah"}
upload.waiting: {en: "{count} more waiting", id: "{count} lagi menunggu"}
upload.cancelled: {en: "Reading was cancelled.", id: "Pembacaan dibatalkan."}
upload.known:
  en: "Already in your library, and opened from there: {files}. The library can read a file again."
  id: "Sudah ada di pustaka Anda, dan dibuka dari sana: {files}. Berkas dapat dibaca ulang dari Pustaka."
upload.needs_password: {en: "{file} is protected by a password.", id: "{file} dilindungi kata sandi."}
upload.wrong_password: {en: "That password does not open {file}.", id: "Kata sandi itu tidak membuka {file}."}
upload.too_large:
  en: "{file} is larger than {megabytes} MB. Upload only the part with the financial statements."
  id: "{file} lebih besar dari {megabytes} MB. Unggah bagian laporan keuangannya saja."
upload.too_much:
  en: "That is more than {megabytes} MB at once. Upload the files a few at a time."
  id: "Jumlahnya lebih dari {megabytes} MB sekaligus. Unggah berkas secara bertahap."
upload.too_many:
  en: "At most {most} files can wait at once. Let these finish, dismiss those that failed, and upload the rest."
  id: "Paling banyak {most} berkas dapat menunggu sekaligus. Tunggu hingga selesai, abaikan yang gagal, lalu unggah sisanya."
upload.no_room:
  en: "The upload could not be stored ({reason}). Free some disk space and try again."
  id: "Unggahan tidak dapat disimpan ({reason}). Kosongkan ruang disk, lalu coba lagi."
upload.broken:
  en: "The upload did not arrive. Check that it is a file and not a folder, and try again."
  id: "Unggahan tidak sampai. Pastikan itu berkas, bukan folder, lalu coba lagi."
upload.fault:
  en: "{file} could not be added because of a fault in the program ({fault}). Please report it."
  id: "{file} tidak dapat ditambahkan karena kesalahan program ({fault}). Mohon laporkan."

option.bank: {en: "Bank name", id: "Nama bank"}
option.unit: {en: "Unit", id: "Satuan"}
option.ratios: {en: "Ratio cells hold", id: "Sel rasio berisi"}
option.decimal: {en: "Decimal mark", id: "Tanda desimal"}
option.as_stated: {en: "As the file says", id: "Sesuai berkas"}
unit.rupiah: {en: "Rupiah", id: "Rupiah"}
unit.thousand: {en: "Rp thousand", id: "Rp ribu"}
unit.million: {en: "Rp million", id: "Rp juta"}
unit.billion: {en: "Rp billion", id: "Rp miliar"}
unit.trillion: {en: "Rp trillion", id: "Rp triliun"}
ratios.percent: {en: "Percent (2.5)", id: "Persen (2,5)"}
ratios.fractions: {en: "Fractions (0.025)", id: "Pecahan (0,025)"}
ratios.ranks: {en: "Ranks (1 to 5)", id: "Peringkat (1 sampai 5)"}
decimal.point: {en: "Point (1,234.5)", id: "Titik (1,234.5)"}
decimal.comma: {en: "Comma (1.234,5)", id: "Koma (1.234,5)"}

rating.bands: {en: "Bands, best to worst", id: "Rentang, terbaik ke terburuk"}
rating.no_bands: {en: "No bands in this scheme", id: "Tanpa rentang dalam skema ini"}
rating.unranked: {en: "no rank", id: "tanpa peringkat"}
rating.check: {en: "Verify", id: "Periksa"}
rating.enter: {en: "Find or enter it", id: "Cari atau isi"}
rating.gcg_score: {en: "GCG score", id: "Nilai GCG"}
rating.legend:
  en: "Click a figure to see its page. A hollow rank is not counted in the composite."
  id: "Klik angka untuk melihat halamannya. Peringkat yang hanya bergaris tepi tidak dihitung dalam komposit."
rating.incomplete: {en: "incomplete", id: "belum lengkap"}
rating.to_check: {en: "To check below: {count}", id: "Perlu diperiksa di bawah: {count}"}
rating.working: {en: "How the composite is reached", id: "Perhitungan peringkat komposit"}
rating.other_schemes: {en: "Under the other schemes", id: "Menurut skema lain"}
rating.band_sources: {en: "Where the bands come from", id: "Sumber rentang"}
window.correct: {en: "Verify or correct", id: "Verifikasi atau koreksi"}

page: {en: "p. {page}", id: "hlm. {page}"}
page.smaller: {en: "Zoom out", id: "Perkecil"}
page.larger: {en: "Zoom in", id: "Perbesar"}
page.place: {en: "Place in the file", id: "Letak dalam berkas"}
page.label: {en: "Label", id: "Label"}
page.password: {en: "The PDF's password", id: "Kata sandi PDF"}
page.locked:
  en: "Passwords are not stored. Give this PDF's again to see its pages."
  id: "Kata sandi tidak disimpan. Masukkan lagi kata sandi PDF ini untuk melihat halamannya."

verify.ratios: {en: "Ratios", id: "Rasio"}
verify.items: {en: "Line items", id: "Pos laporan"}
verify.indicators: {en: "Indicators", id: "Indikator"}
verify.missing: {en: "not found", id: "tidak ditemukan"}
verify.passed: {en: "Agrees: {check}", id: "Cocok: {check}"}
verify.failed: {en: "Does not agree: {check}", id: "Tidak cocok: {check}"}
verify.use: {en: "Use this value", id: "Pakai nilai ini"}
verify.new: {en: "Correct it to", id: "Koreksi menjadi"}
verify.enter: {en: "Enter its value", id: "Isi nilainya"}
verify.undo: {en: "Undo", id: "Urungkan"}
verify.saved: {en: "{name} is now {value}. Verdict: {headline}.", id: "{name} kini {value}. Simpulan: {headline}."}
verify.undone: {en: "Your last change to {name} is undone.", id: "Perubahan terakhir Anda pada {name} diurungkan."}
verify.no_page:
  en: "No PDF of this bank is open. Type the value above, or add a report."
  id: "Tidak ada PDF bank ini yang terbuka. Ketik nilainya di atas, atau tambahkan laporan."

type_in.lead:
  en: "Give the ratios, the line items, or both, and leave out what you do not know. 2.35 and 2,35 both work."
  id: "Isi rasio, pos laporan, atau keduanya, dan kosongkan yang tidak Anda ketahui. 2,35 dan 2.35 sama-sama diterima."
type_in.kind: {en: "Kind of bank", id: "Jenis bank"}
type_in.month: {en: "From January to the end of", id: "Januari sampai akhir"}
type_in.year: {en: "Year", id: "Tahun"}
type_in.ratios: {en: "Ratios in percent, and GCG from 1 to 5", id: "Rasio dalam persen, dan GCG dari 1 sampai 5"}
type_in.items: {en: "Line items, to compute the ratios from", id: "Pos laporan, untuk menghitung rasio"}
type_in.rate: {en: "Rate this bank", id: "Nilai bank ini"}
type_in.nothing: {en: "Type at least one figure.", id: "Isi setidaknya satu angka."}

trends.title: {en: "Each ratio over time, on its bands", id: "Perkembangan tiap rasio pada rentangnya"}
trends.add: {en: "Compare with…", id: "Bandingkan dengan…"}
trends.remove: {en: "Take out of the comparison", id: "Keluarkan dari perbandingan"}
trends.alone:
  en: "Add another bank's report to compare them."
  id: "Tambahkan laporan bank lain untuk membandingkannya."
trends.nothing: {en: "There are no ratios to draw yet.", id: "Belum ada rasio untuk digambar."}
trends.side_by_side: {en: "Banks side by side", id: "Perbandingan antarbank"}
trends.by_period: {en: "{bank}, period by period", id: "{bank}, per periode"}

what_if.hint:
  en: "Move a ratio or change a line item, and the ranks follow."
  id: "Geser rasio atau ubah pos laporan, dan peringkat akan mengikuti."
what_if.unsaved: {en: "Nothing here is saved", id: "Simulasi tidak disimpan"}
what_if.reset: {en: "Back to the real figures", id: "Kembali ke angka asli"}
what_if.now: {en: "now {value}", id: "kini {value}"}
what_if.changes: {en: "What changes", id: "Yang berubah"}
what_if.takes:
  en: "What it would take, from the real figures, to gain or lose a rank"
  id: "Yang diperlukan, dari angka asli, untuk naik atau turun peringkat"

study.title: {en: "Many banks over many periods", id: "Banyak bank, banyak periode"}
study.lead:
  en: "Add spreadsheets or reports of your own, take your whole library, or redo a published study."
  id: "Tambahkan lembar kerja atau laporan Anda, pakai seluruh pustaka, atau ulangi studi yang telah terbit."
study.source: {en: "Figures to study", id: "Data yang dikaji"}
study.open: {en: "The files that are open", id: "Berkas yang sedang terbuka"}
study.library: {en: "The whole library", id: "Seluruh pustaka"}
study.example: {en: "Example: {name}", id: "Contoh: {name}"}
study.redo: {en: "Redo this study", id: "Ulangi studi ini"}
study.from: {en: "From year", id: "Dari tahun"}
study.to: {en: "To year", id: "Sampai tahun"}
study.any_scope: {en: "Bank only first", id: "Utamakan individual"}
study.year_ends: {en: "Full years only", id: "Tahun penuh saja"}
study.pooled: {en: "Average all together", id: "Rata-ratakan semuanya"}
study.notices: {en: "Read these first", id: "Perlu diperhatikan"}
study.this_table: {en: "This table as CSV", id: "Tabel ini sebagai CSV"}
study.table: {en: "Table", id: "Tabel"}
study.all_banks: {en: "All banks", id: "Semua bank"}
study.no_rows: {en: "None.", id: "Tidak ada."}
study.cut:
  en: "These are the first {rows} rows; the workbook has them all."
  id: "Ini {rows} baris pertama; selengkapnya ada di buku kerja."
study.method: {en: "Method", id: "Metode"}
study.references: {en: "References", id: "Daftar pustaka"}

library.reports: {en: "Reports", id: "Laporan"}
library.typed: {en: "Typed in", id: "Diisi sendiri"}
library.saved: {en: "Saved ratings", id: "Penilaian tersimpan"}
library.search: {en: "Find a bank or file", id: "Cari bank atau berkas"}
library.some: {en: "{shown} of {total}", id: "{shown} dari {total}"}
library.empty:
  en: "Nothing yet. Every file that you add is kept here, with your corrections."
  id: "Masih kosong. Setiap berkas yang Anda tambahkan disimpan di sini, beserta koreksi Anda."
library.no_match: {en: "No report matches.", id: "Tidak ada laporan yang cocok."}
library.is_open: {en: "open", id: "terbuka"}
library.close_all: {en: "Close all", id: "Tutup semua"}
library.added: {en: "added {day}", id: "ditambahkan {day}"}
library.as_saved: {en: "Ratios and ranks as saved", id: "Rasio dan peringkat saat disimpan"}
library.not_counted: {en: "not in the composite", id: "tidak dihitung dalam komposit"}
library.saved_on: {en: "saved {day}", id: "disimpan {day}"}
upload.which_bank:
  en: "No bank's name was found in {file}. Which bank is it?"
  id: "Nama bank tidak ditemukan dalam {file}. Bank apakah ini?"
library.outdated: {en: "read by another version", id: "dibaca oleh versi lain"}
library.read_with: {en: "Read {file} again with these settings.", id: "Baca ulang {file} dengan pengaturan ini."}
library.confirm:
  en: "Delete {name}, with its text, its corrections and the ratings saved from it? This cannot be undone."
  id: "Hapus {name} beserta teks, koreksi, dan penilaian yang disimpan darinya? Ini tidak dapat diurungkan."
library.confirm_typed:
  en: "Delete the periods typed in for {name}? This cannot be undone."
  id: "Hapus periode yang diisi sendiri untuk {name}? Ini tidak dapat diurungkan."
library.confirm_saved: {en: "Delete this saved rating?", id: "Hapus penilaian tersimpan ini?"}
library.deleted: {en: "Deleted: {name}.", id: "Dihapus: {name}."}
library.where: {en: "Kept on this computer, in {folder}.", id: "Disimpan di komputer ini, di {folder}."}
library.own: {en: "No other account can see this library.", id: "Akun lain tidak dapat melihat pustaka ini."}

hand_over.lead:
  en: "Each file is of this period and scope, with your corrections. The memo and the workbook also show the periods before it."
  id: "Setiap berkas memuat periode dan cakupan ini, beserta koreksi Anda. Memo dan buku kerja juga menampilkan periode sebelumnya."
hand_over.all: {en: "All {banks} banks, all periods", id: "Semua {banks} bank, semua periode"}
hand_over.keep:
  en: "Keep this rating as it stands. Later corrections will not change the saved copy."
  id: "Simpan penilaian ini apa adanya. Koreksi berikutnya tidak mengubah salinan yang tersimpan."
hand_over.save: {en: "Save to the library", id: "Simpan ke pustaka"}
hand_over.saved: {en: "Saved to the library: {title}.", id: "Tersimpan di pustaka: {title}."}
export.xlsx: {en: "Excel workbook", id: "Buku kerja Excel"}
export.xlsx.about:
  en: "Live formulas with pages and sources, and the whole balance sheet and income statement."
  id: "Rumus aktif beserta halaman dan sumbernya, serta neraca dan laba rugi lengkap."
export.docx: {en: "Word memo", id: "Memo Word"}
export.docx.about:
  en: "One page for a credit committee, then the limits, a stress test and room for your opinion."
  id: "Satu halaman untuk komite kredit, lalu batas regulasi, uji ketahanan, dan ruang untuk pendapat Anda."
export.csv: {en: "CSV", id: "CSV"}
export.csv.about: {en: "One plain table, for a statistics package.", id: "Satu tabel polos, untuk program statistik."}
export.json: {en: "JSON", id: "JSON"}
export.json.about:
  en: "Every figure with its evidence, for other programs."
  id: "Setiap angka beserta buktinya, untuk program lain."

chat.title: {en: "Ask about the rating", id: "Tanya tentang penilaian"}
chat.title_study: {en: "Ask about the study", id: "Tanya tentang studi"}
chat.intro_study:
  en: "Ask which bank is the soundest, which slipped, how many stand in each rank, or about one bank in one year."
  id: "Tanyakan bank mana yang paling sehat, mana yang turun, jumlah bank di tiap peringkat, atau satu bank pada satu tahun."
chat.no_model: {en: "Answered from the figures, with no language model", id: "Dijawab dari angka, tanpa model bahasa"}
chat.intro:
  en: "Ask why a ratio has its rank, what changed, what it would take to gain a rank, or what the report says about a subject. A citation opens its page."
  id: "Tanyakan alasan peringkat suatu rasio, apa yang berubah, apa yang diperlukan untuk naik peringkat, atau isi laporan tentang suatu hal. Klik rujukan untuk membuka halamannya."
chat.placeholder: {en: "Ask in English or Indonesian (press /)", id: "Tanyakan apa saja tentang bank ini (tekan /)"}
chat.new: {en: "Clear", id: "Bersihkan"}
chat.thinking: {en: "Looking it up…", id: "Sedang mencari…"}
chat.tokens: {en: "{tokens} tokens", id: "{tokens} token"}

model.title: {en: "Language model", id: "Model bahasa"}
model.lead:
  en: "A model is optional. It reads the pages a second time and words the chat's answers. It never sets a figure or a rank. Your choice holds for this browser only."
  id: "Model bersifat opsional. Model membaca halaman sekali lagi dan menyusun jawaban, tetapi tidak pernah menentukan angka atau peringkat. Pilihan Anda hanya berlaku di browser ini."
model.off: {en: "No model", id: "Tanpa model"}
model.none:
  en: "No language model is set, so your files and questions are sent to no other service."
  id: "Tidak ada model bahasa yang dipakai, jadi berkas dan pertanyaan Anda tidak dikirim ke layanan lain."
model.own: {en: "A model of your own", id: "Model Anda sendiri"}
model.provider: {en: "Provider", id: "Penyedia"}
model.name: {en: "Model name", id: "Nama model"}
model.address: {en: "Server address, if not the provider's own", id: "Alamat server, jika bukan milik penyedia"}
model.key: {en: "API key", id: "Kunci API"}
model.key_kept:
  en: "The key is held in memory for this browser, and is never stored or shown again."
  id: "Kunci hanya ada di memori untuk browser ini, dan tidak pernah disimpan atau ditampilkan lagi."
model.guest:
  en: "On a server with accounts, a model of your own needs your own key, and is called only at its provider's own address."
  id: "Pada server dengan akun, model Anda sendiri memerlukan kunci Anda sendiri, dan hanya dipanggil di alamat resmi penyedianya."
model.use: {en: "Use this model", id: "Pakai model ini"}
model.use_server: {en: "Use the server's model", id: "Pakai model server"}
model.stop: {en: "Use none", id: "Jangan pakai"}
model.try: {en: "Test it", id: "Uji"}
model.trying: {en: "Asking the model…", id: "Menghubungi model…"}
provider.openai: {en: "OpenAI or compatible", id: "OpenAI atau yang kompatibel"}
provider.anthropic: {en: "Anthropic", id: "Anthropic"}
provider.gemini: {en: "Gemini", id: "Gemini"}
provider.ollama: {en: "Ollama", id: "Ollama"}

sign_in: {en: "Sign in", id: "Masuk"}
sign_out: {en: "Sign out", id: "Keluar"}
sign_in.name: {en: "Name", id: "Nama"}
sign_in.password: {en: "Password", id: "Kata sandi"}
sign_in.wrong: {en: "The name or the password is wrong.", id: "Nama atau kata sandi salah."}
sign_in.locked:
  en: "Too many wrong passwords. Wait a minute and try again."
  id: "Terlalu banyak kata sandi yang salah. Tunggu satu menit, lalu coba lagi."
account.again: {en: "The same again", id: "Ulangi"}
account.added:
  en: "{name} can sign in. A server that was started with no accounts must be started again."
  id: "{name} dapat masuk. Server yang dijalankan tanpa akun harus dijalankan ulang."
account.removed:
  en: "{name} can no longer sign in. The library stays in {folder} until you delete it."
  id: "{name} tidak dapat masuk lagi. Pustakanya tetap ada di {folder} sampai Anda menghapusnya."
account.unknown:
  en: "There is no account named {name}. See `rbbr account list`."
  id: "Tidak ada akun bernama {name}. Lihat `rbbr account list`."
account.bad_name:
  en: "{name} cannot name an account. Use up to 32 small letters and digits, with dots or dashes between them."
  id: "{name} tidak dapat menjadi nama akun. Pakai paling banyak 32 huruf kecil dan angka, dengan titik atau tanda hubung di antaranya."
account.short_password:
  en: "A password needs at least {shortest} characters."
  id: "Kata sandi harus terdiri atas sedikitnya {shortest} karakter."
account.unwritable:
  en: "Cannot write to {folder} ({reason}). Set RBBR_HOME to a folder of your own."
  id: "Tidak dapat menulis ke {folder} ({reason}). Arahkan RBBR_HOME ke folder milik Anda."

serve.ready: {en: "The app is at {address} (Ctrl+C stops it).", id: "Aplikasi ada di {address} (Ctrl+C untuk berhenti)."}
serve.unencrypted:
  en: "Other machines reach it without encryption. Outside a network that you trust, put an HTTPS proxy in front."
  id: "Komputer lain mengaksesnya tanpa enkripsi. Di luar jaringan tepercaya, pasang proksi HTTPS di depannya."
serve.port_taken:
  en: "Port {port} is in use, perhaps by another `rbbr serve`. Stop that, or choose another with --port."
  id: "Port {port} sedang dipakai, mungkin oleh `rbbr serve` lain. Hentikan dulu, atau pilih port lain dengan --port."
serve.cannot_listen:
  en: "Cannot listen on {host}, port {port} ({reason}). Check --host and --port."
  id: "Tidak dapat membuka {host}, port {port} ({reason}). Periksa --host dan --port."
serve.needs_accounts:
  en: "--host {host} would let other machines in, which needs accounts. Add one with `rbbr account add NAME`."
  id: "--host {host} membuka akses bagi komputer lain, sehingga memerlukan akun. Tambahkan dengan `rbbr account add NAMA`."
http.401: {en: "Your visit has ended. Reload the page.", id: "Sesi Anda telah berakhir. Muat ulang halaman."}
http.403:
  en: "Refused: this request came from another site or under another name. Open the address that the server printed."
  id: "Ditolak: permintaan ini datang dari situs lain atau dengan nama lain. Buka alamat yang ditampilkan server."
http.404: {en: "There is nothing at this address.", id: "Tidak ada apa pun di alamat ini."}
http.413: {en: "The request is too large.", id: "Permintaan terlalu besar."}
type_in.indicators: {en: "Indicators, in percent or as a rank", id: "Indikator, dalam persen atau peringkat"}
risks.why: {en: "Why", id: "Alasan"}
risks.own_averages: {en: "Add your own averages", id: "Tambahkan rata-rata Anda sendiri"}
risks.paste:
  en: "Paste a table with the columns period and group, and one for each ratio. It is kept while this browser is open."
  id: "Tempel tabel dengan kolom periode dan kelompok, serta satu kolom untuk tiap rasio. Tabel dipakai selama peramban ini terbuka."
risks.pasted: {en: "pasted table", id: "tabel tempelan"}
risks.use: {en: "Use these averages", id: "Pakai rata-rata ini"}
risks.averages_taken: {en: "Averages taken from your table: {count}.", id: "Rata-rata yang diambil dari tabel Anda: {count}."}
risks.stress: {en: "Stress test", id: "Uji ketahanan (stress test)"}
risks.bad_loans: {en: "More bad loans", id: "Tambahan kredit bermasalah"}
risks.billion: {en: "billion", id: "miliar"}
risks.loss_rate: {en: "Share of them lost (%)", id: "Porsi yang menjadi rugi (%)"}
risks.withdrawal: {en: "Deposits withdrawn (%)", id: "Dana yang ditarik (%)"}
risks.run: {en: "Run", id: "Uji"}
risks.headroom: {en: "How many more bad loans it can take", id: "Daya tahan terhadap tambahan kredit bermasalah"}
model.window:
  en: "The model's window, in tokens"
  id: "Jendela konteks model, dalam token"
model.images:
  en: "Also send pictures of scanned pages"
  id: "Kirim juga gambar halaman hasil pindaian"
offline:
  en: "The server does not answer, so nothing is saved for now. This page will go on by itself when it is back."
  id: "Server tidak menjawab, sehingga belum ada yang tersimpan. Halaman ini akan berlanjut sendiri begitu server kembali."
address.no_bank:
  en: "Your library has no figures of {bank}. Add its report."
  id: "Pustaka Anda tidak memuat angka {bank}. Tambahkan laporannya."
address.no_period:
  en: "Your library lacks that period or scope of {bank}, so another is shown."
  id: "Pustaka Anda tidak memuat periode atau cakupan itu untuk {bank}, sehingga yang lain ditampilkan."
chat.skip: {en: "Go to the chat (press /)", id: "Ke percakapan (tekan /)"}
serve.bad_prefix:
  en: "{prefix} cannot be a path prefix. Use letters, digits and dashes, as in /rbbr."
  id: "{prefix} tidak dapat menjadi awalan jalur. Gunakan huruf, angka, dan tanda hubung, misalnya /rbbr."
page.file: {en: "File", id: "Berkas"}
page.previous: {en: "Previous page", id: "Halaman sebelumnya"}
page.next: {en: "Next page", id: "Halaman berikutnya"}
page.number: {en: "Page", id: "Halaman"}
page.find: {en: "Search the report", id: "Cari dalam laporan"}
page.hits: {en: "Pages found: {count}", id: "Halaman ditemukan: {count}"}
verify.check: {en: "I checked this", id: "Sudah saya periksa"}
verify.is_checked: {en: "checked by you", id: "sudah Anda periksa"}
rating.find: {en: "Find it in the report", id: "Cari dalam laporan"}
take.guess:
  en: "This figure was not read. This page is the likeliest to have it."
  id: "Angka ini tidak terbaca. Halaman ini yang paling mungkin memuatnya."
take.how: {en: "Click a number to take it.", id: "Klik sebuah angka untuk mengambilnya."}
take.add:
  en: "Click more numbers of this period to add them."
  id: "Klik angka lain dari periode ini untuk menjumlahkannya."
take.as: {en: "Take as {name}", id: "Ambil sebagai {name}"}
take.period: {en: "Period and scope", id: "Periode dan cakupan"}
take.skip: {en: "Do not take", id: "Jangan diambil"}
take.for: {en: "{value} at {day} ({scope})", id: "{value} per {day} ({scope})"}
take.twice:
  en: "Two numbers are set for the same period and scope. Change one of them."
  id: "Dua angka ditujukan untuk periode dan cakupan yang sama. Ubah salah satunya."
take.nothing: {en: "Choose a period for at least one number.", id: "Pilih periode untuk sedikitnya satu angka."}
take.which_unit:
  en: "The page's unit was not found. Choose it beside the button."
  id: "Satuan pada halaman ini tidak ditemukan. Pilih satuannya di samping tombol."
take.not_an_amount:
  en: "{printed} is a percentage, and {name} is an amount."
  id: "{printed} adalah persentase, sedangkan {name} adalah nominal."
grid.open: {en: "For many periods…", id: "Untuk banyak periode…"}
grid.title: {en: "One figure for many banks and periods", id: "Satu angka untuk banyak bank dan periode"}
grid.figure: {en: "Figure", id: "Angka"}
grid.lead:
  en: "Type in the cells, or paste from a spreadsheet into any of them. A table that names its banks and years finds its own cells. An empty cell changes nothing."
  id: "Ketik di dalam sel, atau tempel dari lembar kerja ke sel mana pun. Tabel yang memuat nama bank dan tahun akan menemukan selnya sendiri. Sel kosong tidak mengubah apa pun."
grid.lost:
  en: "These were not pasted, since the grid has no cell for them ({count}): {names}."
  id: "Yang berikut tidak ditempel karena tidak ada selnya ({count}): {names}."
grid.saved: {en: "Figures saved: {count}.", id: "Angka tersimpan: {count}."}
grid.unsaved: {en: "Not saved yet: {count}.", id: "Belum disimpan: {count}."}
grid.cut:
  en: "The grid shows up to 200 banks and the last 24 periods. For more, add a spreadsheet."
  id: "Kisi ini memuat hingga 200 bank dan 24 periode terakhir. Untuk lebih banyak, tambahkan lembar kerja."
bands.edit: {en: "Edit the bands", id: "Ubah rentang"}
bands.title: {en: "Bands: {scheme}", id: "Rentang: {scheme}"}
bands.lead:
  en: "Set where each rank ends, and tick the ratios that count. The result is kept as your own scheme, and the published one stays as it is."
  id: "Tentukan batas setiap peringkat, dan centang rasio yang diperhitungkan. Hasilnya disimpan sebagai skema Anda sendiri; skema terbitan tidak berubah."
bands.counted: {en: "Counted", id: "Diperhitungkan"}
bands.edge: {en: "Rank {rank}", id: "Peringkat {rank}"}
bands.name: {en: "Name", id: "Nama"}
bands.mine: {en: "My bands", id: "Rentang saya"}
bands.method: {en: "Composite by", id: "Komposit menurut"}
bands.save: {en: "Save and use", id: "Simpan dan pakai"}
bands.file: {en: "As a file", id: "Sebagai berkas"}
bands.replaces:
  en: "Saving replaces your scheme {title}."
  id: "Penyimpanan akan menggantikan skema Anda, {title}."
bands.saved: {en: "Ratings and studies now use {title}.", id: "Penilaian dan studi kini memakai {title}."}
bands.none_counted: {en: "Tick at least one ratio.", id: "Centang sedikitnya satu rasio."}
bands.must_rise:
  en: "The limits of {name} must rise from rank 1 to rank 4."
  id: "Batas {name} harus naik dari peringkat 1 ke peringkat 4."
bands.must_fall:
  en: "The limits of {name} must fall from rank 1 to rank 4."
  id: "Batas {name} harus turun dari peringkat 1 ke peringkat 4."
study.split: {en: "Test a change from year", id: "Uji perubahan sejak tahun"}
study.banks: {en: "Banks: {taken} of {all}", id: "Bank: {taken} dari {all}"}
study.without: {en: "without {names}", id: "tanpa {names}"}
study.group: {en: "Group", id: "Kelompok"}
study.apply: {en: "Study these banks", id: "Kaji bank ini"}
study.tick_all: {en: "All or none", id: "Semua atau kosong"}
study.no_bank: {en: "Tick at least one bank.", id: "Centang sedikitnya satu bank."}
study.groups:
  en: "Tick the banks to study. To test groups for a difference, type each bank's group."
  id: "Centang bank yang dikaji. Untuk menguji beda antarkelompok, ketik kelompok setiap bank."
study.grid: {en: "Enter GCG or another figure for all banks", id: "Isi GCG atau angka lain untuk semua bank"}
study.export.docx: {en: "Word chapter", id: "Bab Word"}
study.export.xlsx: {en: "Excel", id: "Excel"}
study.export.dta: {en: "Stata, SPSS, EViews", id: "Stata, SPSS, EViews"}
trends.compared: {en: "Banks compared", id: "Perbandingan bank"}
hand_over.all_periods: {en: "All periods", id: "Semua periode"}
upload.unused:
  en: "Some columns of {file} were not understood. Say what they hold."
  id: "Sebagian kolom {file} tidak dikenali. Sebutkan isinya."
option.unused: {en: "Not used", id: "Tidak dipakai"}
option.income: {en: "Income is", id: "Pendapatan berupa"}
income.year-to-date: {en: "The total since January", id: "Jumlah sejak Januari"}
income.quarter: {en: "Each quarter's own", id: "Angka per triwulan"}
ratios.mixed: {en: "Both, by period", id: "Keduanya, menurut periode"}
meaning.bank: {en: "The bank's name", id: "Nama bank"}
meaning.period: {en: "Year or period", id: "Tahun atau periode"}
meaning.quarter: {en: "Quarter", id: "Triwulan"}
meaning.month: {en: "Month", id: "Bulan"}
meaning.scope: {en: "Scope", id: "Cakupan"}
meaning.sector: {en: "Sector", id: "Sektor"}
go_back: {en: "Back", id: "Kembali"}
unsaved: {en: "What you typed here is not saved. Leave it?", id: "Isian Anda di sini belum disimpan. Tinggalkan?"}
unanswered:
  en: "The server was away during your last step, which may not have been saved. Check it, and repeat it if need be."
  id: "Server terputus pada langkah terakhir Anda, yang mungkin belum tersimpan. Periksa, lalu ulangi bila perlu."
page.last: {en: "The report ends at page {page}.", id: "Laporan ini berakhir pada halaman {page}."}
