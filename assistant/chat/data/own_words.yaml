# What a model may not say in its own words. Each line is a regular expression for whole words.
figure: |
  \d\S*|%|percent|per cent|persen|rupiah|rp|(m|b|tr)illions?|juta|mil[iy]ar|triliun|basis points?|percentage points?
  half|a (third|quarter|fifth|tenth)|setengah|separuh|se(per)(tiga|empat|lima|puluh)|doubl\w+|tripl\w+|halved|twice|dua kali|berlipat|zero|nil|nol|nihil|negative|negatif
direction: |
  ros[e]|ris(e[sn]?|ing)|f[ae]ll(s|en|ing)?|(in|de)creas\w+|gr[eo]w(s|n|ing)?|shr[aiu]nk\w*|dropp?\w*|declin\w+|climb\w*|jump\w*|slipp?\w*|slid\w*
  improv(ed|es|ing|ement)|worse\w*|deteriorat\w+|recover(ed|ing)|widen\w+|narrow(ed|ing)|eas(ed|ing)|surg\w+|erod\w+|went (up|down)|(is|are|was|were) (up|down)
  unchanged|stable|steady|flat|higher|lower|highest|lowest|better|best|worst|larger|smaller|exceed\w*|outpac\w+|outr[au]n\w*|buil(t|ding) up|(up|down)ward
  naik|\w*turun\w*|kenaikan|meningkat|peningkatan|membaik|memburuk|tumbuh|merosot|melonjak|anjlok|susut|menyusut|berkurang|bertambah|stabil|tergerus|menipis|menebal|menyempit|melebar|melebihi
  \w*nanjak|melemah|menguat|melambat|melesat|meroket|terpangkas|trimm\w+|soar\w+|plung\w+|s[aiu]nk|dip(s|ped|ping)?|expand\w+|contract(ed|ing)
rank: |
  pk|(un)?healthy|(un)?sound|(in)?efficient|strong(er|est)?|weak(er|est)?|good|bad(?! (loan|debt))|poor|excellent|solid|safe|comfortabl\w+|ample|(in)?adequate|robust|thin|high|low(?!.cost)
  (top|first|second|third|fourth|fifth|bottom) (rank|band|tier)|rank(ed)? (one|two|three|four|five)|(well|under).?capitali[sz]ed
  sehat|efisien|boros|\w*kuat|\w*lemah|baik|terbaik|\w*buruk|bagus|istimewa|prima|jelek|aman|memadai|tipis|\w*tinggi|\w*rendah|peringkat (satu|dua|tiga|empat|lima|teratas|terbawah)
  (un)?profitable|(made|makes|making|posted|reported) a (net )?(loss|profit)|loss.making|merugi|rugi|untung
  meets|breach(ed|es)|compliant|complies|memenuhi|melanggar
  ^\W*(yes|no|ya|tidak|benar|correct)(?=[,.!:])
page: |
  pages?|sheets?|lembar(?! saham)|printed (at|on|in|near)|(tercetak|dicetak) (di|pada)|pp?\.|halaman|hlm|https?|www
# These name a thing, and say nothing of it.
names: |
  (tier|cet|kbmi|buku|basel) ?\d|laba.rugi|safe deposit|as well|baik(?=.{1,60} maupun)
