# Refusals
error.suffix:
  en: "{file}: the name must end in one of {suffixes}, which chooses the form."
  id: "{file}: nama berkas harus berakhiran salah satu dari {suffixes}, yang menentukan bentuknya."
error.no_folder:
  en: "{file}: there is no folder {folder}. Create it, or choose another."
  id: "{file}: folder {folder} tidak ada. Buat folder itu, atau pilih yang lain."
error.not_a_file:
  en: "{file} is a folder or a device, not a file. Choose another name."
  id: "{file} adalah folder atau perangkat, bukan berkas. Pilih nama lain."
error.input:
  en: "{file} is one of the inputs, and is never overwritten. Choose another name or folder."
  id: "{file} termasuk berkas masukan, sehingga tidak akan ditimpa. Pilih nama atau folder lain."
error.denied:
  en: "{file} was not written: it is read-only, open in another program, or in a folder that you may not write to. Close it, or choose another place."
  id: "{file} tidak ditulis: berkas hanya-baca, sedang dibuka program lain, atau foldernya tidak boleh ditulisi. Tutup berkas itu, atau pilih tempat lain."
error.full:
  en: "{file} was not written: the disk is full. Free some space, or choose another drive."
  id: "{file} tidak ditulis: disk penuh. Kosongkan sebagian ruang, atau pilih drive lain."
error.write:
  en: "{file} was not written ({reason}). Choose another name or place."
  id: "{file} tidak ditulis ({reason}). Pilih nama atau tempat lain."
error.nothing:
  en: "There is nothing to export yet. Read a report or enter a bank's figures first."
  id: "Belum ada yang dapat diekspor. Baca laporan atau isi angka bank terlebih dahulu."
error.mixed:
  en: "One export holds one scheme and one basis. Export each by itself."
  id: "Satu ekspor memuat satu skema dan satu dasar. Ekspor masing-masing secara terpisah."
