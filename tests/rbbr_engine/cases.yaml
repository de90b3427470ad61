# The first statement is rated; any others are its opening balances or its other scope.
# Unless a statement says otherwise it is bank-only, for the twelve months to 31 December 2023.
- name: five printed ratios give a provisional composite with its range
  statements: [{printed_ratios: {npl: 1.77, ldr: 85.93, roa: 0.98, nim: 18.39, car: 34.93}}]
  ranks: {npl: 1, ldr: 3, roa: 3, nim: 1, car: 1}
  headline: PK-2 (provisional)
  says: ["(1 + 3 + 3 + 1 + 1) / 5 = 1.80, PK-2", "21 of 25 = 84.00%, PK-2", PK-1 to PK-2, governance report]
- name: the two methods can disagree
  statements: [{printed_ratios: {npl: 2.81, ldr: 75.99, gcg: 1.7, roa: 1.46, nim: 4.07, car: 14.36}}]
  headline: PK-2
  says: ["1.67, PK-2", "86.67%, PK-1"]
  flags: []
- name: a mean that ends in .5 takes the worse rank
  statements: [{printed_ratios: {npl: 3, ldr: 80, gcg: 2, roa: 2, nim: 4, car: 20}}]
  headline: PK-2
  says: [ends in .5]
- name: fewer than half of the ratios give no composite
  statements: [{printed_ratios: {ldr: 80, roa: 2, roe: 15}}]
  headline: No composite
  says: [Only 2 of the 6, needs total capital and risk-weighted assets]
- name: a good average does not hide a sharia bank's bad financing
  statements: [{bank_type: sharia, printed_ratios: {npl: 13, npl_net: 5.001, ldr: 70, gcg: 1, roa: 2, nim: 4, car: 20}}]
  headline: PK-2, but NPF is rank 5
  flags: [net_npl, weak_ratio]
  says: [Net NPF of 5.001%, FDR is 70.00%, NI is 4.00%, only averages the ranks]
- name: nine months are annualised over the average of last December and now
  statements:
    - {period_end: 2023-09-30, months: 9, line_items: {profit_before_tax: 15, total_assets: 1100}}
    - {period_end: 2022-12-31, line_items: {total_assets: 900}}
    - {period_end: 2022-09-30, months: 9, line_items: {total_assets: 1}}
  values: {roa: 2}
  says: ["(Rp 15 × 12/9) / ((Rp 900 + Rp 1,100) / 2) = 2.00%"]
- name: the other scope's opening balance is never used
  statements:
    - {line_items: {profit_before_tax: 10, total_assets: 1000}}
    - {period_end: 2022-12-31, scope: consolidated, line_items: {total_assets: 3000}}
  values: {roa: 1}
  says: [uses the closing balance]
- name: a whole ratio is borrowed, but only when this scope cannot compute it
  statements:
    - {line_items: {profit_before_tax: 14, total_assets: 1000, total_loans: 600}}
    - {scope: consolidated, printed_ratios: {npl: 2.84, roa: 9}, line_items: {third_party_funds: 800}}
  values: {npl: 2.84, roa: 1.4}
  says: [NPL is taken whole from the consolidated figures]
- name: earning assets are added up from their parts
  statements: [{line_items: {net_interest_income: 40, total_loans: 700, securities: 200, placements: 100}}]
  values: {nim: 4}
  says: [No figure was found for reverse repos]
- name: loans alone do not pass for earning assets
  statements: [{line_items: {net_interest_income: 40, total_loans: 800}}]
  values: {}
- name: except in Khadijah's scheme
  scheme: khadijah-afifah
  statements: [{line_items: {net_interest_income: 40, total_loans: 800}}]
  values: {nim: 5}
- name: net NPL, BOPO and ROE
  statements:
    - line_items: {non_performing_loans: 30, npl_allowance: 20, total_loans: 1000, operating_expenses: 80,
                   operating_income: 100, net_profit: 15, total_equity: 100}
  values: {npl: 3, npl_net: 1, bopo: 80, roe: 15}
- name: the printed ratio is ranked, and a recomputed one in another rank is flagged with enough digits
  statements: [&near {printed_ratios: {npl: 2}, line_items: {non_performing_loans: 1996, total_loans: 100000}}]
  ranks: {npl: 2}
  flags: [ranks_differ]
  says: [recomputes to 1.996% (rank 1)]
- {name: the computed basis ranks the recomputed one, basis: computed, statements: [*near], ranks: {npl: 1}}
- name: a loss over negative equity is not a profit
  statements: [{line_items: {net_profit: -10, total_equity: -50, total_loans: 5, third_party_funds: 0}}]
  values: {}
  flags: [loss, denominator, denominator]
  says: ["third-party funds, is Rp 0", the bank made a loss]
- name: a figure in conflict has no value
  statements: [{line_items: {total_capital: {value: null, status: conflict}, risk_weighted_assets: 100}}]
  values: {}
  flags: [conflict]
- name: a failed check is told once, with its difference
  statements:
    - line_items:
        total_assets: {value: 9, checks: &failed [{name: balance_sheet, passed: false, difference: 2000000}]}
        total_equity: {value: 1, checks: *failed}
  flags: [failed_check]
  says: [Rp 2.00 million]
- name: a failed check behind a borrowed ratio is told, and one that no ratio here rests on is not
  statements:
    - {printed_ratios: {ldr: 80}}
    - scope: consolidated
      printed_ratios:
        npl: {value: 3, checks: [{name: npl, passed: false, difference: 0.5}]}
        ldr: {value: 90, checks: [{name: ldr, passed: false, difference: 4}]}
  flags: [failed_check]
  says: [leaves NPL unconfirmed. This concerns the consolidated figures. The difference is 0.50 points]
- name: a conflict in the other scope is told where it withholds a ratio
  statements:
    - {printed_ratios: {ldr: 80}}
    - scope: consolidated
      line_items: {total_capital: &open {value: null, status: conflict}, third_party_funds: *open, risk_weighted_assets: 9}
  values: {ldr: 80}
  flags: [conflict]
  says: [CAR has no value while a figure for it is in conflict, This concerns the consolidated figures]
- {name: capital under 8 is a breach, statements: [{printed_ratios: {car: 7.9}}], flags: [capital_breach, weak_ratio]}
- {name: capital under 14 may be, statements: [{printed_ratios: {car: 13.56}}], flags: [capital_thin]}
- name: a rural bank has its own capital line, and is told that the rule is later
  statements: [{bank_type: rural, period_end: 2018-12-31, printed_ratios: {car: 11}}]
  flags: [rural_capital, rural]
  says: [dates from 2019]
- {name: the LDR corridor held in 2014, statements: [{period_end: 2014-12-31, printed_ratios: {ldr: 95}}], flags: [ldr_corridor]}
- {name: and not in 2015, statements: [{period_end: 2015-12-31, printed_ratios: {ldr: 95}}], flags: []}
- name: holes and values beyond the bands are told
  scheme: wirayogi-2023
  statements: [{printed_ratios: {npl: 11, ldr: 43}}]
  ranks: {npl: 5, ldr: 1}
  says: [falls between two printed bands, lies beyond the printed bands]
