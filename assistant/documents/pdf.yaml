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
  en: "{file} has no page {page}. Its last is {pages}."
  id: "{file} tidak memiliki halaman {page}. Halaman terakhirnya {pages}."
