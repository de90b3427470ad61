# Small parts
more: {en: "{count} more", id: "{count} lainnya"}
missing: {en: "missing", id: "tidak ada"}
named: {en: "{name}: {state}.", id: "{name}: {state}."}
ranked: {en: "{value} (rank {rank})", id: "{value} (peringkat {rank})"}
for_months: {en: "{amount} for {months} months", id: "{amount} untuk {months} bulan"}
when: {en: "{day} ({scope})", id: "{day} ({scope})"}
the_composite: {en: "composite", id: "komposit"}
the_study: {en: "the study", id: "studi ini"}
that_period: {en: "that period", id: "periode itu"}
title.first: {en: "{title}:", id: "{title}:"}
title.last: {en: "({title})", id: "({title})"}
under_scheme: {en: "{title}, under scheme {scheme}", id: "{title}, menurut skema {scheme}"}
citation: {en: "{what}: {place}", id: "{what}: {place}"}

# What is not there
nothing_open:
  en: "No report is open. Add a bank's report first; until then I can explain terms and thresholds."
  id: "Belum ada laporan yang dibuka. Tambahkan laporan bank dahulu; sementara itu saya dapat menjelaskan istilah dan ambang batas."
bank.absent:
  en: "I have no figures for \"{name}\". Add its report, or ask about {banks}."
  id: "Saya tidak memiliki angka untuk \"{name}\". Tambahkan laporannya, atau tanyakan tentang {banks}."
bank.several: {en: "\"{name}\" could be {banks}. Which one?", id: "\"{name}\" bisa berarti {banks}. Yang mana?"}
bank.no_such_type:
  en: "None of the open banks is {type}. Which bank do you mean? I have {banks}."
  id: "Tidak ada {type} di antara bank yang dibuka. Bank mana yang Anda maksud? Yang tersedia: {banks}."
type.bprs: {en: "a sharia rural bank (BPRS)", id: "BPRS"}
type.bpr: {en: "a rural bank (BPR)", id: "BPR"}
type.bpd: {en: "named as a regional bank (BPD)", id: "yang bernama BPD"}
type.syariah: {en: "a sharia bank", id: "bank syariah"}
bank.which: {en: "Which bank? I have {banks}.", id: "Bank yang mana? Yang tersedia: {banks}."}
period.absent:
  en: "I have no figures for {period}. For {whose} I have {periods}."
  id: "Saya tidak memiliki angka untuk {period}. Untuk {whose} tersedia {periods}."
scope.absent:
  en: "I have no {scope} figures for {day}. The figures for that date are {others}."
  id: "Saya tidak memiliki angka {scope} untuk {day}. Yang tersedia untuk tanggal itu adalah angka {others}."
item.absent:
  en: "No figure for {name} was found for this period and scope."
  id: "Angka {name} tidak ditemukan untuk periode dan cakupan ini."
item.conflict:
  en: "The figure for {name} is in conflict, and has no value until you choose one."
  id: "Angka {name} bertentangan, dan tidak bernilai sampai Anda memilih salah satunya."
elsewhere: {en: "I do have it for {places}.", id: "Angkanya tersedia untuk {places}."}
no_ranks:
  en: "No ratio has a rank for this period. Ask what is missing."
  id: "Tidak ada rasio yang berperingkat untuk periode ini. Tanyakan data apa yang kurang."
term.unknown: {en: "\"{term}\" is not in my glossary.", id: "\"{term}\" tidak ada dalam daftar istilah saya."}

# Figures and ranks
headline: {en: "The composite is {headline}.", id: "Peringkat kompositnya {headline}."}
verdict: {en: "The verdict is {verdict}.", id: "Simpulannya {verdict}."}
verdict.was: {en: "It was {verdict}.", id: "Sebelumnya {verdict}."}
the_verdict: {en: "the verdict", id: "simpulan"}
factor: {en: "{factor}, rank {rank}: {states}.", id: "{factor}, peringkat {rank}: {states}."}
not_counted: {en: "Not counted in the composite: {states}.", id: "Tidak dihitung dalam komposit: {states}."}
uncounted: {en: "{name} is not counted in the composite.", id: "{name} tidak dihitung dalam komposit."}
estimate:
  en: "This is an estimate from public figures, not the official rating."
  id: "Ini perkiraan dari angka publik, bukan peringkat resmi."
composite.how:
  en: "The composite combines the ranks of {names}. There is no official formula."
  id: "Komposit menggabungkan peringkat {names}. Tidak ada rumus resminya."
formula: {en: "{name} = {formula}.", id: "{name} = {formula}."}
recomputed: {en: "Recomputed: {working}", id: "Hitung ulang: {working}"}
rated_value: {en: "The value that is rated is {state}.", id: "Nilai yang diberi peringkat adalah {state}."}
item.unranked: {en: "A line item has no rank of its own.", id: "Pos laporan tidak memiliki peringkat sendiri."}
item.place: {en: "It is from {place}.", id: "Sumbernya {place}."}
item.entered: {en: "You entered this figure.", id: "Angka ini diisi oleh Anda."}
input.place: {en: "{name}: {place}.", id: "{name}: {place}."}
trace:
  en: "{name} of {value} comes from {place}, printed as {rows}."
  id: "{name} sebesar {value} berasal dari {place}, tercetak sebagai {rows}."
row: {en: "{printed} in the row \"{label}\"", id: "{printed} pada baris \"{label}\""}
status: {en: "Status: {status} ({origin}).", id: "Status: {status} ({origin})."}
check.passed: {en: "Checks passed: {checks}.", id: "Pemeriksaan yang cocok: {checks}."}
check.failed: {en: "Checks failed: {checks}.", id: "Pemeriksaan yang tidak cocok: {checks}."}
alternative: {en: "Set aside: {value} ({place}; {reason}).", id: "Tidak dipakai: {value} ({place}; {reason})."}

# Weak and strong points
weakest: {en: "The weakest: {names}.", id: "Yang terlemah: {names}."}
weakest.none:
  en: "Every ranked ratio is at rank 1. The nearest to losing it is {names}."
  id: "Semua rasio yang dinilai berperingkat 1. Yang paling dekat ke batasnya adalah {names}."
strongest: {en: "The strongest: {names}.", id: "Yang terkuat: {names}."}
not_judged: {en: "Not judged, for lack of a value: {names}.", id: "Tidak dinilai karena angkanya tidak ada: {names}."}
start_with: {en: "Start with the weakest: {names}.", id: "Mulailah dari yang terlemah: {names}."}
remedy:
  en: "{name} is {state}. Banks improve it by {remedy}."
  id: "{name} sebesar {state}. Bank memperbaikinya dengan {remedy}."
warnings.none:
  en: "There are no flags, and every ratio of the composite has a value."
  id: "Tidak ada peringatan, dan semua rasio komposit tersedia."
warnings.only_gaps: {en: "There are no flags.", id: "Tidak ada peringatan."}
warnings.gaps: {en: "Missing from the composite:", id: "Yang belum tersedia untuk komposit:"}
warnings.flags: {en: "These need attention:", id: "Yang perlu diperhatikan:"}
flag: {en: "{severity}: {text}", id: "{severity}: {text}"}

# Changes
change.rose:
  en: "{name} rose by {size}, from {before} at {start} to {after} at {end}."
  id: "{name} naik {size}, dari {before} per {start} menjadi {after} per {end}."
change.fell:
  en: "{name} fell by {size}, from {before} at {start} to {after} at {end}."
  id: "{name} turun {size}, dari {before} per {start} menjadi {after} per {end}."
change.level:
  en: "{name} was unchanged at {after}, from {start} to {end}."
  id: "{name} tetap {after}, dari {start} sampai {end}."
change.unlike:
  en: "{name} was {before} at {start} and {after} at {end}. The periods differ in length, so the two do not compare."
  id: "{name} sebesar {before} per {start} dan {after} per {end}. Panjang periodenya berbeda, sehingga tidak dapat dibandingkan."
change.growth: {en: "{amount} ({growth}%)", id: "{amount} ({growth}%)"}
change.no_earlier:
  en: "I have no earlier figure for {name} to compare with. In this period it is {state}."
  id: "Saya tidak memiliki angka {name} sebelumnya sebagai pembanding. Pada periode ini nilainya {state}."
change.one_period:
  en: "I have no period before {day} in this scope. Add an earlier report to see what changed."
  id: "Saya tidak memiliki periode sebelum {day} dalam cakupan ini. Tambahkan laporan yang lebih lama untuk melihat perubahannya."
change.other_kind:
  en: "The two values are not of one kind: the earlier is {before}, and the later {after}."
  id: "Kedua nilai itu tidak sejenis: yang lama {before}, sedangkan yang baru {after}."
change.composite:
  en: "The composite went from {before} at {start} to {after} at {end}."
  id: "Komposit berubah dari {before} per {start} menjadi {after} per {end}."
change.composite_same:
  en: "The composite was {before} at {start}, and is still {after} at {end}."
  id: "Komposit {before} per {start}, dan tetap {after} per {end}."
change.worse: {en: "The rank worsened for {names}.", id: "Peringkat {names} memburuk."}
change.better: {en: "The rank improved for {names}.", id: "Peringkat {names} membaik."}
change.no_rank: {en: "No ratio changed its rank.", id: "Tidak ada rasio yang berubah peringkat."}
change.nothing_shared: {en: "No ratio has a value in both periods.", id: "Tidak ada rasio yang bernilai pada kedua periode."}
change.line: {en: "{name} {before} → {after}", id: "{name} {before} → {after}"}
change.lone: {en: "Known for only one of the two periods: {names}.", id: "Hanya tersedia untuk salah satu periode: {names}."}
change.quote: {en: "The report says: “{text}” ({place})", id: "Laporan menyebutkan: “{text}” ({place})"}
split.numerator: {en: "Numerator", id: "Pembilang"}
split.denominator: {en: "Denominator", id: "Penyebut"}
split.rose: {en: "{side}: {name} rose by {size}, which {effect}.", id: "{side}: {name} naik {size}, yang {effect}."}
split.fell: {en: "{side}: {name} fell by {size}, which {effect}.", id: "{side}: {name} turun {size}, yang {effect}."}
split.level: {en: "{side}: {name} did not change.", id: "{side}: {name} tidak berubah."}
split.adds: {en: "added {points}", id: "menambah {points}"}
split.takes: {en: "took off {points}", id: "mengurangi {points}"}
split.net: {en: "{amount} less {less}", id: "{amount} dikurangi {less}"}
split.annualised: {en: "annualised {name}", id: "{name} disetahunkan"}
split.average: {en: "average {name}", id: "rata-rata {name}"}
split.recomputed:
  en: "These explain the ratio as recomputed from line items, which moved by {sign}{points}."
  id: "Keduanya menjelaskan rasio hasil hitung ulang dari pos laporan, yang berubah {sign}{points}."
split.none:
  en: "I cannot split this between numerator and denominator, as I lack the same line items for both periods."
  id: "Perubahan ini tidak dapat dipilah menurut pembilang dan penyebut, karena pos yang sama tidak tersedia untuk kedua periode."
series: {en: "{name} over time:", id: "{name} dari waktu ke waktu:"}
series.ends:
  en: "{name} was highest at {high_day}, at {high}, and lowest at {low_day}, at {low}."
  id: "{name} tertinggi per {high_day}, sebesar {high}, dan terendah per {low_day}, sebesar {low}."
series.point: {en: "{day}: {state}", id: "{day}: {state}"}

# What if
premise.to: {en: "{name} were {to}", id: "{name} menjadi {to}"}
premise.times: {en: "{name} were multiplied by {times}, to {to}", id: "{name} dikalikan {times} menjadi {to}"}
premise.up: {en: "{name} rose by {by} to {to}", id: "{name} naik {by} menjadi {to}"}
premise.down: {en: "{name} fell by {by} to {to}", id: "{name} turun {by} menjadi {to}"}
premise.percent: {en: "{percent}%", id: "{percent}%"}
premise.share: {en: "{percent}% of its value", id: "{percent}% dari nilainya"}
what_if.same: {en: "If {premises}, the composite would stay {after}.", id: "Jika {premises}, komposit tetap {after}."}
what_if.moved:
  en: "If {premises}, the composite would be {after}. It is now {before}."
  id: "Jika {premises}, komposit akan menjadi {after}. Saat ini {before}."
what_if.verdict: {en: "The verdict, now {before}, would be {after}.", id: "Simpulannya, kini {before}, akan menjadi {after}."}
what_if.stress:
  en: "Ask for a stress test to follow the bad loans through to profit and capital."
  id: "Minta uji ketahanan (stress test) untuk melihat dampaknya pada laba dan modal."
stress.usual: {en: "Suppose that bad loans double.", id: "Andaikan kredit bermasalah menjadi dua kali lipat."}
stress.assumes: {en: "This assumes the following. {assumptions}", id: "Asumsinya sebagai berikut. {assumptions}"}
stress.other_rate:
  en: "You can give another loss rate, as in \"with a loss rate of 70%\"."
  id: "Anda dapat memakai tingkat kerugian lain, misalnya \"dengan tingkat kerugian 70%\"."
stress.takes:
  en: "A stress test takes a rise in bad loans, a fall in deposits, or both. For other figures, ask \"what if\"."
  id: "Uji ketahanan memakai kenaikan kredit bermasalah, penurunan dana pihak ketiga, atau keduanya. Untuk angka lain, tanyakan \"bagaimana jika\"."
limits.missed: {en: "The bank misses a limit.", id: "Ada batas ketentuan yang tidak terpenuhi."}
limits.uncertain: {en: "The bank may miss a limit.", id: "Ada batas ketentuan yang mungkin tidak terpenuhi."}
limits.met: {en: "The bank meets the limits whose figures were found.", id: "Batas ketentuan yang angkanya ditemukan terpenuhi."}
limits.unknown: {en: "That is not known from this report.", id: "Hal itu tidak diketahui dari laporan ini."}
limits.not_found: {en: "No figure was found for: {limits}.", id: "Angkanya tidak ditemukan untuk: {limits}."}
limits.no_rule:
  en: "No binding limit on {names} is known for this kind of bank in this period."
  id: "Tidak ada batas ketentuan yang diketahui atas {names} bagi jenis bank ini pada periode ini."
industry:
  en: "{name} is {value}, against an average of {average} for {group}: {difference}."
  id: "{name} sebesar {value}, sedangkan rata-rata {group} {average}: {difference}."
industry.lacks: {en: "There is no comparison for {names}.", id: "Tidak ada pembanding untuk {names}."}
what_if.ratio: {en: "{name} would go from {before} to {after}.", id: "{name} akan berubah dari {before} menjadi {after}."}
what_if.flag: {en: "It would raise a flag: {text}", id: "Itu akan memunculkan peringatan: {text}"}
what_if.still:
  en: "Every other figure is held still, so this is arithmetic and not a forecast."
  id: "Semua angka lain dianggap tetap, jadi ini hitungan dan bukan ramalan."
what_if.capital:
  en: "A real loss would also reduce capital, which you can suppose too."
  id: "Kerugian yang sebenarnya juga mengurangi modal, yang dapat Anda andaikan sekaligus."
what_if.no_start: {en: "You can give a value for it to take instead.", id: "Anda dapat langsung menyebut nilai andaiannya."}
route.better:
  en: "The composite is {now}. The nearest way to reach PK-{rank} would be {steps}:"
  id: "Kompositnya {now}. Jalan terdekat untuk mencapai PK-{rank} adalah {steps}:"
route.worse:
  en: "The composite is {now}. It would fall to PK-{rank} soonest by {steps}:"
  id: "Kompositnya {now}. Komposit paling cepat akan turun ke PK-{rank} melalui {steps}:"
route.one: {en: "this step", id: "langkah ini"}
route.several: {en: "these steps together", id: "semua langkah ini sekaligus"}
move.there: {en: "It is at that rank already.", id: "Peringkatnya sudah di situ."}
move.same: {en: "The composite would stay {composite}.", id: "Kompositnya akan tetap {composite}."}
move.best: {en: "It can go no higher.", id: "Peringkatnya tidak dapat lebih baik lagi."}
move.worst: {en: "It can go no lower.", id: "Peringkatnya tidak dapat lebih buruk lagi."}

# Bands and schemes
band: {en: "rank {rank} {band}", id: "peringkat {rank} {band}"}
bands: {en: "{name} bands in the {scheme} scheme: {bands}.", id: "Rentang {name} dalam skema {scheme}: {bands}."}
bands.source: {en: "Source: {citation}", id: "Sumber: {citation}"}
bands.none: {en: "Scheme {scheme} has no bands for {name}.", id: "Skema {scheme} tidak memiliki rentang untuk {name}."}
bands.points: {en: "The composite by points: {bands}.", id: "Komposit menurut poin: {bands}."}
bands.all: {en: "Scheme {scheme}, with each band's standing:", id: "Skema {scheme}, dengan status tiap rentang:"}
bands.line: {en: "{name} ({standing}): {bands}.", id: "{name} ({standing}): {bands}."}
schemes.differ: {en: "The studies disagree on the {name} bands:", id: "Studi-studi berbeda soal rentang {name}:"}
schemes.agree:
  en: "The schemes that rank {name} put its edges at the same values:"
  id: "Skema yang menilai {name} memakai batas yang sama:"
schemes.none: {en: "None of the studies ranks {name}.", id: "Tidak ada studi yang memberi peringkat pada {name}."}
schemes.camp: {en: "{names}: {bands}.", id: "{names}: {bands}."}
schemes.edges:
  en: "Schemes listed together still differ on a value that is exactly at an edge."
  id: "Skema yang disebut bersama masih berbeda untuk nilai yang tepat di batas."
schemes.result: {en: "{result} under {names}", id: "{result} menurut {names}"}
schemes.every: {en: "every scheme that ranks it", id: "semua skema yang menilainya"}
schemes.composite: {en: "The composite is {results}.", id: "Kompositnya {results}."}
schemes.ratio: {en: "{name} is {results}.", id: "{name} sebesar {results}."}
schemes.disputed:
  en: "The studies disagree on the bands of {names}, on which ratios count, and on mean rank or points. Ask about one ratio to see its bands."
  id: "Studi-studi berbeda soal rentang {names}, soal rasio yang dihitung, dan soal rata-rata peringkat atau poin. Tanyakan satu rasio untuk melihat rentangnya."

# Banks side by side
peer: {en: "{bank}: {state}", id: "{bank}: {state}"}
peer.dated: {en: "{bank}, {when}", id: "{bank}, {when}"}
peer.brief: {en: "{bank} {state}", id: "{bank} {state}"}
peer.composite: {en: "{headline}; {method} {score}", id: "{headline}; {method} {score}"}
peers.ends:
  en: "By {what}, the strongest: {first}. The weakest: {last}."
  id: "Menurut {what}, yang terkuat: {first}. Yang terlemah: {last}."
peers.ends.upward:
  en: "By {what}, the weakest: {first}. The strongest: {last}."
  id: "Menurut {what}, yang terlemah: {first}. Yang terkuat: {last}."
peers.sizes.upward:
  en: "By {what}, the lowest: {first}. The highest: {last}."
  id: "Menurut {what}, yang terendah: {first}. Yang tertinggi: {last}."
peers.other_period:
  en: "This compares {day}, the latest period for which every bank is rated: there is no rating at {expected} for {banks}."
  id: "Perbandingan ini per {day}, periode terakhir yang semua banknya memiliki peringkat: {banks} tidak memiliki peringkat per {expected}."
peers.thin:
  en: "The composite of {bank} rests on only {count} of {total} ratios, without {names}, so its place is uncertain."
  id: "Komposit {bank} hanya didasarkan pada {count} dari {total} rasio, tanpa {names}, sehingga urutannya belum pasti."
peers.absent:
  en: "{whose} is left out, as it has no figures for {period}. It has {periods}."
  id: "{whose} tidak disertakan karena tidak memiliki angka untuk {period}. Yang tersedia: {periods}."
peers.between: {en: "{count} more lie between these", id: "{count} bank lain berada di antaranya"}
peers.sizes:
  en: "By {what}, the highest: {first}. The lowest: {last}."
  id: "Menurut {what}, yang tertinggi: {first}. Yang terendah: {last}."
peers.level: {en: "{first} are level on {what}.", id: "{first} setara menurut {what}."}
peers.lacking: {en: "{what} is missing for {banks}.", id: "{what} tidak tersedia untuk {banks}."}
peers.unlike:
  en: "The dates or scopes differ, so this is not like for like."
  id: "Tanggal atau cakupannya berbeda, sehingga perbandingan ini tidak setara."
peers.one_bank:
  en: "I have only {bank}. Add another bank's report to compare, or ask how it stands against the industry."
  id: "Saya hanya memiliki {bank}. Tambahkan laporan bank lain untuk membandingkan, atau tanyakan posisinya terhadap industri."
peers.nothing: {en: "That leaves nothing to compare.", id: "Tidak ada yang dapat dibandingkan."}

# The study
study.composite: {en: "PK-{rank} ({method} {score})", id: "PK-{rank} ({method} {score})"}
study.absent: {en: "I have no ranked {what} for {when}.", id: "Saya tidak memiliki {what} yang berperingkat untuk {when}."}
study.best:
  en: "The best {what} in {when}: {banks}, at {state}."
  id: "Bank terbaik menurut {what} pada {when}: {banks}, dengan {state}."
study.worst:
  en: "The worst {what} in {when}: {banks}, at {state}."
  id: "Bank terburuk menurut {what} pada {when}: {banks}, dengan {state}."
study.above: {en: "above {value}", id: "di atas {value}"}
study.below: {en: "below {value}", id: "di bawah {value}"}
study.beyond:
  en: "{count} of {total} banks had {what} {side} in {when}."
  id: "{count} dari {total} bank memiliki {what} {side} pada {when}."
study.rank: {en: "rank {rank}", id: "peringkat {rank}"}
study.pk: {en: "PK-{rank}", id: "PK-{rank}"}
study.count: {en: "{count} at {rank}", id: "{count} di {rank}"}
study.counts: {en: "Of {total} banks in {when}, by {what}: {counts}.", id: "Dari {total} bank pada {when}, menurut {what}: {counts}."}
study.at_rank:
  en: "{count} of {total} banks had their {what} at {rank} in {when}: {banks}."
  id: "{count} dari {total} bank memiliki {what} di {rank} pada {when}: {banks}."
study.none_at_rank: {en: "No bank had its {what} at {rank} in {when}.", id: "Tidak ada bank dengan {what} di {rank} pada {when}."}
study.uncounted: {en: "Banks without this figure: {count}.", id: "Bank tanpa angka ini: {count}."}
study.anything: {en: "composite or ratio", id: "suatu rasio atau komposit"}
study.slipped:
  en: "In {when}, the {what} rank worsened at {count} of {total} banks."
  id: "Pada {when}, peringkat {what} memburuk di {count} dari {total} bank."
study.slipped.none:
  en: "In {when}, the {what} rank worsened at no bank."
  id: "Pada {when}, tidak ada bank yang peringkatnya memburuk untuk {what}."
study.improved:
  en: "In {when}, the {what} rank improved at {count} of {total} banks."
  id: "Pada {when}, peringkat {what} membaik di {count} dari {total} bank."
study.improved.none:
  en: "In {when}, the {what} rank improved at no bank."
  id: "Pada {when}, tidak ada bank yang peringkatnya membaik untuk {what}."
study.first_period:
  en: "{when} is the first period, so there is none to compare it with."
  id: "{when} adalah periode pertama, sehingga tidak ada pembandingnya."
study.near:
  en: "In {when}, {count} of {total} banks are close to a worse {what} rank."
  id: "Pada {when}, {count} dari {total} bank mendekati peringkat yang lebih buruk pada {what}."
study.near.none:
  en: "No bank is close to a worse {what} rank in {when}."
  id: "Tidak ada bank yang mendekati peringkat lebih buruk pada {when}, menurut {what}."
study.schemes:
  en: "In {when}, the {what} rank depends on the scheme at {count} of {total} banks."
  id: "Pada {when}, peringkat {what} bergantung pada skema di {count} dari {total} bank."
study.schemes.none:
  en: "In {when}, every scheme gives each bank the same rank for {what}."
  id: "Pada {when}, semua skema memberi tiap bank peringkat {what} yang sama."
study.audit:
  en: "Of the {checked} ranks that the table prints, {wrong} do not fit their values."
  id: "Dari {checked} peringkat yang tercetak dalam tabel, {wrong} tidak sesuai dengan nilainya."
study.audit.none:
  en: "I have no printed ranks to check."
  id: "Saya tidak memiliki peringkat tercetak yang dapat diperiksa."
study.misprint:
  en: "{bank}, {when}: {name} of {value} earns rank {earned}, and is printed as {stated} ({place})."
  id: "{bank}, {when}: {name} sebesar {value} seharusnya peringkat {earned}, tetapi tercetak {stated} ({place})."
study.bank: {en: "{bank}: {text}", id: "{bank}: {text}"}
study.others: {en: "The others: {banks}.", id: "Lainnya: {banks}."}
study.place:
  en: "{what} {state}: number {place} of {of}{tied}, against a median of {median}"
  id: "{what} {state}: urutan {place} dari {of}{tied}, dengan median {median}"
study.places:
  en: "{bank} among its peers in {when}, counting from the best:"
  id: "Posisi {bank} di antara bank lain pada {when}, dihitung dari yang terbaik:"
study.tied: {en: " (level with {count} more)", id: " (setara dengan {count} lainnya)"}
study.period: {en: "{first}", id: "{first}"}
study.span: {en: "{first} to {last}", id: "{first} sampai {last}"}
study.banks: {en: "{count} banks", id: "{count} bank"}
study.average: {en: "Average for {whose}, {span}: {means}.", id: "Rata-rata {whose}, {span}: {means}."}
study.period_average: {en: "Average for {span}: {means}.", id: "Rata-rata {span}: {means}."}

# Searching
search.found: {en: "The passages of the report that bear most on that:", id: "Bagian laporan yang paling berkaitan:"}
search.partly:
  en: "I did not find an answer to that in the report. The nearest passages:"
  id: "Jawabannya tidak ditemukan dalam laporan. Bagian yang paling dekat:"
search.nothing:
  en: "I did not find that in the report. Its own words, in its language, may find it."
  id: "Hal itu tidak ditemukan dalam laporan. Coba pakai istilah yang dipakai laporannya."
search.no_text:
  en: "I have no page text to search. Only a PDF report has it."
  id: "Saya tidak memiliki teks halaman untuk dicari. Hanya laporan PDF yang memilikinya."
search.quote: {en: "“{text}” ({place})", id: "“{text}” ({place})"}
search.passage: {en: "Passage", id: "Kutipan"}

# Replies that need no tool
reply.investment:
  en: "I give no investment advice, nor advice on where to keep money. The rating is an estimate of a bank's soundness from past public figures, and says nothing of a share's price or of whether a deposit is safe."
  id: "Saya tidak memberi saran investasi, maupun saran tempat menyimpan dana. Peringkat ini adalah perkiraan kesehatan bank dari angka publik yang lalu, dan tidak menyatakan apa pun tentang harga saham atau keamanan simpanan."
reply.forecast:
  en: "I make no forecasts. I can work out what a figure that you suppose would do to the rating, or search the report for its outlook."
  id: "Saya tidak membuat ramalan. Saya dapat menghitung dampak angka andaian Anda pada peringkat, atau mencari prospek usaha dalam laporan."
reply.help:
  en: "I explain a bank's rating from its report: each figure and rank, its page and threshold, what changed, and what would change it."
  id: "Saya menjelaskan peringkat bank dari laporannya: tiap angka dan peringkat, halaman dan ambang batasnya, apa yang berubah, dan apa yang akan mengubahnya."
reply.thanks: {en: "You are welcome.", id: "Sama-sama."}
reply.unknown: {en: "I did not understand that.", id: "Saya belum memahami pertanyaan itu."}
reply.too_long:
  en: "That is too long for me. Ask one thing at a time, in a sentence or two."
  id: "Pertanyaan itu terlalu panjang. Tanyakan satu hal saja, dalam satu atau dua kalimat."
reply.incomplete:
  en: "I am not sure which figure changes, or which way. Say it like one of these:"
  id: "Saya belum yakin angka mana yang berubah, atau ke arah mana. Tulislah seperti salah satu ini:"
reply.try: {en: "You can ask, for example:", id: "Anda dapat bertanya, misalnya:"}

# Why the model's answer was not used
notice.fault: {en: "Answered without the language model. {fault}", id: "Dijawab tanpa model bahasa. {fault}"}
notice.unchecked:
  en: "Sentences of the language model that stated figures in its own words were left out."
  id: "Kalimat model bahasa yang menyebut angka dengan kata-katanya sendiri dihilangkan."
notice.no_tool:
  en: "The language model consulted no figures, so this was answered without it."
  id: "Model bahasa tidak merujuk angka apa pun, sehingga ini dijawab tanpa model."
notice.unfinished:
  en: "The language model did not finish its answer, so this is the tool's own."
  id: "Model bahasa tidak menyelesaikan jawabannya, sehingga ini jawaban alat hitungnya sendiri."

# Suggested questions
ask.why: {en: "Why is {name} rank {rank}?", id: "Mengapa {name} berperingkat {rank}?"}
ask.weakest: {en: "What are the weakest points?", id: "Apa titik terlemahnya?"}
ask.changed: {en: "What changed since the period before?", id: "Apa yang berubah dari periode sebelumnya?"}
ask.better: {en: "What would it take to reach PK-{rank}?", id: "Apa yang diperlukan untuk mencapai PK-{rank}?"}
ask.worse: {en: "How far is the composite from a worse rank?", id: "Seberapa jauh komposit dari peringkat yang lebih buruk?"}
ask.what_if: {en: "What if {name} rose by 50%?", id: "Bagaimana jika {name} naik 50%?"}
ask.warnings: {en: "Are there any flags or gaps?", id: "Adakah peringatan atau data yang kurang?"}
ask.compare: {en: "How do the banks compare?", id: "Bagaimana perbandingan antarbank?"}
ask.search: {en: "What does the report say about credit risk?", id: "Apa kata laporan tentang risiko kredit?"}
ask.official: {en: "Is this the official rating?", id: "Apakah ini peringkat resmi?"}
ask.method: {en: "What is RBBR?", id: "Apa itu RBBR?"}
ask.bands: {en: "Where do the NPL thresholds come from?", id: "Dari mana ambang batas NPL berasal?"}
ask.best: {en: "Which bank is the best?", id: "Bank mana yang terbaik?"}
ask.counts: {en: "How many banks are in each rank?", id: "Berapa bank di tiap peringkat?"}
ask.slipped: {en: "Which banks slipped?", id: "Bank mana yang memburuk?"}
ask.average: {en: "What are the sector's averages?", id: "Berapa rata-rata sektor?"}
answer.yes: {en: "Yes.", id: "Ya."}
answer.no: {en: "No.", id: "Tidak."}
premise.not_up: {en: "{name} did not rise.", id: "{name} tidak naik."}
premise.not_down: {en: "{name} did not fall.", id: "{name} tidak turun."}
premise.profit: {en: "The bank made a profit.", id: "Bank membukukan laba."}
premise.loss: {en: "The bank made a loss.", id: "Bank membukukan rugi."}
premise.not_pk: {en: "The bank is not rated PK-{rank}.", id: "Bank ini tidak berperingkat PK-{rank}."}
premise.not_rank: {en: "{name} is not at rank {rank}.", id: "{name} tidak berperingkat {rank}."}
scoped: {en: "{text} [{scope}]", id: "{text} [{scope}]"}
scope.other:
  en: "No {own} figure for {name} was found, so this is the {other} one."
  id: "Angka {name} {own} tidak ditemukan, jadi ini angka {other}."
stress.scope: {en: "These figures are {scope}: {names}.", id: "Angka berikut adalah angka {scope}: {names}."}
also_printed: {en: "The report prints {value}.", id: "Laporan mencantumkan {value}."}
band.read:
  en: "This band stands in a Bank Indonesia circular that is no longer in force."
  id: "Rentang ini tercantum dalam surat edaran Bank Indonesia yang sudah tidak berlaku."
band.convention:
  en: "This band is customary in the literature. We found it in no regulation."
  id: "Rentang ini lazim dalam literatur. Kami tidak menemukannya dalam peraturan."
band.inferred:
  en: "This band is inferred from a study's results."
  id: "Rentang ini disimpulkan dari hasil sebuah studi."
band.secondary:
  en: "This band is said to be OJK's, but we have not seen the rule."
  id: "Rentang ini disebut berasal dari OJK, tetapi teks aturannya belum kami lihat."
recompute.agree:
  en: "Each printed ratio that can be recomputed comes out within {points} points."
  id: "Setiap rasio tercetak yang dapat dihitung ulang berselisih paling banyak {points} poin."
recompute.differ:
  en: "{names} come out more than {points} points away. Banks use monthly averages and their own definitions."
  id: "{names} berselisih lebih dari {points} poin. Bank memakai rata-rata bulanan dan definisinya sendiri."
recompute.none:
  en: "No ratio is both printed and computable from the line items that were found."
  id: "Tidak ada rasio yang sekaligus tercetak dan dapat dihitung dari pos yang ditemukan."
recompute.line:
  en: "{name}: printed {printed}, recomputed {computed}"
  id: "{name}: tercetak {printed}, hitung ulang {computed}"
summary.strong: {en: "Strongest: {states}.", id: "Terkuat: {states}."}
summary.weak: {en: "The rest, from the weakest: {states}.", id: "Selebihnya, dari yang terlemah: {states}."}
summary.changed: {en: "Since {day}: {moves}.", id: "Sejak {day}: {moves}."}
series.mean:
  en: "The average {name} of {count} periods is {mean}."
  id: "Rata-rata {name} {count} periode adalah {mean}."
way.up:
  en: "To reach {value} it must rise by {points}."
  id: "Untuk mencapai {value}, rasio ini harus naik {points}."
way.down:
  en: "To reach {value} it must fall by {points}."
  id: "Untuk mencapai {value}, rasio ini harus turun {points}."
way.lever.up:
  en: "That is {amount} more of {item}, with all else held still."
  id: "Itu setara tambahan {item} sebesar {amount}, bila angka lain tetap."
way.lever.down:
  en: "That is {amount} less of {item}, with all else held still."
  id: "Itu setara pengurangan {item} sebesar {amount}, bila angka lain tetap."
search.quote_under: {en: "{under}: “{text}” ({place})", id: "{under}: “{text}” ({place})"}
search.no_page:
  en: "That page has no text, or the report has no such page."
  id: "Halaman itu tidak berisi teks, atau tidak ada dalam laporan."
row.none: {en: "No table that was read has such a row.", id: "Tidak ada baris seperti itu dalam tabel yang dibaca."}
row.value: {en: "“{label}” is {value} at {when}.", id: "“{label}” sebesar {value} per {when}."}
row.before: {en: "It was {value} at {when}.", id: "Sebelumnya {value} per {when}."}
row.larger: {en: "Its size rose by {by}%.", id: "Nilainya naik {by}%."}
row.smaller: {en: "Its size fell by {by}%.", id: "Nilainya turun {by}%."}
row.place: {en: "It stands under “{title}” in {place}.", id: "Letaknya di bawah “{title}”, {place}."}
row.nil: {en: "nil", id: "nihil"}
row.amount: {en: "{amount} (printed {printed})", id: "{amount} (tercetak {printed})"}
ask.rise: {en: "What if {name} rose by 20%?", id: "Bagaimana jika {name} naik 20%?"}
ask.fall: {en: "What if {name} fell by 20%?", id: "Bagaimana jika {name} turun 20%?"}
ask.figure: {en: "How much is {name}?", id: "Berapa {name}?"}
ask.source: {en: "Where do the {name} thresholds come from?", id: "Dari mana asal ambang batas {name}?"}
ask.limits: {en: "Does it meet the regulatory limits?", id: "Apakah bank ini memenuhi batas ketentuan?"}
own_words:
  en: "Lines marked » are the language model's own wording, and are not checked."
  id: "Baris bertanda » adalah kata-kata model bahasa sendiri, dan tidak diperiksa."
calculated:
  en: "Calculated from those figures: {working} = {result}."
  id: "Dihitung dari angka di atas: {working} = {result}."
peers.from_highest: {en: "{what}, from the highest:", id: "{what}, dari yang tertinggi:"}
peers.changes:
  en: "{name} at each bank, the largest change first:"
  id: "{name} tiap bank, dari perubahan terbesar:"
peers.gap: {en: "The two are {gap} apart.", id: "Selisih keduanya {gap}."}
peers.sum:
  en: "The largest is {times} times the smallest, and together they make {total}."
  id: "Yang terbesar {times} kali yang terkecil, dan jumlah semuanya {total}."
stress.line: {en: "{name}: {before} → {after}", id: "{name}: {before} → {after}"}
study.untested:
  en: "This study tests no difference in that. It needs several banks, or a year from which to test a change."
  id: "Studi ini tidak menguji perbedaan pada hal itu. Diperlukan beberapa bank, atau tahun awal untuk menguji perubahan."
recompute.only:
  en: "Computed from line items, as no printed value was found: {names}."
  id: "Dihitung dari pos laporan, karena nilai tercetaknya tidak ditemukan: {names}."
