npl: {en: gross NPL, id: NPL bruto}
npl_net: {en: net NPL, id: NPL neto}
not_a_filing:
  en: "{file} names no company, so it is not a filing of the Indonesia Stock Exchange. Download the filing again."
  id: "{file} tidak memuat nama entitas, sehingga bukan laporan dari Bursa Efek Indonesia. Unduh ulang laporannya."
not_a_bank:
  en: "{file} is a filing of {name}, which is not a bank, and only a bank's report can be rated."
  id: "{file} adalah laporan {name}, yang bukan bank, sedangkan hanya laporan bank yang dapat dinilai."
not_rupiah:
  en: "{file} gives its currency as {currency}, and only a report in rupiah can be rated."
  id: "Mata uang pelaporan {file} adalah {currency}, sedangkan hanya laporan dalam rupiah yang dapat dinilai."
no_scope:
  en: "{file} does not say whether it covers the bank alone or its group. Download the complete filing again."
  id: "{file} tidak menyebutkan apakah laporannya individual atau konsolidasian. Unduh ulang laporan lengkapnya."
no_statements:
  en: "{file} has no dated statement of financial position with total assets. Download the complete filing again."
  id: "{file} tidak memuat laporan posisi keuangan bertanggal dengan jumlah aset. Unduh ulang laporan lengkapnya."
no_unit:
  en: "{file}: total assets of {assets} do not fit a bank in the stated unit ({stated}), and nothing shows the true one. Use the bank's own published report."
  id: "{file}: jumlah aset {assets} tidak wajar bagi bank dalam satuan yang disebutkan ({stated}), dan satuan sebenarnya tidak dapat dipastikan. Gunakan laporan publikasi bank."
unit_corrected:
  en: "{file}: the amounts are not in the stated unit ({stated}). They were read so that total assets are Rp {assets}."
  id: "{file}: angkanya tidak dalam satuan yang disebutkan ({stated}). Angka dibaca sehingga jumlah aset menjadi Rp {assets}."
unusable_row:
  en: "{file}, {date}: the row \"{label}\" is missing, is not a number or has two values. Figures that need it are left out."
  id: "{file}, {date}: baris \"{label}\" tidak ada, bukan angka, atau bernilai ganda. Pos yang memerlukannya tidak digunakan."
impossible:
  en: "{file}, {date}: \"{label}\" gives an amount that no bank can have, so it is left out."
  id: "{file}, {date}: \"{label}\" menghasilkan nilai yang mustahil bagi bank, sehingga tidak digunakan."
not_year_to_date:
  en: "{file}, {date}: the dates of this income column do not fit the months that the filing covers from January, so it is left out."
  id: "{file}, {date}: tanggal kolom laba rugi ini tidak sesuai dengan periode laporan sejak Januari, sehingga tidak digunakan."
operations_do_not_tie:
  en: "{file}, {date}: the operating rows do not add up to the operating profit, so operating income and expenses are left out."
  id: "{file}, {date}: pos operasional tidak sesuai dengan laba operasional, sehingga pendapatan dan beban operasional tidak digunakan."
uncounted:
  en: "{file}, {date}: Rp {amount} of receivables ({labels}) is not counted as loans. Some banks file sharia financing there."
  id: "{file}, {date}: piutang Rp {amount} ({labels}) tidak dihitung sebagai kredit. Sebagian bank melaporkan pembiayaan syariah di pos itu."
graded_in_part:
  en: "{file}, {date}: the loan grades cover Rp {graded} while loans are Rp {loans}, so a computed NPL is approximate."
  id: "{file}, {date}: rincian kolektibilitas mencakup Rp {graded} sedangkan kredit Rp {loans}, sehingga NPL hasil hitungan bersifat perkiraan."
grades_do_not_tie:
  en: "{file}, {date}: the loan grades are far from adding up to total loans, so non-performing loans are left out."
  id: "{file}, {date}: jumlah rincian kolektibilitas jauh berbeda dari total kredit, sehingga kredit bermasalah tidak digunakan."
ratio_rescaled:
  en: "{file}, {date}: {ratio} is filed as {printed}, which is not the fraction it should be. It was read as {value}%."
  id: "{file}, {date}: {ratio} dilaporkan sebagai {printed}, bukan pecahan sebagaimana mestinya. Angka ini dibaca {value}%."
ratio_left_out:
  en: "{file}, {date}: {ratio} is filed as {printed}, and nothing shows what percentage that is, so it is left out."
  id: "{file}, {date}: {ratio} dilaporkan sebagai {printed} dan persentasenya tidak dapat dipastikan, sehingga tidak digunakan."
