# What a scheme's `study` and `found_in`, and the source of a warning line, a limit or a ceiling, may name. `.full` is for a list of references.
putri-2022: {en: Putri & Baskara (2022), id: Putri & Baskara (2022)}
putri-2022.full:
  en: &putri Putri, L. P. D. P. & Baskara, I G. K. (2022). Commercial Banks Soundness Rate Listed on the Indonesia Stock Exchange.
  id: *putri
wirayogi-2023: {en: "Wirayogi, Sudrajad & Daryanto (2023)", id: "Wirayogi, Sudrajad & Daryanto (2023)"}
wirayogi-2023.full:
  en: &wirayogi "Wirayogi, A., Sudrajad, O. Y. & Daryanto, W. M. (2023). Measuring Financial Health Analysis Using Risk-Based Bank Rating (RBBR) Ratios: Evidence from Syariah Bank Listed on Indonesia Stock Exchange (IDX) for Periods of 2018-2020. JBMS 5(1). doi:10.32996/jbms.2023.5.1.9"
  id: *wirayogi
khadijah-afifah: {en: Khadijah & Afifah, id: Khadijah & Afifah}
khadijah-afifah.full:
  en: &khadijah Khadijah, E. & Afifah, D. Bank Soundness Level Analysis Using Method Risk-Based Bank Rating (RBBR) at PT Bank Negara Indonesia (Persero), Tbk Period 2018-2020.
  id: *khadijah
fakhruddin-aji: {en: Fakhruddin & Aji, id: Fakhruddin & Aji}
fakhruddin-aji.full:
  en: &fakhruddin "Fakhruddin, A. H. & Aji, T. S. Risk-Based Bank Rating (RBBR) Method Using Risk Profile, Good Corporate Governance, Earning, and Capital (RGEC) Factors as an Assessment of Bank Health: Case Study of PT Bank Pembangunan Daerah Jawa Timur Tbk Period 2018-2022."
  id: *fakhruddin
ruliana-2016: {en: "Ruliana, Hariyadi & Winarsih (2016)", id: "Ruliana, Hariyadi & Winarsih (2016)"}
ruliana-2016.full:
  en: &ruliana Ruliana, T., Hariyadi, R. M. & Winarsih, S. (2016). Health Level of Bank Using Risk Based Bank Rating. Scientific Papers Series Management, Economic Engineering in Agriculture and Rural Development 16(1).
  id: *ruliana
rural-self-assessment:
  en: "A rural-bank group's self-assessment application"
  id: "Aplikasi penilaian sendiri milik sebuah grup BPR"
rural-self-assessment.full:
  en: "A rural-bank group's self-assessment application (github.com/ryonoven/takol_nbp). Its weights and bands are said to be those of SEOJK 11/SEOJK.03/2022, whose text was not found."
  id: "Aplikasi penilaian sendiri milik sebuah grup BPR (github.com/ryonoven/takol_nbp). Bobot dan rentangnya disebut berasal dari SEOJK 11/SEOJK.03/2022, yang teksnya tidak ditemukan."
usual-points: {en: The points bands common in this literature, id: Rentang poin yang lazim dalam literatur ini}

sebi-9-24-car:
  en: SE BI 9/24/DPbS (2007), attachment 1a, PDF page 10 (written for sharia banks, no longer in force)
  id: SE BI 9/24/DPbS (2007), lampiran 1a, halaman PDF 10 (untuk bank syariah, sudah tidak berlaku)
sebi-9-24-car.full: &circular
  en: Bank Indonesia (2007). Circular letter SE BI 9/24/DPbS, on rating sharia banks. No longer in force.
  id: Bank Indonesia (2007). Surat Edaran 9/24/DPbS, tentang penilaian bank syariah. Sudah tidak berlaku.
sebi-9-24-npf:
  en: SE BI 9/24/DPbS (2007), attachment 1b, PDF page 26, as NPF (written for sharia banks, no longer in force)
  id: SE BI 9/24/DPbS (2007), lampiran 1b, halaman PDF 26, sebagai NPF (untuk bank syariah, sudah tidak berlaku)
sebi-9-24-npf.full: *circular
sebi-9-24-nom:
  en: SE BI 9/24/DPbS (2007), attachment 1c, PDF page 30, as NOM (written for sharia banks, no longer in force)
  id: SE BI 9/24/DPbS (2007), lampiran 1c, halaman PDF 30, sebagai NOM (untuk bank syariah, sudah tidak berlaku)
sebi-9-24-nom.full: *circular
sebi-9-24-roa:
  en: SE BI 9/24/DPbS (2007), attachment 1c, PDF page 31 (written for sharia banks, no longer in force)
  id: SE BI 9/24/DPbS (2007), lampiran 1c, halaman PDF 31 (untuk bank syariah, sudah tidak berlaku)
sebi-9-24-roa.full: *circular
sebi-9-24-reo:
  en: SE BI 9/24/DPbS (2007), attachment 1c, PDF page 32, as REO (written for sharia banks, no longer in force)
  id: SE BI 9/24/DPbS (2007), lampiran 1c, halaman PDF 32, sebagai REO (untuk bank syariah, sudah tidak berlaku)
sebi-9-24-reo.full: *circular

pojk-4-2016.full:
  en: Otoritas Jasa Keuangan (2016). POJK 4/POJK.03/2016, on rating the soundness of commercial banks.
  id: Otoritas Jasa Keuangan (2016). POJK 4/POJK.03/2016, tentang penilaian tingkat kesehatan bank umum.
minimum-capital:
  en: "PBI 14/18/PBI/2012 art. 2(3) (read; written for conventional banks); carried over by POJK 11/POJK.03/2016 art. 2(3)."
  id: "PBI 14/18/PBI/2012 Pasal 2 ayat (3) (terverifikasi; untuk bank konvensional); dilanjutkan oleh POJK 11/POJK.03/2016 Pasal 2 ayat (3)."
capital-2004:
  en: "PBI 6/9/PBI/2004 art. 5(2) (read): CAR under 8% put a commercial bank under special surveillance."
  id: "PBI 6/9/PBI/2004 Pasal 5 ayat (2) (terverifikasi): KPMM di bawah 8% menempatkan bank umum dalam pengawasan khusus."
capital-2012:
  en: "PBI 14/18/PBI/2012 art. 2(3) (read): 8% to 14%, by risk profile. POJK 11/POJK.03/2016 carried it over."
  id: "PBI 14/18/PBI/2012 Pasal 2 ayat (3) (terverifikasi): 8% sampai 14%, sesuai profil risiko. Dilanjutkan oleh POJK 11/POJK.03/2016."
capital-2016:
  en: "POJK 11/POJK.03/2016 art. 2(3) (read): 8% to 14%, by risk profile. OJK may set more."
  id: "POJK 11/POJK.03/2016 Pasal 2 ayat (3) (terverifikasi): 8% sampai 14%, sesuai profil risiko. OJK dapat menetapkan lebih tinggi."
capital-sharia:
  en: "POJK 5/2024 arts. 60(2) and 63 (read) name 8% and the risk-profile minimum for commercial banks, from 27 March 2024. Sharia banks' own capital rule was not read."
  id: "POJK 5/2024 Pasal 60 ayat (2) dan 63 (terverifikasi) menyebut 8% dan KPMM sesuai profil risiko bagi bank umum, sejak 27 Maret 2024. Ketentuan permodalan khusus bank syariah belum dibaca."
tier1-2016:
  en: "POJK 11/POJK.03/2016 art. 11(2) and (3) (read, without its amendments)."
  id: "POJK 11/POJK.03/2016 Pasal 11 ayat (2) dan (3) (terverifikasi, tanpa perubahannya)."
buffer:
  en: "POJK 11/POJK.03/2016 arts. 3, 4, 6 and 8; POJK 12/POJK.03/2021 art. 153 (read). A shortfall restricts dividends."
  id: "POJK 11/POJK.03/2016 Pasal 3, 4, 6, dan 8; POJK 12/POJK.03/2021 Pasal 153 (terverifikasi). Kekurangannya membatasi pembagian laba."
core-capital:
  en: "POJK 12/POJK.03/2020 (secondary: OJK's questions and answers on it, 7 and 9)."
  id: "POJK 12/POJK.03/2020 (sumber sekunder: tanya jawab OJK, nomor 7 dan 9)."
leverage:
  en: "POJK 31/POJK.03/2019 arts. 2(3) and 6(6) (read)."
  id: "POJK 31/POJK.03/2019 Pasal 2 ayat (3) dan Pasal 6 ayat (6) (terverifikasi)."
lcr:
  en: "POJK 42/POJK.03/2015 arts. 2(4), 3(3) and 5; POJK 12/POJK.03/2021 art. 153 (read). OJK may allow a fall below it."
  id: "POJK 42/POJK.03/2015 Pasal 2 ayat (4), 3 ayat (3), dan 5; POJK 12/POJK.03/2021 Pasal 153 (terverifikasi). OJK dapat mengizinkan nilai di bawahnya."
lcr-2024:
  en: "POJK 42/POJK.03/2015 art. 2(4), for all conventional banks by POJK 19/2024 (read; KBMI 1's first reporting date was not). OJK may allow a fall below it."
  id: "POJK 42/POJK.03/2015 Pasal 2 ayat (4), bagi semua bank konvensional menurut POJK 19/2024 (terverifikasi; tanggal laporan pertama KBMI 1 belum dibaca). OJK dapat mengizinkan nilai di bawahnya."
nsfr:
  en: "POJK 50/POJK.03/2017 arts. 2(4), 4 and 8(1) (read). OJK may set another figure."
  id: "POJK 50/POJK.03/2017 Pasal 2 ayat (4), 4, dan 8 ayat (1) (terverifikasi). OJK dapat menetapkan angka lain."
nsfr-2024:
  en: "POJK 50/POJK.03/2017 art. 2(4), for all conventional banks by POJK 20/2024 art. 15A (read). OJK may set another figure."
  id: "POJK 50/POJK.03/2017 Pasal 2 ayat (4), bagi semua bank konvensional menurut POJK 20/2024 Pasal 15A (terverifikasi). OJK dapat menetapkan angka lain."
sharia-liquidity:
  en: "POJK 20/2025 art. 2(6) and (7) (read, without its phase-in dates)."
  id: "POJK 20/2025 Pasal 2 ayat (6) dan (7) (terverifikasi, tanpa tahapan pemberlakuannya)."
open-position:
  en: "PBI 12/10/PBI/2010, amending art. 2(1) (read in Bank Indonesia's translation; later changes were not checked)."
  id: "PBI 12/10/PBI/2010, perubahan Pasal 2 ayat (1) (terverifikasi pada terjemahan Bank Indonesia; perubahan sesudahnya belum diperiksa)."
lending-limit:
  en: "POJK 32/POJK.03/2018 arts. 4 and 5 (read, without its amendments)."
  id: "POJK 32/POJK.03/2018 Pasal 4 dan 5 (terverifikasi, tanpa perubahannya)."
own-account:
  en: "By the bank's own account in its report. The rule's text was not read."
  id: "Menurut laporan bank sendiri. Teks ketentuannya belum dibaca."
bpr-capital-2015:
  en: "POJK 5/POJK.03/2015 arts. 2, 4 and 17 (read), by 31 December 2019."
  id: "POJK 5/POJK.03/2015 Pasal 2, 4, dan 17 (terverifikasi), paling lambat 31 Desember 2019."
bpr-core-2015:
  en: "POJK 5/POJK.03/2015 art. 13 (read)."
  id: "POJK 5/POJK.03/2015 Pasal 13 (terverifikasi)."
bpr-capital-2026:
  en: "POJK 7/2026 arts. 2, 4 and 14 (read), from 30 June 2026."
  id: "POJK 7/2026 Pasal 2, 4, dan 14 (terverifikasi), sejak 30 Juni 2026."
bprs-capital:
  en: "POJK 5/POJK.03/2015 art. 2 (read) set 12% for BPR. Sharia rural banks' rule is POJK 66/POJK.03/2016."
  id: "POJK 5/POJK.03/2015 Pasal 2 (terverifikasi) menetapkan 12% bagi BPR. Ketentuan BPRS adalah POJK 66/POJK.03/2016."
rural-status:
  en: "POJK 28/2023 art. 5 (read): under 12%, a BPR or BPRS is placed in recovery, from 31 December 2023."
  id: "POJK 28/2023 Pasal 5 (terverifikasi): di bawah 12%, BPR atau BPRS ditetapkan dalam penyehatan, sejak 31 Desember 2023."
rural-cash:
  en: "POJK 28/2023 art. 5 (read): a three-month average under 5% places a BPR or BPRS in recovery."
  id: "POJK 28/2023 Pasal 5 (terverifikasi): rata-rata tiga bulan di bawah 5% menempatkan BPR atau BPRS dalam penyehatan."
rural-capital:
  en: "POJK 5/POJK.03/2015 arts. 2 and 17, for BPR by 31 December 2019; POJK 28/2023 art. 5, for BPR and BPRS from 31 December 2023; POJK 7/2026 art. 2 (all read)."
  id: "POJK 5/POJK.03/2015 Pasal 2 dan 17, bagi BPR paling lambat 31 Desember 2019; POJK 28/2023 Pasal 5, bagi BPR dan BPRS sejak 31 Desember 2023; POJK 7/2026 Pasal 2 (semuanya terverifikasi)."
net-npl:
  en: "PBI 6/9/PBI/2004 art. 2(2)(g) (read), carried over by POJK 15/POJK.03/2017, made net NPL above 5% a ground for supervision. It has not been one since 27 March 2024 (POJK 5/2024 art. 60(2), read)."
  id: "PBI 6/9/PBI/2004 Pasal 2 ayat (2) huruf g (terverifikasi), dilanjutkan oleh POJK 15/POJK.03/2017, menjadikan NPL neto di atas 5% kriteria pengawasan. Kriteria itu tidak berlaku lagi sejak 27 Maret 2024 (POJK 5/2024 Pasal 60 ayat (2), terverifikasi)."
npl-bands:
  en: "SE BI 9/24/DPbS (2007), attachment 1b (read; for sharia banks, no longer in force), ranked 8% as 4 and 12% as 5."
  id: "SE BI 9/24/DPbS (2007), lampiran 1b (terverifikasi; untuk bank syariah, sudah tidak berlaku), memberi peringkat 4 mulai 8% dan peringkat 5 mulai 12%."
roa-bands:
  en: "SE BI 9/24/DPbS (2007), attachment 1c (read; for sharia banks, no longer in force), ranked a loss as 5."
  id: "SE BI 9/24/DPbS (2007), lampiran 1c (terverifikasi; untuk bank syariah, sudah tidak berlaku), memberi peringkat 5 untuk rugi."
resolution:
  en: "POJK 5/2024 arts. 61 and 63, and for rural banks POJK 28/2023 arts. 6 and 11 (read), place a bank whose capital is beyond recovery in resolution."
  id: "POJK 5/2024 Pasal 61 dan 63, serta bagi BPR/BPRS POJK 28/2023 Pasal 6 dan 11 (terverifikasi), menetapkan bank yang modalnya tidak dapat dipulihkan dalam resolusi."
ldr-corridor-2011:
  en: "PBI 12/19/PBI/2010 art. 10 (read): 78% to 100% from 1 March 2011."
  id: "PBI 12/19/PBI/2010 Pasal 10 (terverifikasi): 78% sampai 100% sejak 1 Maret 2011."
ldr-corridor-2013:
  en: "PBI 15/7/PBI/2013, amending art. 10 (read): 78% to 92% from 2 December 2013; replaced from 2015 by other measures."
  id: "PBI 15/7/PBI/2013, perubahan Pasal 10 (terverifikasi): 78% sampai 92% sejak 2 Desember 2013; sejak 2015 diganti dengan rasio lain."
action-plan:
  en: POJK 4/POJK.03/2016 art. 13 (read) requires an action plan when a factor or the composite is officially rated 4 or 5.
  id: POJK 4/POJK.03/2016 Pasal 13 (terverifikasi) mewajibkan rencana tindak bila suatu faktor atau komposit resmi berperingkat 4 atau 5.
