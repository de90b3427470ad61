# Each name is also a scheme, and a key of the engine's references. Its figures are in NAME.csv, unless `data_from` says otherwise.
putri-2022:
  about:
    en: The figures and printed ranks are from Tables 1 to 6 of Putri & Baskara (2022), who average the listed banks' points for each year.
    id: Angka dan peringkat tercetak berasal dari Tabel 1 sampai 6 Putri & Baskara (2022), yang merata-ratakan poin bank tercatat untuk tiap tahun.
  tables: [periods, audit]
wirayogi-2023:
  about:
    en: The figures are from Tables IV.1 to IV.7 of Wirayogi, Sudrajad & Daryanto (2023), who rank three sharia banks' quarterly averages.
    id: Angka berasal dari Tabel IV.1 sampai IV.7 Wirayogi, Sudrajad & Daryanto (2023), yang memeringkat rata-rata triwulanan tiga bank syariah.
  tables: [sector, banks, weak]
khadijah-afifah:
  about:
    en: The line items are from Tables 7 to 12 of Khadijah & Afifah, who compute BNI's ratios and rate the three years together.
    id: Pos laporan berasal dari Tabel 7 sampai 12 Khadijah & Afifah, yang menghitung rasio BNI dan menilai ketiga tahun sekaligus.
  tables: [values, sector]
fakhruddin-aji:
  about:
    en: The figures are from the text of Fakhruddin & Aji on Bank Jatim. Those that the paper shows only in a chart are left empty.
    id: Angka berasal dari teks Fakhruddin & Aji tentang Bank Jatim. Angka yang hanya tampil pada grafiknya dibiarkan kosong.
  tables: [values, drivers]
ruliana-2016:
  about:
    en: Ruliana, Hariyadi & Winarsih (2016) print no figures for each bank, so this makes their kind of tables, with their bands, from the figures of Putri & Baskara (2022). The counts are not those of their paper.
    id: Ruliana, Hariyadi & Winarsih (2016) tidak mencetak angka per bank, sehingga tabel sejenis disusun dengan rentang mereka dari angka Putri & Baskara (2022). Jumlahnya bukan jumlah pada makalah mereka.
  data_from: putri-2022
  tables: [counts, extremes]
