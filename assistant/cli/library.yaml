where: {en: "The library is in {folder}", id: "Pustaka berada di {folder}"}
empty:
  en: "The library in {folder} is empty. Add a report with `rbbr assess FILE --save`."
  id: "Pustaka di {folder} masih kosong. Tambahkan laporan dengan `rbbr assess FILE --save`."
saved: {en: "Saved in the library ({folder}).", id: "Tersimpan di pustaka ({folder})."}
reports: {en: "Reports", id: "Laporan"}
typed: {en: "Typed in", id: "Input manual"}
corrections: {en: "Your corrections", id: "Koreksi Anda"}
ratings: {en: "Ratings, as they stood when saved", id: "Hasil penilaian pada saat disimpan"}
column.number: {en: "No.", id: "No."}
column.file: {en: "File", id: "Berkas"}
column.bank: {en: "Bank", id: "Bank"}
column.latest: {en: "Period", id: "Periode"}
column.added: {en: "Added", id: "Ditambahkan"}
banks: {en: "{count} banks", id: "{count} bank"}
set: {en: "{period}: {name} {value}", id: "{period}: {name} {value}"}
rating:
  en: "{period}: {headline} (scheme {scheme}; basis: {basis})"
  id: "{period}: {headline} (skema {scheme}; dasar: {basis})"
read: {en: "{file} was read on {day} by version {version}.", id: "{file} dibaca pada {day} oleh versi {version}."}
read_anew:
  en: 'To read it anew: rbbr assess --save "{path}"'
  id: 'Untuk membacanya ulang: rbbr assess --save "{path}"'
unknown:
  en: "The library has no report or bank called {which}. `rbbr library list` shows those it has."
  id: "Tidak ada laporan atau bank bernama {which} di pustaka. Lihat daftarnya dengan `rbbr library list`."
several:
  en: "{which} fits {count} banks in the library ({banks}). Give more of the name."
  id: "{which} cocok dengan {count} bank di pustaka ({banks}). Tuliskan namanya lebih lengkap."
nothing_to_delete:
  en: "The library has no report or typed-in bank called {which}. Give a number or a name from `rbbr library list`."
  id: "Tidak ada laporan atau bank hasil input manual bernama {which} di pustaka. Berikan nomor atau nama dari `rbbr library list`."
a_report:
  en: "the library's copy of {file}, with its text, corrections and ratings"
  id: "salinan {file} di pustaka, beserta teks, koreksi, dan penilaiannya"
a_typed_bank: {en: "what was typed in for {bank}", id: "angka yang diisi manual untuk {bank}"}
sure: {en: "Delete {what}? [y/N]", id: "Hapus {what}? [y/T]"}
deleted: {en: "Deleted {what}.", id: "Sudah dihapus: {what}."}
batch_cleared: {en: "Saved batch results deleted: {count}.", id: "Hasil batch tersimpan yang dihapus: {count}."}
