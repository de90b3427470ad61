# Both sides of every ceiling. `with` changes a sound conventional bank on 31 December 2023, whose composite is PK-1.
- {name: a sound bank has no ceiling, with: {}, rank: 1, reasons: []}

- {name: NPL just under 8, with: {npl: 7.99}, rank: 1, reasons: []}
- {name: NPL of 8, with: {npl: 8}, rank: 3, reasons: [high_npl], says: NPL is 8.00%}
- {name: NPL just under 12, with: {npl: 11.999}, rank: 3, reasons: [high_npl]}
- {name: NPL of 12, with: {npl: 12}, rank: 4, reasons: [very_high_npl]}
- {name: net NPL of 5, with: {npl: 6, npl_net: 5}, rank: 1, reasons: []}
- {name: net NPL just above 5, with: {npl: 6, npl_net: 5.001}, rank: 3, reasons: [high_net_npl], says: Net NPL of 5.001% is above 5%}
- {name: the ceiling outlives the rule, day: 2025-12-31, with: {npl: 6, npl_net: 5.1}, rank: 3, reasons: [high_net_npl]}
- {name: bad loans are one fault, with: {npl: 13, npl_net: 9}, rank: 4, reasons: [very_high_npl]}
- {name: net NPL stands in for the gross, with: {npl: null, npl_net: 12}, rank: 4, reasons: [very_high_npl], complete: false}
- {name: but not for one that is known, with: {npl: 7, npl_net: 12}, rank: 3, reasons: [high_net_npl]}

- {name: breaking even is no loss, with: {net_profit: 0, roa: 0}, rank: 2, reasons: []}
- {name: a net loss, with: {net_profit: -2500000000}, rank: 3, reasons: [loss], says: a loss of Rp 2.50 billion}
- {name: a loss before tax, with: {profit_before_tax: -1, net_profit: 1}, rank: 3, reasons: [loss], says: before tax}
- {name: a negative ROA alone, with: {roa: -0.001}, rank: 3, reasons: [loss], says: ROA of -0.001% shows a loss}

- {name: no breach, with: {lending_limit_breach: 0}, rank: 1, reasons: []}
- {name: a breach of the lending limit, with: {lending_limit_breach: 0.01}, rank: 3, reasons: [lending_limit]}
- {name: a breach that a sharia bank owns to, kind: sharia, with: {lending_limit_breach: 1}, rank: 3, reasons: [lending_limit]}
- {name: an excess is no breach, with: {lending_limit_excess: 2.06}, rank: 1, reasons: []}
- {name: an open position of 20, with: {net_open_position: 20}, rank: 1, reasons: []}
- {name: an open position above 20, with: {net_open_position: 20.01}, rank: 3, reasons: [open_position]}
- {name: before that limit, day: 2010-06-30, with: {net_open_position: 21}, rank: 1, reasons: []}

- {name: CAR of 8, with: {car: 8}, rank: 1, reasons: []}
- {name: CAR under 8, with: {car: 7.99}, rank: 4, reasons: [capital_shortfall], says: under the minimum of 8%}
- {name: a sharia bank's too, kind: sharia, with: {car: 7.99}, rank: 4, reasons: [capital_shortfall]}
- {name: CAR at its own minimum, with: {car: 10, minimum_car: 10}, rank: 1, reasons: []}
- {name: CAR under its own minimum, with: {car: 9.99, minimum_car: 10}, rank: 4, reasons: [capital_shortfall], says: its own minimum of 10%}
- {name: Tier 1 of 6, with: {tier1_ratio: 6}, rank: 1, reasons: []}
- {name: Tier 1 under 6, with: {tier1_ratio: 5.99}, rank: 4, reasons: [capital_shortfall]}
- {name: Tier 1 from its amount, with: {tier1_capital: 59, risk_weighted_assets: 1000}, rank: 4, reasons: [capital_shortfall]}
- {name: Tier 1 before that rule, day: 2015-12-31, with: {tier1_ratio: 5.5}, rank: 1, reasons: []}
- {name: CET 1 of 4.5, with: {cet1_ratio: 4.5}, rank: 1, reasons: []}
- {name: CET 1 under 4.5, with: {cet1_ratio: 4.49}, rank: 4, reasons: [capital_shortfall]}
- {name: several shortfalls are one fault, with: {car: 5, minimum_car: 9, tier1_ratio: 4, cet1_ratio: 4}, rank: 4, reasons: [capital_shortfall]}
- {name: a missed buffer sets no ceiling, with: {cet1_for_buffer: 1, required_buffer: 2.5}, rank: 1, reasons: []}
- {name: a BPR at 12, kind: bpr, with: {car: 12}, rank: 1, reasons: []}
- {name: a BPR under 12, kind: bpr, with: {car: 11.99}, rank: 4, reasons: [capital_shortfall], says: the minimum of 12%}
- {name: a BPR before that rule, kind: bpr, day: 2019-09-30, with: {car: 11}, rank: 1, reasons: []}
- {name: but never under 8, kind: bpr, day: 2019-09-30, with: {car: 7.9}, rank: 4, reasons: [capital_shortfall]}
- {name: a BPRS under 12, kind: bprs, with: {car: 11.99}, rank: 4, reasons: [capital_shortfall]}
- {name: a BPRS before a rule that was read, kind: bprs, day: 2023-09-30, with: {car: 11}, rank: 1, reasons: []}

- {name: all three at once, with: {car: 7.99, roa: -1, npl: 12}, rank: 5, reasons: [failing, very_high_npl, capital_shortfall, loss]}
- {name: without the shortfall, with: {car: 8, roa: -1, npl: 12}, rank: 4, reasons: [very_high_npl, loss]}
- {name: without the loss, with: {car: 7.99, npl: 12}, rank: 4, reasons: [very_high_npl, capital_shortfall]}
- {name: with fewer bad loans, with: {car: 7.99, roa: -1, npl: 11.99}, rank: 4, reasons: [capital_shortfall, high_npl, loss]}
- {name: no equity, with: {total_equity: 0}, rank: 1, reasons: []}
- {name: negative equity, with: {total_equity: -1}, rank: 5, reasons: [negative_equity]}

- {name: a composite that is worse than the ceiling, with: {npl: 8, ldr: 130, gcg: 5, roa: 0.1, nim: 0.5, car: 8}, rank: 4, reasons: [high_npl], says: It follows the composite. Besides}
- {name: without CAR, with: {car: null}, rank: 1, reasons: [], complete: false, says: Without CAR it is incomplete}
- {name: without ROA, with: {roa: null}, rank: 1, reasons: [], complete: false}
- {name: without GCG it is still complete, with: {gcg: null}, rank: 1, reasons: []}
- {name: a ceiling needs no composite, with: {npl: 9, ldr: null, gcg: null, roa: null, nim: null, car: null}, rank: 3, reasons: [high_npl], complete: false}
- {name: with neither there is no rank, with: {ldr: null, gcg: null, roa: null, nim: null, car: null}, rank: null, reasons: [], complete: false}
