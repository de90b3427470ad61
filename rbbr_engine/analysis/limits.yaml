# The limits that bind a bank, each with its days and its rule. `source` is a key of ../data/references.yaml.
#
# kinds:         conventional, sharia, bpr or bprs.
# at_least:      a number, in the figure's own unit. `against` names a figure that the bank prints, and that comes first.
# first_day:     where only a rule's year was read, the first of January.
# doubt:         a shortfall is only `uncertain`, for the reason of that name in messages.yaml, unless
#                core capital is above `sure_above`, or the figure is under `sure_below`.
# if_found:      listed only where the bank prints the figure.

- {name: car_floor, risk: capital, figure: car, at_least: 8, kinds: [conventional, sharia], first_day: 2004-03-26, last_day: 2012-11-27, source: capital-2004}
- {name: car_floor, risk: capital, figure: car, at_least: 8, kinds: [conventional], first_day: 2012-11-28, last_day: 2015-12-31, source: capital-2012}
- {name: car_floor, risk: capital, figure: car, at_least: 8, kinds: [conventional], first_day: 2016-01-01, source: capital-2016}
- {name: car_floor, risk: capital, figure: car, at_least: 8, kinds: [sharia], first_day: 2012-11-28, source: capital-sharia}
- {name: car_floor, risk: capital, figure: car, at_least: 12, kinds: [bpr], first_day: 2019-12-31, last_day: 2026-06-29, source: bpr-capital-2015}
- {name: car_floor, risk: capital, figure: car, at_least: 12, kinds: [bpr], first_day: 2026-06-30, source: bpr-capital-2026}
- {name: car_floor, risk: capital, figure: car, at_least: 12, kinds: [bprs], first_day: 2019-12-31, last_day: 2023-12-30, source: bprs-capital, doubt: not_read}
- {name: car_floor, risk: capital, figure: car, at_least: 12, kinds: [bprs], first_day: 2023-12-31, source: rural-status}

- {name: own_minimum, risk: capital, figure: car, against: minimum_car, kinds: [conventional, sharia], last_day: 2012-11-27, source: own-account, if_found: true}
- {name: own_minimum, risk: capital, figure: car, against: minimum_car, kinds: [conventional], first_day: 2012-11-28, last_day: 2015-12-31, source: capital-2012}
- {name: own_minimum, risk: capital, figure: car, against: minimum_car, kinds: [conventional], first_day: 2016-01-01, source: capital-2016}
- {name: own_minimum, risk: capital, figure: car, against: minimum_car, kinds: [sharia], first_day: 2012-11-28, source: capital-sharia}
- {name: own_minimum, risk: capital, figure: car, against: minimum_car, kinds: [bpr, bprs], source: own-account, if_found: true}

- {name: tier1, risk: capital, figure: tier1_ratio, at_least: 6, kinds: [conventional], first_day: 2016-01-01, source: tier1-2016}
- {name: tier1, risk: capital, figure: tier1_ratio, at_least: 8, kinds: [bpr], first_day: 2019-12-31, last_day: 2026-06-29, source: bpr-capital-2015}
- {name: tier1, risk: capital, figure: tier1_ratio, at_least: 8, kinds: [bpr], first_day: 2026-06-30, source: bpr-capital-2026}
- {name: cet1, risk: capital, figure: cet1_ratio, at_least: 4.5, kinds: [conventional], first_day: 2016-01-01, source: tier1-2016}

- &buffer {name: buffer, risk: capital, figure: cet1_for_buffer, against: required_buffer, at_least: 0.625, kinds: [conventional], first_day: 2016-01-01, last_day: 2016-12-31, source: buffer, doubt: buku}
- {<<: *buffer, at_least: 1.25, first_day: 2017-01-01, last_day: 2017-12-31}
- {<<: *buffer, at_least: 1.875, first_day: 2018-01-01, last_day: 2018-12-31}
- {<<: *buffer, at_least: 2.5, first_day: 2019-01-01, last_day: 2021-10-30}
- {<<: *buffer, at_least: 2.5, first_day: 2021-10-31, last_day: 9999-12-31, doubt: kbmi, sure_above: 6_000_000_000_000}

- &core {name: core_capital, risk: capital, figure: tier1_capital, at_least: 1_000_000_000_000, kinds: [conventional, sharia], first_day: 2020-12-31, last_day: 2021-12-30, source: core-capital, doubt: regional_or_group}
- {<<: *core, at_least: 2_000_000_000_000, first_day: 2021-12-31, last_day: 2022-12-30}
- {<<: *core, at_least: 3_000_000_000_000, first_day: 2022-12-31, last_day: 2024-12-30}
- {<<: *core, at_least: 3_000_000_000_000, first_day: 2024-12-31, last_day: 9999-12-31, doubt: group, sure_below: 1_000_000_000_000}
- {name: core_capital, risk: capital, figure: tier1_capital, at_least: 6_000_000_000, kinds: [bpr], first_day: 2019-12-31, last_day: 2024-12-30, source: bpr-core-2015, doubt: small_bpr, sure_below: 3_000_000_000}
- {name: core_capital, risk: capital, figure: tier1_capital, at_least: 6_000_000_000, kinds: [bpr], first_day: 2024-12-31, last_day: 2026-06-29, source: bpr-core-2015}
- {name: core_capital, risk: capital, figure: tier1_capital, at_least: 6_000_000_000, kinds: [bpr], first_day: 2026-06-30, source: bpr-capital-2026}

- {name: leverage, risk: capital, figure: leverage_ratio, at_least: 3, kinds: [conventional], first_day: 2020-03-31, source: leverage}

- {name: net_npl, risk: credit, figure: npl_net, at_most: 5, kinds: [conventional, sharia], first_day: 2004-03-26, last_day: 2024-03-26, source: net-npl}

- {name: lcr, risk: liquidity, figure: lcr, at_least: 100, kinds: [conventional], first_day: 2015-12-23, last_day: 2021-10-30, source: lcr, doubt: buku_or_foreign}
- {name: lcr, risk: liquidity, figure: lcr, at_least: 100, kinds: [conventional], first_day: 2021-10-31, last_day: 2024-11-07, source: lcr, doubt: kbmi_or_foreign, sure_above: 6_000_000_000_000}
- {name: lcr, risk: liquidity, figure: lcr, at_least: 100, kinds: [conventional], first_day: 2024-11-08, source: lcr-2024}
- {name: lcr, risk: liquidity, figure: lcr, at_least: 100, kinds: [sharia], first_day: 2025-01-01, source: sharia-liquidity, doubt: phase_in}
- {name: nsfr, risk: liquidity, figure: nsfr, at_least: 100, kinds: [conventional], first_day: 2018-01-31, last_day: 2021-10-30, source: nsfr, doubt: buku_or_foreign}
- {name: nsfr, risk: liquidity, figure: nsfr, at_least: 100, kinds: [conventional], first_day: 2021-10-31, last_day: 2024-12-30, source: nsfr, doubt: kbmi_or_foreign, sure_above: 6_000_000_000_000}
- {name: nsfr, risk: liquidity, figure: nsfr, at_least: 100, kinds: [conventional], first_day: 2024-12-31, source: nsfr-2024}
- {name: nsfr, risk: liquidity, figure: nsfr, at_least: 100, kinds: [sharia], first_day: 2025-01-01, source: sharia-liquidity, doubt: phase_in}
- {name: cash_ratio, risk: liquidity, figure: cash_ratio, at_least: 5, kinds: [bpr, bprs], first_day: 2023-12-31, source: rural-cash, doubt: three_months}

- {name: net_open_position, risk: market, figure: net_open_position, at_most: 20, kinds: [conventional, sharia], first_day: 2010-07-01, source: open-position}

- &breach {name: lending_breach, risk: compliance, figure: lending_limit_breach, at_most: 0, kinds: [conventional], first_day: 2019-01-01, source: lending-limit}
- {<<: *breach, first_day: 0001-01-01, last_day: 2018-12-31, source: own-account}
- {<<: *breach, first_day: 0001-01-01, kinds: [sharia], source: own-account}
- {<<: *breach, first_day: 0001-01-01, kinds: [bpr, bprs], source: own-account, if_found: true}
- {name: lending_excess, risk: compliance, figure: lending_limit_excess, at_most: 0, kinds: [conventional, sharia], source: own-account}
- {name: lending_excess, risk: compliance, figure: lending_limit_excess, at_most: 0, kinds: [bpr, bprs], source: own-account, if_found: true}
