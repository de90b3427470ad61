# Model-labelled questions, by what is open and by language, with the facts that each answer must contain.
# " >> " leads to a follow-up, " | " parts the facts, and "!" marks what the answer must not contain.
# The facts come from the sample's answer key, the banks in tests/support/questions.py and Putri's table.
sample:
  en:
    How healthy is this bank?: PK-2 | 2.34% | 20.44% | not the official
    give me a quick summary: PK-2 | 84.62%
    what's the composite rating: PK-2 | healthy
    NPL?: 2.34% | rank 2
    whats the capital adequacy ratio of this bank: 20.44% | rank 1
    how much did it earn in 2024?: Rp 656.69 billion | 2024
    total assets: Rp 58.28 trillion
    How large are customer deposits?: Rp 45.40 trillion
    ROA and ROE please: 1.43% | 8.27%
    what was LDR in 2023: 78.40% | !84.62%
    net NPL: 0.82% | !2.34%
    is the bank well capitalised?: 20.44% | rank 1
    is liquidity ok?: 84.62% | rank 2
    how efficient is the bank: 83.38%
    wat is the netinterest margin: 4.59%
    what is the profitabilty like: 1.43% | 4.59%
    Why is NPL rank 2?: 2.34% | 2% ≤ NPL < 5% | non-performing loans / total loans | 2025.pdf p.
    why isn't ROA rank 1: 1.43% | 1.5% | 0.07 points
    explain the earnings factor: rank 2 | 1.43% | 4.59%
    Why is the composite only PK-2?: 1.67 | PK-2
    how is the composite calculated?: mean rank | 1.67
    how do you calculate CAR: total capital / risk-weighted assets | Rp 7.72 trillion
    show me the formula for ROA: profit before tax | average total assets
    where does the NPL figure come from?: p. 10 | 2,34
    which page has total loans: 38.420.615 | p.
    are you sure about the CAR?: 20.44% | confirmed
    What does LDR mean?: loan-to-deposit | liquidity
    what is RGEC: four factors | risk profile
    what does PK-3 mean: fairly healthy
    what's the difference between gross and net NPL: allowance | 2.34% | 0.82%
    Where do the ROA thresholds come from?: 1.25% | SE BI 9/24/DPbS
    what is a good NPL ratio?: rank 1 <2% | 5%
    what's the minimum CAR required by OJK: 8% to 14%
    do the studies disagree on ROA?: disagree | ruliana-2016
    would the rating be different under another scheme: putri-2022 | standard
    Is this the official OJK rating?: not the official
    What are the weakest points?: ROE | 8.27% | LDR
    what is the bank good at: CAR | NIM
    strengths and weaknesses: weakest | strongest
    what should I worry about?: weakest
    how do I improve ROA: 1.43% | impairment | Rp 39.23 billion
    what should management focus on: weakest | ROE
    any red flags?: no flags
    What changed since last year?: PK-1 | PK-2 | 1.92% | 2.34%
    why did NPL go up?: 0.42 points | Numerator | Denominator | Rp 230.05 billion | textile
    did profit fall?: fell | Rp 34.01 billion
    how fast did loans grow: 10.27%
    CAR 2023 vs 2025: 21.66% | 20.44% | 1.22 points
    show the NIM trend: 4.68% | 4.72% | 4.59%
    which year had the best ROA?: highest at 31 December 2024 | 1.61%
    What if NPL were 6%?: 6.00% (rank 3) | PK-2
    what if bad loans doubled: 4.68% | Rp 1.80 trillion
    suppose deposits fall by 10%: 94.02% (rank 3)
    what happens if CAR drops to 7.5%: "under the minimum of 8% | PK-4"
    what if loans rose by Rp 2 trillion: Rp 40.42 trillion | 89.02%
    if NPL rises 300 bps and ROA falls to 0.4%, what is the rating?: 5.34% (rank 3) | 0.40% (rank 4)
    what if the bank made a loss of Rp 500 billion: -Rp 500.00 billion | rank 5
    what would it take to reach PK-1?: ROA | 0.07 points | Rp
    how far is LDR from rank 3?: 0.38 points | Rp
    how much must bad loans fall for NPL to be rank 1: 0.34 points | Rp 130.63 billion
    how much capital can it lose before CAR drops a rank: 8.44 points | Rp 3.19 trillion
    What does the report say about credit risk?: largest risk | p. 6
    anything on cyber security?: pusat data | p. 6
    does the report mention acquisitions: no acquisitions | p. 3
    what is the CASA ratio: "55.34%"
    NPL of the textile sector: "textile | !2.34%: rank"
    what was NPL in 2019?: no figures for 2019 | !2.34%
    what is BCA's NPL: no figures for | !2.34%
    consolidated CAR: no consolidated | !20.44%
    how does it compare with the industry: "no industry average"
    should I buy this stock?: no investment advice | !PK-2
    will the bank go bankrupt next year: no forecasts
    what's the weather like: "did not find"
    What is ROA? >> and last year?: 1.61% | 2024 | !1.43%
    NPL? >> and last year? >> and the year before?: 2.15% | 2023
    why is NPL rank 2 >> what about LDR?: 75% < LDR ≤ 85% | total loans / third-party funds
    what is the CAR >> where does that come from?: 20.44% | printed as
    what if NPL were 6% >> and 9%?: 9.00% (rank 4)
    how is the ROA >> how can it be improved?: 1.43% | impairment
    what is the NIM and why did it fall?: 4.59% | 0.13 points
  id:
    Bagaimana kesehatan bank ini?: PK-2 | 2,34% | bukan peringkat resmi
    bank ini sehat ga sih: PK-2
    ringkasannya dong: PK-2 | 84,62%
    berapa peringkat kompositnya: PK-2
    brp npl nya: 2,34% | peringkat 2
    kredit macetnya berapa?: Rp899,04 miliar | 2,34%
    KPMM berapa: 20,44%
    laba bersih tahun lalu berapa: Rp656,69 miliar | !Rp622,69
    total asetnya brp min: Rp58,28 triliun
    DPK 2023: Rp40,25 triliun
    berapa ROA dan NIM: 1,43% | 4,59%
    likuiditasnya aman gak: 84,62%
    modalnya cukup?: 20,44%
    gmn rentabilitsnya: 1,43% | 4,59%
    nilai tata kelolanya berapa: GCG | 2,00
    ATMR nya berapa: Rp37,79 triliun
    Mengapa NPL berperingkat 2?: 2,34% | 2% ≤ NPL < 5% | 2025.pdf hlm.
    kok ROE cuma peringkat 3: 8,27% | 12,5%
    jelasin profil risikonya: 2,34% | 84,62%
    knp kompositnya PK-2: 1,67
    gimana cara hitung LDR: total kredit / dana pihak ketiga | Rp45,40 triliun
    rumus NIM apa: pendapatan bunga bersih | aset produktif
    angka CAR dari mana?: 20,44 | hlm.
    laba bersih ada di halaman berapa: 622.685 | hlm.
    Apa itu BOPO?: beban operasional | efisiensi
    NPL artinya apa: kurang lancar | macet
    apa sih maksudnya peringkat komposit: empat faktor | PK-5
    apa itu CKPN: cadangan kerugian
    ambang batas LDR dari mana: 85% | Ruliana
    NPL yang sehat itu berapa persen: peringkat 1 <2%
    berapa CAR minimum menurut aturan: 8% sampai 14%
    apakah tiap penelitian beda soal batas ROA: berbeda | ruliana-2016
    kalau pakai skema putri hasilnya apa: putri-2022 | PK-
    ini peringkat resmi dari OJK?: bukan peringkat resmi
    apa dasar hukumnya: POJK 4/POJK.03/2016
    apa kelemahan bank ini: ROE | 8,27%
    rasio mana yg paling jelek: terlemah | ROE
    keunggulannya apa aja: CAR | NIM
    kelebihan dan kekurangannya: terlemah | terkuat
    gimana cara nurunin NPL: menagih | 0,34 poin
    saran untuk manajemen apa: terlemah | ROE
    ada peringatan ga: tidak ada peringatan
    apa yang berubah dari tahun lalu: PK-1 | PK-2 | 1,92% | 2,34%
    kenapa ROA turun?: 0,18 poin | Pembilang | Penyebut | Rp42,68 miliar
    kredit macet naik berapa: Rp230,05 miliar | 0,42 poin
    pertumbuhan DPK berapa persen: 5,81%
    bandingin LDR 2023 sama 2024: 78,40% | 81,20% | !84,62% (peringkat 2) per
    tren CAR 3 tahun terakhir: 21,66% | 21,22% | 20,44%
    kapan NPL paling tinggi: tertinggi per 31 Desember 2025
    kinerjanya membaik atau memburuk: memburuk | PK-1 | PK-2
    bagaimana jika NPL jadi 2,5 %: 2,50% (peringkat 2)
    kalo kredit macet naik 50% gmn: 3,51% | Rp1,35 triliun
    seandainya modal ditambah 1 triliun: Rp8,72 triliun | 23,09%
    misal DPK turun 5 T: Rp40,40 triliun | 95,09%
    klo LDR naik 1 poin: 85,62% (peringkat 3)
    kalau GCG nya 3 gimana: 3,00 (peringkat 3)
    andai laba turun setengah: 0,72% (peringkat 3)
    kalau rugi 200 miliar: -Rp200,00 miliar | peringkat 5
    biar jadi PK-1 harus gimana: ROA | 0,07 poin
    berapa laba yang dibutuhkan supaya ROA peringkat 1: Rp39,23 miliar
    seberapa jauh NPL dari peringkat 3: 2,66 poin | Rp1,02 triliun
    LDR boleh naik berapa sebelum turun peringkat: 0,38 poin | Rp
    apa kata laporan tentang strategi: usaha kecil | hlm. 3
    cari soal tekstil: debitur tekstil | hlm.
    ada pembahasan risiko pasar?: suku bunga | hlm. 6
    berapa LCR nya: "tidak ditemukan"
    NPL tahun 2020 berapa: tidak memiliki angka untuk 2020 | !2,34%
    ROA BRI berapa: tidak memiliki angka | !1,43%
    NPL triwulan III 2025: tidak memiliki angka | !2,34%
    sahamnya layak dibeli ga: tidak memberi saran investasi
    aman ga nabung di sini: tidak memberi saran
    prediksi laba tahun depan: tidak membuat ramalan
    resep nasi goreng dong: "tidak ditemukan"
    makasih ya: sama-sama
    berapa CAR >> kalau tahun lalu?: 21,22% | !20,44%
    ROA berapa >> kenapa?: 1,25% < ROA | laba sebelum pajak
    kenapa NPL naik >> kalau LDR?: 3,42 poin | Pembilang
    NIM nya berapa >> itu bagus?: 4,59% | sangat sehat
    kalau DPK turun 10% >> kalau 20%?: 105,7 | peringkat 4
    LDR 2024 >> 2023?: 78,40%
banks:
  en:
    compare the banks: Alfa | Beta | Gama | PK-1
    which bank has the highest CAR?: "strongest: PT Bank Alfa | 28.00%"
    who has the worst NPL: "weakest: PT Bank Beta | 9.10%"
    Alfa vs Gama on ROA: 2.80% | 1.35% | !Beta
    how is Beta doing?: "PK-3 | 9.10%"
    any warnings for Beta?: "NPF is 9.10%"
    what is Gama's NPL: 3.15% | 30 June 2025
    consolidated LDR: 72.50% | consolidated
    Beta's GCG score: not found | governance report | !1.20
    NPL of Alfa >> and Beta?: 9.10% | !1.50%
    why is Beta's rating provisional: GCG
  id:
    bandingkan semua bank: Alfa | Beta | Gama
    bank mana yang paling sehat: "terkuat: PT Bank Alfa"
    NPF bank beta berapa: 9,10% | peringkat 4
    lebih bagus mana alfa atau beta: "terkuat: PT Bank Alfa | !Gama"
    FDR beta naik dari tahun lalu?: 96,00% | 104,00%
    ROA gama desember 2024: 1,35% | !1,10%
    CAR konsolidasi dan individual: 29,00% | 28,00%
    data apa yang kurang untuk gama: GCG
    CAR gama berapa >> kalau beta?: 10,50% | !17,00%
    apa masalah utama bank beta: ROA | -0,80%
    total aset alfa berapa: tidak ditemukan
study:
  en:
    which bank has the highest NPL in 2017?: BBKP | 8.54%
    top 4 banks by ROA: BBCA | 4.00% | BBRI | BMRI | BTPN | !BBNI
    how many banks are PK-4: 1 of 32 | BEKS
    which banks have NPL above 5%?: 5 of 32 | MAYA | BBKP | INPC | BEKS | BABP | !NOBU
    which banks slipped?: BCIC | BEKS
    average ROA in 2016: 0.43%
    did the sector's ROA improve?: 0.43% | 1.41%
    where does BBCA stand among its peers: number 1 of 32
    are there misprints in the table: 3 do not fit
    which ratings change with the scheme?: depends on the scheme
    what is BCA's NPL in 2016 >> and BRI?: 2.03% | !1.31%
    summarise the study: 32 banks | PK-2
  id:
    bank mana yang CAR nya paling rendah: BEKS | 10,04%
    berapa bank di tiap peringkat: 32 bank | PK-5
    rata-rata NPL tahun 2017: 3,04%
    bank mana saja yang LDR nya di atas 100%: SDRA | 145,26% | !BACA
    bank apa yang hampir turun peringkat: mendekati | BSWD
    bank mana yang NPL nya membaik: membaik | BBNI
    bandingkan BCA dan BNI: BBCA | BBNI | 1,40% | 1,90%
    posisi BMRI dibanding bank lain untuk ROA: urutan 3 dari 32
    rata-rata ROA BBRI: 3,74%
    tren NPL mandiri: 3,96% | 3,45% | 2,79%
    ada peringkat yang salah cetak?: 3 tidak sesuai
    bank terburuk tahun 2018: BEKS | PK-4
nothing:
  en:
    what is NIM?: net interest margin
    what are the CAR bands: 12%
    how healthy is the bank: No report is open
  id:
    apa itu RBBR: empat faktor
    kriteria peringkat LDR: 75% | 120%
    berapa NPL nya: belum ada laporan
