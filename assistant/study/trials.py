"""Which samples of a study are tested for a difference, and what each test gives."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from statistics import mean
from typing import NamedTuple

from assistant.study.wording import say, word
from rbbr_engine import Ratio, Text
from rbbr_engine.names import term
from rbbr_engine.panel import Footing, Observation, Panel
from rbbr_engine.panel.differences import (
    FEWEST_IN_A_SAMPLE,
    FEWEST_PAIRS,
    Declined,
    Tested,
    compare_pairs,
    compare_samples,
)
from rbbr_engine.text import verbatim


class Trial(NamedTuple):
    """One test of one ratio."""

    between: str
    """banks, groups or spans."""
    ratio: Ratio
    footing: Footing
    samples: Mapping[Text, Sequence[Decimal]]
    of_means: bool
    """Each value is one bank's mean, and not one rating."""
    result: Tested | Declined


def trials_of(panel: Panel, groups: Mapping[Text, Sequence[str]], split: int | None) -> Iterator[Trial]:
    for between in ("banks", "groups", "spans"):
        for footing in panel.footings:
            own = panel.on(footing)
            for ratio in panel.ratios:
                by_bank = values_by_bank(own, ratio)
                if between == "banks" and len(by_bank) > 1:
                    samples = {verbatim(bank): values for bank, values in by_bank.items()}
                    yield Trial(between, ratio, footing, samples, False, compare_samples(list(samples.values())))
                elif between == "groups" and len(groups) > 1 and by_bank:
                    yield _between_groups(ratio, footing, by_bank, groups)
                elif between == "spans" and split and by_bank:
                    yield _between_spans(ratio, footing, own, split)


def groups_of(panel: Panel, given: Mapping[str, Sequence[str]]) -> dict[Text, Sequence[str]]:
    if given:
        named = {verbatim(name): banks for name, banks in given.items()}
        others = [bank for bank in panel.banks if not any(bank in banks for banks in given.values())]
        return named | ({word("other_banks"): others} if others and len(given) == 1 else {})
    by_type: dict[Text, list[str]] = {}
    for each in panel.latest:
        by_type.setdefault(term("bank_type", each.assessment.statement.bank_type), []).append(each.bank)
    return dict(by_type)


def _between_groups(
    ratio: Ratio, footing: Footing, by_bank: Mapping[str, list[Decimal]], groups: Mapping[Text, Sequence[str]]
) -> Trial:
    """One bank's periods are not independent, so banks are counted wherever there are enough."""
    members = {name: {bank: by_bank[bank] for bank in banks if bank in by_bank} for name, banks in groups.items()}
    of_means = all(len(each) >= FEWEST_IN_A_SAMPLE for each in members.values())
    samples = {name: list(map(mean, each.values())) if of_means else pooled(each) for name, each in members.items()}
    return Trial("groups", ratio, footing, samples, of_means, compare_samples(list(samples.values())))


def _between_spans(ratio: Ratio, footing: Footing, own: Sequence[Observation], split: int) -> Trial:
    before = values_by_bank([each for each in own if each.period.year < split], ratio)
    after = values_by_bank([each for each in own if each.period.year >= split], ratio)
    paired = [bank for bank in before if bank in after]
    of_means = len(paired) >= FEWEST_PAIRS
    old, new = ([mean(span[bank]) for bank in paired] if of_means else pooled(span) for span in (before, after))
    samples = {say("span.before", year=split): old, say("span.from", year=split): new}
    result = compare_pairs(old, new) if of_means else compare_samples([old, new])
    return Trial("spans", ratio, footing, samples, of_means, result)


def values_by_bank(observations: Sequence[Observation], ratio: Ratio) -> dict[str, list[Decimal]]:
    found: dict[str, list[Decimal]] = {}
    for each in observations:
        if ratio in each.values:
            found.setdefault(each.bank, []).append(each.values[ratio])
    return found


def pooled(by_bank: Mapping[str, Sequence[Decimal]]) -> list[Decimal]:
    return [value for values in by_bank.values() for value in values]
