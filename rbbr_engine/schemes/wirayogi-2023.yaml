# Limits are percent (GCG is a score). `from` and `to` include their value; `above` and `below` do not.
title: {en: "Wirayogi et al. (2023)", id: "Wirayogi dkk. (2023)"}
description:
  en: Wirayogi, Sudrajad & Daryanto's three sharia banks, 2018-2020. Seven ratios, by mean rank; a stricter ROA and a looser BOPO.
  id: Tiga bank syariah dalam studi Wirayogi, Sudrajad & Daryanto, 2018-2020. Tujuh rasio, dengan rata-rata peringkat; ROA lebih ketat dan BOPO lebih longgar.
method: mean_rank
counted: [npl, ldr, gcg, roa, nim, bopo, car]
ratios:
  npl:
    source:
      study: wirayogi-2023
      where: {en: Table II.1, id: Tabel II.1}
      attributed_to: SE BI 6/23/DPNP
      standing: convention
    bands:
      - {rank: 1, below: 2}
      - {rank: 2, from: 2, below: 5}
      - {rank: 3, from: 5, below: 8}
      - {rank: 4, from: 8, below: 11}
      - {rank: 5, above: 11}
  ldr:
    source:
      study: wirayogi-2023
      where: {en: Table II.2, id: Tabel II.2}
      attributed_to: SE BI 6/23/DPNP
      standing: convention
    bands:
      - {rank: 1, above: 50, to: 75}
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
      study: wirayogi-2023
      where: {en: Table II.4, id: Tabel II.4}
      attributed_to: SE BI 6/23/DPNP
      standing: convention
    bands:
      - {rank: 1, above: 2}
      - {rank: 2, above: 1.25, to: 2}
      - {rank: 3, above: 0.5, to: 1.25}
      - {rank: 4, above: 0, to: 0.5}
      - {rank: 5, to: 0}
  nim:
    source:
      study: wirayogi-2023
      where: {en: Table II.5, id: Tabel II.5}
      attributed_to: SE BI 6/23/DPNP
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
      study: wirayogi-2023
      where: {en: Table II.6, id: Tabel II.6}
      attributed_to: SE BI 6/23/DPNP
      standing: convention
    bands:
      - {rank: 1, to: 94}
      - {rank: 2, above: 94, to: 95}
      - {rank: 3, above: 95, to: 96}
      - {rank: 4, above: 96, to: 97}
      - {rank: 5, above: 97}
  car:
    source:
      study: wirayogi-2023
      where: {en: Table II.7, id: Tabel II.7}
      attributed_to: SE BI 6/23/DPNP
      found_in: sebi-9-24-car
      standing: convention
      note:
        en: The study and the circular differ on values exactly at an edge; this scheme follows the study.
        id: Studi dan surat edaran berbeda untuk nilai yang tepat di batas; skema ini mengikuti studi.
    bands:
      - {rank: 1, above: 12}
      - {rank: 2, above: 9, to: 12}
      - {rank: 3, above: 8, to: 9}
      - {rank: 4, above: 6, to: 8}
      - {rank: 5, to: 6}
