# A verdict is no better than the ceiling of any fault that the bank has. The ceilings are this product's own judgement,
# and `leans_on` is the key, in ../data/references.yaml, of the rule that each leans on.
#
# figure, when: the fault is this figure in this range. `or_else` stands in where the figure is missing.
# limits:       the fault is one of these limits of limits.yaml being missed.
# together:     the fault is all of these others at once.
# topic:        of several faults on one topic, only the gravest is told.

- {kind: high_npl, topic: bad_loans, ceiling: 3, figure: npl, or_else: npl_net, when: {from: 8}, leans_on: npl-bands}
- {kind: high_net_npl, topic: bad_loans, ceiling: 3, figure: npl_net, when: {above: 5}, leans_on: net-npl}
- {kind: very_high_npl, topic: bad_loans, ceiling: 4, figure: npl, or_else: npl_net, when: {from: 12}, leans_on: npl-bands}
- {kind: loss, topic: loss, ceiling: 3, leans_on: roa-bands}
- {kind: lending_limit, topic: lending_limit, ceiling: 3, limits: [lending_breach]}
- {kind: open_position, topic: open_position, ceiling: 3, limits: [net_open_position]}
- {kind: capital_shortfall, topic: capital, ceiling: 4, limits: [own_minimum, car_floor, tier1, cet1]}
# No rule was read for rural banks before 2019, nor for any bank before 2004. None is sound under the lowest minimum there is.
- {kind: capital_shortfall, topic: capital, ceiling: 4, figure: car, when: {below: 8}, leans_on: capital-2004}
- {kind: negative_equity, topic: equity, ceiling: 5, figure: total_equity, when: {below: 0}, leans_on: resolution}
- {kind: failing, topic: failing, ceiling: 5, together: [capital_shortfall, very_high_npl, loss], leans_on: resolution}
