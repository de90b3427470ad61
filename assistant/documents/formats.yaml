damaged:
  en: "{file} is damaged or cut off. Download or save it again."
  id: "{file} rusak atau terpotong. Unduh atau simpan ulang berkasnya."
expands_too_far:
  en: "{file} holds more than {limit} MB once unpacked, which is the limit. Give a smaller file."
  id: "{file} berisi lebih dari {limit} MB setelah dibuka, melebihi batas. Gunakan berkas yang lebih kecil."
too_many_members:
  en: "{file} holds more than {limit} files, which is the limit. Unpack it and give the reports themselves."
  id: "{file} berisi lebih dari {limit} berkas, melebihi batas. Ekstrak dahulu, lalu berikan laporannya."
too_many_tags:
  en: "{file} holds XML with more than {limit} tags, which is the limit. Download it again, or save its tables in a new workbook."
  id: "{file} memuat XML dengan lebih dari {limit} tag, melebihi batas. Unduh ulang berkasnya, atau simpan tabelnya di buku kerja baru."
csv_too_large:
  en: "{file} is larger than {limit} MB, which is the limit for a CSV file. Split the table."
  id: "{file} lebih besar dari {limit} MB, batas untuk berkas CSV. Pecah tabelnya."
encrypted:
  en: "{file} is protected by a password. Save a copy without one."
  id: "{file} dilindungi kata sandi. Simpan salinannya tanpa kata sandi."
declares_entities:
  en: "{file} has a document type declaration, which no XBRL instance has. Download the instance from the exchange again."
  id: "{file} memuat deklarasi tipe dokumen, yang tidak ada pada instans XBRL. Unduh ulang instansnya dari bursa."
not_xbrl:
  en: "{file} is not an XBRL instance. Give the instance.xbrl or instance.zip that the exchange publishes."
  id: "{file} bukan instans XBRL. Gunakan instance.xbrl atau instance.zip yang diterbitkan bursa."
not_one_instance:
  en: "{file} holds {count} XBRL instances, and must hold one. Unpack it and give the reports themselves, or give the exchange's instance.zip."
  id: "{file} berisi {count} instans XBRL, padahal harus satu. Ekstrak dahulu lalu berikan laporannya, atau gunakan instance.zip dari bursa."
other_workbook:
  en: "{file} is a kind of workbook that is not read. Save it as .xlsx or .csv."
  id: "Jenis buku kerja {file} tidak didukung. Simpan sebagai .xlsx atau .csv."
too_many_cells:
  en: "{file} ({sheet}): the file spans more than {limit} cells, which is the limit. Delete stray cells far from the table, or split it."
  id: "{file} ({sheet}): berkas mencakup lebih dari {limit} sel, melebihi batas. Hapus sel yang jauh dari tabel, atau pecah tabelnya."
not_text:
  en: "{file} holds bytes that are not text, so it is damaged or is no CSV file. Save the table again as CSV or .xlsx."
  id: "{file} memuat data yang bukan teks, sehingga rusak atau bukan berkas CSV. Simpan ulang tabelnya sebagai CSV atau .xlsx."
broken_csv:
  en: "{file}, line {line}: a quotation mark is not closed, or a cell is too long. Correct the line or save the table again."
  id: "{file}, baris {line}: ada tanda kutip yang tidak ditutup, atau sel yang terlalu panjang. Perbaiki barisnya atau simpan ulang tabelnya."
no_markup_table:
  en: "{file} is a web page with no table in it. It may be a sign-in or error page, so download the file again."
  id: "{file} adalah halaman web tanpa tabel. Mungkin ini halaman masuk atau galat, jadi unduh lagi berkasnya."
