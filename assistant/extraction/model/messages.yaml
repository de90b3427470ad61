fell_back:
  en: "{file}: the language model failed, so this is the layout reader's result alone. {fault}"
  id: "{file}: model bahasa gagal, sehingga ini hasil pembaca tata letak saja. {fault}"
in_file: {en: "{file}: {said}", id: "{file}: {said}"}
tokens:
  en: "Tokens used: {input_tokens} in, {output_tokens} out. Requests: {requests}."
  id: "Token terpakai: {input_tokens} masuk, {output_tokens} keluar. Permintaan: {requests}."
no_tokens:
  en: "The server reported no tokens. Requests: {requests}."
  id: "Server tidak melaporkan jumlah token. Permintaan: {requests}."
failed_files:
  en: "The language model failed on {count} of {total} reports. {fault}"
  id: "Model bahasa gagal pada {count} dari {total} laporan. {fault}"
agreed:
  en: "{file}: figures on which {model} and the layout reader agree: {count}."
  id: "{file}: angka yang dibaca sama oleh {model} dan pembaca tata letak: {count}."
added:
  en: "{file}: only the language model identified these. Each is printed on its page; check that it is what the model takes it for: {figures}."
  id: "{file}: angka berikut hanya dikenali oleh model bahasa. Semuanya tercetak di halamannya; pastikan maknanya sesuai: {figures}."
disputed:
  en: "{file}: the readings of these differ and no check decides, so they have no value until you choose: {figures}."
  id: "{file}: hasil baca angka berikut berbeda dan tidak ada uji yang dapat memutuskan, sehingga nilainya kosong sampai Anda memilih: {figures}."
dropped:
  en: "{file}: these answers of the language model were dropped: {answers}."
  id: "{file}: jawaban model bahasa berikut tidak dipakai: {answers}."
unsent:
  en: "{file}: the model's allowance of tokens or time ran out before tables on these pages: {pages}."
  id: "{file}: jatah token atau waktu model habis sebelum tabel di halaman berikut: {pages}."
more: {en: "and {count} more", id: "dan {count} lainnya"}
figure: {en: "{name} (page {page})", id: "{name} (hlm. {page})"}
rejection:
  en: "{name} as {printed} on page {page} ({reason})"
  id: "{name} sebesar {printed} di hlm. {page} ({reason})"
reason.not_on_page: {en: "not found there", id: "tidak ditemukan di sana"}
reason.wrong_table: {en: "not in a table of the bank's own totals", id: "bukan dari tabel angka bank sendiri"}
reason.wrong_row: {en: "printed in another row", id: "tercetak di baris lain"}
reason.wrong_column: {en: "printed for another column or period", id: "tercetak untuk kolom atau periode lain"}
reason.something_else: {en: "that row is something else", id: "baris itu pos lain"}
reason.unusable: {en: "that row cannot give such a figure", id: "baris itu tidak mungkin berisi angka tersebut"}
reason.contradicted: {en: "the report's other figures contradict it", id: "bertentangan dengan angka lain dalam laporan"}
reason.unproved:
  en: "neither its label nor a check shows that it is this figure, and all of it"
  id: "label maupun uji tidak membuktikan bahwa itu angka yang dimaksud secara utuh"
reason.fails_check: {en: "fails the check of {check}", id: "tidak lolos uji {check}"}
reason.hidden: {en: "not visible on the page", id: "tidak terlihat di halaman"}
reason.not_the_score:
  en: "the sentence does not state the bank's own result"
  id: "kalimat itu tidak menyatakan hasil penilaian bank sendiri"
