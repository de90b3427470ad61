# Row labels of ratios, respelt as in labels.yaml. A label is a ratio's when one line of `names` is found in it and every
# word of it is among the ratio's `words` or the `common` ones. So "NPL coverage" and "NPL of mortgages" are not NPL.
# Where a table has several rows for a ratio, one that matches `second_best` gives way.

common: >-
  ratio persentase percentage tingkat total terhadap to dan yang dengan untuk atas of on the for with bank rata average
  dalam in persen percent disetahunkan annualized annualised ytd sesuai ketentuan berdasarkan peraturan based ojk bi

ratios:
  npl:
    names: |
      npl|npf|nfp|non ?perfor?ming (loan|financing)|(kredit|pembiayaan)( yang diberikan)?( yang)? bermasalah
    words: >-
      npl npf nfp non performing nonperforming loan financing kredit pembiayaan piutang pinjaman diberikan bermasalah
      syariah receivable gross net
  ldr:
    names: |
      ldr|fdr|(loan|financing) to (total )?(deposit|third party fund)
      (kredit|pembiayaan|pinjaman)( yang diberikan)? terhadap (total )?(dana pihak ketiga|dpk|simpanan|pendanaan)
    words: >-
      ldr fdr lfr rim loan financing deposit third party fund funding kredit pembiayaan pinjaman diberikan dana pihak
      ketiga dpk simpanan nasabah pendanaan diterima oleh likuiditas
  roa:
    names: |
      roa|roaa|return on (average )?(total )?aset|(imbal hasil|pengembalian|laba( \w+){0,2}) (atas |terhadap )?(rata rata )?(total )?aset
    words: >-
      roa roaa return aset imbal hasil pengembalian laba rugi net sebelum setelah pajak before after pre post tax profit
      income investasi
    second_best: setelah|after|post
  roe:
    names: |
      roe|roae|return on (average )?equity|(imbal hasil|pengembalian|laba( \w+){0,2}) (atas |terhadap )?(rata rata )?(total )?ekuitas
    words: >-
      roe roae return equity ekuitas modal sendiri inti disetor imbal hasil pengembalian laba rugi net setelah pajak after tax
      profit income tier 1 i b s
    second_best: b s
  nim:
    names: |
      nim|ni|net interest margin|mar[jg]in (pendapatan )?bunga net|net imbalan|pendapatan bunga net terhadap
    words: nim ni net interest margin marjin pendapatan bunga imbalan aset produktif income earning yield return
  bopo:
    names: |
      bopo|oeoi|beban operasi(onal)? (terhadap |dan )?(total )?pendapatan operasi(onal)?
      operati(ng|onal) (expense|costs?) (to )?(total )?operati(ng|onal) (income|revenue)
    words: >-
      bopo oeoi oer beban operasional operasi pendapatan operating operational expense cost costs income revenue efisiensi
      efficiency
  car:
    names: |
      car|kpmm|capital adequacy|kecukupan modal|penyediaan modal|minimum capital (adequacy|requirement)
    words: >-
      car kpmm capital adequacy kecukupan modal penyediaan liabilitas pemenuhan minimum memperhitungkan including considering
      taking into account calculating risiko risk kredit credit pasar market operasional operational operasi charge
      ii iii iv v vi

# In a table of capital, these alone name the capital ratio.
car_among_capital: total ratio|ratio total|ratio total modal|total capital ratio
# The floor that the supervisor sets, which is not the bank's ratio.
car_floor: ^minimum (car|kpmm)$|^(ratio )?(car|kpmm) minimum$
# A table or a section of one that lists ratios.
ratio_heading: rasio|ratios?|%|persen|percent
