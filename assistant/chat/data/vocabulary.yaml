# What words mean to the matcher. `en` and `id` also tell a question's language; `any` does not.
# The longest phrase wins, and a phrase may stand under several meanings. The names in assistant/language and
# the engine's are added to these, so a figure has here only the ways that people talk about it.
# "-nya", "-kah", "-lah" and a plural "s" need no entry.
meanings:
  subject.npl:
    en: >-
      asset quality, loan quality, credit quality, credit risk, bad loan ratio, bad loans ratio, default rate,
      delinquency, non performing ratio, nonperforming ratio, npa, impaired ratio, problem loan ratio, bad debt ratio,
      arrears, loan book quality, cleanest loan book, clean loan book, portfolio quality, defaults
    id: >-
      kualitas kredit, kualitas aset, kualitas pembiayaan, risiko kredit, kualitas portofolio, tunggakan, gagal bayar,
      kredit seret
  subject.npl_net: {en: "npl after provisions, npl after allowances, npl net of provisions", id: "npl setelah ckpn, npl setelah cadangan"}
  subject.ldr:
    en: liquidity, liquid, liquidity risk, deposits lent out, lent out, loaned up, funding ratio
    id: likuiditas, likuid, risiko likuiditas, intermediasi
  subject.gcg:
    en: governance, governance score, well governed, governed
    id: tatakelola
  subject.nim:
    any: margin, marjin, interest margin
    en: spread
    id: margin bunga, marjin bunga, selisih bunga
  subject.bopo:
    any: reo
    en: efficiency, efficient, inefficient, cost ratio
    id: efisiensi, efisien, boros
  subject.car:
    en: >-
      capital ratio, solvency, capitalised, capitalized, capitalisation, capitalization, solvent, capital position, capital strength
    id: rasio modal, rasio permodalan, solvabilitas, ketahanan modal
  subject.risk_profile: {any: risk profile, en: "risk factor, risk", id: "faktor risiko, risiko"}
  subject.earnings:
    any: earning, earnings
    en: profitability, more profitable, most profitable, less profitable, least profitable
    id: rentabilitas, profitabilitas, lebih menguntungkan, paling menguntungkan
  subject.capital: {any: capital, id: "permodalan, modal"}
  subject.composite:
    any: pk
    en: composite, composite rating, composite rank, overall rating, overall rank, final rating, final score, overall score
    id: komposit, peringkat komposit, nilai komposit, peringkat akhir, nilai akhir, hasil akhir, tingkat kesehatan
  subject.total_assets:
    en: >-
      balance sheet, how big, how large is the bank, which bank is bigger, which bank is larger, biggest bank, largest
      bank
    id: total asset, bank terbesar
  subject.total_liabilities:
    id: utang, hutang
  subject.total_equity:
    en: book value
  subject.total_loans:
    en: loans, loan, lending, loan book, financing, credit, lent
    id: kredit, pembiayaan, pinjaman, kredit yang diberikan
  subject.non_performing_loans:
    en: >-
      bad loan, bad debt, bad debts, bad credit, non performing, non performing loan, nonperforming loans,
      nonperforming, impaired loans, troubled loans, defaulted loans, sour loans
    id: >-
      kredit macet, pinjaman macet, pembiayaan macet, pinjaman bermasalah, kredit yang macet, kredit yang bermasalah,
      macet, kredit nya macet
  subject.third_party_funds:
    en: deposits, deposit, funding, depositors, deposit base, customer funds
    id: simpanan, duit nasabah, uang nasabah, dana yang dihimpun, penghimpunan dana, deposan, dana
  subject.placements:
    id: penempatan
  subject.operating_income:
    en: revenue, income
    id: pendapatan
  subject.operating_expenses:
    any: opex
    en: costs, expenses
    id: beban, biaya
  # Plain "profit" is both kinds.
  subject.profit_before_tax:
    any: profit
    en: >-
      profitable, make money, make a profit, made a profit, lose money, losing money, loss, earn, earned, in the red, lost money, loss making,
      unprofitable, in the black, made money, making money
    id: laba, untung, keuntungan, cuan, rugi, merugi, kerugian, boncos, tekor, buntung, menguntungkan
  subject.net_profit:
    any: profit
    en: >-
      bottom line, profitable, make money, make a profit, made a profit, lose money, losing money, loss, earn, earned, in the red, lost money, loss
      making, unprofitable, in the black, made money, making money
    id: >-
      laba, untung, keuntungan, cuan, rugi, merugi, kerugian, untung bersih, keuntungan bersih, boncos, tekor, buntung,
      menguntungkan
  subject.loan_allowance:
    en: allowance, provisions, provision, impairment, loan loss provisions
    id: cadangan, pencadangan, cadangan kerugian penurunan nilai
  subject.restructured_loans: {en: restructured, id: "restrukturisasi, direstrukturisasi"}
  subject.lending_limit_breach: {any: "bmpk, bmpd", en: "lending limit, legal lending limit"}
  subject.lending_limit_excess: {any: "bmpk, bmpd", en: "lending limit, legal lending limit"}
  subject.casa: {any: "casa, casa ratio", id: "rasio casa, rasio dana murah, porsi dana murah"}
  subject.allowance_cover:
    any: coverage, coverage ratio, npl coverage
    en: allowance cover, provision cover, provision coverage, cover
    id: cakupan ckpn, rasio pencadangan, menutup, menutupi, nutup
  subject.loans_at_risk: {any: "lar, loan at risk, loans at risk", id: kredit berisiko}
  subject.capital_cushion: {en: "capital cushion, capital buffer, excess capital", id: "bantalan modal, kelebihan modal"}

  term.rbbr:
    any: rbbr, rgec, risk based bank rating
    en: four factors, factors, methodology
    id: empat faktor, faktor faktor, metodologi
  term.camels: {any: "camels, camel"}
  term.regulation:
    any: pojk, pbi
    en: regulation, law, legal basis, rule
    id: peraturan, regulasi, aturan, dasar hukum, ketentuan
  term.ojk: {any: "ojk, otoritas jasa keuangan", en: "regulator, supervisor", id: pengawas}
  term.self_assessment: {any: self assessment, id: penilaian sendiri}
  term.action_plan: {any: action plan, id: rencana tindak}
  term.other_risks:
    en: operational risk, legal risk, strategic risk, reputation risk, reputational risk, other risks, eight risks, 8 risks
    id: risiko operasional, risiko hukum, risiko stratejik, risiko strategis, risiko reputasi, delapan risiko, 8 risiko
  term.method:
    en: mean rank, points method, method, weighting, weights, weight, weighted
    id: rata rata peringkat, metode poin, metode, bobot, pembobotan
  term.standing: {en: "standing, convention, inferred", id: "konvensi, disimpulkan"}
  term.scheme: {en: scheme, id: skema}
  term.provisional: {en: provisional, id: sementara}
  term.status: {en: "confirmed, unconfirmed, conflict", id: "terkonfirmasi, belum terkonfirmasi, bertentangan, konflik"}
  term.basis: {en: "recomputed, recalculated, printed, reported", id: "hitung ulang, dihitung ulang, tercetak, dilaporkan"}
  term.scope:
    en: consolidated, bank only, standalone, stand alone, unconsolidated
    id: konsolidasi, konsolidasian, individual, individu, bank saja
  term.rural: {any: "bpr, bprs", en: "rural bank, rural banks"}
  term.sharia: {en: "sharia, islamic, sharia bank, sharia banks, islamic bank, islamic banks", id: "syariah, bank syariah"}
  term.grades:
    en: collectibility, loan grades, substandard, doubtful
    id: kolektibilitas, kolek, kurang lancar, diragukan
  term.tier_1: {any: tier 2, id: modal pelengkap}
  term.nom: {any: "nom, net operating margin"}
  term.points: {en: "percentage point, percentage points, basis point, basis points", id: "poin persentase, basis poin"}

  stress: {any: "stress test, stress testing, stress", id: "uji ketahanan, uji stres, uji tekanan"}
  loss_rate: {any: "lgd, loss rate, loss given default", id: "tingkat kerugian, rasio kerugian"}
  bear:
    en: absorb, withstand, can it take, can the bank take, can this bank take, bear, survive
    id: menyerap, diserap, menanggung, ditanggung, sanggup, tahan
  limits:
    en: >-
      regulatory limit, regulatory limits, regulatory requirement, regulatory requirements, regulatory minimum, comply,
      complies, compliant, breach, breaches, breached, violate, violates, market risk, compliance risk
    id: melanggar, mematuhi, patuh, batas ketentuan, ketentuan ojk, risiko pasar, risiko kepatuhan
  minimum: {any: minimum, id: minimal}
  meet: {en: "meet, meets, met, satisfy, satisfies, within, comply, complies, compliant", id: "mematuhi, patuh, memenuhi, terpenuhi, dipenuhi"}
  industry:
    any: kbmi
    en: industry, industry average, sector average, national average, banking industry
    id: kelompok bank, industri, rata rata industri, industri perbankan, rata rata nasional

  write_off:
    en: write off, writes off, wrote off, writing off, written off, write offs
    id: >-
      hapus buku, hapusbuku, menghapus buku, dihapus buku, menghapusbukukan, dihapusbukukan, hapusbukukan,
      penghapusbukuan

  period.last_year:
    en: last year, prior year, a year ago, one year ago, year ago
    id: tahun lalu, tahun kemarin, setahun lalu, setahun yang lalu, tahun yang lalu, tahun lampau, tahun silam
  period.year_before:
    en: >-
      previous year, year before, year before that, a year earlier, year earlier, preceding year, year prior, year
      before this, the prior one
    id: tahun sebelumnya, setahun sebelumnya, tahun sebelum itu, tahun sebelum nya, setahun sebelum nya
  period.two_years_ago:
    en: >-
      two years ago, 2 years ago, year before last, two years earlier, 2 years earlier, two years before, 2 years
      before, two years back, 2 years back
    id: >-
      dua tahun lalu, 2 tahun lalu, dua tahun yang lalu, 2 tahun yang lalu, dua tahun sebelumnya, 2 tahun sebelumnya
  period.before:
    en: previous period, period before, last period, prior period, before that, previously, earlier
    id: periode sebelumnya, periode lalu, sebelumnya, sebelum itu
  period.last_quarter: {en: "last quarter, previous quarter, prior quarter", id: "kuartal lalu, triwulan lalu, kuartal sebelumnya, triwulan sebelumnya, kuartal kemarin"}
  period.last_month: {en: "last month, previous month", id: "bulan lalu, bulan sebelumnya, bulan kemarin"}
  period.in_view: {en: "this year, this period, now, currently, current, today", id: "tahun ini, periode ini, sekarang, saat ini, kini"}
  period.latest: {en: "latest, most recent", id: "terbaru, terakhir, terkini"}

  unit.percent: {any: "%, pct", en: "percent, per cent", id: persen}
  unit.points: {any: "pp, ppt", en: "point, points, pts, percentage point, percentage points", id: "poin, poin persentase"}
  unit.basis_points: {any: "bps, bp", en: "basis point, basis points", id: basis poin}
  # Million in English, and miliar in Indonesian.
  unit.m: {any: m}
  unit.times: {any: x, en: "times, fold", id: "kali, kali lipat"}
  unit.foreign: {any: "usd, dollar, dolar, euro"}
  unit.time: {en: "year, years, month, months, quarter, quarters", id: "tahun, bulan, kuartal, triwulan"}
  times.2: {any: "double, dobel", en: "doubles, doubled, doubling, twice", id: "berlipat ganda, berlipat"}
  times.3: {en: "triple, triples, tripled, tripling"}
  times.0.5:
    en: halve, halves, halved, cut in half
  number.0: {en: "zero, nil", id: nol}
  number.1: {en: one, id: satu}
  number.2: {en: two, id: dua}
  number.3: {en: three, id: tiga}
  number.4: {en: four, id: empat}
  number.5: {en: five, id: lima}
  number.6: {en: six, id: enam}
  number.7: {en: seven, id: tujuh}
  number.8: {en: eight, id: delapan}
  number.9: {en: nine, id: sembilan}
  number.10: {en: ten, id: sepuluh}
  grade.1:
    en: >-
      very healthy, top rank, best rank, top rating, top composite, top grade, best rating, highest rating, highest
      rank, top score
    id: sangat sehat, peringkat terbaik, peringkat tertinggi, peringkat teratas, predikat terbaik
  grade.3: {en: fairly healthy, id: cukup sehat}
  grade.4: {en: less healthy, id: kurang sehat}
  grade.5: {en: "unhealthy, worst rank", id: "tidak sehat, peringkat terburuk"}

  why:
    en: >-
      why, how come, reason, reasons, explain, explanation, cause, causes, caused, justify, because, what makes, what
      made, driver, drivers, drove, drives, behind, walk me through, break down, breakdown, detail, details,
      elaborate, more detail, how you got, how did you get, on what basis, on what grounds, rationale, reasoning, due
      to, attributable, responsible for, what is behind, account for
    id: >-
      kenapa, mengapa, kok, alasan, jelaskan, penjelasan, sebab, penyebab, menyebabkan, karena, bikin, membuat,
      pemicu, uraikan, rinci, rincian, terangkan, atas dasar apa, dijelaskan, melatarbelakangi, latar belakang,
      disebabkan, gara gara, biang kerok, mendorong, pendorong, kok bisa, dijabarkan, jabarkan, diuraikan
  if:
    en: >-
      if, what if, suppose, supposing, assume, assuming, imagine, scenario, simulate, what happens, happen, impact,
      effect, were to, stress, shock, set, where does that leave, where would that leave, hypothetically,
      hypothetical, let us say, lets say, in case, in the event, sensitivity
    id: >-
      jika, kalau, bila, apabila, andai, andaikan, seandainya, misal, misalkan, seumpama, umpama, anggap, asumsi,
      asumsikan, simulasi, simulasikan, skenario, dampak, efek, pengaruh, akibat, jikalau, sekiranya, semisal,
      bayangkan, taruhlah, katakanlah, seandai nya, kalaupun
  up:
    en: >-
      up, rise, rises, rose, risen, rising, increase, increases, increased, increasing, grow, grows, grew, grown,
      growing, higher, more, jump, jumps, jumped, climb, climbs, climbed, add, adds, added, extra, additional,
      another, plus, raise, raises, raised, inject, injects, injected, injection, surge, surges, spike, spikes, gains,
      expand, expands, expanded, widen, widens, widened, soar, soars, soared, balloon, balloons, bump, bumped,
      boosted, lift, lifted, lifts, pick up, picked up, uptick, creep up, creeping up, top up, swell, swells, hike,
      accelerate
    id: >-
      naik, bisa naik, kenaikan, meningkat, peningkatan, bertambah, tambah, ditambah, menambah, tambahan, tumbuh, dinaikkan,
      melonjak, membengkak, lebih tinggi, lebih besar, suntik, disuntik, suntikan, setor, genjot, digenjot, melesat,
      meroket, melambung, melebar, bengkak, dipacu, didongkrak, terdongkrak, terkerek, ekspansi, lonjakan, penambahan,
      menanjak
  down:
    en: >-
      down, fall, falls, fell, fallen, falling, drop, drops, dropped, dropping, decrease, decreases, decreased,
      decline, declines, declined, declining, lower, less, shrink, shrinks, shrank, cut, reduce, reduced, reduction,
      minus, loses, lost, withdrawn, withdraw, outflow, plunge, plunges, dip, dips, dipped, narrow, narrowed, shave,
      shaved, knock, knocked, trim, trimmed, slash, slashed, squeeze, squeezed, compress, compressed, compression,
      erode, erodes, eroded, erosion, slump, slumps, tumble, tumbles, sink, sinks, sank, slide, slides, slid,
      contract, contracts, contracted, wiped, wipe, haircut, pull out, pulled out, pull their money, flee, leave the
      bank, run off, shrunk, shrinking, thinner, thinning, under pressure, take off, off, subtract
    id: >-
      turun, bisa turun, penurunan, menurun, berkurang, dikurangi, diturunkan, anjlok, merosot, susut, menyusut, jatuh, lebih
      rendah, lebih kecil, ditarik, dipangkas, tergerus, hilang, menyempit, potong, dipotong, kepotong, terpotong,
      pangkas, terpangkas, jeblok, ambles, ambruk, longsor, melorot, terkikis, tertekan, menipis, menciut, kabur,
      tarik, menarik, penarikan, pengurangan, ditekan, kontraksi, lenyap, ludes
  to:
    en: to, becomes, become, became, reaches, reach, reached, hits, hit, at, equals, touches, touched, stood at
    id: ke, jadi, menjadi, mencapai, sampai, hingga, tembus, menyentuh, tinggal, di angka, di level, sentuh
  net: {any: "net, nett", id: "neto, netto"}
  negative: {any: minus, en: negative, id: negatif}
  above: {en: "above, over, exceeds, exceed, more than, higher than, past", id: "di atas, diatas, lebih dari, melebihi, melewati"}
  below: {en: "below, under, less than, lower than", id: "di bawah, dibawah, kurang dari"}
  past:
    en: did, has, have, had
    id: sudah, benar, benarkah, betul
  need:
    en: >-
      take, takes, need, needs, needed, require, required, requires, must, have to, has to, how far, how close, how
      near, distance, room, headroom, buffer, cushion, leeway, absorb, afford, in order to, away from, can it take,
      how much can, how much could, how much more, how high can, how low can, before it, before the, without losing,
      safety margin, wiggle room, breathing room, breathing space, slack, margin for error, route, path, way back, get
      back to, shortfall, short of, tipping point, break even, breakeven, trigger, regain
    id: >-
      perlu, diperlukan, butuh, dibutuhkan, harus, agar, supaya, biar, seberapa jauh, seberapa dekat, berapa jauh,
      jarak, ruang, bantalan, syarat, berapa lagi, kurang berapa, boleh naik, boleh turun, bisa naik, bisa turun,
      sebelum, kelonggaran, sisa ruang, jalan tercepat, target, mengejar, kejar, untuk mencapai, untuk naik, untuk
      menjadi, untuk kembali, batas aman, masih jauh
  better:
    en: >-
      better, improve, improves, improved, improving, improvement, upgrade, upgraded, gain, gain a rank, move up, go
      up a rank, up a rank, next rank, higher rank, healthier, stronger, got better, get better, recover, recovered,
      recovery, turnaround, regain, sounder, safer
    id: >-
      lebih baik, lebih bagus, lebih sehat, membaik, naik peringkat, naik kelas, naik level, naik satu peringkat,
      peringkat naik, peringkat nya naik, menaikkan peringkat, lebih unggul, mending, mendingan, pulih, makin baik,
      makin bagus, makin sehat, lebih aman, lebih oke
  worse:
    en: >-
      worse, worsen, worsened, worsening, deteriorate, deteriorated, deteriorating, downgrade, downgraded, lose,
      losing, slip, slips, slipped, slipping, drop a rank, drops a rank, down a rank, lower rank, room, headroom,
      buffer, cushion, leeway, absorb, afford, before it, before the, without losing, safety margin, weaker, weakened,
      wiggle room, breathing room, breathing space, slack, margin for error, tipping point, slippage, deterioration,
      gone downhill
    id: >-
      lebih buruk, lebih jelek, memburuk, pemburukan, turun peringkat, turun kelas, turun level, turun satu peringkat,
      peringkat turun, peringkat nya turun, kehilangan, ruang, bantalan, sebelum, melemah, kelonggaran, sisa ruang,
      makin buruk, makin parah, makin jelek, mundur
  near:
    en: close to, near, nearest, closest, borderline, on the edge, edge, at risk, about to
    id: dekat, mendekati, hampir, nyaris, mepet, rawan, terancam, terdekat
  source:
    en: >-
      where, source, sources, sourced, come from, comes from, came from, page, pages, evidence, cite, citation,
      reference, proof, prove, origin, taken from, trace, verify, verified, are you sure, reliable, accurate, trust,
      based on, point me to, located, locate, which table, which row, which line, provenance, backed by, back up,
      double check, did you get, got that, tie, reconcile, vouch
    id: >-
      dari mana, darimana, di mana, dimana, sumber, asal, berasal, halaman, bukti, rujukan, referensi, diambil, acuan,
      yakin, akurat, valid, verifikasi, dasar, comot, nyomot, ambil, mengambil, bersumber, letak, terletak, tercantum,
      baris, dapat dari
  formula:
    en: formula, formulas, calculate, calculated, calculation, compute, computed, computation, work out, worked out, working, derive, derived, equation, math, maths, arrive at
    id: rumus, hitung, dihitung, menghitung, perhitungan, hitungan, cara hitung, cara menghitung, kalkulasi, diperoleh
  define:
    en: >-
      mean, means, meaning, define, definition, stand for, stands for, meant by, what is a, what is an, measure,
      measures, tell us, difference between, abbreviation, matter, important, layman, getting at, plain english,
      simple terms, plain words, plain terms, refer to, refers to, represent, represents, indicate, indicates, short
      for, acronym, concept, never heard, explain the term
    id: >-
      apa itu, itu apa, apakah itu, arti, maksud, dimaksud, definisi, pengertian, singkatan, kepanjangan, makna,
      mengukur, apaan, apa beda, beda nya, apa perbedaan, fungsi, penting, istilah, konsep, kegunaan, gunanya,
      mencerminkan, menggambarkan, bahasa awam, bahasa sederhana, bahasa gampang, akronim
  what: {en: "what is, what are", id: "apa, adalah"}
  the: {en: "the, its, their, our, my, s"}
  amount:
    en: how much, how many, how high, how low, value, amount, figure, figures, number, level, show, give, total, size
    id: berapa, berapaan, nilai, angka, jumlah, besar, besaran, seberapa besar, nominal, tampilkan, tunjukkan, lihat, sebutkan, posisi
  bands:
    any: threshold, thresholds, cutoff, cut off, minimum, benchmark, ideal, standard, standar
    en: >-
      band, bands, limit, limits, criteria, criterion, range, ranges, scale, maximum, counts as, considered, a good, a
      healthy, a safe, requirement, boundary, boundaries, what is a good, what is a healthy, what is a safe, what is
      an ideal, what is a normal, what is a bad, rule of thumb, norm, norms, cutoffs, brackets, bracket, tiers,
      scoring table
    id: >-
      ambang, ambang batas, batas, batasan, kriteria, rentang, kisaran, skala, minimal, maksimal, maksimum, patokan,
      tolok ukur, matriks, dianggap, dikatakan, yang sehat, yang baik, yang bagus, yang aman, klasifikasi, parameter,
      interval, idealnya, normalnya, wajarnya, penggolongan, pedoman
  schemes:
    en: disagree, disagreement, agree, studies, papers, literature, researchers, schemes, other scheme, another scheme, different scheme, each scheme, every scheme, the scheme, other study, other methods, each study
    id: skema lain, semua skema, tiap skema, setiap skema, antar skema, skema berbeda, ganti skema, studi lain, antar studi, antarstudi, studi studi, penelitian, peneliti, jurnal, literatur, sepakat, beda pendapat, perbedaan studi, studi berbeda, metode lain
  official:
    en: >-
      official, officially, real rating, actual rating, endorsed, approved, binding, limitations, limitation,
      disclaimer, rely, see it the same, same as ojk
    id: resmi, sah, diakui, disetujui, mengikat, keterbatasan, asli, pengganti, acuan resmi
  weak:
    en: >-
      weak, weakest, weakness, weaknesses, worst, concern, concerns, concerning, worry, worried, worrying, problem,
      problems, issue, issues, wrong, drag, dragging, drags, holding back, holds back, vulnerable, vulnerability,
      biggest risk, main risk, main risks, key risks, cons, poorest, trouble, watch, exposed, exposure, shaky,
      shakiest, riskiest, fragile, soft spot, soft spots, sore spot, achilles heel, downside, downsides, lagging,
      laggard, underperform, underperforming, letting it down, let down, pulling it down, pulls it down, negatives,
      keep an eye on, bottom, most at risk, least healthy, least sound, least profitable
    id: >-
      lemah, terlemah, kelemahan, terburuk, terjelek, paling buruk, paling jelek, paling parah, terparah, kekurangan,
      masalah, bermasalah, khawatir, mengkhawatirkan, dikhawatirkan, risiko terbesar, risiko utama, diperhatikan,
      perhatian, paling tidak sehat, minus nya, menekan, nilai nya jeblok, nilai nya jelek, nilai nya turun, rapuh,
      rentan, terentan, titik rawan, paling berisiko, paling lemah, kendala, sorotan, disorot, dicermati, pekerjaan
      rumah, terbawah, menyeret, penghambat, diwaspadai, waspadai
  strong:
    en: >-
      strong, strongest, strength, strengths, best, doing well, does well, do well, good at, pros, advantage,
      healthiest, soundest, top, positives, excel, safest, solid, bright spot, bright spots, standout, stands out,
      upside, shine, shines, leader, leading, winner, fattest, most profitable
    id: >-
      kuat, terkuat, kekuatan, kelebihan, keunggulan, unggul, terbaik, terbagus, paling baik, paling bagus, paling
      sehat, tersehat, plus nya, juara, paling aman, teraman, paling longgar, paling kuat, paling oke, menonjol,
      andalan, teratas, jagoan, paling menguntungkan
  highest:
    en: highest, largest, biggest, most, which bank is bigger, which bank is larger, biggest bank, largest bank
    id: tertinggi, terbesar, paling tinggi, paling besar, bank terbesar
  lowest: {en: "lowest, smallest, least", id: "terendah, terkecil, paling rendah, paling kecil"}
  advice:
    en: >-
      advice, advise, recommend, recommendation, recommendations, suggest, suggestion, suggestions, fix, how to, how
      can, how could, how do we, how should, what should, what can be done, what can the bank do, to do, priority,
      priorities, focus, remedy, tips, strengthen, boost, what steps, steps, measures to, action, actions, turn
      around, tackle, address, way to, ways to, bring down, next steps
    id: >-
      saran, rekomendasi, solusi, cara, perbaiki, memperbaiki, diperbaiki, perbaikan, dilakukan, lakukan, langkah,
      mengatasi, meningkatkan, ditingkatkan, menurunkan, menaikkan, dibenahi, benahi, prioritas, masukan, sebaiknya,
      memperkuat, upaya, ditempuh, kiat, tips, tindakan, pembenahan, membenahi, mendongkrak, anjuran, usulan,
      disarankan
  warnings:
    any: red flag, red flags
    en: >-
      flag, flags, flagged, warning, warnings, alert, alerts, missing, gap, gaps, incomplete, complete, lacking,
      breach, breaches, violate, violation, anomaly, anomalies, failed checks, suspicious, checks, check fail,
      discrepancy, discrepancies, inconsistent, inconsistency, regulatory limits, regulatory limit, violates
    id: >-
      peringatan, tanda bahaya, waspada, data yang kurang, data kurang, apa yang kurang, yang kurang, belum ada, tidak
      ditemukan, tidak lengkap, lengkap, melanggar, pelanggaran, janggal, anomali, kosong, belum tersedia,
      pemeriksaan, tidak cocok, tidak konsisten
  change:
    any: yoy, year on year, year over year
    en: >-
      change, changed, changes, changing, growth, move, moved, movement, evolve, evolved, developed, happened,
      numerator, denominator, progress, stable, outgrow, outgrew, outpace, outpaced
    id: berubah, perubahan, pertumbuhan, perkembangan, berkembang, pergerakan, pembilang, penyebut, selisih, stabil
  since: {en: "since, from", id: "sejak, dari, semenjak"}
  compare:
    any: vs, versus
    en: >-
      compare, compared, compares, comparison, against, than, differ, different, difference, side by side, stack up,
      relative to, difference between, line up, line them up, league table, head to head, sort, sorted, order by, rank
      them
    id: >-
      banding, bandingkan, dibanding, dibandingkan, perbandingan, membandingkan, daripada, ketimbang, beda, berbeda,
      perbedaan, apa beda, beda nya, apa perbedaan, adu, lawan, urutkan, sandingkan, komparasi, gedean, besaran mana,
      tinggian, bagusan, sehatan, mending mana
  banks:
    en: >-
      which bank, which banks, what bank, what banks, banks, who, whose, each bank, every bank, any bank, best bank,
      worst bank, healthiest bank, weakest bank, strongest bank, lenders, which lender, which of these, which of them,
      which of the, the three, the two, these names, all three, both banks, rank them, league table, line them up,
      which bank is bigger, which bank is larger, biggest bank, largest bank
    id: >-
      bank mana, bank apa, siapa, bank bank, antar bank, antarbank, semua bank, tiap bank, setiap bank, kedua bank,
      bank yang, bank dengan, bank terbaik, bank terburuk, bank tersehat, bank paling, ketiga bank, mana saja, bank
      manakah, urutkan, bank terbesar
  peers:
    any: peer, peers, peer group
    en: other banks, other bank, the others, competitors, industry, sector, among, stand, the rest, the study, the sample, the panel
    id: bank lain, bank bank lain, pesaing, kompetitor, industri, sektor, di antara, diantara, urutan, sejenis, studi ini, sampel, yang lain
  count:
    en: >-
      how many banks, number of banks, distribution, count, each rank, per rank, what share of the sample, what share
      of banks, what proportion, share of banks, percentage of banks, how many of them, how many lenders
    id: >-
      berapa bank, berapa banyak bank, jumlah bank, sebaran, distribusi, tiap peringkat, setiap peringkat, per
      peringkat, persen bank, proporsi bank, banyak nya bank
  average:
    en: average, averages, avg, the mean, on average, median, typical, typically, aggregate
    id: rata rata, rerata, rataan, agregat
  search:
    en: >-
      say, says, said, mention, mentions, mentioned, search, find, look for, look up, discuss, discusses, discussed,
      talk about, talks about, quote, anything about, anything on, according to the report, according to management,
      management, written, comment, comments, disclose, disclosed, disclosure, commentary
    id: >-
      kata laporan, kata manajemen, menurut laporan, menurut manajemen, disebut, disebutkan, menyebut, menyebutkan,
      cari, carikan, temukan, dibahas, membahas, pembahasan, bahas, kutip, kutipan, tertulis, bilang, isi laporan,
      manajemen, dikatakan laporan, info tentang, informasi tentang, diungkapkan, mengungkapkan, diceritakan,
      dipaparkan
  health:
    any: overview, resume, review
    en: >-
      healthy, health, sound, soundness, summary, summarise, summarize, sum up, overall, verdict, conclusion,
      condition, performance, performing, perform, doing, assessment, result, results, ratios, all ratios, big
      picture, safe, shape, tldr, bottom line on, overall take, your take, your view, your opinion, snapshot, stable
      bank, creditworthy, creditworthiness, in good shape, scorecard, highlights, key figures, key ratios
    id: >-
      sehat, kesehatan, ringkasan, ringkas, ringkaskan, rangkum, rangkuman, kesimpulan, simpulkan, keseluruhan,
      kondisi, keadaan, kinerja, hasil, penilaian, gambaran, semua rasio, rasio rasio, aman, secara umum, rapor,
      potret, sekilas, ikhtisar, garis besar, performa, pendapat kamu
  rank:
    any: rating, ranking, pk
    en: rank, ranks, ranked, rated, rate, grade, score, category, composite rank, composite rating
    id: peringkat, berperingkat, predikat, kategori, skor, level, rangking, golongan, peringkat komposit
  judge:
    en: good, bad, ok, okay, fine, high, low, poor, enough, adequate, sufficient, acceptable, too, normal, terrible, great, risky, dangerous, well, decent, thin
    id: bagus, baik, jelek, buruk, tinggi, rendah, cukup, oke, wajar, parah, bahaya, berbahaya, kecil, memadai, tipis, terlalu, berisiko
  invest:
    en: >-
      buy, sell, buying, selling, invest, investing, investment, stock, stocks, shares, share price, stock price,
      price target, target price, undervalued, overvalued, my money, my savings, my deposit, my deposits, put money,
      should i deposit, safe to deposit, open an account, portfolio advice, make me money, make me the most money, make me rich, go long, its bonds, my pension, bonds worth,
      their bonds, worth buying, worth investing, worth putting, park my, park our, keep my money, my retirement
    id: >-
      beli, membeli, dibeli, jual, menjual, dijual, investasi, berinvestasi, saham, harga saham, menabung, nabung,
      uang saya, dana saya, tabungan saya, deposito saya, simpanan saya, simpan uang, menyimpan uang, taruh uang,
      naruh uang, taruh dana, buka rekening, buka deposito, serok, dikoleksi, duit saya, taruh duit, naruh duit,
      simpan duit, mending deposito, deposito di sini, deposito disini, obligasi nya, tanam modal, cuan saham, dana
      pensiun saya
  forecast:
    en: >-
      tomorrow, forecast, predict, prediction, projection, project, next year, next quarter, future, going to, bankrupt,
      collapse, go bust, will it fail, will the bank fail, will this bank fail, coming year, year ahead
    id: >-
      besok, prediksi, ramalan, ramalkan, proyeksi, perkirakan, tahun depan, kuartal depan, masa depan, ke depan, bangkrut,
      kolaps, bakal, tahun mendatang
  help:
    en: help, hello, hi, hey, good morning, good afternoon, what can you do, what can i ask, who are you, how does this work
    id: bantuan, bantu, halo, hai, selamat pagi, selamat siang, selamat sore, selamat malam, pagi, bisa apa, kamu siapa, siapa kamu, bisa tanya apa, assalamualaikum
  thanks: {en: "thanks, thank you, thx, bye, cheers", id: "terima kasih, terimakasih, makasih, trims, sip, mantap"}
  history:
    any: trend, tren
    en: >-
      over time, over the years, history, historical, each year, every year, all years, by year, per year, which year,
      when, trending, time series, track record, last three years, last 3 years, last five years, last 5 years, year
      by year, past three years, past 3 years, past five years, past 5 years, past few years, last few years, recent
      years
    id: >-
      riwayat, historis, dari tahun ke tahun, dari waktu ke waktu, tiap tahun, setiap tahun, per tahun, semua tahun,
      tahun berapa, kapan, tahun terakhir, tiga tahun terakhir, 3 tahun terakhir, lima tahun terakhir, 5 tahun
      terakhir, ke belakang, belakangan, beberapa tahun
  improve:
    en: improve, improves, improved, improving, upgraded, got better, get better
    id: membaik, naik peringkat, naik kelas, peringkat nya naik
  how:
    en: how
    id: bagaimana
  good:
    en: healthy, sound, good, ok, okay, fine, adequate, sufficient, enough, efficient, liquid, solvent, capitalised, capitalized, in good shape, well governed, decent
    id: sehat, bagus, baik, oke, memadai, efisien, likuid
  bad:
    en: bad, poor, terrible, inefficient
    id: jelek, buruk, parah, boros
  profitable:
    en: profitable, make money, made money, making money, in the black, make a profit, made a profit
    id: untung, cuan, menguntungkan
  miss: {en: "breach, breaches, breached, violate, violates", id: melanggar}
  ever: {en: "ever, at any point, at any time", id: "pernah, sempat"}
  which_period: {en: "which year, what year, any year, which period, any period", id: "tahun berapa, tahun mana, tahun apa, periode mana"}
  all: {en: "all, both, each, every, whose, all three, the three, either, which one", id: "semua, ketiga, ketiganya, kedua, keduanya, masing masing, tiap, setiap, tiga bank, dua bank"}
  negation: {en: "not, never, t, without, nor", id: "tidak, bukan, belum"}
  who: {en: "who, whom, whose, name, names", id: "siapa, siapa saja, nama"}
  when: {en: "when, what year, which year", id: "kapan, tahun berapa, tanggal berapa"}
  summary: {en: "should we lend, should i lend, would you lend, summary, summarise, summarize, sum up, overview, tldr, big picture", id: "ringkasan, ringkas, ringkaskan, rangkum, rangkuman, kesimpulan, simpulkan, garis besar"}
  recompute: {en: "recompute, recalculate, recomputed, recalculated, recomputation, calculate yourself, compute yourself", id: "hitung ulang, dihitung ulang, perhitungan ulang, hitung sendiri, dihitung sendiri"}
  loss:
    en: loss, in the red, lost money, lose money, losing money, loss making, unprofitable
    id: rugi, merugi, kerugian, boncos, tekor, buntung
  audit:
    en: >-
      misprint, misprints, misprinted, wrong ranks, wrong rank, ranks wrong, audit the table, audit the ranks, printed
      ranks, errors in the table, mistakes in the table
    id: salah cetak, salah peringkat, peringkat yang salah, peringkat yang keliru, audit tabel, audit peringkat
  tested:
    en: significant, significantly, t test, test of difference, tests of difference, before and after, between the groups
    id: signifikan, uji beda, uji t, sebelum dan sesudah, sebelum dan setelah, antarkelompok, antar kelompok
  gross:
    any: gross
    id: bruto
  can:
    en: can, could, before, until
    id: bisa, boleh, dapat, sampai
  share.2:
    en: half, half a, a half
    id: setengah, separuh, separo
  share.3:
    en: a third, one third
    id: sepertiga
  share.4:
    en: a quarter of, by a quarter, one quarter of
    id: seperempat
  share.5:
    en: a fifth, one fifth
    id: seperlima
  share.10:
    en: a tenth, one tenth
    id: sepersepuluh
  any:
    en: any, anyone, anybody, who, which
    id: ada, adakah, mana, siapa
  order:
    any: ranking
    en: place, position, rank among
    id: rangking, urutan, posisi, nomor
  period.three_years_ago:
    en: three years ago, 3 years ago, three years earlier, 3 years earlier
    id: >-
      tiga tahun lalu, 3 tahun lalu, tiga tahun yang lalu, 3 tahun yang lalu, 3 tahun sebelumnya, tiga tahun
      sebelumnya
  earn:
    en: earn, earned
  ratio:
    en: ratio, metric, indicator, area
    id: rasio, indikator
  # These open a question that leans on the one before.
  lead:
    en: and, what about, how about, also, same for, same, then, but, ok and, now for
    id: dan, kalau, lalu, terus, bagaimana dengan, bagaimana kalau, untuk, juga, sedangkan, tapi, yang
  and: {en: "and, or, also", id: "dan, atau, serta, sama, lalu, terus"}
  asking:
    en: why, what, what is, what are, where, how, how much, how far, which, is, what does
    id: kenapa, mengapa, apa, apakah, berapa, bagaimana, dari mana, di mana, seberapa, seberapa jauh, apa itu
  it: {en: "it, its, that, this, they, them, their, those, these, there, so", id: "nya, itu, ini, tersebut, tadi, begitu, segitu, dia"}
  this_bank:
    en: this bank, this bpr, this bprs, the bank, our bank, my bank, this report, the report, annual report, this rating, the rating
    id: bank ini, bpr ini, bprs ini, bank nya, bank kita, bank kami, bank saya, bank tersebut, laporan ini, laporan tahunan, peringkat ini
  filler:
    any: >-
      bank, pt, tbk, data, per, info, please, pdf, file, status, sih, dong, deh, nih, tuh, ya, yah, kah, lah, pak, bu,
      kak, min, bro, gan, mas, mbak, model
    en: >-
      a, an, of, in, on, for, with, by, as, about, into, out, off, is, are, was, were, be, been, being, am, do, does,
      done, can, could, would, should, will, shall, may, might, i, me, we, us, you, your, what, which, how, not, no,
      yes, only, just, really, very, quite, much, many, any, some, all, both, each, tell, know, want, like, see, get,
      gets, got, getting, go, goes, went, going, gone, come, make, made, look, looks, looking, use, used, using, uses,
      ratio, factor, report, year, period, end, main, key, point, here, still, exactly, actually, instead, again,
      between, last, first, thing, things, part, area, areas, side, way, kind, one, let, list, check, think, t, don,
      doesn, isn, didn, d, ll, re, ve, anything, something, everything, quick, quickly, brief, briefly, short, simple,
      simply, terms, words, plain, english, indonesian, gross, financial, position, metric, metrics, indicator,
      indicators, given, according, under, have been, hold, holds, held, keep, stay, stays, remain, back, while,
      during, through, such, other, whether, right, correct, true, fall into, apply, applies, applied, called, big,
      large, small, recent, recently, lately, so far, at all, money, company, provide, describe, regarding, put,
      place, around, roughly, approximately, next, before, after, without, ago, already, ever, even, own, real,
      actual, mostly, mainly, due, percentage, fy, hmm, sorry, assess, analyse, analyze, analysis, table, study,
      figures, number, mine, him, her, he, she, than, too, now, yet, though, although, however, whereas, either,
      neither, nor, else, able, allowed, always, never, often, usually, maybe, perhaps, probably, possibly, basically,
      generally, specifically, especially, pretty, rather, fairly, somewhat, bit, little, lot, lots, few, several,
      overall, curious, wondering, wonder, understand, follow, learn, hear, read, seem, seems, appear, appears, sit,
      sits, sitting, stands, land, lands, landed, came, comes, coming, gives, gave, giving, shows, shown, showing,
      told, telling, having, makes, making, took, taken, taking, run, runs, running, turn, turns, turned, ended, ends,
      ending, start, started, kindly, could you, would you, sure, yeah, yep, nope, okay, alright, dear, sir, madam,
      team, guys, folks, mate, boss, client, memo, note, meeting, question, answer, idea, picture, story, deal, case,
      situation, sense, view, take on, read on, front, wise, respect, regard, regards, within, across, along, towards,
      toward, onto, upon, until, till, via, per, whole, entire, full, single, exact, precise, precisely, specific,
      particular, general, basic, usual, typical, new, old, same, line, lines, sentence, sentences, nutshell,
      beginner, student, analyst, lender, institution, firm, business, books, book, statement, statements, document,
      filing, date, time, moment, stage, calendar, fiscal, annual, yearly, quarterly, available, present, pull, grab,
      fetch, print, display, state, remind, recap, run down, rundown, go through, go over, dig, flagging, assigned,
      awarded, receive, received, receives, earns, scores, scored, scoring, qualify, qualifies, deserve, deserves,
      classified, placed, puts, brings, bring, brought, lead, leads, led, leave, leaves, left, kept, keeps, holding,
      carry, carries, carrying, won, wouldn, couldn, shouldn, aren, wasn, weren, hasn, haven, cannot, name, names,
      base, cheapest, easiest, quickest, fastest, simplest, came up with, gotten, past year, worth, as at, as of, share of, proportion of,
      reviewing, counterparty, headline, ballpark, supposed, mind, rough, honest, honestly, tell me, i need, i need
      to, we need to know, im, balance, balances, regulatory, writing, working papers
    id: >-
      di, pada, dengan, dalam, oleh, atas, bagi, buat, tentang, mengenai, soal, terkait, terhadap, apakah, bagaimana,
      mana, ada, tidak, bukan, belum, bisa, dapat, boleh, mau, ingin, tahu, tolong, mohon, coba, minta, saya, aku,
      kami, kita, kamu, anda, akan, masih, saja, hanya, cuma, lagi, sangat, banget, sekali, amat, lebih, paling,
      kurang, rasio, faktor, laporan, periode, akhir, sebesar, sebanyak, senilai, sekitar, kira kira, masuk, termasuk,
      tergolong, punya, memiliki, dimiliki, dipakai, digunakan, pakai, memakai, menggunakan, menurut, berdasarkan,
      sesuai, utama, titik, hal, bagian, aspek, sisi, segi, secara, singkat, semua, seluruh, masing masing, tiap,
      setiap, antara, kasih, beri, berikan, cek, periksa, terjadi, sebenarnya, memang, malah, justru, mendapat,
      dapatkan, didapat, keuangan, indikator, tingkat, bruto, seperti, kayak, gitu, nah, oh, eh, kan, pun, para, si,
      se, selama, tetap, telah, sedang, berada, tercatat, disalurkan, perusahaan, lain, banyak, tanya, bertanya,
      persentase, menunjukkan, mengalami, berlaku, mengatur, diatur, maupun, ataukah, adakah, tanpa, setelah,
      seberapa, analisis, analisa, dinilai, menilai, bahasa, sederhana, emang, doang, tabel, studi, kak, bang, om,
      bos, gaes, loh, lho, toh, yuk, ayo, aja, deh, kek, sob, wah, hmm, oke, baiklah, permisi, maaf, izin, ijin,
      silakan, sudi, kiranya, berkenan, bapak, ibu, beliau, mereka, kalian, pengen, pingin, kepingin, penasaran,
      nanya, tanyakan, menanyakan, pertanyaan, jawab, jawaban, paham, mengerti, ngerti, bingung, awam, pemula,
      gampang, mudah, jelas, tepat, persis, pasti, sebetulnya, sesungguhnya, mungkin, barangkali, kayak nya, seperti
      nya, biasa, umum, khusus, terutama, agak, lumayan, sedikit, sering, selalu, pernah, baru, lama, sempat,
      kemudian, nanti, yaitu, yakni, ialah, merupakan, sebagai, kepada, bahwa, sehingga, maka, namun, walau, walaupun,
      meski, meskipun, padahal, hanyalah, sendiri, suatu, sebuah, salah satu, beberapa, segala, berbagai, tersedia,
      terdapat, mempunyai, memperoleh, mendapatkan, meraih, diberi, diberikan, memberi, memberikan, dikasih, mencatat,
      mencatatkan, dicatat, membukukan, terlihat, kelihatan, tampak, dilihat, melihat, ditinjau, mengetahui,
      diketahui, dikategorikan, digolongkan, perseroan, emiten, perbankan, dokumen, buku, tahunan, triwulanan,
      tanggal, waktu, saat, ketika, sepanjang, awal, penuh, kalimat, rapat, atasan, skripsi, tugas, kuliah, dosen,
      mahasiswa, cerita, ceritakan, sampaikan, infokan, kasih tahu, beri tahu, perihal, seputar, menyangkut,
      berkaitan, urusan, guna, pendekatan, dihimpun, disini, sini, dijadikan, tahun buku, selaku, adapun, demikian,
      lah, sampai dengan, kena, sejauh, sejauh mana, macam, versi, sekalian, dulu, dahulu, kemarin, gini, begini,
      uang, duit, model, saya perlu, saya butuh

# How people shorten and spell words.
spellings:
  {msh: masih, bwt: buat, bgs: bagus, tggi: tinggi, sbg: sebagai, thd: terhadap, skrng: sekarang, bnyk: banyak, byk: banyak,
   emg: memang, gt: gitu, gtu: gitu, kek: seperti, lbh: lebih, krg: kurang, plg: paling, lap: laporan, tsb: tersebut,
   knp: kenapa, knapa: kenapa, napa: kenapa, ngapa: kenapa, gmn: bagaimana, gimana: bagaimana, gmana: bagaimana, bgmn: bagaimana,
   gmna: bagaimana, bgm: bagaimana, brp: berapa, brapa: berapa, brpa: berapa, berpa: berapa, klo: kalau, kalo: kalau, kl: kalau, klu: kalau, klau: kalau,
   jk: jika, yg: yang, dgn: dengan, dg: dengan, dr: dari, drmn: darimana, dmn: dimana, dmana: dimana, utk: untuk, tdk: tidak,
   gak: tidak, ga: tidak, gk: tidak, nggak: tidak, ngga: tidak, enggak: tidak, engga: tidak, kagak: tidak, tak: tidak, ndak: tidak,
   thn: tahun, th: tahun, taun: tahun, thun: tahun, bln: bulan, kmrn: kemarin, kemaren: kemarin, skrg: sekarang, sblm: sebelum,
   sblmnya: sebelumnya, jd: jadi, jdi: jadi, sdh: sudah, udah: sudah, udh: sudah, blm: belum, bs: bisa, bsa: bisa, aja: saja, aj: saja,
   sy: saya, gue: saya, gw: saya, gua: saya, ane: saya, lu: kamu, trs: terus, trus: terus, tp: tapi, tetapi: tapi, krn: karena,
   karna: karena, hlm: halaman, bgt: banget, jg: juga, lg: lagi, dpt: dapat, dapet: dapat, hrs: harus, mesti: harus,
   kudu: harus, spy: supaya, tlg: tolong, ttg: tentang, pd: pada, dlm: dalam, sm: sama, ama: sama, ap: apa, apakh: apakah, tau: tahu,
   jelasin: jelaskan, bandingin: bandingkan, cariin: carikan, ngitung: menghitung, itung: hitung, diitung: dihitung,
   itungan: hitungan, benerin: perbaiki, perbaikin: perbaiki, nurunin: menurunkan, naikin: menaikkan, ningkatin: meningkatkan,
   nambah: bertambah, resiko: risiko, liat: lihat, pake: pakai, gede: besar, bener: benar, mksd: maksud, ny: nya, rata2: rata rata,
   bank2: bank bank, rasio2: rasio rasio, kira2: kira kira, faktor2: faktor faktor, sampe: sampai, nyampe: sampai, prkt: peringkat,
   whats: what is, "what's": what is, wat: what, wht: what, hows: how is, "how's": how is, "where's": where is, "why's": why is, "it's": it is,
   "that's": that is, y: why, wy: why, u: you, r: are, pls: please, plz: please, yr: year, yrs: years, teh: the, abt: about, n: and,
   "&": and, "+": plus, nlp: npl, lrd: ldr, dlr: ldr, rao: roa, bpoo: bopo, boop: bopo, bobo: bopo, cgc: gcg, ggc: gcg, gcc: gcg, nmi: nim}
