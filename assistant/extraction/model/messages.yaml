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
unread:
  en: "{file}: the language model did not read these pages: {pages}. {why}"
  id: "{file}: model bahasa tidak membaca halaman berikut: {pages}. {why}"
allowance: {en: "The file's allowance of tokens or time ran out.", id: "Jatah token atau waktu untuk berkas ini habis."}
no_images:
  en: "{file}: {model} refused the pictures of scanned pages, and was sent their text alone."
  id: "{file}: {model} menolak gambar halaman pindaian, sehingga hanya teksnya yang dikirim."
only_model:
  en: "Only the language model could read this file. The layout reader said: {refusal}"
  id: "Berkas ini hanya dapat dibaca oleh model bahasa. Menurut pembaca tata letak: {refusal}"
failed_too: {en: "The language model failed on it too. {fault}", id: "Model bahasa juga gagal membacanya. {fault}"}
more: {en: "and {count} more", id: "dan {count} lainnya"}
figure: {en: "{name} (page {page})", id: "{name} (hlm. {page})"}
rejection: {en: "{figure}, as {reason}", id: "{figure}, karena {reason}"}
reason.not_on_page: {en: "it points at no number", id: "tidak menunjuk angka mana pun"}
reason.wrong_column: {en: "it stands in another column", id: "letaknya di kolom lain"}
reason.no_date: {en: "the words cited do not give its period", id: "kata yang dirujuk tidak menyatakan periodenya"}
reason.no_scope: {en: "the words cited give the other scope", id: "kata yang dirujuk menyatakan cakupan lain"}
reason.no_unit: {en: "nothing gives its unit", id: "satuannya tidak diketahui"}
reason.later: {en: "its period is after the report's own", id: "periodenya setelah tanggal laporan"}
reason.unusable: {en: "those numbers cannot give such a figure", id: "angka itu tidak mungkin menjadi pos tersebut"}
reason.taken:
  en: "the layout reader takes that number for another figure, period or scope"
  id: "pembaca tata letak membaca angka itu sebagai pos, periode, atau cakupan lain"
reason.contradicted: {en: "the report's other figures contradict it", id: "bertentangan dengan angka lain dalam laporan"}
trial.reading:
  en: "Reading reports"
  id: "Membaca laporan"
trial.chatting:
  en: "Chatting"
  id: "Mengobrol"
trial.works:
  en: "{task} will work."
  id: "{task} akan berfungsi."
trial.fails:
  en: "{task} will not work. {why}"
  id: "{task} tidak akan berfungsi. {why}"
trial.misread:
  en: "{model} answers in the right form, but did not find total assets on a trial page. Choose a larger model."
  id: "{model} menjawab dalam bentuk yang benar, tetapi tidak menemukan total aset pada halaman uji. Pilih model yang lebih besar."
