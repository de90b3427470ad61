# The words for a scale. A plural "s" or an Indonesian "-an" needs no entry.
units:
  thousand: {en: thousand, id: "ribu, rb"}
  million: {en: "million, mn, mio", id: "juta, jt"}
  billion: {en: "billion, bn, bio", id: "miliar, milyar, milliar, miliyar"}
  trillion: {en: "trillion, tn, trn", id: "triliun, trilyun, trilliun, triliyun"}
# Single letters count only beside Rp or a number. M is a million in English and a billion in Indonesian, so it is not here.
letters: {k: thousand, b: billion, t: trillion}
rupiah: [rupiah, rp, idr]
whole: [penuh, full]

# From here on, each line is a regular expression.
foreign_currency: |
  us ?\$|usd|dol+ars?|\$|sgd|yen|jpy|won|krw|euro?|rm|myr|ringgit|baht|rmb|cny|inr
in_rupiah: |
  (dalam|dlm|satuan|in) (satuan |full )?(rupiah|rp|idr)\b(?![. ]*['’]?0)
  rupiah penuh
caption_openers: |
  disajikan|dinyatakan|expressed|stated|presented
per_share: |
  per (lembar )?saham|per share
