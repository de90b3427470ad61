bad_model:
  en: "Name the model as provider:name, such as ollama:qwen3:8b. The providers are {providers}. For an OpenAI-compatible server, use openai:NAME with its base URL."
  id: "Tulis model sebagai penyedia:nama, misalnya ollama:qwen3:8b. Penyedianya: {providers}. Untuk server yang kompatibel dengan OpenAI, gunakan openai:NAMA beserta base URL-nya."
bad_url:
  en: "The base URL must look like http://localhost:8080/v1, with no password or query in it. Give the key by itself (RBBR_API_KEY)."
  id: "Base URL harus berbentuk seperti http://localhost:8080/v1, tanpa kata sandi atau query. Berikan kunci API secara terpisah (RBBR_API_KEY)."
bad_key:
  en: "The API key holds a space or a character that no key has. Copy it again."
  id: "Kunci API memuat spasi atau karakter yang tidak lazim. Salin ulang kuncinya."
bad_timeout:
  en: "RBBR_TIMEOUT must be a number of seconds, above 0 and at most 3600."
  id: "RBBR_TIMEOUT harus berupa jumlah detik, di atas 0 dan paling banyak 3600."
url_without_model:
  en: "A base URL needs a model too (--model openai:NAME)."
  id: "Base URL perlu disertai model (--model openai:NAMA)."
destination.local:
  en: "Report pages and questions will be sent to {model} at {host}, a server on this computer."
  id: "Halaman laporan dan pertanyaan akan dikirim ke {model} di {host}, server di komputer ini."
destination.remote:
  en: "Report pages and questions will be sent to {model} at {host}, outside this computer."
  id: "Halaman laporan dan pertanyaan akan dikirim ke {model} di {host}, di luar komputer ini."
destination.unencrypted:
  en: "Report pages and questions will be sent unencrypted to {model} at {host}, outside this computer."
  id: "Halaman laporan dan pertanyaan akan dikirim tanpa enkripsi ke {model} di {host}, di luar komputer ini."
destination.relayed:
  en: "Report pages and questions will be sent to {host}, and on to Ollama's cloud outside this computer, where {model} runs."
  id: "Halaman laporan dan pertanyaan akan dikirim ke {host}, lalu diteruskan ke cloud Ollama di luar komputer ini, tempat {model} berjalan."
key.hosted:
  en: "Set {variable} to a valid key."
  id: "Isi {variable} dengan kunci yang berlaku."
key.other:
  en: "Set RBBR_API_KEY to a valid key and RBBR_BASE_URL to {url}: a key is sent only to the address it was set for."
  id: "Isi RBBR_API_KEY dengan kunci yang berlaku dan RBBR_BASE_URL dengan {url}: kunci hanya dikirim ke alamat yang ditetapkan untuknya."
fault.not_installed:
  en: "The client for {provider} is not installed, so nothing will be sent. Run: {command}"
  id: "Klien untuk {provider} belum terpasang, sehingga tidak ada yang dikirim. Jalankan: {command}"
fault.no_key:
  en: "{model} needs an API key. {key_advice}"
  id: "{model} memerlukan kunci API. {key_advice}"
fault.wrong_key:
  en: "{url} did not accept the API key. {key_advice}"
  id: "{url} menolak kunci API. {key_advice}"
fault.not_found:
  en: "{url} does not know {model}. Check the model's name (ollama pull NAME fetches one for Ollama) and the base URL, which ends in /v1 for most OpenAI-compatible servers."
  id: "{url} tidak mengenal {model}. Periksa nama model (di Ollama, unduh dengan ollama pull NAMA) dan base URL, yang umumnya berakhiran /v1 pada server yang kompatibel dengan OpenAI."
fault.unreachable:
  en: "{url} could not be reached. Check the address and the network, and that the server is running."
  id: "{url} tidak dapat dihubungi. Periksa alamat dan jaringan, dan pastikan servernya berjalan."
fault.timeout:
  en: "{model} did not answer within {seconds} seconds. Allow more time (RBBR_TIMEOUT), or choose a faster model."
  id: "{model} tidak menjawab dalam {seconds} detik. Beri waktu lebih lama (RBBR_TIMEOUT), atau pilih model yang lebih cepat."
fault.rate_limit:
  en: "{url} is limiting requests (HTTP 429). Try again later, or check the account's quota."
  id: "{url} membatasi permintaan (HTTP 429). Coba lagi nanti, atau periksa kuota akun."
fault.server:
  en: "{url} failed with a server error (HTTP {detail}). Try again later, or look in the server's log."
  id: "{url} mengalami galat server (HTTP {detail}). Coba lagi nanti, atau lihat log servernya."
fault.too_long:
  en: "The request is too long for {model}. Set the window (RBBR_WINDOW) to its context, which must be at least 8,000 tokens."
  id: "Permintaan terlalu panjang untuk {model}. Sesuaikan jendela konteks (RBBR_WINDOW) dengan modelnya, paling sedikit 8.000 token."
fault.refused:
  en: "{url} refused the request (HTTP {detail}). Check the base URL and the key, and that {model} supports structured output and tools."
  id: "{url} menolak permintaan (HTTP {detail}). Periksa base URL dan kunci, dan pastikan {model} mendukung structured output dan tools."
fault.not_json:
  en: "{model} did not answer in the JSON form that was asked for. Choose a model and server that support structured output."
  id: "{model} tidak menjawab dalam format JSON yang diminta. Pilih model dan server yang mendukung structured output."
fault.cut_off:
  en: "The reply of {model} was cut off before its end. Allow a longer reply (RBBR_REPLY_TOKENS), above all for a model that thinks first."
  id: "Jawaban {model} terpotong sebelum selesai. Izinkan jawaban lebih panjang (RBBR_REPLY_TOKENS), terutama untuk model yang berpikir dahulu."
fault.unexpected:
  en: "The answer from {url} could not be understood ({detail}). Check that it is a server for {provider} models."
  id: "Jawaban dari {url} tidak dapat dipahami ({detail}). Pastikan alamat itu adalah server untuk model {provider}."
bad_window:
  en: "The model's window (RBBR_WINDOW) must be a whole number of tokens, at least 8000."
  id: "Jendela konteks model (RBBR_WINDOW) harus berupa jumlah token, paling sedikit 8000."
bad_reply_tokens:
  en: "RBBR_REPLY_TOKENS must be at least 256, and leave 5000 tokens of the window for the request."
  id: "RBBR_REPLY_TOKENS paling sedikit 256, dan harus menyisakan 5000 token dari jendela konteks untuk permintaan."
bad_parallel:
  en: "RBBR_PARALLEL must be a number of requests from 1 to 32."
  id: "RBBR_PARALLEL harus berupa jumlah permintaan, dari 1 sampai 32."
bad_send_images:
  en: "RBBR_SEND_IMAGES must be yes or no."
  id: "RBBR_SEND_IMAGES harus yes atau no."
destination.images:
  en: "Pictures of scanned pages will be sent too."
  id: "Gambar halaman hasil pindaian juga akan dikirim."
fault.no_credit:
  en: "The account at {url} has no credit left. Add credit, or choose another model."
  id: "Saldo akun di {url} habis. Isi saldo, atau pilih model lain."
fault.overloaded:
  en: "{url} is overloaded or still starting. Try again in a few minutes."
  id: "{url} sedang kelebihan beban atau belum siap. Coba lagi beberapa menit lagi."
fault.withheld:
  en: "The provider stopped the reply of {model}, as a content filter does. Try again, or choose another model."
  id: "Penyedia menghentikan jawaban {model}, misalnya karena filter konten. Coba lagi, atau pilih model lain."
fault.no_tools:
  en: "{model} does not call tools, which the chat needs. Choose a model that supports them."
  id: "{model} tidak memanggil tool, padahal obrolan memerlukannya. Pilih model yang mendukungnya."
