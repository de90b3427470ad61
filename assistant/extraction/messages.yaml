not_found:
  en: "{file}: there is no such file."
  id: "{file}: berkas tidak ditemukan."
is_folder:
  en: "{file}: this is a folder; name the files in it, or use rbbr study."
  id: "{file}: ini adalah folder; sebutkan berkas di dalamnya, atau gunakan rbbr study."
unreadable:
  en: "{file}: the file cannot be opened ({reason})."
  id: "{file}: berkas tidak dapat dibuka ({reason})."
empty:
  en: "{file}: the file is empty."
  id: "{file}: berkas kosong."
too_large:
  en: "{file}: it is {size} MB and the limit is {limit} MB, so split or compress it."
  id: "{file}: ukurannya {size} MB, sedangkan batasnya {limit} MB; pecah atau kompres berkasnya."
unknown_kind:
  en: "{file}: this is not a PDF, an exchange filing (XBRL, zip or workbook) or a spreadsheet (CSV or Excel)."
  id: "{file}: ini bukan PDF, laporan bursa (XBRL, zip, atau workbook), maupun lembar kerja (CSV atau Excel)."
is_export:
  en: "{file}: this workbook holds results that rbbr exported, and is not read again. Give the original files, or an export to .csv."
  id: "{file}: buku kerja ini berisi hasil ekspor rbbr, sehingga tidak dibaca kembali. Berikan berkas aslinya, atau hasil ekspor .csv."
reader_fault:
  en: "{file}: the reader failed on this file ({fault}), which is a fault of rbbr-assistant and not of the file."
  id: "{file}: pembaca gagal memproses berkas ini ({fault}); ini kesalahan rbbr-assistant, bukan kesalahan berkas."
no_text:
  en: "{file}: no text could be read on any page of this PDF."
  id: "{file}: tidak ada teks yang terbaca pada halaman mana pun di PDF ini."
not_indonesian:
  en: "{file}: this is not an Indonesian bank's report, as it mentions neither the rupiah nor an Indonesian bank."
  id: "{file}: ini bukan laporan bank Indonesia, karena tidak menyebut rupiah maupun bank di Indonesia."
not_a_bank:
  en: "{file}: this is a report of {name}, which is not a bank."
  id: "{file}: ini laporan {name}, yang bukan bank."
no_figures:
  en: "{file}: no bank's financial statements, ratios or governance score were found in it; use an annual report, audited statements or a quarterly or monthly publication."
  id: "{file}: tidak ditemukan laporan keuangan, rasio, maupun nilai tata kelola bank; gunakan laporan tahunan, laporan keuangan auditan, atau laporan publikasi triwulanan atau bulanan."
no_name:
  en: "{file}: the bank's name is not in the text, so the file's name stands in for it."
  id: "{file}: nama bank tidak ada dalam teks, sehingga nama berkas dipakai sebagai gantinya."
unit_corrected:
  en: "{file}: the unit printed over the table on page {page} does not fit the bank's other figures, so its amounts were multiplied by {factor}."
  id: "{file}: satuan yang tercetak pada tabel di halaman {page} tidak sesuai dengan angka lain bank ini, sehingga nominalnya dikalikan {factor}."
recognised:
  en: "{file}: pages {pages} were read by character recognition, so compare unconfirmed figures with the page."
  id: "{file}: halaman {pages} dibaca dengan pengenalan karakter (OCR); cocokkan angka yang belum terkonfirmasi dengan halamannya."
not_recognised:
  en: "{file}: pages {pages} are images without text and were not read."
  id: "{file}: halaman {pages} berupa gambar tanpa teks dan tidak dibaca."
