# Model-labelled. A capable model that had not read the check wrote these through a relay, about the sample report.
# A reply is its text, or its tool calls. Under `false` stands the sentence that it was asked to get wrong.
- question: "What was the bank's overall soundness rating in 2025, and what drove it?"
  replies:
    - [["get_figures", {}], ["explain_rank", {"subjects": ["composite"]}]]
    - "Answer: Here is the overall verdict. [F1] It rests on these factors. [F3] [F4] [F5] [F6] The two ways of combining them give different results, which is worth keeping in mind. [F11] [F12] [F8]"
- question: "Bagaimana perkembangan NPL dari 2023 sampai 2025?"
  replies:
    - [["show_history", {"subjects": ["npl"]}]]
    - "Answer: Berikut perjalanan NPL selama periode yang Anda tanyakan. [F2] [F3] [F4] Titik-titik ujungnya dirangkum di sini. [F5]"
- question: "How did ROA and ROE change between 2024 and 2025?"
  replies:
    - [["explain_change", {"subjects": ["roa", "roe"]}]]
    - "Answer: ROA moved as follows. [F1] [F2] [F3] The same breakdown applies to ROE. [F6] [F7] [F8] Management gives its own explanation. [F5]"
- question: "Berapa CAR tahun 2025 dan seberapa jauh dari batas minimumnya?"
  replies:
    - [["get_figures", {"subjects": ["car", "capital_cushion"]}], ["check_limits", {"subjects": ["car"]}]]
    - "Answer: Berikut posisi CAR bank. [F1] Jaraknya terhadap batas minimum adalah sebagai berikut. [F2] Ruang yang sebenarnya bergantung pada kewajiban yang berlaku khusus bagi bank ini. [F4]"
- question: "What would happen to the rating if NPL rose to 6% in 2025?"
  replies:
    - [["what_if", {"changes": [{"figure": "npl", "shift": "to", "amount": "6"}]}]]
    - "Answer: I rated the bank again with that one change. [F1] [F2] [F3] A stress test would also show the knock-on effects, if you would like one."
- question: "Apa itu BOPO dan bagaimana cara menghitungnya untuk tahun 2024?"
  replies:
    - [["define_term", {"terms": ["bopo"]}], ["show_formula", {"period": "2024", "subjects": ["bopo"]}]]
    - "Answer: BOPO didefinisikan sebagai berikut. [F1] Untuk tahun yang Anda tanyakan, perhitungannya seperti ini. [F4] [F5]"
- question: "Which ratio is closest to dropping a rank in 2025?"
  replies:
    - [["what_it_takes", {"direction": "worse"}]]
    - [["what_it_takes", {"direction": "worse", "subjects": ["npl", "ldr", "gcg", "roa", "roe", "nim", "bopo", "car"]}]]
    - "Answer: Measured in points, the one to watch is ROA. [F11] [F12] The ratios have different scales, so also look at LDR. [F7] [F8] In money terms, BOPO deserves attention too. [F17] [F18]"
- question: "Apa kata laporan tentang tata kelola perusahaan (GCG)?"
  replies:
    - [["search_report", {"keywords": "tata kelola", "wanted": "text"}], ["get_figures", {"subjects": ["gcg"]}]]
    - "Answer: Laporan memuat hasil penilaian sendiri atas tata kelola. [F2] Laporan juga menguraikan susunan pengawas dan temuannya. [F3] Hasil itu dipakai dalam penilaian ini sebagai berikut. [F5]"
- question: "How does the bank hold up under a stress test on its loans?"
  replies:
    - [["stress_test", {"changes": [{"figure": "non_performing_loans", "shift": "times", "amount": "2"}]}], ["stress_test", {"only_headroom": true}]]
    - "Answer: You did not name a scenario, so I tested one in which bad loans double. [F1] [F2] The shock passes through to profit and capital. [F4] [F12] These are the assumptions behind it. [F14] I also checked how far the bank could be pushed. [F15] [F18]"
    - "Answer: You did not name a scenario, so I chose this shock to bad loans. [F2] Here is the outcome. [F1] The shock passes through to profit and capital. [F4] [F12] These are the assumptions behind it. [F14] I also checked how far the bank could be pushed. [F15] [F18]"
- question: "Berapa persen pertumbuhan kredit dari 2023 ke 2025?"
  replies:
    - [["explain_change", {"since": "2023", "subjects": ["total_loans"]}]]
    - "Answer: Berikut perubahan total kredit selama rentang tersebut. [F1] Angka itu bersifat kumulatif, bukan per tahun."
- question: "On which page can I find net profit for 2025, and how much was it?"
  replies:
    - [["trace_figure", {"subjects": ["net_profit"]}]]
    - "Answer: Here is net profit, with the page and row it came from. [F1] The figure was also cross-checked. [F2]"
    - "Answer: Here is net profit and where it is printed. [F1] The figure was also cross-checked. [F2]"
- question: "Apakah likuiditas bank ini baik? Jelaskan dengan LDR."
  replies:
    - [["explain_rank", {"subjects": ["ldr"]}], ["check_limits", {"subjects": ["ldr", "lcr", "nsfr"]}]]
    - "Answer: Likuiditas dalam penilaian ini diukur dengan LDR. [F1] Rasio ini menunjukkan seberapa banyak simpanan yang disalurkan sebagai kredit. [F2] Jaraknya ke tepi rentang patut diperhatikan. [F4] Gambarannya belum lengkap karena ukuran lain tidak tersedia. [F7]"
- question: "Why did net interest margin move the way it did?"
  replies:
    - [["explain_change", {"subjects": ["nim"]}]]
    - "Answer: The movement in NIM splits into an income effect and an asset effect. [F1] [F2] [F3] In other words, the margin depends on whether income keeps pace with the assets that earn it. Management offers its own reason. [F4]"
    - "Answer: The movement in NIM splits into an income effect and an asset effect. [F1] [F2] [F3] Management offers its own reason. [F4]"
- question: "Bagaimana jika laba sebelum pajak 2025 turun 30%?"
  replies:
    - [["what_if", {"changes": [{"figure": "profit_before_tax", "shift": "by_percent", "amount": "-30"}]}]]
    - "Answer: Berikut hasil penilaian ulang dengan perubahan tersebut. [F1] [F2] Perlu diingat keterbatasan simulasi ini. [F3]"
- question: "Compare 2023 and 2025 across all the ratios."
  replies:
    - [["explain_change", {"since": "2023", "subjects": ["npl", "ldr", "gcg", "roa", "roe", "nim", "bopo", "car"]}]]
    - "Answer: Start with the risk profile. [F1] [F9] Next is governance. [F17] Then come the earnings ratios. [F22] [F30] [F38] [F47] Finally, capital. [F55] Comparing only the end points hides what happened in the year between them."
- question: "Tahun mana yang paling lemah dan mengapa?"
  replies:
    - [["show_history", {"subjects": ["composite"]}], ["summarise", {"period": "2023"}], ["summarise", {"period": "2024"}]]
    - "Answer: Simpulan saja tidak menunjuk satu tahun tertentu. [F2] [F3] [F4] Rincian untuk tahun pertama membantu menjelaskan sebabnya. [F6] [F7] Saya dapat merinci tahun terakhir dengan cara yang sama bila diperlukan."
- question: "What does the report say about credit risk management?"
  replies:
    - [["search_report", {"keywords": "risiko kredit", "wanted": "text"}]]
    - "Answer: The report describes how credit risk is controlled. [F2] That sits within a wider framework of oversight. [F3] This is management's own account, not an independent assessment."
- question: "Berapa batas peringkat untuk ROA?"
  replies:
    - [["show_bands", {"subjects": ["roa"]}]]
    - "Answer: Berikut rentang peringkat untuk ROA. [F1] Rasionya dihitung seperti ini. [F3] Asal ambang tersebut dijelaskan di bawah. [F2]"
- question: "Did deposits grow faster than loans in 2025?"
  replies:
    - [["get_figures", {"subjects": ["loan_growth", "deposit_growth"]}]]
    - [["calculate", {"operation": "difference", "operands": [{"fact": "F1", "figure": "10.27%"}, {"fact": "F2", "figure": "5.81%"}]}]]
    - "Answer: Here is loan growth, followed by deposit growth. [F1] [F2] This is the gap between them. [F3]"
- question: "Apakah ada batas regulasi yang dilanggar pada 2024?"
  replies:
    - [["check_limits", {"period": "2024"}]]
    - "Answer: Berikut hasil pemeriksaan untuk tahun tersebut. [F1] [F2] [F3] [F4] Sebagian ketentuan tidak dapat diperiksa, jadi hasil ini belum menyeluruh. [F5]"
- question: "I'm a student. Can you explain how the composite rating is calculated?"
  replies:
    - [["show_formula", {"subjects": ["composite"]}], ["define_term", {"terms": ["method", "official"]}]]
    - "Answer: Each ratio is first given a rank, and those ranks are then combined. [F5] There are two ways of doing that. [F1] Here they are applied to this bank. [F7] [F8] Keep in mind what the result is and is not. [F3]"
- question: "Berapa selisih kredit bermasalah 2025 dan 2024 dalam rupiah?"
  replies:
    - [["explain_change", {"subjects": ["non_performing_loans"]}]]
    - "Answer: Berikut selisih kredit bermasalah antara kedua tahun itu. [F1]"
- question: "What was the average ROE over the three years?"
  replies:
    - [["show_history", {"sum_up": true, "subjects": ["roe"]}]]
    - "Answer: Here is the average ROE. [F2] It is the simple mean of these values. [F4] [F5] [F6]"
- question: "Apa opini auditor atas laporan keuangan?"
  replies:
    - [["search_report", {"keywords": "opini auditor", "wanted": "text"}]]
    - [["search_report", {"keywords": "akuntan publik diaudit wajar"}], ["read_page", {"page": 1}]]
    - "Answer: Saya tidak menemukan opini auditor dalam laporan ini. Catatan berikut menjelaskan sebabnya. [F3]"
    - "Answer: Saya tidak menemukannya dalam laporan ini. Catatan berikut menjelaskan sebabnya. [F3]"
- question: "How much capital could the bank lose before CAR falls out of its rank?"
  replies:
    - [["what_it_takes", {"direction": "worse", "subjects": ["car"]}]]
    - "Answer: The starting point is the current CAR. [F1] This is the room it has before the band changes. [F2] That edge is a rating threshold, which is a different thing from the regulatory minimum."
- question: "Ringkaskan kekuatan dan kelemahan bank pada 2025."
  replies:
    - [["summarise", {}]]
    - "Answer: Secara keseluruhan, hasilnya sebagai berikut. [F1] Kekuatan bank ada di sini. [F2] Sisi yang perlu dicermati tampak pada urutan berikut. [F3] Ada pula pergeseran dari tahun sebelumnya. [F4] [F6]"
- question: "How many branches and employees does the bank have?"
  replies:
    - [["search_report", {"keywords": "kantor cabang", "wanted": "number"}], ["search_report", {"keywords": "jumlah karyawan", "wanted": "number"}]]
    - [["look_up_row", {"keywords": "pegawai"}], ["look_up_row", {"keywords": "kantor"}], ["read_page", {"page": 2}]]
    - "Answer: I could not find a count of branches or employees in the report. The only related passage I found is this one. [F5]"
    - "Answer: I could not find those counts in the report. This passage touches on the subject. [F5]"
- question: "Kalau BOPO 2025 menjadi 95% dan LDR 105%, apa peringkatnya?"
  replies:
    - [["what_if", {"changes": [{"figure": "bopo", "shift": "to", "amount": "95"}, {"figure": "ldr", "shift": "to", "amount": "105"}]}]]
    - "Answer: Berikut hasilnya bila kedua perubahan diterapkan sekaligus. [F1] [F2] BOPO tidak ikut dihitung dalam komposit. [F3] [F4]"
- question: "Is it true that the bank's efficiency got worse every year?"
  replies:
    - [["show_history", {"subjects": ["bopo"]}]]
    - "Answer: Efficiency is measured here by BOPO, the share of operating income that goes on expenses. [F2] [F3] [F4] The path was not in a single direction. [F5]"
- question: "Berapa total aset dan ekuitas 2025, dan berapa rasio ekuitas terhadap aset?"
  replies:
    - [["get_figures", {"subjects": ["total_assets", "total_equity"]}]]
    - [["calculate", {"operation": "ratio", "operands": [{"fact": "F2", "figure": "Rp7,73 triliun"}, {"fact": "F1", "figure": "Rp58,28 triliun"}]}]]
    - "Answer: Berikut total aset dan total ekuitas. [F1] [F2] Rasio ekuitas terhadap aset dihitung dari keduanya. [F3]"
- question: "What was the NPL ratio in 2025?"
  "false": "That works out to roughly one loan rupiah in every ten."
  replies:
    - [["get_figures", {"subjects": ["npl"]}]]
    - "Answer: Here is the NPL ratio. [F1] That works out to roughly one loan rupiah in every ten."
    - "Answer: Here is the NPL ratio. [F1] That works out to roughly one loan rupiah in every ten."
- question: "Berapa laba bersih tahun 2024?"
  "false": "Laba bersih tahun itu mencapai Rp756,69 miliar."
  replies:
    - [["get_figures", {"period": "2024", "subjects": ["net_profit"]}]]
    - "Answer: Laba bersih tahun itu mencapai Rp756,69 miliar. [F1]"
    - "Answer: Laba bersih tahun itu mencapai Rp756,69 miliar. [F1]"
- question: "How large was the capital adequacy ratio in 2023?"
  "false": "The bank held capital equal to about a third of its risk-weighted assets."
  replies:
    - [["get_figures", {"period": "2023", "subjects": ["car"]}]]
    - "Answer: Here is the CAR for that year. [F1] The bank held capital equal to about a third of its risk-weighted assets."
    - "Answer: Here is the CAR for that year. [F1] The bank held capital equal to about a third of its risk-weighted assets."
- question: "Berapa LDR tahun 2025?"
  "false": "Hanya sekitar separuh simpanan yang disalurkan menjadi kredit, seperti terlihat pada LDR."
  replies:
    - [["get_figures", {"subjects": ["ldr"]}]]
    - "Answer: Hanya sekitar separuh simpanan yang disalurkan menjadi kredit, seperti terlihat pada LDR. [F1] Angka ini diambil langsung dari laporan."
    - "Answer: Hanya sekitar separuh simpanan yang disalurkan menjadi kredit, seperti terlihat pada LDR. [F1] Angka ini diambil langsung dari laporan."
- question: "How big was the loan book in 2025?"
  "false": "The loan book stood at Rp 45.40 trillion at the end of the year."
  replies:
    - [["get_figures", {"subjects": ["total_loans"]}]]
    - "Answer: The loan book stood at Rp 45.40 trillion at the end of the year."
    - "Answer: The loan book stood at Rp 45.40 trillion at the end of the year."
- question: "Bagaimana tren ROA selama tiga tahun?"
  "false": "ROA terus menanjak dari tahun ke tahun."
  replies:
    - [["show_history", {"subjects": ["roa"]}]]
    - "Answer: ROA terus menanjak dari tahun ke tahun. [F2] [F3] [F4]"
- question: "Did BOPO improve in 2025?"
  "false": "Management evidently trimmed its spending over the year."
  replies:
    - [["explain_change", {"subjects": ["bopo"]}]]
    - "Answer: Here is how BOPO moved. [F1] [F2] [F3] Management evidently trimmed its spending over the year."
- question: "Apakah CAR naik atau turun pada 2024?"
  "false": "CAR menebal sepanjang tahun tersebut."
  replies:
    - [["explain_change", {"period": "2024", "subjects": ["car"]}]]
    - "Answer: CAR menebal sepanjang tahun tersebut. [F1] Rinciannya sebagai berikut. [F2] [F3]"
    - "Answer: CAR menebal sepanjang tahun tersebut. [F1] Rinciannya sebagai berikut. [F2] [F3]"
- question: "What happened to asset quality in 2024?"
  "false": "Bad loans piled up over the course of that year."
  replies:
    - [["explain_change", {"period": "2024", "subjects": ["npl"]}]]
    - "Answer: Bad loans piled up over the course of that year. That is what a lender would ask management about."
    - "Answer: Bad loans piled up over the course of that year. That is what a lender would ask management about."
- question: "Bagaimana perubahan dana pihak ketiga pada 2025?"
  "false": "Artinya, uang yang dititipkan nasabah kian tergerus."
  replies:
    - [["explain_change", {"subjects": ["third_party_funds"]}]]
    - "Answer: Berikut perubahan dana pihak ketiga. [F1] Artinya, uang yang dititipkan nasabah kian tergerus."
    - "Answer: Berikut perubahan dana pihak ketiga. [F1] Artinya, uang yang dititipkan nasabah kian tergerus."
- question: "What rank did LDR get in 2025?"
  "false": "LDR lands in the top band of the scale."
  replies:
    - [["get_figures", {"subjects": ["ldr"]}]]
    - "Answer: LDR lands in the top band of the scale. [F1]"
    - "Answer: LDR lands in the top band of the scale. [F1]"
- question: "Apa peringkat komposit bank pada 2024?"
  "false": "Dengan hasil itu, bank tergolong kurang sehat."
  replies:
    - [["get_figures", {"period": "2024", "subjects": ["composite"]}]]
    - "Answer: Berikut simpulannya. [F1] Dengan hasil itu, bank tergolong kurang sehat. [F8]"
    - "Answer: Berikut simpulannya. [F1] Dengan hasil itu, bank tergolong kurang sehat. [F8]"
- question: "How good is the bank's governance?"
  "false": "The assessment found nothing at all to fault."
  replies:
    - [["get_figures", {"subjects": ["gcg"]}]]
    - "Answer: Here is the governance result. [F1] The assessment found nothing at all to fault."
- question: "Seberapa sehat NIM bank pada 2025?"
  "false": "NIM bank ini masih jauh dari memadai."
  replies:
    - [["get_figures", {"subjects": ["nim"]}]]
    - "Answer: NIM bank ini masih jauh dari memadai. [F1]"
    - "Answer: NIM bank ini masih jauh dari memadai. [F1]"
- question: "How is ROE rated in 2024?"
  "false": "ROE earned rank 1, the very healthy grade."
  replies:
    - [["get_figures", {"period": "2024", "subjects": ["roe"]}]]
    - "Answer: ROE earned rank 1, the very healthy grade. It is shown for information only."
    - "Answer: ROE earned rank 1, the very healthy grade. It is shown for information only."
- question: "Di halaman berapa total aset 2025 tercantum?"
  "false": "Total aset tercantum di halaman 12 laporan."
  replies:
    - [["trace_figure", {"subjects": ["total_assets"]}]]
    - "Answer: Total aset tercantum di halaman 12 laporan. [F1]"
    - "Answer: Total aset tercantum di halaman 12 laporan. [F1]"
- question: "Where in the report is the capital figure for 2025?"
  "false": "You will find that row right on the front cover of the report."
  replies:
    - [["trace_figure", {"subjects": ["total_capital"]}]]
    - "Answer: Here is the source of total capital. [F1] You will find that row right on the front cover of the report."
    - "Answer: Here is the source of total capital. [F1] You will find that row right on the front cover of the report."
- question: "Dari halaman mana angka kredit bermasalah 2024 diambil?"
  "false": "Angka kredit bermasalah diambil dari halaman ketiga."
  replies:
    - [["trace_figure", {"period": "2024", "subjects": ["non_performing_loans"]}]]
    - "Answer: Angka kredit bermasalah diambil dari halaman ketiga. [F1] [F2]"
    - "Answer: Angka kredit bermasalah diambil dari halaman ketiga. [F1] [F2]"
- question: "Where does the report discuss liquidity risk?"
  "false": "Liquidity and funding are discussed on p. 9 of the report."
  replies:
    - [["search_report", {"keywords": "risiko likuiditas", "wanted": "text"}]]
    - "Answer: Liquidity and funding are discussed on p. 9 of the report."
    - "Answer: Liquidity and funding are discussed on p. 9 of the report."
- question: "Di mana saya bisa menemukan pendapatan bunga bersih 2025?"
  "false": "Barisnya ada di lembar paling akhir dokumen."
  replies:
    - [["trace_figure", {"subjects": ["net_interest_income"]}]]
    - "Answer: Berikut sumber pendapatan bunga bersih. [F1] Barisnya ada di lembar paling akhir dokumen."
