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
  en: "{file}: no bank's name was found in it, and its figures match no other file's, so the file's name stands in. Which bank is it? Give the bank's name and read it again."
  id: "{file}: nama bank tidak ditemukan dan angkanya tidak cocok dengan berkas lain, sehingga nama berkas dipakai sebagai gantinya. Bank apakah ini? Berikan nama banknya, lalu baca ulang."
joined:
  en: "{file}: no bank's name was found in it. Its figures match those of {bank}, so it is counted as that bank's."
  id: "{file}: nama bank tidak ditemukan. Angkanya cocok dengan angka {bank}, sehingga dihitung sebagai laporan bank tersebut."
others_pages:
  en: "{file}: the tables on pages {pages} seem to be another company's, and were not counted as those of {bank}. To rate that company, give its report as a file of its own."
  id: "{file}: tabel di halaman {pages} tampaknya milik perusahaan lain, sehingga tidak dihitung sebagai milik {bank}. Untuk menilai perusahaan itu, berikan laporannya sebagai berkas tersendiri."
not_a_pdf:
  en: "{file}: this is not a PDF."
  id: "{file}: ini bukan PDF."
gap:
  en: "{file}: page {page} looks like {kind}, and could not be read because {cause}."
  id: "{file}: halaman {page} tampaknya berisi {kind}, tetapi tidak dapat dibaca karena {cause}."
kind.balance_sheet: {en: "a balance sheet", id: "laporan posisi keuangan"}
kind.income_statement: {en: "an income statement", id: "laporan laba rugi"}
kind.capital: {en: "a table of capital", id: "tabel permodalan"}
kind.asset_quality: {en: "a table of loan grades", id: "tabel kualitas kredit"}
kind.ratios: {en: "a table of ratios", id: "tabel rasio"}
kind.highlights: {en: "financial highlights", id: "ikhtisar keuangan"}
gap.date: {en: "no date was found for its columns", id: "tanggal kolomnya tidak ditemukan"}
gap.unit: {en: "no unit was found for its amounts", id: "satuan nominalnya tidak ditemukan"}
gap.labels: {en: "none of its rows was recognised", id: "tidak ada barisnya yang dikenali"}
gap.layout: {en: "its figures do not line up in columns", id: "angkanya tidak tersusun dalam kolom"}
gap.owner:
  en: "its title seems to give it to a subsidiary, a segment or another company"
  id: "judulnya tampak merujuk pada entitas anak, segmen, atau perusahaan lain"
gap.later: {en: "its dates lie after the report's own", id: "tanggalnya melewati tanggal laporan"}
gap.contradicted:
  en: "its figures disagree with the report's other tables, so they may be another company's or another date's"
  id: "angkanya berbeda dengan tabel lain dalam laporan, sehingga mungkin milik perusahaan atau tanggal lain"
gap.grades:
  en: "its grades do not add up to total loans"
  id: "jumlah kolektibilitasnya tidak sama dengan total kredit"
ink.sign:
  en: "{file}: on page {page}, a mark beside {printed} may be a minus or a bracket that the file's text lacks, so {name} is not used until you check the page."
  id: "{file}: di halaman {page}, tanda di samping {printed} mungkin minus atau kurung yang tidak ada dalam teks berkas, sehingga {name} tidak dipakai sampai Anda memeriksa halamannya."
ink.obscured:
  en: "{file}: on page {page}, {printed} is partly hidden or printed over, so {name} is not used until you check the page."
  id: "{file}: di halaman {page}, {printed} sebagian tertutup atau tertimpa, sehingga {name} tidak dipakai sampai Anda memeriksa halamannya."
ink.underlay:
  en: "{file}: on page {page}, the file's hidden text says {printed} and the picture does not seem to, so {name} is not used until you check the page."
  id: "{file}: di halaman {page}, teks tersembunyi berkas berbunyi {printed}, tetapi gambarnya tampak berbeda, sehingga {name} tidak dipakai sampai Anda memeriksa halamannya."
ink.unchecked:
  en: "{file}: its figures come from text hidden under a scan, and without Tesseract they could not be compared with the picture, so compare them with the page."
  id: "{file}: angkanya berasal dari teks tersembunyi di balik hasil pindai, dan tanpa Tesseract tidak dapat dibandingkan dengan gambarnya; cocokkan dengan halamannya."
unit_corrected:
  en: "{file}: the unit printed over the table on page {page} does not fit the bank's other figures, so its amounts were multiplied by {factor}."
  id: "{file}: satuan yang tercetak pada tabel di halaman {page} tidak sesuai dengan angka lain bank ini, sehingga nominalnya dikalikan {factor}."
recognised:
  en: "{file}: pages {pages} were read by character recognition, so compare unconfirmed figures with the page."
  id: "{file}: halaman {pages} dibaca dengan pengenalan karakter (OCR); cocokkan angka yang belum terkonfirmasi dengan halamannya."
not_recognised:
  en: "{file}: pages {pages} are images without text and were not read."
  id: "{file}: halaman {pages} berupa gambar tanpa teks dan tidak dibaca."
industry.columns:
  en: "{file}: no industry averages were found. The first row needs the headings period and group, and then either ratio and percent, or one for each ratio, such as NPL and CAR."
  id: "{file}: rata-rata industri tidak ditemukan. Baris pertama harus berjudul periode dan kelompok, lalu rasio dan persen, atau satu kolom untuk tiap rasio, misalnya NPL dan CAR."
industry.twice:
  en: "{place} gives another value for the same period, group and ratio as {other}. Keep one."
  id: "{place} memuat nilai lain untuk periode, kelompok, dan rasio yang sama dengan {other}. Sisakan satu."
industry.bad_period:
  en: "{place}: \"{text}\" is not a period. Write one such as 2025-12-31, Dec 2025 or 2025."
  id: "{place}: \"{text}\" bukan periode. Tulis misalnya 2025-12-31, Des 2025, atau 2025."
industry.bad_group:
  en: "{place}: \"{text}\" is not a group of banks. Use all_commercial, kbmi1 to kbmi4, or bpr."
  id: "{place}: \"{text}\" bukan kelompok bank. Gunakan bank umum, kbmi1 sampai kbmi4, atau bpr."
industry.bad_ratio:
  en: "{place}: \"{text}\" is not a ratio that is compared. Use NPL, net NPL, LDR, ROA, ROE, NIM, BOPO, CAR or Tier 1."
  id: "{place}: \"{text}\" bukan rasio yang dibandingkan. Gunakan NPL, NPL neto, LDR, ROA, ROE, NIM, BOPO, CAR, atau Tier 1."
industry.bad_percent:
  en: "{place}: \"{text}\" is not an average in percent. Write 26.7 for 26.7%."
  id: "{place}: \"{text}\" bukan rata-rata dalam persen. Tulis 26,7 untuk 26,7%."
