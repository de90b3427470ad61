"""The numbers in a question, and the changes that they suppose."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise, takewhile

from assistant.chat.matcher.tokens import NUMBER, UNKNOWN, Token
from assistant.chat.tools import Subject, Supposition
from assistant.chat.tools.base import AMOUNT_OF, ratios_in, subject_named
from assistant.chat.tools.supposing import SCALES
from assistant.language.numbers import parse_printed
from rbbr_engine import Assessment, Factor, Item, Language, Ratio
from rbbr_engine.bands import RANKS
from rbbr_engine.change import Shift
from rbbr_engine.formula import FORMULAS
from rbbr_engine.text import rounded
from rbbr_engine.whatif import amount_of

RANK, SHARE = "rank", "share"
_WAYS = ("to", "up", "down", "above", "below")
_JUST_PAST = Decimal("0.01")
# "NPL falls 10%" cannot mean ten points when NPL is 2%.
_SURELY_A_SHARE = 10
_SMALLEST_BARE_RUPIAH = 10**6


@dataclass(frozen=True, slots=True)
class Amount:
    place: int
    """Among the tokens."""
    value: Decimal
    unit: str | None
    """A ``unit.`` of the vocabulary, RANK or SHARE."""


def amounts_in(tokens: Sequence[Token], language: Language) -> Iterator[Amount]:
    for place, token in enumerate(tokens):
        before, after = tokens[max(place - 2, 0) : place], tokens[place + 1 : place + 2]
        unit = next((unit for each in after for unit in each.values("unit")), None)
        unit = {"m": "billion" if language == Language.ID else "million"}.get(unit or "", unit)
        if factors := token.values("times"):
            yield Amount(place, Decimal(factors[0]), "times")
        elif shares := token.values("share"):
            # "Half a point" is a number, and "by half" a share of the figure.
            yield Amount(place, rounded(Decimal(1) / int(shares[0]), 4).normalize(), unit or SHARE)
        elif grades := token.values("grade"):
            yield Amount(place, Decimal(grades[0]), RANK)
        elif (value := _number(token, unit)) is not None and unit != "time":
            leading = [each for each in before if not each.means("negative") and each.typed not in ("of", "ke", "nya")]
            if not unit and value in RANKS and leading and leading[-1].means(RANK):
                yield Amount(place, value, RANK)
            elif unit or token.means(NUMBER) or not value:
                unit = unit or next(
                    (unit for each in before[-1:] for unit in each.values("unit") if unit == "rupiah"), None
                )
                yield Amount(place, -value if before and before[-1].means("negative") else value, unit)


def _number(token: Token, unit: str | None) -> Decimal | None:
    if words := token.values("number"):
        return Decimal(words[0])
    printed = parse_printed(token.typed) if token.means(NUMBER) else None
    if printed is None:
        return None
    return printed.as_amount() if unit in SCALES else printed.as_ratio()


def suppositions(
    tokens: Sequence[Token],
    amounts: Sequence[Amount],
    earlier: Sequence[Supposition],
    subjects: Sequence[Subject],
    assessment: Assessment | None,
) -> list[Supposition] | None:
    """Each amount with its figure and its direction. None if one of them cannot be made out.

    A follow-up such as "and 20%?" takes what it lacks from the ``earlier`` suppositions, or else from ``subjects``.
    """
    if any(token.means("unit.foreign") for token in tokens):
        return None
    found: list[Supposition] = []
    # In "from 2% to 6%", only the second is supposed.
    wanted = [each for each in amounts if not (tokens[each.place - 1].means("since") and each is not amounts[-1])]
    starts = [
        0,
        *(_clause_start(tokens, each.place, last.place) for last, each in pairwise(wanted)),
    ]
    for amount, start, stop in zip(wanted, starts, [*starts[1:], len(tokens)], strict=False):
        before, after = tokens[start : amount.place][::-1], tokens[amount.place + 1 : stop]
        if any(each.means("write_off") for each in (*before, *after)):
            if not (written_off := _write_off(amount, _subjects(before, after), assessment)):
                return None
            found += written_off
            continue
        about = _subjects(before, after) or [each.figure for each in found[-1:] or earlier] or subjects
        figures = _figures(about, amount)
        if not figures:
            return None
        for figure in figures:
            like = next(iter(found[-1:] or earlier), None) if not _subjects(before, after) else None
            value = assessment.ratios[figure].value if assessment and isinstance(figure, Ratio) else None
            if _has_unknown_verb(before):
                return None
            found.append(_supposition(figure, amount, before, after, like, value))
    return found


def _write_off(amount: Amount, named: Sequence[Subject], assessment: Assessment | None) -> list[Supposition]:
    """The same sum leaves bad loans and total loans. A share must be said to be one of the bad loans."""
    bad, lowered = {Item.NON_PERFORMING_LOANS, Ratio.NPL}, (Item.NON_PERFORMING_LOANS, Item.TOTAL_LOANS)
    held = amount_of(assessment, Item.NON_PERFORMING_LOANS) if assessment else None
    if _is_money(amount) and bad.union(lowered).issuperset(named):
        size = amount.value * SCALES.get(amount.unit or "", 1)
    elif amount.unit in ("percent", SHARE) and held and named and bad.issuperset(named):
        size = rounded(held * amount.value / (100 if amount.unit == "percent" else 1), 0)
    else:
        return []
    return [Supposition(figure=figure, shift=Shift.BY, amount=f"{-abs(size):f}") for figure in lowered]


def _is_money(amount: Amount) -> bool:
    return amount.unit in SCALES or (amount.unit is None and abs(amount.value) >= _SMALLEST_BARE_RUPIAH)


def _has_unknown_verb(before: Sequence[Token]) -> bool:
    """Such a word could mean up, down or to, and a guess would answer another question."""
    clause = list(takewhile(lambda each: not each.means("if"), before))
    nearest = next((each for each in clause if each.means(UNKNOWN, *_WAYS)), None)
    return nearest is not None and nearest.means(UNKNOWN) and not any(each.means("up", "down") for each in before)


def _clause_start(tokens: Sequence[Token], place: int, previous: int) -> int:
    """After "and" if there is one, or else after the previous amount and its unit."""
    joints = (each for each in range(previous + 1, place) if tokens[each].means("and"))
    return next(joints, previous + 1)


def _subjects(before: Sequence[Token], after: Sequence[Token]) -> list[Subject]:
    """The nearest before the amount, with any joined to it by "and"; but in "a 10% fall in deposits", the one after."""

    def named(token: Token) -> list[Subject]:
        return [subject_named(each) for each in token.values("subject") if each != "composite"]

    opens_with_amount = (
        any(token.typed in ("in", "of") for token in after[:3]) and before[:1] and before[0].typed in ("a", "an")
    )
    for side in (after, before) if opens_with_amount else (before, after):
        for place, token in enumerate(side):
            if found := named(token):
                joined = side is before and side[place + 2 :] and side[place + 1].means("and")
                return [*(named(side[place + 2]) if joined else []), *found]
    return []


def _figures(subjects: Sequence[Subject], amount: Amount) -> list[Ratio | Item]:
    """A sum of money bears on a line item and points on a ratio, whichever of the two was named."""
    is_money = _is_money(amount)
    figures: list[Ratio | Item] = []
    for subject in subjects:
        named = AMOUNT_OF.get(subject) if isinstance(subject, Factor) else subject
        if isinstance(named, Ratio) and is_money:
            figures += FORMULAS[named].numerator if named in FORMULAS else ()
        elif isinstance(named, Item) and amount.unit in ("points", "basis_points"):
            figures += ratios_in([named])
        elif isinstance(named, Ratio) or (isinstance(named, Item) and (is_money or amount.unit)):
            figures.append(named)
    if is_money and Item.PROFIT_BEFORE_TAX in figures:
        # One sum cannot be both kinds of profit.
        figures = [each for each in figures if each != Item.NET_PROFIT]
    return list(dict.fromkeys(figures))


def _supposition(
    figure: Ratio | Item,
    amount: Amount,
    before: Sequence[Token],
    after: Sequence[Token],
    like: Supposition | None,
    now: Decimal | None,
) -> Supposition:
    value = amount.value / 100 if amount.unit == "basis_points" else amount.value * SCALES.get(amount.unit or "", 1)
    nearest = next((each for each in before if each.means(*_WAYS)), None)
    nearest = nearest or next((each for each in after[:5] if each.means("up", "down")), None)
    if nearest is None or nearest.means("to"):
        # "A loss of Rp 5 billion" is a profit below zero.
        value = -abs(value) if any(each.means("loss") for each in (*before[:4], *after[:2])) else value
    if nearest is None and like and like.shift in (Shift.BY, Shift.BY_PERCENT):
        sign = -1 if like.size < 0 else 1
    elif nearest is None or value < 0:
        sign = 0 if isinstance(figure, Ratio) or amount.unit != "percent" or value >= 0 else 1
    else:
        sign = 1 if nearest.means("up") else -1 if nearest.means("down") else 0
    if amount.unit == "times" or (amount.unit == SHARE and not sign):
        shift, sign = Shift.TIMES, 0
    elif amount.unit == SHARE:
        shift, value = Shift.BY_PERCENT, (100 * value).normalize()
    elif not sign:
        shift = Shift.TO
        if isinstance(figure, Item) and amount.unit == "percent":
            # "Bad loans of 6%" is the ratio.
            figure, shift, value = next(
                ((each, shift, value) for each in ratios_in([figure])), (figure, Shift.TIMES, value / 100)
            )
        if nearest and nearest.means("above", "below") and isinstance(figure, Ratio):
            value += _JUST_PAST if nearest.means("above") else -_JUST_PAST
    elif amount.unit == "percent" and (
        isinstance(figure, Item) or (value >= _SURELY_A_SHARE and value > abs(now or Decimal(0)))
    ):
        shift = Shift.BY_PERCENT
    else:
        shift = Shift.BY
    return Supposition(figure=figure, shift=shift, amount=f"{value * (sign or 1):f}")
