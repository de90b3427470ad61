# Whose figures they are: the bank's alone, or its group's.
#
# names:     state the scope wherever they stand.
# headings:  state it only where they are all that a heading, a field or an answer says.
# patterns:  regular expressions, one to a line, for the ways that a report's titles and sentences put it.
bank:
  names:
    en: bank only, standalone, stand alone, unconsolidated, parent only, single entity
    id: bank saja, entitas tunggal
  headings: {any: "bank, solo", en: parent, id: "individual, individu, induk"}
  patterns: |
    (tanpa|tidak (termasuk|memiliki|mempunyai)|di ?luar) (anak perusahaan|entitas anak|perusahaan anak)
    (bank|perseroan|perusahaan|induk)[ -](saja|only)
    hanya bank
    (non|un|tidak)[ -]?(di)?(konsolidasi(an|kan)?|consolidated)
    (excluding|without|has no) (its )?subsidiaries
    (?<!pemilik )(?<!kepada )(entitas|perusahaan) induk
    induk perusahaan
    (?<!of the )(?<!to the )(?<!of )(?<!to )parent ?(entity|company)
    separate (financial )?statements?
    laporan keuangan tersendiri
    secara individu(al)?
    \( ?(bank|individu(al)?) ?\)
consolidated:
  names: {en: consolidated, id: "konsolidasi, konsolidasian"}
  headings: {any: konsol, en: "group, consol, consolidation", id: grup}
  patterns: |
    (dan|&|beserta|dengan) (anak( ?[-–] ?anak| anak)? perusahaan|entitas(-entitas)? anak|perusahaan anak)(nya)?
    and (its )?subsidiar(y|ies)
