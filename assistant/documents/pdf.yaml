damaged:
  en: "{file}: this PDF is damaged or cut off, so download or save it again."
  id: "{file}: PDF ini rusak atau terpotong; unduh atau simpan ulang berkasnya."
needs_password:
  en: "{file}: this PDF is protected by a password. Give the password (--password)."
  id: "{file}: PDF ini dilindungi kata sandi. Berikan kata sandinya (--password)."
wrong_password:
  en: "{file}: the password that was given (--password) does not open this PDF."
  id: "{file}: kata sandi yang diberikan (--password) tidak membuka PDF ini."
too_many_pages:
  en: "{file}: it has {pages} pages and the limit is {limit}, so split it into smaller files."
  id: "{file}: berisi {pages} halaman, sedangkan batasnya {limit}; pecah menjadi berkas yang lebih kecil."
broken_page:
  en: "{file}: page {page} is damaged and was skipped."
  id: "{file}: halaman {page} rusak dan dilewati."
no_tesseract:
  en: "{file}: pages {pages} are scanned images or have unreadable fonts, and Tesseract is not installed; install it (Debian: apt install tesseract-ocr tesseract-ocr-ind) or use a PDF with text."
  id: "{file}: halaman {pages} berupa hasil pindai atau fontnya tidak terbaca, dan Tesseract belum terpasang; pasang dahulu (Debian: apt install tesseract-ocr tesseract-ocr-ind) atau gunakan PDF berteks."
no_such_page:
  en: "{file}: there is no page {page}; the last is {pages}."
  id: "{file}: tidak ada halaman {page}; halaman terakhirnya {pages}."
portfolio:
  en: "{file}: its own pages have no figures. It is a portfolio that holds other files ({count}): {names}. Save those from your PDF reader, and give them instead."
  id: "{file}: halamannya sendiri tidak memuat angka. Ini portofolio yang berisi berkas lain ({count}): {names}. Simpan berkas itu dari pembaca PDF Anda, lalu berikan sebagai gantinya."
dynamic_form:
  en: "{file}: this is a dynamic form (XFA), whose figures are not on its pages. Print it to PDF from Adobe Reader, and give that."
  id: "{file}: ini formulir dinamis (XFA), yang angkanya tidak ada pada halamannya. Cetaklah ke PDF dari Adobe Reader, lalu berikan hasilnya."
