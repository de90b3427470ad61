rupiah: {en: whole rupiah, id: rupiah penuh}
million: {en: millions of rupiah, id: jutaan rupiah}
billion: {en: billions of rupiah, id: miliaran rupiah}

no_table:
  en: "{file} has no figures under headings such as bank, period, NPL or total assets. The template (rbbr template) shows a table that is read."
  id: "{file} tidak memuat angka di bawah judul seperti bank, periode, NPL, atau total aset. Templat (rbbr template) menunjukkan tabel yang terbaca."
no_bank:
  en: "{file}, cell {cell}: nothing says which bank this is. Add a bank column, or give the bank's name (--bank NAME)."
  id: "{file}, sel {cell}: tidak ada keterangan bank. Tambahkan kolom bank, atau sebutkan nama banknya (--bank NAMA)."
blank_bank:
  en: "{file}, cell {cell}: the bank is blank in this row. Fill it in."
  id: "{file}, sel {cell}: nama bank pada baris ini kosong. Lengkapi dahulu."
no_period:
  en: "{file}, cell {cell}: this figure has no complete period. Give it one such as 2023, 2023-Q3 or 2023-09-30 in a period column."
  id: "{file}, sel {cell}: periode angka ini tidak ada atau tidak lengkap. Isi kolom periode, misalnya 2023, TW III 2023, atau 2023-09-30."
bad_period:
  en: "{file}, cell {cell}: {text} is not a year, a quarter, a month or a month's last day. Write it like 2023, 2023-Q3 or 2023-09-30."
  id: "{file}, sel {cell}: {text} bukan tahun, triwulan, bulan, atau tanggal akhir bulan. Tulis seperti 2023, TW III 2023, atau 2023-09-30."
two_periods:
  en: "{file}, cell {cell}: the row and its headings give two different periods. Correct one of them."
  id: "{file}, sel {cell}: baris dan judul kolomnya menunjukkan dua periode yang berbeda. Perbaiki salah satunya."
first_day:
  en: "{file}, cell {cell}: this first day of a month may stand for that month, the period it starts or the one before. Write the period's last day, or 2023 or 2023-Q3."
  id: "{file}, sel {cell}: tanggal 1 ini dapat berarti bulan itu, periode yang baru dimulai, atau periode sebelumnya. Tulis tanggal akhir periode, atau 2023 atau TW III 2023."
month_or_quarter:
  en: "{file}, cell {cell}: the periods are numbered 01 to 04, which may be months or quarters. Write them like 2023-Q1 or 2023-01-31."
  id: "{file}, sel {cell}: periodenya bernomor 01 sampai 04, yang dapat berarti bulan atau triwulan. Tulis seperti TW I 2023 atau 2023-01-31."
half_or_quarter:
  en: "{file}, cell {cell}: the periods I and II may be halves or quarters. Head the column Half or Quarter."
  id: "{file}, sel {cell}: periode I dan II dapat berarti semester atau triwulan. Beri judul kolom Semester atau Triwulan."
bad_scope:
  en: "{file}, cell {cell}: {text} is not a scope. Write bank or consolidated."
  id: "{file}, sel {cell}: {text} bukan cakupan laporan. Tulis individual atau konsolidasian."
bad_number:
  en: "{file}, cell {cell}: {text} is not a number that fits its heading. Correct it, or leave the cell empty."
  id: "{file}, sel {cell}: {text} bukan angka yang sesuai dengan judulnya. Perbaiki atau kosongkan selnya."
bad_rank:
  en: "{file}, cell {cell}: {text} is not a rank from 1 to 5, in a table of ranks. Correct it, or say that the cells hold percentages (--ratios percent)."
  id: "{file}, sel {cell}: {text} bukan peringkat 1 sampai 5, padahal ini tabel peringkat. Perbaiki, atau nyatakan bahwa selnya berisi persen (--ratios percent)."
two_readings:
  en: "{file}, cell {cell}: the separator in {text} may mark decimals or thousands. Say which mark is the decimal one (--decimal point or comma)."
  id: "{file}, sel {cell}: pemisah pada {text} dapat berarti desimal atau ribuan. Sebutkan tanda desimalnya (--decimal point atau comma)."
converted:
  en: "{file}, cell {cell}: {text} is a decimal among amounts kept as text, so Excel may have taken its thousands separator for a decimal mark. Correct it, or if it is right, give the decimal mark (--decimal)."
  id: "{file}, sel {cell}: {text} berupa desimal di antara nominal yang tersimpan sebagai teks, sehingga Excel mungkin menganggap pemisah ribuannya sebagai tanda desimal. Perbaiki, atau bila benar, sebutkan tanda desimalnya (--decimal)."
fraction_or_percent:
  en: "{file}, cell {cell}: {text} may be a percentage or a fraction. Say which the ratio cells hold (--ratios percent or fractions), or write % signs if the table has both."
  id: "{file}, sel {cell}: {text} dapat berupa persen atau pecahan. Sebutkan isi sel rasionya (--ratios percent atau fractions), atau tulis tanda % bila tabel memuat keduanya."
ranks_or_values:
  en: "{file}, cell {cell}: this ratio has only whole numbers from 1 to 5, which may be ranks. Put \"rank\" in its heading, or say what the cells hold (--ratios ranks or percent)."
  id: "{file}, sel {cell}: rasio ini hanya berisi bilangan bulat 1 sampai 5, yang mungkin peringkat. Tulis \"peringkat\" pada judulnya, atau sebutkan isi selnya (--ratios ranks atau percent)."
some_units:
  en: "{file}, cell {cell}: other amounts state their unit and this one does not. Put it in the heading, or give the unit (--unit rupiah, thousand, million, billion or trillion)."
  id: "{file}, sel {cell}: nominal lain menyebut satuannya, sedangkan yang ini tidak. Tulis pada judulnya, atau sebutkan satuannya (--unit rupiah, thousand, million, billion, atau trillion)."
too_large:
  en: "{file}, cell {cell}: in its unit, {text} is more than any Indonesian bank has. Correct the cell or the stated unit."
  id: "{file}, sel {cell}: dalam satuannya, {text} melebihi bank mana pun di Indonesia. Perbaiki sel atau satuannya."
not_rupiah:
  en: "{file}, cell {cell}: the table gives a foreign currency, and amounts must be in rupiah. Convert them."
  id: "{file}, sel {cell}: tabel menyebut mata uang asing, sedangkan nominal harus dalam rupiah. Konversikan dahulu."
impossible:
  en: "{file}, cell {cell}: {text} is impossible for {heading}, by itself or beside the bank's other figures. Correct the cell or its heading."
  id: "{file}, sel {cell}: {text} mustahil untuk {heading}, baik sendiri maupun dibandingkan angka lain bank itu. Perbaiki sel atau judulnya."
repeated:
  en: "{file}, cell {cell}: {text} is for the same bank, period and figure as {other_text} in cell {other}. Remove one, or tell them apart in a bank, period or scope column."
  id: "{file}, sel {cell}: {text} menunjuk bank, periode, dan pos yang sama dengan {other_text} di sel {other}. Hapus salah satunya, atau bedakan lewat kolom bank, periode, atau cakupan."
broken_header:
  en: "{file}, cell {cell}: {text} looks like the heading of another table, but its row also holds figures. Correct the row."
  id: "{file}, sel {cell}: {text} tampak seperti judul kolom tabel lain, tetapi barisnya juga memuat angka. Perbaiki barisnya."
unheaded:
  en: "{file}, cell {cell}: the period before this cell spans columns that have no heading. Give each its own, such as 2023-Q1 or Jan-23."
  id: "{file}, sel {cell}: periode sebelum sel ini mencakup kolom yang tidak berjudul. Beri judul pada setiap kolom, misalnya TW I 2023 atau Jan-23."
long_header:
  en: "{file}, cell {cell}: the header has more cells than any row, so the headings may have shifted here. Give the header and the rows the same number of separators."
  id: "{file}, sel {cell}: baris judul memiliki lebih banyak sel daripada baris lain, sehingga judulnya mungkin bergeser di sini. Samakan jumlah pemisah pada judul dan baris data."
long_row:
  en: "{file}, cell {cell}: this row has more cells than the header, as when a decimal comma splits a number. Put such numbers in quotation marks, or save with semicolons."
  id: "{file}, sel {cell}: baris ini memiliki lebih banyak sel daripada judul kolom, misalnya karena koma desimal memecah angka. Apit angka dengan tanda kutip, atau simpan dengan titik koma."

short_row:
  en: "{file}, cell {cell}: this row has fewer cells than the header. They were read from the left; check that none is missing."
  id: "{file}, sel {cell}: baris ini memiliki lebih sedikit sel daripada judul kolom. Sel dibaca dari kiri; pastikan tidak ada yang hilang."
row_without_keys:
  en: "{file}, cell {cell}: this row has figures but no label, and was left out."
  id: "{file}, sel {cell}: baris ini berisi angka tanpa keterangan, sehingga tidak digunakan."
not_ranks:
  en: "{file}, cell {cell}: {text} is not a rank from 1 to 5, so the ranks under this heading were left out."
  id: "{file}, sel {cell}: {text} bukan peringkat 1 sampai 5, sehingga peringkat di bawah judul ini tidak digunakan."
small_percent:
  en: "{file}, cell {cell}: {text} was read as a percentage, under 0.1%. If it is a fraction, write it with a % sign."
  id: "{file}, sel {cell}: {text} dibaca sebagai persen, di bawah 0,1%. Jika angka itu pecahan, tuliskan dengan tanda %."
large_percent:
  en: "{file}, cell {cell}: {text} was read as more than 1,000%. Check that it was not multiplied by 100 twice."
  id: "{file}, sel {cell}: {text} dibaca lebih dari 1.000%. Pastikan angkanya tidak dikalikan 100 dua kali."
zero:
  en: "{file}, cell {cell}: this ratio was read as 0%, which is rare for it. If it is not known, leave the cell empty."
  id: "{file}, sel {cell}: rasio ini dibaca 0%, nilai yang tidak lazim. Jika nilainya tidak diketahui, kosongkan selnya."
derived:
  en: "{file}, cell {cell}: the title {text} may mean changes, weights or plans. The table was read as the bank's actual figures; remove it if it is not."
  id: "{file}, sel {cell}: judul {text} dapat berarti perubahan, bobot, atau rencana. Tabel dibaca sebagai angka realisasi bank; hapus tabelnya jika bukan."
unit_assumed:
  en: "{file}, cell {cell}: no unit is stated, so amounts were read as {unit}. The ratios do not depend on it. To settle it, read the file again with its unit (--unit)."
  id: "{file}, sel {cell}: satuan tidak disebut, sehingga nominal dibaca sebagai {unit}. Rasio tidak bergantung padanya. Untuk memastikannya, baca ulang berkas dengan satuannya (--unit)."
year_to_date:
  en: "{file}, cell {cell}: income within a year was read as the total since January, as banks publish it. If it is each quarter's own, read the file again and say so (--income quarter)."
  id: "{file}, sel {cell}: pendapatan dalam tahun berjalan dibaca sebagai jumlah sejak Januari, seperti yang diterbitkan bank. Bila angkanya per triwulan, baca ulang berkas dan nyatakan demikian (--income quarter)."
unread:
  en: "{file}: these columns, rows or sheets were not used: {names}."
  id: "{file}: kolom, baris, atau lembar berikut tidak digunakan: {names}."
hidden_sheets:
  en: "{file}: hidden sheets were not read: {names}."
  id: "{file}: lembar tersembunyi tidak dibaca: {names}."
only_ranks:
  en: "{file} holds ranks and no values, so there is nothing in it to rate. Give the table of ratios too."
  id: "{file} berisi peringkat tanpa nilai rasio, sehingga tidak ada yang dapat dinilai. Sertakan juga tabel rasionya."

template.bank: {en: bank, id: bank}
template.period: {en: period, id: periode}
template.scope: {en: scope, id: cakupan}
template.ratio: {en: "{name} (%)", id: "{name} (%)"}
template.amount: {en: "{name} (Rp million)", id: "{name} (Rp juta)"}
template.bank.hint:
  en: One row for each bank and period. Fill in the ratios, the line items, or both.
  id: Satu baris untuk setiap bank dan periode. Isi rasio, pos laporan, atau keduanya.
template.period.hint:
  en: 2023, 2023-Q3 or 2023-09-30. Income is the total since January.
  id: 2023, TW III 2023, atau 2023-09-30. Laba rugi adalah akumulasi sejak Januari.
template.scope.hint:
  en: bank or consolidated. Blank means bank.
  id: individual atau konsolidasian. Kosong berarti individual.
template.written:
  en: "Wrote {file}. Fill in one row for each bank and period, with ratios, line items or both, and give it to rbbr assess."
  id: "{file} telah dibuat. Isi satu baris untuk setiap bank dan periode, dengan rasio, pos laporan, atau keduanya, lalu nilai dengan rbbr assess."
template.ending:
  en: "{file} must end in .xlsx or .csv."
  id: "{file} harus berakhiran .xlsx atau .csv."
template.exists:
  en: "{file} already exists and was left as it is. Give another name."
  id: "{file} sudah ada dan tidak diubah. Gunakan nama lain."
template.unwritable:
  en: "{file} cannot be written ({reason}). Give a name in a folder that you can write to."
  id: "{file} tidak dapat ditulis ({reason}). Gunakan nama di folder yang dapat ditulisi."
indicators_left_out:
  en: "{file}: its indicators, such as core capital or the open position, were left out. {reason}"
  id: "{file}: indikatornya, misalnya modal inti atau PDN, tidak dipakai. {reason}"
no_bank_column:
  en: "{file}, cell {cell}: the rows seem to be several banks', and no column is known to name them. Head that column Bank."
  id: "{file}, sel {cell}: baris-barisnya tampak milik beberapa bank, tetapi tidak ada kolom yang dikenali sebagai nama bank. Beri kolom itu judul Bank."
two_scales:
  en: "{file}, cell {cell}: {text} is about a hundredth of this ratio in other periods, so those may be percent and this a fraction. Say whether the cells hold both (--ratios mixed) or only percentages (--ratios percent)."
  id: "{file}, sel {cell}: {text} kira-kira seperseratus dari rasio ini pada periode lain, sehingga mungkin ini pecahan dan yang lain persen. Sebutkan apakah selnya memuat keduanya (--ratios mixed) atau hanya persen (--ratios percent)."
rescaled:
  en: "{file}, cell {cell}: {text} was read as a fraction, as were this ratio's other cells in such periods ({count} in all)."
  id: "{file}, sel {cell}: {text} dibaca sebagai pecahan, demikian pula sel lain rasio ini pada periode serupa (seluruhnya {count})."
out_of_scale:
  en: "{file}, cell {cell}: {text} is out of scale with the rest of its column. Correct it, or write it with a % sign."
  id: "{file}, sel {cell}: skala {text} tidak sesuai dengan isi kolomnya. Perbaiki, atau tulis dengan tanda %."
million_or_billion:
  en: "{file}, cell {cell}: the M in {text} may be a million or a miliar. Give the unit that it means (--unit million or billion)."
  id: "{file}, sel {cell}: huruf M pada {text} dapat berarti juta (million) atau miliar. Sebutkan satuan yang dimaksud (--unit million atau billion)."
quarter_missing:
  en: "{file}, cell {cell}: income is left out here and wherever else an earlier quarter of the same year is missing, since it cannot be added up from January."
  id: "{file}, sel {cell}: pendapatan tidak dipakai di sini dan di setiap periode yang triwulan sebelumnya pada tahun yang sama tidak ada, karena tidak dapat dijumlahkan sejak Januari."
row_lost: {en: "{fault} That bank's period was left out.", id: "{fault} Periode bank itu tidak disertakan."}
rows_lost:
  en: "{file}: in all, {count} faulty rows were left out."
  id: "{file}: seluruhnya {count} baris yang bermasalah tidak disertakan."
no_banks:
  en: "{file}: these were left out, since their sector is not banking: {names}."
  id: "{file}: yang berikut tidak disertakan karena sektornya bukan perbankan: {names}."
unlike_banks:
  en: "{file}: by their names these may not be banks, and they were rated as if they were: {names}. Remove them, or add a Sector column."
  id: "{file}: dari namanya, yang berikut mungkin bukan bank, tetapi tetap dinilai sebagai bank: {names}. Hapus barisnya, atau tambahkan kolom Sektor."
not_understood: {en: "These headings were not understood: {names}.", id: "Judul berikut tidak dikenali: {names}."}
explain:
  en: "You can say what a column holds (--column HEADING=npl)."
  id: "Anda dapat menyebutkan isi suatu kolom (--column JUDUL=npl)."
no_such_heading: {en: "{file} has no heading {names}.", id: "{file} tidak memiliki judul {names}."}
bad_meaning:
  en: "{meaning} is not a heading that is known. Use one such as bank, period, npl or total_loans, or ignore."
  id: "{meaning} bukan judul yang dikenal. Gunakan misalnya bank, period, npl, atau total_loans, atau ignore."
shared_word:
  en: "{file}, cell {cell}: {word} stands in the heading of every figure, as in {text}, and was passed over. Check that these columns hold the figures themselves."
  id: "{file}, sel {cell}: {word} tercantum pada judul setiap angka, seperti {text}, dan diabaikan. Pastikan kolom-kolom ini memuat angkanya sendiri."
uncalculated:
  en: "{file}: formulas that were saved without a result were read as empty ({count}, the first in {cell}). Open the file in Excel or LibreOffice, recalculate it and save it."
  id: "{file}: rumus yang tersimpan tanpa hasil dibaca sebagai kosong ({count}, pertama di {cell}). Buka berkas di Excel atau LibreOffice, hitung ulang, lalu simpan."
