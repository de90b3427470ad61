line: {en: "{part}: {health}. {detail}", id: "{part}: {health}. {detail}"}
tesseract: {en: Tesseract, id: Tesseract}
model: {en: Language model, id: Model bahasa}
works: {en: works, id: berfungsi}
absent: {en: not set up, id: belum disiapkan}
fails: {en: FAILS, id: GAGAL}
no_model:
  en: "Nothing leaves this computer, and reading and the chat work without one. To use one, give --model PROVIDER:NAME or set RBBR_MODEL."
  id: "Tidak ada data yang keluar dari komputer ini; pembacaan laporan dan tanya jawab tetap berjalan tanpa model. Untuk memakainya, berikan --model PENYEDIA:NAMA atau isi RBBR_MODEL."
reads:
  en: "{path} read a trial scan correctly."
  id: "{path} membaca pindaian uji dengan benar."
no_tesseract:
  en: "Only scanned PDFs need it. {advice}"
  id: "Hanya diperlukan untuk PDF hasil pindai. {advice}"
does_not_run:
  en: "{path} does not run, or finds no language data (see TESSDATA_PREFIX). {advice}"
  id: "{path} tidak dapat dijalankan, atau data bahasanya tidak ditemukan (periksa TESSDATA_PREFIX). {advice}"
no_language:
  en: "{path} lacks the language \"{language}\", and will misread more. {advice}"
  id: "{path} belum memiliki data bahasa \"{language}\", sehingga lebih sering salah baca. {advice}"
misreads:
  en: "{path} could not read a trial scan. {advice}"
  id: "{path} gagal membaca pindaian uji. {advice}"
install.linux:
  en: "On Debian or Ubuntu, install it with: sudo apt install tesseract-ocr tesseract-ocr-ind"
  id: "Di Debian atau Ubuntu, pasang dengan: sudo apt install tesseract-ocr tesseract-ocr-ind"
install.darwin:
  en: "Install it with: brew install tesseract tesseract-lang"
  id: "Pasang dengan: brew install tesseract tesseract-lang"
install.win32:
  en: "Run Tesseract's Windows installer (UB Mannheim), and tick Indonesian under its additional language data."
  id: "Jalankan penginstal Tesseract untuk Windows (UB Mannheim), lalu centang Indonesian pada pilihan data bahasa tambahan."
