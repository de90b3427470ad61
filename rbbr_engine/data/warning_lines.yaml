# Each raises a flag and changes no rank. `source` is a key of references.yaml.
# `dates_from` is the year of the rule: an earlier period is still flagged, and told that the rule is later.
# `first_day` and `last_day` bound a rule that says nothing about other periods.
# `unless_known` is a figure that makes the warning needless.
- {kind: capital_breach, severity: critical, ratio: car, when: [{below: 8}], bank_types: [conventional, sharia], source: minimum-capital, dates_from: 2012}
- {kind: capital_thin, severity: warning, ratio: car, when: [{from: 8, below: 14}], bank_types: [conventional, sharia], source: minimum-capital, dates_from: 2012, unless_known: minimum_car}
- {kind: rural_capital, severity: critical, ratio: car, when: [{below: 12}], bank_types: [rural], source: rural-capital, dates_from: 2019}
- {kind: net_npl, severity: critical, ratio: npl_net, when: [{above: 5}], bank_types: [conventional, sharia], source: net-npl, dates_from: 2004, last_day: 2024-03-26}
- {kind: net_npl, wording: high, severity: warning, ratio: npl_net, when: [{above: 5}], bank_types: [conventional, sharia], source: net-npl, first_day: 2024-03-27}
- {kind: net_npl, wording: high, severity: warning, ratio: npl_net, when: [{above: 5}], bank_types: [rural], source: net-npl}
- {kind: ldr_corridor, severity: note, ratio: ldr, when: [{below: 78}, {above: 100}], bank_types: [conventional], source: ldr-corridor-2011, first_day: 2011-03-01, last_day: 2013-12-01}
- {kind: ldr_corridor, severity: note, ratio: ldr, when: [{below: 78}, {above: 92}], bank_types: [conventional], source: ldr-corridor-2013, first_day: 2013-12-02, last_day: 2014-12-31}
