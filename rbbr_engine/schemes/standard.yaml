# Limits are percent (GCG is a score). `from` and `to` include their value; `above` and `below` do not.
title: {en: "Standard", id: "Standar"}
description:
  en: The six ratios that all five studies use, by mean rank. ROE and BOPO are ranked but not counted.
  id: Enam rasio yang dipakai kelima studi, dengan rata-rata peringkat. ROE dan BOPO diberi peringkat tetapi tidak diperhitungkan.
method: mean_rank
counted: [npl, ldr, gcg, roa, nim, car]
ratios:
  npl:
    source:
      study: ruliana-2016
      where: {en: the list for NPL, id: daftar untuk NPL}
      attributed_to: SE BI 6/23/DPNP
      found_in: sebi-9-24-npf
      standing: read
      note:
        en: The study and the circular differ on values exactly at an edge; this scheme follows the circular.
        id: Studi dan surat edaran berbeda untuk nilai yang tepat di batas; skema ini mengikuti surat edaran.
    bands:
      - {rank: 1, below: 2}
      - {rank: 2, from: 2, below: 5}
      - {rank: 3, from: 5, below: 8}
      - {rank: 4, from: 8, below: 12}
      - {rank: 5, from: 12}
  ldr:
    source:
      study: ruliana-2016
      where: {en: the list for LDR, id: daftar untuk LDR}
      attributed_to: SE BI 13/30/DPNP
      standing: convention
      note:
        en: Exactly 85, which that study leaves out, is rank 2 as in the other studies.
        id: Nilai tepat 85, yang tidak tercakup studi itu, masuk peringkat 2 seperti pada studi lain.
    bands:
      - {rank: 1, to: 75}
      - {rank: 2, above: 75, to: 85}
      - {rank: 3, above: 85, to: 100}
      - {rank: 4, above: 100, to: 120}
      - {rank: 5, above: 120}
  gcg:
    source:
      study: wirayogi-2023
      where: {en: Table II.3, id: Tabel II.3}
      attributed_to: SE BI 6/23/DPNP
      standing: convention
    bands:
      - {rank: 1, to: 1.5}
      - {rank: 2, above: 1.5, to: 2.5}
      - {rank: 3, above: 2.5, to: 3.5}
      - {rank: 4, above: 3.5, to: 4.5}
      - {rank: 5, above: 4.5}
  roa:
    source:
      study: fakhruddin-aji
      where: {en: Table 3, id: Tabel 3}
      attributed_to: SE BI 13/24/DPNP
      found_in: sebi-9-24-roa
      standing: read
    bands:
      - {rank: 1, above: 1.5}
      - {rank: 2, above: 1.25, to: 1.5}
      - {rank: 3, above: 0.5, to: 1.25}
      - {rank: 4, above: 0, to: 0.5}
      - {rank: 5, to: 0}
  roe:
    source:
      study: fakhruddin-aji
      where: {en: Table 3, id: Tabel 3}
      attributed_to: SE BI 13/24/DPNP
      standing: convention
      note:
        en: The study misprints rank 5 as "above 0".
        id: Studi itu keliru mencantumkan peringkat 5 sebagai "di atas 0".
    bands:
      - {rank: 1, above: 20}
      - {rank: 2, above: 12.5, to: 20}
      - {rank: 3, above: 5, to: 12.5}
      - {rank: 4, above: 0, to: 5}
      - {rank: 5, to: 0}
  nim:
    source:
      study: fakhruddin-aji
      where: {en: Table 3, id: Tabel 3}
      attributed_to: SE BI 13/24/DPNP
      found_in: sebi-9-24-nom
      standing: read
    bands:
      - {rank: 1, above: 3}
      - {rank: 2, above: 2, to: 3}
      - {rank: 3, above: 1.5, to: 2}
      - {rank: 4, above: 1, to: 1.5}
      - {rank: 5, to: 1}
  bopo:
    source:
      study: fakhruddin-aji
      where: {en: Table 3, id: Tabel 3}
      attributed_to: SE BI 13/24/DPNP
      found_in: sebi-9-24-reo
      standing: read
    bands:
      - {rank: 1, to: 83}
      - {rank: 2, above: 83, to: 85}
      - {rank: 3, above: 85, to: 87}
      - {rank: 4, above: 87, to: 89}
      - {rank: 5, above: 89}
  car:
    source:
      study: fakhruddin-aji
      where: {en: Table 4, id: Tabel 4}
      attributed_to: SE BI 13/24/DPNP
      found_in: sebi-9-24-car
      standing: read
    bands:
      - {rank: 1, from: 12}
      - {rank: 2, from: 9, below: 12}
      - {rank: 3, from: 8, below: 9}
      - {rank: 4, above: 6, below: 8}
      - {rank: 5, to: 6}
