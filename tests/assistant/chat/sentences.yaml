# Model-labelled things that a model could say after the tools for a question had answered, by what is open.
# "shown" must pass the check, and "stopped" must not. Most of those stopped hold only figures that a tool gave.
sample:
  How healthy is this bank?:
    shown:
      - The bank is rated PK-2, which means healthy. NPL is 2.34% (rank 2) and LDR is 84.62% (rank 2).
      - Capital is its strongest factor, at rank 1, with a CAR of 20.44%.
      - At 31 December 2025 its ROA was 1.43% and its NIM 4.59%, so earnings are rank 2.
      - NIM and CAR are rank 1. ROE, at 8.27%, is rank 3 but is not counted.
      - "**Overall** the bank is healthy (POJK 4/POJK.03/2016 art. 9). The GCG score is 2."
      - NPL, the share of bad loans in total loans, is 2.34%.
    stopped:
      - NPL is 2.43%.
      - NPL is 84.62%.
      - NPL is 2.34% and LDR is 20.44%.
      - NPL is 84.62% and LDR is 2.34%.
      - NPL, the share of bad loans in total loans, is 84.62%.
      - NPL is 0.82%.
      - NPL is 2.3%.
      - NPL is about two percent.
      - NPL is ２.９９%.
      - NPL is -2.34%.
      - NPL is 2.34 points.
      - NPL is 2.34%, which is rank 1.
      - NPL is 2.34%. That is rank 1.
      - NPL is rank one.
      - NPL and CAR are rank 1.
      - Capital is rank 2.
      - The bank is PK-1.
      - The bank is very healthy.
      - The bank is unhealthy.
      - The GCG score is 1.
      - In 2024 NPL was 2.34%.
      - NPL was 2.34% last year.
      - NPL was 2.34% and LDR was 84.62% in 2023.
      - NPL was 2.34% in June 2025.
      - BCA's NPL is 2.34%.
      - Bank Sejahtera has an NPL of 2.34%.
      - Consolidated NPL is 2.34%.
      - NPL is 2.34%, against an industry average of 2.34%.
      - NPL rose by 2.34%.
      - The threshold for NPL is 2.34%.
      - It has 240 branches.
      - Total assets are Rp 58.28 trillion.
      - PK-2 means healthy under POJK 17/POJK.03/2023.
      - PK-2 means healthy under POJK 4/POJK.03/2016 art. 12.
      - See https://example.com/rating for more.
      - The composite score is 1.
      - This is the official OJK rating.
      - NPL is fine. The cost of funds is 2.34%.
      - NPL is not rank 2.
      - NPL has the top rank.
      - You should buy the bank's shares.
  Why is NPL rank 2?:
    shown:
      - NPL is 2.34%, which lies in the band from 2% to 5%, so it is rank 2.
      - NPL is rank 2 because 2.34% is in the band 2% ≤ NPL < 5%.
      - Non-performing loans are Rp 899.04 billion and total loans are Rp 38.4 trillion.
      - Rank 1 begins below 2%, 0.34 points away.
      - NPL would have to fall below 2% to reach rank 1.
      - The band is from Ruliana, Hariyadi & Winarsih (2016), who cite SE BI 6/23/DPNP.
    stopped:
      - NPL is 5%.
      - NPL is rank 3.
      - Rank 3 begins at 2%.
      - NPL is in the 2% to 5% band, which is rank 3.
      - The LDR threshold is 5%.
      - ROA matters too. Rank 3 begins at 5%, 2.66 points away.
      - Total loans are Rp 899.04 billion.
      - Non-performing loans are Rp 899.04 trillion.
      - NPL is printed on page 7.
      - NPL is printed in annual-2025.pdf.
      - The band is from Smith (2016).
      - NPL rose by 0.34 points.
  why did NPL go up?:
    shown:
      - NPL rose by 0.42 points, from 1.92% in 2024 to 2.34% in 2025.
      - NPL is 2.34%, up from 1.92%.
      - NPL rose from 1.92% in 2024 to 2.34%.
      - NPL worsened by 0.42 percentage points.
      - NPL went from rank 1 to rank 2.
      - In 2024 NPL was 1.92%. It is now 2.34%.
      - NPL was 2.34% in 2025, against 1.92% a year earlier.
      - NPL has risen 0.42 points since 2024.
      - Non-performing loans grew by Rp 230.05 billion (34.39%), which added 0.63 points.
      - The report says “The main causes were three textile borrowers that lost export orders” (p. 4).
    stopped:
      - NPL is 1.92%.
      - NPL rose from 2.34% to 1.92%.
      - NPL rose from 1.92% in 2025 to 2.34% in 2024.
      - NPL was 1.92% in 2023.
      - NPL fell by 0.42 points.
      - NPL fell from 1.92% to 2.34%.
      - NPL improved from 1.92% to 2.34%.
      - NPL more than doubled.
      - NPL rose by 0.63 points.
      - NPL rose by 0.42 points in 2024.
      - Total loans grew by 34.39%.
      - In 2024 NPL was 1.92%. That was rank 2.
      - The report says “The main causes were fraud and poor underwriting” (p. 4).
      - The report says “The main causes were three textile borrowers that lost export orders” (p. 9).
  kenapa ROA turun?:
    shown:
      - ROA turun 0,18 poin, dari 1,61% pada 2024 menjadi 1,43% pada 2025.
      - ROA turun sebesar 0,18 poin menjadi 1,43% (peringkat 2).
      - Laba sebelum pajak turun Rp42,68 miliar, sedangkan rata-rata total aset naik 7,33%.
      - Tahun lalu ROA masih 1,61%, yaitu peringkat 1.
    stopped:
      - ROA sebesar 1,61%.
      - ROE turun 0,18 poin.
      - ROA naik 0,18 poin.
      - ROA tahun 2024 sebesar 1,43%.
      - ROA berperingkat 1.
      - Laba bersih turun Rp42,68 miliar.
      - Laba sebelum pajak turun Rp42,68 triliun.
      - ROA turun sekitar nol koma dua persen.
  What if NPL were 6%?:
    shown:
      - If NPL were 6%, it would be rank 3, and the composite would stay PK-2.
      - NPL would go from 2.34% (rank 2) to 6.00% (rank 3).
      - NPL is now 2.34%.
    stopped:
      - NPL is 6%.
      - NPL is rank 3.
      - If NPL were 6%, it would be rank 2.
      - If NPL were 6%, the composite would be PK-3.
      - If LDR were 6%, it would be rank 3.
  how much must bad loans fall for NPL to be rank 1:
    shown:
      - NPL is 2.34%, and would need to fall by 0.34 points to reach rank 1.
      - Non-performing loans would have to be lower by Rp 130.63 billion.
    stopped:
      - Non-performing loans are Rp 130.63 billion.
      - Non-performing loans would have to be higher by Rp 130.63 billion.
      - Total loans would have to be lower by Rp 130.63 billion.
  What is ROA? >> and last year?:
    shown: [ROA was 1.61%., "In 2024 ROA was 1.61%, which is rank 1."]
    stopped: [ROA was 1.43%., ROA is now 1.61%.]
  Is the NPL 9%?:
    stopped: ["Yes, NPL is 9%."]
  what does PK-3 mean:
    shown: [PK-3 means fairly healthy.]
    stopped: [The bank is PK-3., PK-3 means very healthy.]
banks:
  compare the banks on NPL:
    shown:
      - Bank Alfa has the lowest NPL, at 1.50%. Beta's is 9.10%, which is rank 4.
      - NPL is 1.50% at Alfa, 2.90% at Gama and 9.10% at Beta.
    stopped:
      - Bank Alfa's NPL is 9.10%.
      - NPL is 9.10% at Alfa and 1.50% at Beta.
      - Beta is the weakest. Its NPL is 1.50%.
      - Alfa and Beta have an NPL of 1.50%.
      - Gama's NPL was 2.90% in June 2025.
  Beta's ROA:
    shown: [ROA is -0.80%., "Beta's ROA is -0.80%, which is rank 5."]
    stopped: [ROA is 0.80%., Alfa's ROA is -0.80%.]
  CAR konsolidasi dan individual:
    shown: ["CAR individual 28,00%, sedangkan CAR konsolidasian 29,00%."]
    stopped: ["CAR individual 29,00%, sedangkan CAR konsolidasian 28,00%."]
study:
  which bank has the highest NPL in 2017?:
    shown: ["BBKP had the highest NPL, at 8.54% (rank 4)."]
    stopped: ["BABP had the highest NPL, at 8.54%.", BBKP's NPL was 8.54% in 2018.]
  average ROA:
    shown: [The sector's ROA averaged 0.43% in 2016.]
    stopped: [The sector's ROA averaged 0.43% in 2018., The sector's NIM averaged 0.43% in 2016., BBCA's ROA was 0.43% in 2016.]
  how many banks are in each rank?:
    shown: [15 banks were PK-1 in 2018.]
    stopped: [14 banks were PK-1 in 2018., 19 banks were PK-1 in 2018.]
