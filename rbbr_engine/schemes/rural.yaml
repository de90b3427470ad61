# Limits are percent (GCG is a score). `from` and `to` include their value; `above` and `below` do not.
title: {en: "Rural banks", id: "BPR dan BPRS"}
description:
  en: >-
    For rural banks (BPR, BPRS). The weights and the bands of ROA, BOPO, NIM and CAR are said to be those of SEOJK
    11/SEOJK.03/2022, whose text was not found. These parts have no source for rural banks: the bands of NPL, LDR and
    GCG, which are those of `standard`; the mean within a factor; and rounding the score to the nearest rank. Core
    capital over net problem assets (MIAPB) is left out, since publications do not give it.
  id: >-
    Untuk BPR dan BPRS. Bobot serta rentang ROA, BOPO, NIM, dan KPMM disebut berasal dari SEOJK 11/SEOJK.03/2022, yang
    teksnya tidak ditemukan. Bagian berikut tidak memiliki sumber untuk BPR: rentang NPL, LDR, dan GCG, yang diambil dari
    `standard`; rata-rata di dalam faktor; dan pembulatan skor ke peringkat terdekat. Modal inti terhadap aset produktif
    bermasalah neto (MIAPB) tidak disertakan, karena tidak dimuat dalam laporan publikasi.
bank_types: [rural]
method: mean_rank
weights: {risk_profile: 25, governance: 30, earnings: 15, capital: 30}
counted: [npl, ldr, gcg, roa, nim, bopo, car]
ratios:
  npl:
    source:
      study: ruliana-2016
      where: {en: the list for NPL, id: daftar untuk NPL}
      standing: convention
      note: &borrowed
        en: No source gives bands for rural banks, so these are the ones used for commercial banks.
        id: Tidak ada sumber yang memuat rentang untuk BPR, sehingga dipakai rentang bank umum.
    bands:
      - {rank: 1, below: 2}
      - {rank: 2, from: 2, below: 5}
      - {rank: 3, from: 5, below: 8}
      - {rank: 4, from: 8, below: 12}
      - {rank: 5, from: 12}
  ldr:
    source: {study: ruliana-2016, where: {en: the list for LDR, id: daftar untuk LDR}, standing: convention, note: *borrowed}
    bands:
      - {rank: 1, to: 75}
      - {rank: 2, above: 75, to: 85}
      - {rank: 3, above: 85, to: 100}
      - {rank: 4, above: 100, to: 120}
      - {rank: 5, above: 120}
  gcg:
    source: {study: wirayogi-2023, where: {en: Table II.3, id: Tabel II.3}, standing: convention, note: *borrowed}
    bands:
      - {rank: 1, to: 1.5}
      - {rank: 2, above: 1.5, to: 2.5}
      - {rank: 3, above: 2.5, to: 3.5}
      - {rank: 4, above: 3.5, to: 4.5}
      - {rank: 5, above: 4.5}
  roa:
    source:
      study: rural-self-assessment
      standing: secondary
      note:
        en: Which side of an edge belongs to a band is assumed from its other ratios.
        id: Sisi batas yang termasuk dalam rentang diasumsikan mengikuti rasio lainnya.
    bands:
      - {rank: 1, from: 2}
      - {rank: 2, from: 1.5, below: 2}
      - {rank: 3, from: 1, below: 1.5}
      - {rank: 4, from: 0.5, below: 1}
      - {rank: 5, below: 0.5}
  nim:
    source: {study: rural-self-assessment, standing: secondary}
    bands:
      - {rank: 1, from: 10}
      - {rank: 2, from: 8, below: 10}
      - {rank: 3, from: 6, below: 8}
      - {rank: 4, from: 4, below: 6}
      - {rank: 5, below: 4}
  bopo:
    source: {study: rural-self-assessment, standing: secondary}
    bands:
      - {rank: 1, to: 85}
      - {rank: 2, above: 85, to: 90}
      - {rank: 3, above: 90, to: 95}
      - {rank: 4, above: 95, to: 100}
      - {rank: 5, above: 100}
  car:
    source:
      study: rural-self-assessment
      standing: secondary
      note:
        en: These are the bands of its legend. Its calculation uses 15, 13, 8 and 6, which would give rank 3 to a bank under the legal 12%.
        id: Ini rentang pada keterangannya. Perhitungannya memakai 15, 13, 8, dan 6, sehingga bank di bawah batas 12% akan berperingkat 3.
    bands:
      - {rank: 1, from: 15}
      - {rank: 2, from: 13, below: 15}
      - {rank: 3, from: 12, below: 13}
      - {rank: 4, from: 8, below: 12}
      - {rank: 5, below: 8}
