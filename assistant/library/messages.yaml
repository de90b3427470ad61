full:
  en: "The disk that holds the library ({folder}) is full, so nothing was changed. Free some space and try again."
  id: "Disk tempat pustaka ({folder}) penuh, sehingga tidak ada yang diubah. Kosongkan sebagian ruang lalu coba lagi."
read_only:
  en: "The library in {folder} is read-only, in use or closed to you, so nothing was changed. Check the folder's permissions, or set RBBR_HOME to another folder."
  id: "Pustaka di {folder} hanya dapat dibaca, sedang dipakai, atau tertutup bagi Anda, sehingga tidak ada yang diubah. Periksa izin foldernya, atau arahkan RBBR_HOME ke folder lain."
busy:
  en: "Another program is holding the library in {folder}, so nothing was changed. Close it and try again."
  id: "Pustaka di {folder} sedang dikunci program lain, sehingga tidak ada yang diubah. Tutup program itu lalu coba lagi."
unusable:
  en: "The library in {folder} cannot be used ({reason}), so nothing was changed. Check the folder and the free space on its disk, or set RBBR_HOME to another folder."
  id: "Pustaka di {folder} tidak dapat dipakai ({reason}), sehingga tidak ada yang diubah. Periksa folder dan sisa ruang disknya, atau arahkan RBBR_HOME ke folder lain."
damaged:
  en: "The library in {folder} is damaged, and has been left as it is. Restore library.sqlite from a backup, or rename it to start a new one; your reports are still in the folder named files."
  id: "Pustaka di {folder} rusak dan dibiarkan apa adanya. Pulihkan library.sqlite dari cadangan, atau ganti namanya untuk memulai pustaka baru; laporan Anda tetap ada di folder files."
newer:
  en: "The library in {folder} was written by a newer rbbr-assistant (format {found}; this one reads {known}), and has been left as it is. Upgrade, or set RBBR_HOME to another folder."
  id: "Pustaka di {folder} ditulis oleh rbbr-assistant yang lebih baru (format {found}; versi ini membaca format {known}) dan dibiarkan apa adanya. Perbarui aplikasi, atau arahkan RBBR_HOME ke folder lain."
no_file:
  en: "{file}: there is no such file; check its name and folder."
  id: "{file}: berkas tidak ditemukan; periksa nama dan foldernya."
unreadable:
  en: "{file}: it cannot be opened ({reason}); check its permissions, and close any program that has it open."
  id: "{file}: tidak dapat dibuka ({reason}); periksa izinnya, dan tutup program yang sedang membukanya."
changed:
  en: "{file}: it changed while it was being read; wait until it is complete and try again."
  id: "{file}: berkas berubah saat sedang dibaca; tunggu hingga lengkap lalu coba lagi."
no_report:
  en: "The library has no report {report}. Look in its list (rbbr library list)."
  id: "Pustaka tidak memuat laporan {report}. Lihat daftarnya (rbbr library list)."
copy_missing:
  en: "{file}: the library's copy of this file is gone. Add the file again; its corrections are kept."
  id: "{file}: salinan berkas ini di pustaka hilang. Tambahkan lagi berkasnya; koreksinya tetap tersimpan."
does_not_fit:
  en: "{title}: your correction of {name} is not in use. {reason} Correct it again, or undo it."
  id: "{title}: koreksi Anda atas {name} tidak dipakai. {reason} Koreksi ulang, atau batalkan."
earlier_reader:
  en: "{file} was read by another version ({version}), and this one may find more or correct it. Read it again from the library; your corrections are kept."
  id: "{file} dibaca oleh versi lain ({version}); versi ini mungkin menemukan lebih banyak atau membetulkannya. Baca ulang dari pustaka; koreksi Anda tetap tersimpan."
