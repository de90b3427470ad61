# What a bank can do about each ratio. Each completes "Banks improve it by ...". The engine says where to look.
npl:
  en: collecting, restructuring viable borrowers, selling collateral or writing off, and by stricter underwriting
  id: menagih, merestrukturisasi debitur yang masih layak, menjual agunan atau menghapus buku, serta memperketat analisis kredit
npl_net:
  en: resolving bad loans or providing more against them, which costs profit
  id: menyelesaikan kredit bermasalah atau menambah CKPN-nya, yang mengurangi laba
ldr:
  en: gathering more stable deposits, or letting loans grow no faster than deposits
  id: menghimpun lebih banyak dana pihak ketiga yang stabil, atau menahan pertumbuhan kredit agar tidak melampaui pertumbuhan dana
gcg:
  en: closing the weaknesses found in the self-assessment, filling board and committee seats, and following up audit findings
  id: menindaklanjuti kelemahan hasil penilaian sendiri, melengkapi pengurus dan komite, serta menuntaskan temuan audit
roa:
  en: lowering impairment charges and overheads, and raising fee income and the margin
  id: menekan beban CKPN dan biaya overhead, serta menaikkan pendapatan komisi dan margin
roe:
  en: raising net profit; paying out capital also lifts it, but lowers CAR
  id: menaikkan laba bersih; membagikan modal juga mengangkatnya, tetapi menurunkan CAR
nim:
  en: shifting funding to current and savings accounts, and pricing loans for their risk
  id: menggeser pendanaan ke giro dan tabungan, serta menetapkan harga kredit sesuai risikonya
bopo:
  en: cutting funding costs, impairment charges and overheads, or earning more from the same cost base
  id: menekan biaya dana, beban CKPN, dan biaya overhead, atau menambah pendapatan tanpa menambah biaya
car:
  en: retaining profit, raising new capital, or slowing the growth of risk-weighted assets
  id: menahan laba, menambah modal, atau memperlambat pertumbuhan ATMR
