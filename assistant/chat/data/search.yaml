# Words that tell a passage's language, and are no keywords.
en: >-
  the of and to in a an is was are were for with by that from its has have as at on will about or be been it this these those
id: >-
  yang dan di dari untuk dengan pada ini itu adalah dalam ke oleh sebesar serta atau tidak telah akan menjadi sebagai tentang nya kami
  karena sehingga selama daripada lebih setiap tanpa bagi atas juga masih
# Words that ask, and say nothing of the subject.
asking: >-
  what which who whom whose when where why how much many do does did had can could would should i me my we our you your their they them
  there any some please tell show give list name names named find search look say says said mention mentions mentioned discuss talk
  report reports according bank banks s t not no if up out so than then just also really get got go make made know want need like one
  year years end period current currently now latest during per level amount value figure size big large balance hold holds held
  apa apakah adakah siapa siapakah kapan mana dimana kenapa mengapa bagaimana berapa berapakah saja aja sih dong deh ya yah kah lah
  kak min pak bu bang tolong mohon coba minta mau ingin tahu saya aku kita kamu anda ada punya memiliki sebutkan tunjukkan tampilkan
  jelaskan cari carikan kata menurut laporan soal mengenai terkait isi tahun akhir periode saat sekarang nilai angka besar besaran
  saldo posisi banyak nominal bukan belum sudah bisa dapat boleh kalau jika sama buat gitu tersebut sampai pernah perseroan pt tbk
  booked carried management tercatat dicatat recorded reported spend spent keluarkan dikeluarkan menjabat sebanyak seberapa fy orang own total jumlah nama namanya

# Each line counts as one keyword, so that a question finds a report in the other language.
# A question that names a topic is about the report, and not about the rating.
topics:
  # People and owners
  - president director, ceo, chief executive, direktur utama, dirut, presiden direktur, runs the bank, heads the bank, leads the bank
  - vice president director, deputy president director, deputy ceo, wakil direktur utama, wakil presiden direktur, wadirut
  - president commissioner, komisaris utama, komut, presiden komisaris, chairman of the board, chairs the board, board chair
  - finance director, cfo, chief financial officer, director of finance, direktur keuangan
  - director, directors, board of directors, direksi, direktur, dewan direksi
  - commissioner, commissioners, board of commissioners, komisaris, dewan komisaris
  - sharia supervisory board, sharia board, dewan pengawas syariah, dps
  - corporate secretary, company secretary, sekretaris perusahaan
  - committee, komite
  - internal audit, audit intern, audit internal, skai
  - pengurus, board, management team
  - shareholder, shareholders, shareholding, owner, owners, owns, owned by, ownership, stake, pemegang saham, pemilik, kepemilikan, dimiliki oleh, yang punya, yg punya, punya siapa, milik siapa, punya saham, pegang saham, memegang saham, psp
  - subsidiary, subsidiaries, entitas anak, anak perusahaan, anak usaha, perusahaan anak
  - auditor, auditors, audited by, audit firm, accounting firm, audited, audits, akuntan publik, kap, diaudit oleh, mengaudit, ngaudit
  - opinion, opini, pendapat wajar
  - employee, employees, staff, headcount, workforce, people work, workers, karyawan, pegawai
  - personnel expense, personnel expenses, personnel cost, staff cost, staff costs, staff expenses, salary, salaries, wages, payroll, spend on staff, spent on staff, spend on employees, labour, labor, tenaga kerja, gaji, beban pegawai, biaya pegawai, beban karyawan, biaya karyawan
  - remuneration, compensation, remunerasi, kompensasi, honorarium
  - bonus, bonuses, tantiem
  - training, pelatihan
  - pension, post employment, employee benefits, pensiun, imbalan kerja
  - meeting, meetings, rapat
  - general meeting, general meeting of shareholders, rapat umum pemegang saham, agm, rups, rupst, rupslb
  # The company
  - branch, branches, cabang
  - head office, headquarters, headquartered, address, domiciled, kantor pusat, alamat, berkedudukan, berlokasi, beralamat
  - office, offices, outlet, outlets, kantor
  - atm, atms, anjungan tunai mandiri
  - founded, established, establishment, incorporated, berdiri, didirikan, pendirian
  - vision, visi
  - mission, misi
  - strategy, strategic plan, strategi
  - plan, plans, priorities, rencana, berencana, prioritas
  - outlook, next year, coming year, tahun depan, prospect, prospects, prospek
  - award, awards, penghargaan
  - technology, teknologi
  - product, products, produk
  - policy, policies, kebijakan
  - csr, social responsibility, tanggung jawab sosial
  - sustainability, keberlanjutan
  - acquisition, acquisitions, acquired, akuisisi, mengakuisisi
  - merger, penggabungan usaha
  - lawsuit, lawsuits, litigation, legal case, legal cases, perkara, gugatan, permasalahan hukum, kasus hukum, sengketa
  - fined, fines, penalty, penalties, sanction, sanctions, denda, sanksi
  - fraud, penipuan, kecurangan, penyimpangan internal
  - cyber, cybersecurity, siber
  - outage, outages, gangguan
  - credit rating, rating agency, pefindo, fitch, moody, pemeringkat, peringkat obligasi
  - subsequent events, events after, peristiwa setelah
  - website, phone, telephone, situs, telepon, telp
  - sharia unit, sharia business unit, uus, unit usaha syariah
  - zakat
  # Shares
  - dividend, dividends, payout, dividen, deviden
  - earnings per share, eps, profit per share, laba per saham, laba bersih per saham, laba per lembar
  - share, shares, stock, saham
  - ticker, stock code, kode saham, kode emiten
  - share price, stock price, closing price, harga saham, harga penutupan
  - market capitalisation, market capitalization, market cap, kapitalisasi pasar
  - rights issue, right issue, new equity, new shares, limited public offering, penawaran umum terbatas
  - ipo, initial public offering, go public, went public, listing, penawaran umum perdana, melantai, pencatatan saham
  - paid in capital, paid up capital, share capital, fully paid, modal disetor, modal saham, disetor penuh
  - authorised capital, authorized capital, modal dasar
  - additional paid in capital, share premium, agio, tambahan modal disetor
  - retained earnings, accumulated losses, laba ditahan, saldo laba
  - general reserve, cadangan umum
  - non controlling, minority interest, nonpengendali, non pengendali, hak minoritas
  - tier 2, tier ii, supplementary capital, modal pelengkap
  # Rows of the statements
  - cash, kas, uang tunai
  - cash flow, cash flows, cashflow, arus kas
  - cash equivalents, setara kas
  - bank indonesia, central bank, bank sentral
  - other banks, interbank, bank lain, antar bank, antarbank
  - government bonds, obligasi pemerintah, surat utang negara
  - bond, bonds, obligasi
  - subordinated, subordinated debt, subordinasi
  - borrowing, borrowings, borrowed, pinjaman yang diterima, pinjaman diterima
  - derivative, derivatives, derivatif
  - acceptance, acceptances, akseptasi
  - equity investment, investments in shares, penyertaan
  - fixed assets, fixed asset, premises, property and equipment, aset tetap, aktiva tetap, inventaris
  - intangible, tidak berwujud, takberwujud
  - goodwill
  - foreclosed, repossessed, ayda, diambil alih
  - other assets, aset lainnya, aset lain, aktiva lain
  - other liabilities, liabilitas lainnya, liabilitas lain, kewajiban lain
  - prepaid, dibayar di muka, dibayar dimuka
  - savings, saving, savings deposits, savings accounts, savings account, tabungan
  - time deposit, time deposits, term deposit, term deposits, deposito, simpanan berjangka
  - current account, current accounts, demand deposit, demand deposits, giro
  - electronic money, e money, uang elektronik
  - tax, taxes, pajak
  - deferred, tangguhan
  - fee, fees, commission, commissions, fee based, provisi, komisi
  - general and administrative, administrative, umum dan administrasi, administrasi dan umum, administrasi
  - promotion, marketing, advertising, promosi, pemasaran, iklan
  - depreciation, amortisation, amortization, penyusutan, amortisasi
  - rent, rental, lease, leases, sewa
  - impairment losses, impairment loss, impairment charge, impairment charges, impairment expense, provision expense, provisioning expense, kerugian penurunan nilai, beban ckpn, beban penyisihan, beban pencadangan, biaya pencadangan
  - operating profit, income from operations, laba operasional, laba rugi operasional, laba usaha
  - non operating, non operasional, nonoperasional, bukan operasional
  - comprehensive, komprehensif
  - commitment, commitments, komitmen
  - contingent, contingencies, kontinjensi, kontijensi
  - guarantee, guarantees, garansi
  - undrawn, unused, undisbursed, belum ditarik, belum digunakan
  - write off, write offs, written off, wrote off, hapus buku, dihapus buku, dihapusbukukan, penghapusbukuan, dihapuskan
  - recoveries, recovered, penerimaan kembali, dipulihkan
  - collateral, agunan, jaminan
  - related party, related parties, pihak berelasi, pihak terkait, hubungan istimewa
  - reserve requirement, statutory reserve, statutory reserves, minimum reserve, gwm, giro wajib minimum
  - deposit insurance, deposit guarantee, guarantee program, lps, penjaminan
  - interest rate, interest rates, suku bunga, tingkat bunga
  - cost of funds, biaya dana
  - exchange rate, kurs
  - dollar, dollars, us dollar, us dollars, usd, dolar, dolar amerika
  - foreign exchange bank, bank devisa
  - foreign currency, foreign currencies, foreign exchange, valas, valuta asing, mata uang asing
  - maturity, matures, jatuh tempo
  - nom, net operating margin
  - substandard, sub standard, kurang lancar
  - doubtful, diragukan
  # Parts of the loan book
  - by sector, per sector, which sector, which sectors, what sector, economic sector, sektor apa, sektor mana, per sektor, sektor ekonomi
  - segment, segments, segmen
  - sme, smes, msme, small and medium, umkm, ukm, ukmk, kecil dan menengah, usaha kecil
  - micro, mikro
  - mortgage, mortgages, housing loans, kpr, pemilikan rumah
  - kur, kredit usaha rakyat
  - working capital, modal kerja
  - investment loans, kredit investasi
  - consumer, consumption, konsumer, konsumsi
  - commercial loans, commercial segment, komersial
  - corporate loans, korporasi
  - retail, ritel
  - syndicated, sindikasi
  - credit card, credit cards, kartu kredit
  - property, real estate, properti
  - trade, trading, perdagangan
  - agriculture, farming, pertanian
  - mining, pertambangan, tambang
  - manufacturing, manufaktur, perindustrian, industri pengolahan
  - construction, konstruksi
  - textile, tekstil
  - transport, transportation, transportasi, pengangkutan

# These only translate.
words:
  - npl, npf, non performing, kredit bermasalah, kredit macet, pembiayaan bermasalah, problem loans, bad loans
  - gcg, governance, tata kelola
  - casa, dana murah, low cost funds
  - ckpn, allowance, provision, provisions, cadangan kerugian, pencadangan, penyisihan, ppap
  - credit risk, risiko kredit
  - market risk, risiko pasar
  - operational risk, risiko operasional
  - risk, risks, risiko, resiko
  - loan, loans, lending, lent, kredit
  - financing, pembiayaan
  - deposit, deposits, simpanan
  - placement, placements, placed, penempatan, ditempatkan
  - asset, assets, aset, aktiva
  - liability, liabilities, liabilitas, kewajiban
  - equity, ekuitas
  - income, revenue, pendapatan, penghasilan
  - expense, expenses, cost, costs, beban, biaya
  - interest, bunga
  - net, neto, bersih, book value, carrying amount, nilai buku, nilai tercatat
  - gross, bruto
  - other, others, lain, lainnya
  - operating, operations, operasi, operasional
  - investing, investment, investasi
  - funding, pendanaan
  - activities, aktivitas, kegiatan
  - liquidity, likuiditas
  - capital, modal, permodalan
  - profit, laba
  - loss, losses, rugi, kerugian
  - ratio, rasio
  - customer, customers, nasabah
  - debtor, debtors, borrower, borrowers, debitur
  - controlling, controls, ultimate, pengendali, mengendalikan
  - chair, chairs, chairman, chairperson, chaired, head, heads, ketua, diketuai, kepala, pimpinan
  - member, members, anggota, susunan
  - independent, independen
  - compliance, kepatuhan
  - monitoring, pemantau
  - nomination, nominasi
  - partner, signed, signing, rekan, penanggung jawab
  - sub branch, sub branches, cabang pembantu, capem
  - permanent, tetap
  - contract, kontrak
  - government, state, pemerintah, negara
  - public, masyarakat, publik
  - percent, percentage, persen, persentase
  - average, rata rata
  - outstanding, beredar
  - price, harga
  - premium, premiums, premi
  - facility, facilities, fasilitas
  - issued, diterbitkan
  - paid, distributed, dibayar, dibayarkan, dibagikan, pembagian, membagikan
  - largest, biggest, most, main, majority, terbesar, paling banyak, mayoritas, didominasi
  - coverage, covers, menutup
  - restructuring, restructured, restrukturisasi, direstrukturisasi
  - stress test, stress testing, uji ketahanan
  - sharia, islamic, syariah
  - manage, manages, manajemen, mengelola, pengelolaan

# Topics that may only say who is asking, as in "as a shareholder, should I worry?".
askers: [shareholder, auditor, director, commissioner, pengurus, committee, meeting, president director, finance director]

# What an answer looks like, for a question that has the keyword of that name. Each is a regular expression.
answers:
  auditor: (KAP|Kantor Akuntan Publik|Public Account\w+( Firm)?) [A-Z“"]|[A-Z]\w+, [A-Z]\w+ (&|dan) [A-Z]\w+
  opinion: (?i)wajar|tanpa (modifikasi|pengecualian)|present fairly|unqualified|unmodified
  shareholder: (PT|Koperasi|Pemerintah|Pemkab|Negara|Yayasan|Limited|Ltd)\b.{0,80}\d[.,]\d+
  controlling: (?i:pengendali|controlling|ultimate).{0,90}(PT|Koperasi|Pemerintah|Limited|Ltd)\b
  subsidiary: PT\.? [A-Z].{0,160}PT\.? [A-Z]
  head office: \b(Jl|Jalan|JL)\b
  founded: (?i)(didirikan|berdiri|established|founded).{0,80}(19|20)\d\d
# A line with one of these and a name is an entry in a list of people.
offices: direktur|komisaris|ketua|anggota|sekretaris|kepala|director|commissioner|chairman|member|secretary
