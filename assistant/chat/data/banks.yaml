legal_form: [pt, pd, tbk, persero, perseroda, perumda, bank]
# Words that many banks' names share, so that they name no bank by themselves.
common: [indonesia, syariah, digital, pembangunan, daerah, rakyat, perkreditan, perekonomian, pembiayaan, bpr, bprs, bpd,
         nasional, national, internasional, international, umum, tabungan, dan, and, of]
# After a name, each of these makes it another bank's.
qualifiers: [syariah, digital, barat, timur, tengah, utara, selatan, tenggara, taspen]
# Each line is one type of bank, and the words that point at an open bank of that type.
types:
  - bprs, bpr syariah, sharia rural, islamic rural
  - bpr, rural, rural banks
  - bpd
  - syariah, sharia, islamic, sharia banks, islamic banks
# Each line is one bank: its name without the legal form, its short names and its ticker.
known:
  - central asia, bca, bbca
  - rakyat indonesia, bri, bbri
  - negara indonesia, bni, bbni
  - mandiri, bmri
  - tabungan negara, btn, bbtn
  - syariah indonesia, bsi, bris
  - cimb niaga, cimb, bnga
  - danamon indonesia, danamon, bdmn
  - permata, bnli
  - pan indonesia, panin, pnbn
  - ocbc nisp, ocbc, nisp
  - maybank indonesia, maybank, bnii
  - mega
  - kb bukopin, bukopin, bbkp
  - btpn
  - btpn syariah, btps
  - muamalat indonesia, muamalat
  - pembangunan daerah jawa barat dan banten, bjb, bjbr
  - pembangunan daerah jawa timur, jatim, bjtm
  - pembangunan daerah banten, bpd banten, beks
  - jago, arto
  - seabank indonesia, seabank
  - digital bca, bca digital, blu
  - neo commerce, bbyb
  - allo indonesia, allo, bbhi
  - mayapada internasional, mayapada
  - sinarmas, bsim
  - uob indonesia, uob
  - dbs indonesia, dbs
  - hsbc indonesia, hsbc
  - citibank
  - superbank
