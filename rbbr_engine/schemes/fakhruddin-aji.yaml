# Limits are percent (GCG is a score). `from` and `to` include their value; `above` and `below` do not.
title: {en: "Fakhruddin & Aji", id: "Fakhruddin & Aji"}
description:
  en: Fakhruddin & Aji's study of Bank Jatim, 2018-2022. Eight ratios, with ROE and a strict BOPO. It has no composite, so the mean rank is used.
  id: Studi Fakhruddin & Aji atas Bank Jatim, 2018-2022. Delapan rasio, dengan ROE dan BOPO yang ketat. Studi itu tidak menetapkan komposit, sehingga dipakai rata-rata peringkat.
method: mean_rank
counted: [npl, ldr, gcg, roa, roe, nim, bopo, car]
ratios:
  npl:
    source:
      study: fakhruddin-aji
      where: {en: Table 1, id: Tabel 1}
      attributed_to: SE BI 13/24/DPNP
      standing: convention
    bands:
      - {rank: 1, below: 2}
      - {rank: 2, from: 2, below: 5}
      - {rank: 3, from: 5, below: 8}
      - {rank: 4, from: 8, below: 11}
      - {rank: 5, from: 11}
  ldr:
    source:
      study: fakhruddin-aji
      where: {en: Table 1, id: Tabel 1}
      attributed_to: SE BI 13/24/DPNP
      standing: convention
    bands:
      - {rank: 1, below: 75}
      - {rank: 2, above: 75, to: 85}
      - {rank: 3, above: 85, to: 100}
      - {rank: 4, above: 100, to: 120}
      - {rank: 5, above: 120}
  gcg:
    source:
      study: fakhruddin-aji
      where: {en: Table 2, id: Tabel 2}
      attributed_to: POJK 4/POJK.03/2016, SK DIR BI 12/30/KEP/DIR
      standing: convention
    bands:
      - {rank: 1, to: 1.5}
      - {rank: 2, above: 1.5, to: 2.5}
      - {rank: 3, above: 2.5, to: 3.5}
      - {rank: 4, above: 3.5, to: 4.5}
      - {rank: 5, above: 4.5, to: 5}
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
