# Headings as people write them. Case, punctuation and the filler words do not count, nor does a leading "total" or
# "jumlah" on a line item. Each ratio and line item also goes by its own name, such as npl_net or total_assets.

measures:
  npl: [npl gross, gross npl, npl bruto, npl kotor, non performing loan, non performing loan gross,
        gross non performing loan, non performing loan ratio, non performing loans ratio, rasio kredit bermasalah,
        rasio kredit bermasalah bruto]
  npl_net: [net npl, npl neto, npl netto, npl nett, npl bersih, non performing loan net, net non performing loan,
            rasio kredit bermasalah neto]
  ldr: [loan to deposit, loans to deposits, loan to deposits, loan deposit, kredit terhadap dana pihak ketiga]
  gcg: [good corporate governance, corporate governance, tata kelola, self assessment gcg, gcg self assessment,
        komposit gcg, gcg composite, penilaian gcg]
  roa: [return on asset, return on assets, return on average assets, imbal hasil aset, imbal hasil atas aset]
  roe: [return on equity, return on average equity, imbal hasil ekuitas, imbal hasil atas ekuitas]
  nim: [net interest margin, margin bunga bersih, marjin bunga bersih]
  bopo: [bo po, oeoi, biaya operasional terhadap pendapatan operasional, biaya operasional pendapatan operasional,
         beban operasional terhadap pendapatan operasional, beban operasional pendapatan operasional,
         operating expenses to operating income, operating expense to operating income]
  car: [kpmm, capital adequacy, kecukupan modal, kewajiban penyediaan modal minimum]
  total_assets: [aset, asset, assets, aktiva]
  total_liabilities: [liabilitas, kewajiban, liabilities]
  syirkah_funds: [dana syirkah temporer, temporary syirkah funds]
  total_equity: [ekuitas, equity]
  total_loans: [total kredit, jumlah kredit, total kredit yang diberikan, jumlah kredit yang diberikan, kredit bruto,
                gross loans, total loan, total pembiayaan, jumlah pembiayaan, total financing, total pinjaman,
                kredit dan pembiayaan]
  non_performing_loans: [kredit bermasalah, pembiayaan bermasalah, npl amount, npl nominal, nominal npl]
  npl_allowance: [ckpn kredit bermasalah, allowance for non performing loans,
                  allowance on non performing loans]
  third_party_funds: [dpk, dana pihak ketiga, simpanan nasabah, customer deposits, total deposits, third party fund]
  placements: [penempatan pada bank indonesia dan bank lain, placements with bank indonesia and other banks]
  securities: [surat berharga, surat berharga yang dimiliki, efek efek]
  reverse_repos: [reverse repo, tagihan reverse repo, efek yang dibeli dengan janji dijual kembali,
                  tagihan atas surat berharga yang dibeli dengan janji dijual kembali]
  earning_assets: [aset produktif, aktiva produktif]
  interest_income: [pendapatan bunga]
  interest_expense: [beban bunga, biaya bunga, interest expenses]
  net_interest_income: [nii, pendapatan bunga bersih, pendapatan bunga neto, pendapatan bunga dan syariah bersih]
  operating_income: [pendapatan operasional, operating revenue]
  operating_expenses: [beban operasional, biaya operasional, operating expense]
  profit_before_tax: [laba sebelum pajak, laba rugi sebelum pajak, laba sebelum pajak penghasilan,
                      laba tahun berjalan sebelum pajak, laba rugi tahun berjalan sebelum pajak, ebt, pre tax profit,
                      income before tax, earnings before tax]
  net_profit: [laba bersih, laba rugi bersih, laba setelah pajak, laba bersih setelah pajak, laba bersih tahun berjalan,
               laba rugi bersih tahun berjalan, net income, profit after tax, earnings after tax, eat]
  total_capital: [modal, modal bank, regulatory capital]
  risk_weighted_assets: [atmr, rwa, aset tertimbang menurut risiko, aktiva tertimbang menurut risiko,
                         aktiva tertimbang menurut resiko]
  average_total_assets: [rata rata total aset, rata rata aset, total aset rata rata, rata rata total aktiva,
                         average assets]
  average_earning_assets: [rata rata aset produktif, aset produktif rata rata, rata rata aktiva produktif,
                           rata rata total aset produktif]
  average_equity: [rata rata ekuitas, ekuitas rata rata, rata rata total ekuitas, average total equity]

# These names also say that the bank is a sharia bank.
sharia_measures:
  npl: [npf, npf gross, gross npf, npf bruto, non performing financing, non performing financing gross]
  npl_net: [npf net, net npf, npf neto, npf netto, npf nett, non performing financing net]
  ldr: [fdr, financing to deposit, finance to deposit]
  nim: [ni, net imbalan]

# Addends that stand in for a total that the table lacks. All are needed, except that a bank may have no financing.
parts:
  total_loans:
    loans: [kredit, kredit yang diberikan, pinjaman yang diberikan, loans]
    financing: [pembiayaan, pembiayaan syariah, financing, sharia financing]
  non_performing_loans:
    substandard: [kurang lancar, kredit kurang lancar]
    doubtful: [diragukan, kredit diragukan]
    loss: [macet, kredit macet]
  third_party_funds:
    current accounts: [giro, demand deposits]
    savings: [tabungan]
    time deposits: [deposito, deposito berjangka, simpanan berjangka]
  placements:
    placements with bank indonesia: [penempatan pada bank indonesia]
    placements with other banks: [penempatan pada bank lain]

roles:
  bank: [nama bank, bank name, banks, nama, name, perusahaan, nama perusahaan, company, company name, emiten,
         nama emiten, entitas, entity, nama bpr, bpr]
  code: [kode, kode bank, kode saham, kode emiten, kode perusahaan, ticker, bank code, stock code, symbol]
  period: [periode, period end, tahun, thn, year, fiscal year, tahun buku, tanggal, date, posisi, tanggal laporan,
           periode laporan, posisi laporan, report date, year quarter]
  quarter: [triwulan, kuartal, tw, q]
  half: [semester]
  month: [bulan]
  scope: [cakupan, lingkup]
  bank_type: [jenis bank, tipe bank]
  unit: [satuan]
  currency: [mata uang, valuta]
  measure: [rasio, ratio, ratios, rasio keuangan, indikator, indicator, keterangan, uraian, pos, pos pos, akun, item,
            line item, variabel, variable, metric, description, jenis rasio]
  value: [nilai, skor, score, angka, hasil, nominal, amount, nilai rasio]
  index: ["no", nomor, nr, number]

scopes:
  bank: [bank only, individual, individu, bank saja, entitas tunggal, solo]
  consolidated: [konsolidasi, konsolidasian, group, grup]
bank_types:
  conventional: [konvensional, buk, bank umum, bank umum konvensional]
  sharia: [syariah, islamic, bus, bank umum syariah]
  rural: [bpr, bprs]
units:
  rupiah: [rp, idr, penuh]
  thousand: [thousands, ribu, ribuan, rb, "000"]
  million: [millions, juta, jutaan, jt, mn, mio]
  billion: [billions, miliar, milyar, miliaran, milyaran, bn]
  trillion: [trillions, triliun, trilyun, triliunan, tn]
# Single letters count only after Rp or IDR. M is a million in English and a billion in Indonesian, so it states no unit.
unit_letters: {k: thousand, b: billion, t: trillion, m: ""}
ranks:
  1: [sangat sehat, sangat baik, sangat memadai, very healthy, very sound, very good]
  2: [sehat, baik, memadai, healthy, sound, good]
  3: [cukup sehat, cukup baik, cukup memadai, fairly healthy, quite healthy, fairly sound]
  4: [kurang sehat, kurang baik, kurang memadai, less healthy, less sound]
  5: [tidak sehat, tidak baik, tidak memadai, unhealthy, unsound]

words:
  filler: [rasio, ratio, nilai, value, skor, score, dalam, in, of, pct, persen, percent, persentase,
           realisasi, aktual, actual]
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
  # They repeat the cell above.
  ditto: [sda, s d a, idem, ditto]
  # Headings that group others, or stand over words.
  other: [risk profile, profil risiko, earnings, earning, rentabilitas, capital, permodalan, likuiditas, liquidity, rgec,
          rbbr, camel, camels, predikat, predicate, kriteria, criteria, catatan, notes, note, sumber, source, komposit,
          composite, peringkat komposit, composite rank, pk komposit, bobot, status, kategori]
  missing: ["n a", na, nan, "null", none, nil, nihil, tidak ada, tidak tersedia, td, div 0, value, ref, num, name]
  around_a_period: [tahun, thn, year, per, periode, period, posisi, as, of, at, audited, unaudited, diaudit, ytd]
  foreign_currency: [usd, dollar, dollars, dolar, sgd, eur, myr]
  # No bank's name is made of these alone, and a name in a title ends before a word of the second list.
  generic: [sheet, lembar, data, dataset, tabel, table, rasio, ratio, ratios, keuangan, financial, rekap, ringkasan,
            summary, input, hasil, result, results, panel, laporan, report, neraca, laba, rugi, kinerja, master, raw,
            bank, banks, pt, umum, syariah, sharia, konvensional, digital, indonesia, di, bumn, swasta, line, items,
            page, halaman, export, copy, worksheet, template, rgec, rbbr, tahunan, triwulanan, annual, quarterly]
  after_a_name: [tahun, periode, period, per, dalam, in, for, untuk, yang, dengan, menggunakan, rasio, ratio, ratios,
                 financial, soundness, health, kinerja, laporan, triwulan, metode, konsolidasi, konsolidasian,
                 consolidated]
