# Sixty more model-labelled questions, written after the faults in questions_second.yaml were fixed: a journalist,
# an auditor, English as a second language, and the two languages mixed. The layout is that of questions.yaml.
sample:
  en:
    hi, im writing an article. is this bank in good condition or not: PK-2
    Please inform the ratio of bad credit for year 2024: 1.92% | !2.34%
    how many percent is return on equity: 8.27%
    Profit is bigger or smaller than previous year?: fell | Rp 34.01 billion
    what is reason the LDR only get rank 2: 75% < LDR ≤ 85%
    I need to tie the loan balance back to the source document: 38.420.615
    Can I reperform the NIM calculation?: net interest income | Rp 2.39 trillion
    Which regulation sets the NPL bands?: SE BI
    Did any of your checks fail?: no flags
    What pushed the cost ratio up?: 80.97% | 83.38%
    Did the rating get downgraded?: PK-1 | PK-2
    assume RWA +10%: 18.58%
    What would a 1 trillion capital injection do to CAR?: 23.09%
    NPL 13%, what rank?: 13.00% (rank 5)
    How many more bad loans can it take before rank 3?: Rp 1.02 trillion
    at what LDR would it become rank 3: 85%
    Which ratio is closest to slipping?: LDR | 0.38 points
    three things the board should fix: weakest
    what does provisional mean: counted ratio is missing
    Does the report talk about lawsuits or fines?: fines
    what about 2023 overall: 2023 | PK-2
    how much is equity >> and how did that change: 7.30 trillion | 7.73 trillion
    why did ROA fall >> what would bring it back to rank 1: 0.07 points
  id:
    tolong infoin kondisi banknya secara garis besar: PK-2
    cost to income nya berapa ya: "tidak ditemukan"
    berapa sih total kredit yg udah disalurin: Rp38,42 triliun
    pendapatan bunga bersih 2024 berapa: Rp2,29 triliun
    NPL gross sama net nya berapa: 2,34% | 0,82%
    kenapa permodalan bisa dapet peringkat 1: 20,44%
    ROA segitu tergolong apa: 1,43% | sehat
    cara ngitung kompositnya gmn sih: rata-rata peringkat
    sumber angka DPK nya dari tabel mana: 45.403.712
    bedanya ROA sama ROE apa: return on assets | return on equity
    standar BI untuk BOPO berapa: 83%
    asetnya tumbuh ga yoy: 7,91%
    penyebab LDR naik itu kreditnya atau dananya: Pembilang | Penyebut
    laba 3 tahun ke belakang: Rp537,75 miliar | Rp656,69 miliar
    what if npl nya naik jadi 7 persen: 7,00% (peringkat 3)
    kalau ATMR bertambah 20 persen, CAR nya jadi berapa: 17,03%
    coba simulasi laba sebelum pajak 1 triliun: Rp1,00 triliun | 1,78%
    butuh tambahan DPK berapa biar LDR peringkat 1: Rp5,82 triliun
    masih jauh ga dari PK-3: PK-3 | poin
    area yang perlu diwaspadai apa aja: terlemah
    apa rekomendasi buat ningkatin laba: CKPN
    strategi digitalnya gimana: digital | hlm.
    ini bisa dipakai buat laporan ke OJK ga: bukan peringkat resmi
    NPL berapa >> itu naik apa turun: 1,92% | 2,34%
    berapa CAR nya >> batas minimalnya?: 8% sampai 14%
banks:
  en:
    who is more profitable, Alfa or Gama?: 2.80% | 1.35%
    Does Beta breach any regulatory limits?: "10.50% | No figure was found"
    rank the banks by liquidity: 70.10% | 88.00% | 104.00%
  id:
    NPL ketiga bank berapa aja: 1,50% | 9,10% | 2,90%
    kondisi beta dibanding tahun sebelumnya: 4,20% | 9,10%
    kalau CAR beta turun jadi 7%: 7,00% (peringkat 4)
study:
  en:
    list banks with CAR under 14%: BEKS | BBKP | !BBCA
    how did BNI do in 2017: BBNI | 2.30%
    five worst banks on NPL: BBKP | INPC | BEKS | BABP | MAYA
  id:
    siapa yang ROA nya minus tahun 2017: BABP | BKSW | !BBCA
    LDR industri naik atau turun: 85,55% | 89,32%
    BCA sama Mandiri sehatan mana: BBCA | BMRI
