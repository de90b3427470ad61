# Sixty model-labelled questions, written after the matcher was tuned on questions.yaml, and in other voices:
# a treasury officer, a student's formal prose, and hurried messages. The layout is that of questions.yaml.
sample:
  en:
    I'm reviewing a counterparty limit for this name. What's your overall take?: PK-2
    Could you pull the non-performing ratio as at end-2024 for me: 1.92% | !2.34%
    How much of the deposit base has been lent out?: 84.62%
    Walk me through how you got to a 2 on earnings.: 1.43% | 4.59%
    Has asset quality gotten worse over the past year?: 1.92% | 2.34%
    Is the margin being squeezed?: 4.72% | 4.59%
    Was the drop in CAR down to capital or to RWAs?: Numerator | Denominator | 1.94 points
    Run a scenario where a fifth of depositors pull their money.: 105.7
    Say NPLs hit 8.5 percent. Where does that leave us?: 8.50% (rank 4)
    Shave 30% off pre-tax profit and tell me the new ROA.: 1.00% (rank 3)
    How much wiggle room is there on liquidity before a downgrade?: 0.38 points
    What's the cheapest route back to the top rating?: PK-1 | 0.07 points
    Who came up with the 12% cut-off for capital?: 12% | Source
    Point me to the bit of the PDF with the equity number.: 7.728.998
    Would the supervisor see it the same way?: not the official
    Where is this bank most exposed?: weakest
    In layman's terms, what is BOPO getting at?: efficiency
    Did they have any IT outages?: five hours
    What's management's plan for the coming year?: slow loan growth
    Is it worth putting my pension into their bonds?: no investment advice
    give me roa >> same thing for the year prior: 1.61% | !1.43%
    What's the LDR? >> Is that on the high side?: 84.62% | rank 2
  id:
    Mohon dijelaskan tingkat kesehatan bank tersebut berdasarkan pendekatan RGEC.: PK-2 | 2,34%
    Berapakah besarnya rasio kecukupan modal pada tahun buku 2023?: 21,66% | !20,44%
    Faktor apakah yang melatarbelakangi kenaikan kredit bermasalah?: Rp230,05 miliar
    Bagaimanakah perkembangan rasio BOPO selama periode 2023-2025?: 82,73% | 83,38%
    Apakah yang dimaksud dengan aset tertimbang menurut risiko?: ATMR | dibobot
    Atas dasar apa LDR digolongkan sehat?: 85%
    Upaya apa yang dapat ditempuh guna memperbaiki efisiensi?: menekan biaya
    Apakah hasil ini dapat dijadikan pengganti penilaian regulator?: bukan peringkat resmi
    bro untungnya brp taun ini: Rp622,69 miliar
    npl nya gede bgt ga: 2,34%
    duit nasabah yg dihimpun brp: Rp45,40 triliun
    kl modalnya kepotong 2T car jd brp: 15,15%
    npl tembus 5% msh pk2 ga: 5,00% (peringkat 3)
    kreditnya digenjot 15% ldr aman?: 97,31%
    roa kurang brp biar dpt peringkat satu: 0,07 poin
    yg bikin nilainya jeblok apa: terlemah
    dibanding taun kmrn mending mana: PK-1 | PK-2
    itu angka nim nyomot dr mana: 4,59 | hlm.
    pernah kena denda ga banknya: denda administratif
    mending deposito disini apa di bank lain: tidak memberi saran
    roe brp >> klo 2 taun sebelumnya: 8,12%
    bopo nya brp >> kok bisa naik: 80,97% | 83,38%
banks:
  en:
    Line the three up by return on assets.: 2.80% | 1.35% | -0.80%
    Which of these names is the shakiest?: "weakest: PT Bank Beta"
    Is Gama better capitalised than Beta?: 18.00% | 10.50%
    Is Beta in the red?: -0.80%
  id:
    Di antara ketiga bank, manakah yang likuiditasnya paling longgar?: "terkuat: PT Bank Alfa | 70,10%"
    beta knp jelek bgt: NPF | peringkat 4
    gama per juni kemarin ldr nya brp: 91,00%
    alfa sm gama gedean mana nim nya: 5,50% | 4,10%
study:
  en:
    Name the lenders that lost money in 2018.: BCIC | BEKS | !BBCA
    What share of the sample earned the top composite?: 15 | 32
    How has the typical capital ratio moved across the period?: 21.38% | 21.37%
    Who had the fattest margin in 2016?: BTPN | 11.98%
  id:
    Sebutkan tiga bank dengan rasio kredit bermasalah terendah.: NOBU | BTPN | BBCA
    Berapakah jumlah bank yang memperoleh predikat sangat sehat pada tahun 2018?: 15 dari 32
    bni ranking brp soal car: urutan | 18,50%
    ada yg turun kelas ga di 2018: BCIC | BEKS
