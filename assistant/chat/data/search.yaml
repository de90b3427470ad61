# Words that tell a passage's language, and are no keywords.
en: [the, of, and, to, in, a, an, is, was, are, were, for, with, by, that, from, its, has, have, as, at, "on", will, about, or]
id: [yang, dan, di, dari, untuk, dengan, pada, ini, itu, adalah, dalam, ke, oleh, sebesar, serta, atau, tidak, telah, akan,
     menjadi, sebagai, tentang, nya, kami, karena, sehingga, selama, daripada, lebih, setiap, tanpa, bagi, atas, juga, masih]
# A keyword loses one of these endings, and is then found behind any of these prefixes, with any ending.
endings: [nya, kan, ies, ing, ion, ed, es, an, s, y, e]
prefixes: [me, mem, men, meng, di, ber, ter, pe, pem, pen, peng, per, ke]
# Each line counts as one keyword, so that a question finds a report in the other language.
synonyms:
  - npl, npf, non performing, kredit bermasalah, kredit macet, pembiayaan bermasalah, problem loans, bad loans
  - ldr, fdr, loan to deposit
  - car, kpmm, capital adequacy, kecukupan modal
  - roa, return on assets
  - roe, return on equity
  - nim, net interest margin, marjin bunga bersih, margin bunga bersih
  - gcg, governance, tata kelola
  - casa, dana murah, low cost funds
  - ckpn, allowance, provision, provisions, cadangan kerugian, pencadangan
  - dpk, dana pihak ketiga, third party funds
  - umkm, ukm, sme, msme, small and medium, kecil dan menengah
  - kpr, mortgage, mortgages, kredit pemilikan rumah
  - credit risk, risiko kredit
  - market risk, risiko pasar
  - operational risk, risiko operasional
  - interest rate, interest rates, suku bunga
  - risk, risks, risiko, resiko
  - loan, loans, kredit, pembiayaan, lending
  - liquidity, likuiditas
  - capital, modal, permodalan
  - profit, laba
  - dividend, dividends, dividen, deviden
  - plan, plans, priorities, rencana, berencana, prioritas
  - strategy, strategi
  - outlook, prospect, prospects, prospek, next year, coming year, tahun depan
  - employee, employees, staff, karyawan, pegawai
  - branch, branches, cabang
  - textile, tekstil
  - construction, konstruksi
  - customer, customers, nasabah
  - office, offices, kantor
  - coverage, covers, menutup
  - award, awards, penghargaan
  - technology, teknologi
  - outage, outages, gangguan
  - restructuring, restructured, restrukturisasi
  - write off, write offs, written off, hapus buku, penghapusbukuan
  - president director, ceo, direktur utama, dirut, presiden direktur
  - director, directors, direksi, direktur
  - commissioner, commissioners, komisaris
  - shareholder, shareholders, pemegang saham
  - subsidiary, subsidiaries, entitas anak, anak perusahaan
  - auditor, auditors, akuntan publik
  - opinion, opini, pendapat
  - lawsuit, lawsuits, litigation, perkara hukum, gugatan
  - fine, fines, penalty, penalties, sanction, sanctions, denda, sanksi
  - fraud, penipuan, kecurangan
  - cyber, cybersecurity, siber
  - acquisition, acquisitions, akuisisi
  - stress test, stress testing, uji ketahanan
  - related party, related parties, pihak berelasi
  - sustainability, keberlanjutan
  - collateral, agunan, jaminan
  - cash, kas
