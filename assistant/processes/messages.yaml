cancelled:
  en: "{file}: reading was cancelled."
  id: "{file}: pembacaan dibatalkan."
too_slow:
  en: "{file}: reading was stopped at the limit of {seconds} seconds; split the file, or keep only the financial pages."
  id: "{file}: pembacaan dihentikan pada batas {seconds} detik; pecah berkasnya, atau ambil halaman keuangannya saja."
too_big:
  en: "{file}: reading was stopped at the memory limit of {megabytes} MB; split the file, or keep only the financial pages."
  id: "{file}: pembacaan dihentikan pada batas memori {megabytes} MB; pecah berkasnya, atau ambil halaman keuangannya saja."
crashed:
  en: "{file}: the process reading it crashed (status {status}). The file may be damaged, or have more shapes than fit in memory. Download it again, or print its financial pages to a new PDF."
  id: "{file}: proses yang membacanya berhenti mendadak (status {status}). Berkasnya mungkin rusak, atau memuat lebih banyak gambar vektor daripada yang muat di memori. Unduh lagi, atau cetak halaman keuangannya ke PDF baru."
fault:
  en: "{file}: the reader failed on it ({kind}); save the file again or type its figures in, and please report this."
  id: "{file}: pembaca gagal memprosesnya ({kind}); simpan ulang berkasnya atau ketik angkanya, dan mohon laporkan hal ini."
cannot_start:
  en: "{file}: no process could be started to read it ({reason}); close other programs and try again."
  id: "{file}: proses untuk membacanya tidak dapat dijalankan ({reason}); tutup program lain lalu coba lagi."
