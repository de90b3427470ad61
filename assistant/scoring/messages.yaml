# A folder or key that cannot be used
no_folder:
  en: "{folder} is not a folder. Name a folder of reports, or try rbbr check --sample."
  id: "{folder} bukan folder. Sebutkan folder berisi laporan, atau coba rbbr check --sample."
no_index:
  en: "{folder} has no documents.csv. To start answer keys for its reports, add --record."
  id: "{folder} tidak memuat documents.csv. Untuk memulai kunci jawaban bagi laporannya, tambahkan --record."
no_reports:
  en: "{folder} holds no report. Put the reports there first."
  id: "{folder} tidak berisi laporan. Letakkan laporannya di sana terlebih dahulu."
no_report:
  en: "{file}, line {line}: there is no file {report}. Put it there or delete the line."
  id: "{file}, baris {line}: berkas {report} tidak ada. Letakkan berkasnya di sana atau hapus baris itu."
no_labels:
  en: "The answer key {file} is missing. Write it, or start it with --record."
  id: "Kunci jawaban {file} tidak ada. Tulislah, atau mulai dengan --record."
no_rows:
  en: "{file} has nothing to score under its header. Add a row."
  id: "{file} tidak memuat apa pun untuk dinilai di bawah judul kolomnya. Tambahkan baris."
no_columns:
  en: "{file}: the first line must name the columns, and lacks {columns}."
  id: "{file}: baris pertama harus memuat nama kolom, dan belum memuat {columns}."
repeated:
  en: "{file}, line {line}: {what} is listed twice. Keep one of the rows."
  id: "{file}, baris {line}: {what} tercantum dua kali. Sisakan satu baris."
too_many_cells:
  en: "{file}, line {line} has more cells than the header. Put double quotes around a cell that holds \"{delimiter}\"."
  id: "{file}, baris {line} memuat lebih banyak sel daripada judul kolom. Apit sel yang berisi \"{delimiter}\" dengan tanda kutip ganda."
not_csv:
  en: "{file}, line {line} is not valid CSV. Look for a double quote that is not closed."
  id: "{file}, baris {line} bukan CSV yang sah. Periksa tanda kutip ganda yang tidak ditutup."
not_utf8:
  en: "{file} is not UTF-8 text. Save it as \"CSV UTF-8\"."
  id: "{file} bukan teks UTF-8. Simpan sebagai \"CSV UTF-8\"."
cannot_read:
  en: "{file} cannot be read: {reason}."
  id: "{file} tidak dapat dibaca: {reason}."
cannot_write:
  en: "{file} cannot be written: {reason}. Close it in other programs, or use a folder that you can write to."
  id: "{file} tidak dapat ditulis: {reason}. Tutup berkas itu di program lain, atau gunakan folder yang dapat ditulisi."
bad_cell:
  en: "{file}, line {line}: {column} is {cell}, and must be {wanted}."
  id: "{file}, baris {line}: {column} berisi {cell}, padahal harus berupa {wanted}."
one_of: {en: "one of {choices}", id: "salah satu dari {choices}"}
wanted_file: {en: a file's name without a folder, id: nama berkas tanpa folder}
wanted_kind: {en: "a word such as annual, scan or refuse", id: "kata seperti annual, scan, atau refuse"}
wanted_bank: {en: the bank's name, id: nama bank}
wanted_period_end: {en: a date written like 2024-12-31, id: tanggal yang ditulis seperti 2024-12-31}
wanted_months: {en: "from 1 to 12, or 0 to leave it unchecked", id: "angka 1 sampai 12, atau 0 agar tidak diperiksa"}
wanted_value:
  en: a number with a decimal point and no thousands separator (1234.5), or the word absent
  id: angka dengan titik desimal tanpa pemisah ribuan (1234.5), atau kata absent
wanted_unit:
  en: the rupiah in one unit of an amount (1000000 for millions)
  id: jumlah rupiah dalam satu satuan (1000000 untuk jutaan)
wanted_also:
  en: other values with | between them (1234.5|absent), or empty
  id: nilai lain yang dipisahkan dengan | (1234.5|absent), atau kosong

# Findings
absent: {en: absent, id: tidak ada}
on_page: {en: "{value} on page {page}", id: "{value} di halaman {page}"}
not_found:
  en: "{where}: the key has {expected}"
  id: "{where}: menurut kunci {expected}"
other_value:
  en: "{where}: the key has {expected}, the reader {got}"
  id: "{where}: menurut kunci {expected}, terbaca {got}"
false_evidence:
  en: "{where}: the evidence does not give the value, or is not on the page it names"
  id: "{where}: buktinya tidak menghasilkan nilai itu, atau tidak ada di halaman yang disebut"
no_such_scope:
  en: "{where}: the reader has {got}, and the key has no figure with scope {scope}"
  id: "{where}: terbaca {got}, padahal kunci tidak memuat angka dengan cakupan {scope}"
other_heading:
  en: "{where}: the reader has {got}, which the key puts under another period or scope"
  id: "{where}: terbaca {got}, yang menurut kunci milik periode atau cakupan lain"
no_period:
  en: "nothing was read for {period}"
  id: "tidak ada yang terbaca untuk {period}"
not_refused:
  en: It should have been refused.
  id: Seharusnya ditolak.
crashed:
  en: "The reader failed on {file}: {error}"
  id: "Pembaca gagal pada {file}: {error}"

# The score
summary:
  en: "{right} % right, {wrong} % wrong. Figures: {figures}. Files: {files}. File faults: {faults}."
  id: "{right} % benar, {wrong} % salah. Angka: {figures}. Berkas: {files}. Kesalahan berkas: {faults}."
too_few_right:
  en: "Fewer than {level} % of the figures are right."
  id: "Angka yang benar kurang dari {level} %."
too_many_wrong:
  en: "More than {level} % of the figures are wrong."
  id: "Angka yang salah lebih dari {level} %."
has_faults:
  en: A file was misidentified, could not be read, or was not refused.
  id: Ada berkas yang salah dikenali, tidak terbaca, atau tidak ditolak.
