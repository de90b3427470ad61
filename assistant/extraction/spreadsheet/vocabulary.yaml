# Headings as people write them, besides the figures, units and scopes of assistant/language. Case, punctuation and the
# filler words do not count, nor does a leading "total" or "jumlah" on a line item.

roles:
  bank: [nama bank, bank name, banks, nama, name, perusahaan, nama perusahaan, company, company name, emiten,
         nama emiten, entitas, entity, nama bpr, bpr]
  code: [kode, kode bank, kode saham, kode emiten, kode perusahaan, ticker, crossid, bank code, stock code, symbol]
  period: [periode, period end, tahun, thn, year, fiscal year, tahun buku, tanggal, date, posisi, tanggal laporan,
           periode laporan, posisi laporan, report date, year quarter, dateid]
  quarter: [triwulan, kuartal, tw, q]
  half: [semester]
  month: [bulan]
  scope: [cakupan, lingkup]
  bank_type: [jenis bank, tipe bank]
  unit: [satuan]
  currency: [mata uang, valuta]
  measure: [rasio, ratio, ratios, rasio keuangan, indikator, indicator, keterangan, uraian, pos, pos pos, akun, item,
            line item, variabel, variable, metric, description, jenis rasio]
  value: [nilai, skor, score, angka, hasil, nominal, amount, nilai rasio, nilai jumlah, jumlah nominal, saldo]
  index: ["no", nomor, nr, number]

bank_types:
  conventional: [konvensional, buk, bank umum, bank umum konvensional]
  sharia: [syariah, islamic, bus, bank umum syariah]
  rural: [bpr, bprs]
ranks:
  1: [sangat sehat, sangat baik, sangat memadai, very healthy, very sound, very good]
  2: [sehat, baik, memadai, healthy, sound, good]
  3: [cukup sehat, cukup baik, cukup memadai, fairly healthy, quite healthy, fairly sound]
  4: [kurang sehat, kurang baik, kurang memadai, less healthy, less sound]
  5: [tidak sehat, tidak baik, tidak memadai, unhealthy, unsound]

words:
  filler: [rasio, ratio, nilai, value, skor, score, dalam, in, of, pct, persen, percent, persentase,
           realisasi, aktual, actual, keseluruhan]
  rank: [rank, ranks, peringkat, pk, rating]
  # They qualify the heading beside them.
  qualifier: [gross, bruto, net, neto, netto, nett]
  # A row or column that starts with one of these is no bank's own figure.
  summary: [rata rata, ratarata, rata2, rata 2, rerata, rataan, average, averages, avg, mean, median, total, jumlah,
            subtotal, grand total, sum, min, minimum, minimal, max, maks, maximum, maksimum, maksimal, tertinggi,
            terendah, highest, lowest, std, stdev, standar, standard deviation, standard dev, standard error,
            simpangan baku, industri, industry, peer, peers, pertumbuhan, growth, perubahan, change, selisih, yoy,
            target, proyeksi, projection, forecast, estimasi, estimate, anggaran, budget, rencana, rbb, rkap, batas,
            threshold, benchmark, ketentuan, semua bank, all banks]
  summary_alone: [all, semua, standard]
  # In a title, these leave it open whether the table holds the figures themselves.
  derived: [pertumbuhan, growth, perubahan, change, changes, selisih, bobot, target, proyeksi, projection, forecast]
  # Before or after a ratio's name, these make it another variable.
  transformed: [ln, log, lag, lead, d, delta, diff, z, std, sd, sq, abs, res, resid, fit, hat, pred, adj, prev, lalu,
                sebelumnya, rata, mean, avg, dummy, x, t]
  sector: [sektor, sector, subsektor, sub sektor, subsector, sub sector, industri, industry, subindustri, sub industri,
           sub industry, bidang usaha, jenis usaha, kegiatan usaha, sektor industri, sektor usaha]
  banking: [bank, banks, banking, perbankan, bpr, bprs, bpd]
  # These sectors hold banks among other companies.
  finance: [keuangan, financial, financials, finance, finansial]
  # In a sector or in a company's name, these point away from a bank.
  other_trades: [tambang, pertambangan, mining, batubara, coal, energi, energy, oil, gas, semen, cement, baja, steel, ritel,
                 retail, properti, property, realty, land, konstruksi, construction, karya, asuransi, insurance, sekuritas,
                 securities, brokerage, multifinance, leasing, farma, pharma, healthcare, food, foods, makanan, agro, perkebunan,
                 plantation, telekomunikasi, telecom, teknologi, technology, transportasi, transportation, logistik,
                 infrastruktur, infrastructure, manufaktur, manufacturing, otomotif, consumer, materials, industrials]
  # They repeat the cell above.
  ditto: [sda, s d a, idem, ditto]
  # Headings that group others, or stand over words.
  other: [risk profile, profil risiko, earnings, earning, rentabilitas, capital, permodalan, likuiditas, liquidity, rgec,
          rbbr, camel, camels, predikat, predicate, kriteria, criteria, catatan, notes, note, sumber, source, komposit,
          composite, peringkat komposit, composite rank, pk komposit, bobot, status, kategori]
  missing: ["n a", na, nan, "null", none, nil, nihil, tidak ada, tidak tersedia, td, div 0, value, ref, num, name]
  around_a_period: [tahun, thn, year, per, periode, period, posisi, as, of, at, audited, unaudited, diaudit, ytd]
  # No bank's name is made of these alone, and a name in a title ends before a word of the second list.
  generic: [sheet, lembar, data, dataset, tabel, table, rasio, ratio, ratios, keuangan, financial, rekap, ringkasan,
            summary, input, hasil, result, results, panel, laporan, report, neraca, laba, rugi, kinerja, master, raw,
            bank, banks, pt, umum, syariah, sharia, konvensional, digital, indonesia, di, bumn, swasta, line, items,
            page, halaman, export, copy, worksheet, template, rgec, rbbr, tahunan, triwulanan, annual, quarterly]
  after_a_name: [tahun, periode, period, per, dalam, in, for, untuk, yang, dengan, menggunakan, rasio, ratio, ratios,
                 financial, soundness, health, kinerja, laporan, triwulan, metode, konsolidasi, konsolidasian,
                 consolidated]

# A line item that is split in two is their sum, once both halves are there.
halves:
  - [pihak terkait, pihak berelasi, related parties, related party]
  - [pihak tidak terkait, pihak tidak berelasi, pihak ketiga, non related parties, third parties]
