# Limits are percent (GCG is a score). `from` and `to` include their value; `above` and `below` do not.
title: {en: "Ruliana et al. (2016)", id: "Ruliana dkk. (2016)"}
description:
  en: Ruliana, Hariyadi & Winarsih's 32 listed banks, 2012-2014. Six ratios. It has no composite, so the mean rank is used.
  id: 32 bank tercatat dalam studi Ruliana, Hariyadi & Winarsih, 2012-2014. Enam rasio. Studi itu tidak menetapkan komposit, sehingga dipakai rata-rata peringkat.
method: mean_rank
counted: [npl, ldr, gcg, roa, nim, car]
ratios:
  npl:
    source:
      study: ruliana-2016
      where: {en: the list for NPL, id: daftar untuk NPL}
      attributed_to: SE BI 6/23/DPNP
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
      study: ruliana-2016
      where: {en: the list for LDR, id: daftar untuk LDR}
      attributed_to: SE BI 13/30/DPNP
      standing: convention
    bands:
      - {rank: 1, to: 75}
      - {rank: 2, above: 75, below: 85}
      - {rank: 3, above: 85, to: 100}
      - {rank: 4, above: 100, to: 120}
      - {rank: 5, above: 120}
  gcg:
    source:
      study: ruliana-2016
      where: {en: the list for GCG, id: daftar untuk GCG}
      attributed_to: SE BI 13/30/DPNP
      standing: convention
      note:
        en: The study takes the bank's own rank, 1 to 5. A score with decimals goes to the nearest rank, as in Wirayogi's Table II.3.
        id: Studi itu memakai peringkat dari bank sendiri, 1 sampai 5. Nilai berdesimal masuk ke peringkat terdekat, seperti pada Tabel II.3 Wirayogi.
    bands:
      - {rank: 1, to: 1.5}
      - {rank: 2, above: 1.5, to: 2.5}
      - {rank: 3, above: 2.5, to: 3.5}
      - {rank: 4, above: 3.5, to: 4.5}
      - {rank: 5, above: 4.5}
  roa:
    source:
      study: ruliana-2016
      where: {en: the list for ROA, id: daftar untuk ROA}
      attributed_to: SE BI 13/30/DPNP
      found_in: sebi-9-24-roa
      standing: read
    bands:
      - {rank: 1, above: 1.5}
      - {rank: 2, above: 1.25, to: 1.5}
      - {rank: 3, above: 0.5, to: 1.25}
      - {rank: 4, above: 0, to: 0.5}
      - {rank: 5, to: 0}
  nim:
    source:
      study: ruliana-2016
      where: {en: the list for NIM, id: daftar untuk NIM}
      attributed_to: SE BI 13/30/DPNP
      found_in: sebi-9-24-nom
      standing: convention
      note:
        en: The study and the circular differ on values exactly at an edge; this scheme follows the study.
        id: Studi dan surat edaran berbeda untuk nilai yang tepat di batas; skema ini mengikuti studi.
    bands:
      - {rank: 1, above: 3}
      - {rank: 2, above: 2, to: 3}
      - {rank: 3, above: 1.5, to: 2}
      - {rank: 4, above: 1, to: 1.5}
      - {rank: 5, below: 1}
  car:
    source:
      study: ruliana-2016
      where: {en: the list for CAR, id: daftar untuk CAR}
      attributed_to: SE BI 13/30/DPNP
      found_in: sebi-9-24-car
      standing: convention
      note:
        en: The study and the circular differ on values exactly at an edge; this scheme follows the study.
        id: Studi dan surat edaran berbeda untuk nilai yang tepat di batas; skema ini mengikuti studi.
    bands:
      - {rank: 1, above: 12}
      - {rank: 2, above: 9, below: 12}
      - {rank: 3, above: 8, to: 9}
      - {rank: 4, above: 6, to: 8}
      - {rank: 5, to: 6}
