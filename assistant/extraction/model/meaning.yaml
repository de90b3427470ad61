# For a sentence that may state the governance score, besides the words in layout/prose.yaml.
governance:
  verdict: |
    swa.?(nilai|penilaian)|komposit|composite|(menilai|penilaian|evaluasi) (sendiri|diri|internal|mandiri)|(rated|assessed|graded) (itself|its own)
    own (assessment|evaluation|review)|self.?(evaluation|rating)
  never: |
    \w*target\w*|diharapkan|berharap|akan|rencana|aims?|will|expects?|hopes?|minimum|sekurang\w*|semakin|lower the|bukan|not
    tahun (lalu|sebelumnya)|(last|previous|prior) year|asean|iicg|iicd|bobot|weight\w*|aspek|aspects?|kriteria|criteria
  # What stands shortly before the number.
  before_score: |
    (peringkat|nilai|skor|komposit|predikat|kategori|angka|level|pk|rank\w*|rating|rated|score[ds]?|composite|graded?|sebesar|adalah|yaitu|was|is|of|at)\W{1,4}(\w+\W{1,3}){0,2}$
