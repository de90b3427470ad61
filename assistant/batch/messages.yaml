no_reports:
  en: "{folder}: this folder holds no reports ({kinds})."
  id: "{folder}: folder ini tidak berisi laporan ({kinds})."
closed_folder:
  en: "{folder}: this folder cannot be opened ({reason}); check its permissions."
  id: "{folder}: folder ini tidak dapat dibuka ({reason}); periksa izinnya."
cannot_save:
  en: "Results could not be saved in {folder} ({reason}), so the next run reads those files again. Free some space, or set RBBR_HOME to another folder."
  id: "Hasil tidak dapat disimpan di {folder} ({reason}), sehingga berkasnya akan dibaca lagi pada proses berikutnya. Kosongkan ruang, atau arahkan RBBR_HOME ke folder lain."
copy:
  en: "{file}: it is the same file as {first}, and counts once."
  id: "{file}: isinya sama dengan {first}, sehingga dihitung sekali."
no_dask:
  en: "--scheduler needs Dask. Install it with: pip install 'rbbr-assistant[cluster]'"
  id: "--scheduler memerlukan Dask. Pasang dengan: pip install 'rbbr-assistant[cluster]'"
no_scheduler:
  en: "No Dask scheduler answers at {address}. Check the address and that it is running; files already read are kept."
  id: "Tidak ada penjadwal Dask yang menjawab di {address}. Periksa alamatnya dan pastikan sudah berjalan; berkas yang sudah dibaca tetap tersimpan."
no_workers:
  en: "The Dask cluster at {address} has no workers. Start some with `dask worker {address}`; files already read are kept."
  id: "Klaster Dask di {address} tidak memiliki worker. Jalankan dengan `dask worker {address}`; berkas yang sudah dibaca tetap tersimpan."
other_version:
  en: "A worker of the cluster has another version of rbbr-assistant. Install the same one on every machine."
  id: "Ada worker klaster yang memakai rbbr-assistant versi lain. Pasang versi yang sama di setiap mesin."
cluster_fault:
  en: "The Dask cluster at {address} could not run the job ({kind}). Its scheduler and workers all need this version of rbbr-assistant[cluster]; files already read are kept."
  id: "Klaster Dask di {address} tidak dapat menjalankan pekerjaan ini ({kind}). Penjadwal dan semua worker memerlukan rbbr-assistant[cluster] versi ini; berkas yang sudah dibaca tetap tersimpan."
lost:
  en: "{file}: every cluster worker that took it died; read it on its own with `rbbr assess`."
  id: "{file}: setiap worker klaster yang membacanya mati; baca tersendiri dengan `rbbr assess`."
cannot_clear:
  en: "The results in {folder} could not be deleted ({reason})."
  id: "Hasil di {folder} tidak dapat dihapus ({reason})."
