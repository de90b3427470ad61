# What a scheme's `study` and `found_in`, and a warning line's `source`, may name. `.full` is for a list of references.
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
rural-capital:
  en: An OJK rule on the supervision of rural banks (read; its number is not confirmed). It names 8% to under 12%.
  id: Peraturan OJK tentang pengawasan BPR dan BPRS (isinya terverifikasi; nomornya belum terkonfirmasi). Kriterianya 8% sampai kurang dari 12%.
net-npl:
  en: PBI 6/9/PBI/2004 art. 2(2)(g) (read); carried over by POJK 15/POJK.03/2017 art. 3(2). It is not known whether POJK 5/2024 keeps it.
  id: PBI 6/9/PBI/2004 Pasal 2 ayat (2) huruf g (terverifikasi); dilanjutkan oleh POJK 15/POJK.03/2017 Pasal 3 ayat (2). Belum diketahui apakah POJK 5/2024 mempertahankannya.
ldr-corridor-2011:
  en: "PBI 12/19/PBI/2010 art. 10 (read): 78% to 100% from 1 March 2011."
  id: "PBI 12/19/PBI/2010 Pasal 10 (terverifikasi): 78% sampai 100% sejak 1 Maret 2011."
ldr-corridor-2013:
  en: "PBI 15/7/PBI/2013, amending art. 10 (read): 78% to 92% from 2 December 2013; replaced from 2015 by other measures."
  id: "PBI 15/7/PBI/2013, perubahan Pasal 10 (terverifikasi): 78% sampai 92% sejak 2 Desember 2013; sejak 2015 diganti dengan rasio lain."
action-plan:
  en: POJK 4/POJK.03/2016 art. 13 (read) requires an action plan when a factor or the composite is officially rated 4 or 5.
  id: POJK 4/POJK.03/2016 Pasal 13 (terverifikasi) mewajibkan rencana tindak bila suatu faktor atau komposit resmi berperingkat 4 atau 5.
