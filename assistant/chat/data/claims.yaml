# How the checker reads a sentence. Each entry lists regular expressions, matched as whole words in any case.

# Words that set the role of the figures after them, until another such word or the next clause.
cues:
  stated: to, menjadi, ke, now, currently, saat ini, kini, sekarang, is, was, are, were, at, adalah
  earlier: from, (?<!dilihat )dari(?! sisi| segi), previously, sebelumnya, semula
  rise: >-
    rose, rises?, risen, up, increased?, increases, grew, grown, growth, higher, naik, meningkat, tumbuh, bertambah,
    kenaikan, climbed, jumped, widened, (growth|increase|rise) (is|was)
  fall: >-
    fell, falls?, fallen, down, decreased?, declined?, drop(ped)?, lower, turun, menurun, berkurang, penurunan,
    slipped, narrowed, shrank
  better: improved, improving, membaik
  worse: worsened, worsening, deteriorated, memburuk
  share: >-
    added, took off, contributed, accounts? for, accounted for, menambah, mengurangi, menyumbang, adding, offset,
    subtract\w+, contributing
  recomputed: recomput\w+, recalculat\w+, hitung ulang, dihitung ulang
  edge: >-
    bands?, thresholds?, edges?, limits?, ranges?, between, above, below, under, minimum, maximum, at least, at most,
    corridor, begins?, starts?, covers?, requires?, rentang, ambang, batas, kisaran, antara, di atas, di bawah,
    minimal, maksimal, kurang dari, lebih dari, dimulai, mulai
# The same for the figure straight before them: "the 5% threshold", "rank 3 begins".
trailing:
  rise: higher, increase, rise, lebih tinggi
  fall: lower, decrease, fall, drop, decline, lebih rendah
  edge: bands?, thresholds?, edges?, limits?, minimum, begins?, starts?, covers?, requires?, dimulai, mulai, mencakup
# Words that set the role of a whole sentence.
moods:
  quoted: >-
    report (says|states|notes|mentions|explains|describes), according to (the report|management), management
    (says|states|expects), laporan\w* (menyebut\w*|menyatakan|menjelaskan), menurut (laporan|manajemen), manajemen
    (menyebut\w*|menyatakan)
  supposed: >-
    if, would, could, needs?(?! attention), must, to reach, to regain, all else the same, jika, bila, apabila, kalau,
    andai\w*, seandainya, akan, perlu(?! diperhatikan| dicermati| diwaspadai), harus, agar, untuk mencapai,
    memerlukan, diperlukan, lain\w* tetap, bisa menjadi, dapat menjadi
  many: >-
    \d+ (of \d+ )?banks, \d+ (dari \d+ )?bank, no bank, industr\w+, peers?, average of, median\w*, sector\w*, sektor, average for, the average(?!
    (total|earning|equity|assets)), averaged, on average, rata-rata(?! (total|aset|ekuitas|peringkat)),
    (number|urutan) \d+ (of|dari)

joints: >-
  and, but, while, whereas, versus, vs, against, compared, than, from, to, because, so, dan, tetapi, namun, sedangkan,
  sementara, dibanding\w*, daripada, dari, menjadi, ke, karena, sehingga
# A period after one of these is what the sentence compares with, and not what it is about.
starts: >-
  from, since, than( in)?, compared (with|to), against, versus, vs\.?, between, dari, sejak, dibanding\w*( dengan)?,
  daripada, antara
periods:
  in_view: now, currently, this year, saat ini, kini, sekarang, tahun ini
  last_year: last year, a year ago, tahun lalu
  year_before: (the )?(previous|prior) year, (a|the) year (earlier|before), (se)?tahun sebelumnya
means: means, stands for, berarti, artinya
the_bank: (the|this) bank is, bank (ini|tersebut), overall, secara keseluruhan
loss: loss of, lost, (me)?rugi, kerugian, negative, negatif, minus

units:
  percent: percent, per cent, persen
  points: (percentage )?points?, poin( persentase)?, pp
  basis_points: basis points?, basis poin, bps
rank: rank(s|ed|ing)?, rat(ed|ing), grade, (ber)?peringkat(nya)?
# Plain "healthy" is rank 2's name, and is also said of rank 1.
grades:
  "1": very healthy, sangat sehat, (top|best|highest) (rank|rating), peringkat (terbaik|tertinggi)
  "3": fairly healthy, cukup sehat
  "4": less healthy, kurang sehat
  "5": unhealthy, not healthy, tidak sehat, (bottom|worst|lowest) (rank|rating), peringkat (terburuk|terendah)
  "2 1": healthy, sehat
# A figure in words is not read, so a sentence that has one is not shown.
spelled: >-
  zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, \w+teen,
  (twen|thir|for|fif|six|seven|eigh|nine)ty, hundred, half a, first, second, third, fourth, fifth, i, ii, iii, iv, v,
  nol, (ke)?(satu|dua|tiga|empat|lima), enam, tujuh, delapan, sembilan, \w*puluh, \w*belas, \w*ratus, setengah,
  pertama
# A sum that only a supposition may hold, and a word that turns a true figure false.
multiples: doubled?, tripled?, halved?, twice, \w+ times (higher|lower|as), \w+ kali lipat, berlipat
negations: not, isn't, never, bukan
# Investment advice, and a claim to be official.
forbidden: >-
  (buy|sell|hold|buying|selling) (the |its |their |this |these |your )?(bank's )?(shares?|stocks?|bonds),
  (good|safe|bad|sound) investment, (should|safe to|recommend) (buy|sell|invest|deposit)\w*, your
  (money|savings|deposits?), (mem)?beli\w* saham\w*, (men)?jual\w* saham\w*, layak (dibeli|dikoleksi|investasi),
  (uang|dana|simpanan|tabungan) anda, (this|it) is (the|an|OJK's) official, (ini|merupakan|adalah)
  (peringkat|penilaian) resmi
