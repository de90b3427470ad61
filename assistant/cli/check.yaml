which_folder:
  en: "Give a FOLDER to score or to --record, or give --sample alone."
  id: "Berikan FOLDER untuk dinilai atau direkam dengan --record, atau berikan --sample saja."
sample: {en: "The sample is in {folder}", id: "Contohnya ada di {folder}"}
kind: {en: Kind, id: Jenis}
right: {en: Right, id: Benar}
missing: {en: Missing, id: Terlewat}
wrong: {en: Wrong, id: Salah}
uncited: {en: Uncited, id: Tanpa bukti}
file_fault: {en: File fault, id: Kesalahan berkas}
finding: {en: "{verdict}  {file}  {detail}", id: "{verdict}  {file}  {detail}"}
see_more: {en: Add -v to list what is not right., id: Tambahkan -v untuk merinci yang belum benar.}
kept: {en: "Kept the key of {file}", id: "Kunci untuk {file} tidak diubah"}
written: {en: "Wrote {file}", id: "Menulis {file}"}
review:
  en: A recorded key only repeats the reader. Compare each row with its page, and add the figures that it missed.
  id: Kunci rekaman hanya mengulang hasil pembaca. Cocokkan tiap baris dengan halamannya, dan tambahkan angka yang terlewat.
