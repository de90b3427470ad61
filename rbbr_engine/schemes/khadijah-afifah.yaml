# Limits are percent (GCG is a score). `from` and `to` include their value; `above` and `below` do not.
title: {en: "Khadijah & Afifah", id: "Khadijah & Afifah"}
description:
  en: Khadijah & Afifah's study of BNI, 2018-2020. Six ratios, by points, which reproduce its PK-1; a computed NIM divides by year-end loans.
  id: Studi Khadijah & Afifah atas BNI, 2018-2020. Enam rasio, dengan poin, yang menghasilkan PK-1 seperti studi itu; penyebut NIM adalah kredit akhir tahun.
method: points
counted: [npl, ldr, gcg, roa, nim, car]
formulas:
  nim: {numerator: [net_interest_income], denominator: [total_loans], annualised: true}
ratios:
  npl:
    source:
      study: khadijah-afifah
      where: {en: Table 1, id: Tabel 1}
      attributed_to: SE BI 13/24/DPNP
      found_in: sebi-9-24-npf
      standing: convention
      note:
        en: The study and the circular differ on values exactly at an edge; this scheme follows the study.
        id: Studi dan surat edaran berbeda untuk nilai yang tepat di batas; skema ini mengikuti studi.
    bands:
      - {rank: 1, below: 2}
      - {rank: 2, above: 2, to: 5}
      - {rank: 3, above: 5, to: 8}
      - {rank: 4, above: 8, to: 12}
      - {rank: 5, above: 12}
  ldr:
    source:
      study: khadijah-afifah
      where: {en: Table 2, id: Tabel 2}
      attributed_to: SE BI 6/23/DPNP
      standing: convention
      note:
        en: The copy consulted lost its ≤ and ≥ signs; they are restored from the neighbouring bands.
        id: Tanda ≤ dan ≥ hilang pada salinan yang dibaca; tanda itu dipulihkan dari rentang di sebelahnya.
    bands:
      - {rank: 1, above: 50, to: 75}
      - {rank: 2, above: 75, to: 85}
      - {rank: 3, above: 85, to: 100}
      - {rank: 4, above: 100, to: 120}
      - {rank: 5, above: 120}
  gcg:
    source:
      study: khadijah-afifah
      where: {en: Table 3, id: Tabel 3}
      attributed_to: PBI 13/1/PBI/2011
      standing: convention
      note:
        en: The study misprints the upper limit of rank 4 as 3.5.
        id: Studi itu keliru mencantumkan batas atas peringkat 4 sebagai 3,5.
    bands:
      - {rank: 1, below: 1.5}
      - {rank: 2, above: 1.5, below: 2.5}
      - {rank: 3, above: 2.5, below: 3.5}
      - {rank: 4, above: 3.5, below: 4.5}
      - {rank: 5, above: 4.5, below: 5}
  roa:
    source:
      study: khadijah-afifah
      where: {en: Table 4, id: Tabel 4}
      attributed_to: SE BI 13/24/DPNP
      found_in: sebi-9-24-roa
      standing: read
      note:
        en: The copy consulted lost its ≤ and ≥ signs; they are restored from the neighbouring bands.
        id: Tanda ≤ dan ≥ hilang pada salinan yang dibaca; tanda itu dipulihkan dari rentang di sebelahnya.
    bands:
      - {rank: 1, above: 1.5}
      - {rank: 2, above: 1.25, to: 1.5}
      - {rank: 3, above: 0.5, to: 1.25}
      - {rank: 4, above: 0, to: 0.5}
      - {rank: 5, to: 0}
  nim:
    source:
      study: khadijah-afifah
      where: {en: Table 5, id: Tabel 5}
      attributed_to: SE BI 13/24/DPNP
      found_in: sebi-9-24-nom
      standing: read
      note:
        en: The copy consulted lost its ≤ and ≥ signs; they are restored from the neighbouring bands.
        id: Tanda ≤ dan ≥ hilang pada salinan yang dibaca; tanda itu dipulihkan dari rentang di sebelahnya.
    bands:
      - {rank: 1, above: 3}
      - {rank: 2, above: 2, to: 3}
      - {rank: 3, above: 1.5, to: 2}
      - {rank: 4, above: 1, to: 1.5}
      - {rank: 5, to: 1}
  car:
    source:
      study: khadijah-afifah
      where: {en: Table 6, id: Tabel 6}
      attributed_to: SE BI 13/24/DPNP
      found_in: sebi-9-24-car
      standing: read
      note:
        en: The copy consulted lost its ≤ and ≥ signs; they are restored from the neighbouring bands.
        id: Tanda ≤ dan ≥ hilang pada salinan yang dibaca; tanda itu dipulihkan dari rentang di sebelahnya.
    bands:
      - {rank: 1, from: 12}
      - {rank: 2, from: 9, below: 12}
      - {rank: 3, from: 8, below: 9}
      - {rank: 4, above: 6, below: 8}
      - {rank: 5, to: 6}
