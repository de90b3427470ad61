# Limits are percent (GCG is a score). `from` and `to` include their value; `above` and `below` do not.
title: {en: "Putri & Baskara (2022)", id: "Putri & Baskara (2022)"}
description:
  en: Putri & Baskara's 32 listed banks, 2016-2018. Six ratios, by points. The study prints no bands; these reproduce its ranks.
  id: 32 bank tercatat dalam studi Putri & Baskara, 2016-2018. Enam rasio, dengan poin. Studi itu tidak mencantumkan rentang; rentang ini menghasilkan peringkat yang sama.
method: points
counted: [npl, ldr, gcg, roa, nim, car]
ratios:
  npl:
    source:
      study: putri-2022
      where: {en: Table 1, id: Tabel 1}
      found_in: sebi-9-24-npf
      standing: inferred
    bands:
      - {rank: 1, below: 2}
      - {rank: 2, from: 2, below: 5}
      - {rank: 3, from: 5, below: 8}
      - {rank: 4, from: 8, below: 12}
      - {rank: 5, from: 12}
  ldr:
    source:
      study: putri-2022
      where: {en: Table 2, id: Tabel 2}
      standing: inferred
    bands:
      - {rank: 1, to: 75}
      - {rank: 2, above: 75, to: 85}
      - {rank: 3, above: 85, to: 100}
      - {rank: 4, above: 100, to: 120}
      - {rank: 5, above: 120}
  gcg:
    source:
      study: putri-2022
      where: {en: Table 3, id: Tabel 3}
      standing: inferred
    bands:
      - {rank: 1, to: 1.5}
      - {rank: 2, above: 1.5, to: 2.5}
      - {rank: 3, above: 2.5, to: 3.5}
      - {rank: 4, above: 3.5, to: 4.5}
      - {rank: 5, above: 4.5}
  roa:
    source:
      study: putri-2022
      where: {en: Table 4, id: Tabel 4}
      found_in: sebi-9-24-roa
      standing: inferred
    bands:
      - {rank: 1, above: 1.5}
      - {rank: 2, above: 1.25, to: 1.5}
      - {rank: 3, above: 0.5, to: 1.25}
      - {rank: 4, above: 0, to: 0.5}
      - {rank: 5, to: 0}
  nim:
    source:
      study: putri-2022
      where: {en: Table 5, id: Tabel 5}
      found_in: sebi-9-24-nom
      standing: inferred
    bands:
      - {rank: 1, above: 3}
      - {rank: 2, above: 2, to: 3}
      - {rank: 3, above: 1.5, to: 2}
      - {rank: 4, above: 1, to: 1.5}
      - {rank: 5, to: 1}
  car:
    source:
      study: putri-2022
      where: {en: Table 6, id: Tabel 6}
      found_in: sebi-9-24-car
      standing: inferred
    bands:
      - {rank: 1, from: 12}
      - {rank: 2, from: 9, below: 12}
      - {rank: 3, from: 8, below: 9}
      - {rank: 4, above: 6, below: 8}
      - {rank: 5, to: 6}
