"""A study's results in paragraphs, as the chapter of a paper tells them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal

from assistant.study.results import Results
from assistant.study.trials import Trial
from assistant.study.wording import Wording, counted, footing_text, say, some, word
from rbbr_engine import Ratio, Text, verdict_of
from rbbr_engine.analysis import words as verdict_words
from rbbr_engine.names import listed, term, value_of
from rbbr_engine.panel import Footing, History, Observation
from rbbr_engine.panel.differences import Declined, Tested
from rbbr_engine.rating import WEAK
from rbbr_engine.text import joined, sentence

_MOST_TOLD = 4
"""Up to this many banks get a sentence each."""
_MOST_REASONS = 8


def ratio_paragraphs(results: Results, ratio: Ratio) -> Iterator[Text]:
    """One for each footing on which the ratio has values."""
    panel = results.panel
    for footing in panel.footings:
        histories = [each for each in panel.histories if each.footing == footing and _having(each.observations, ratio)]
        if not histories:
            continue
        said = list(_over_banks(results, ratio, footing, histories)) if histories[1:] else []
        for history in histories if len(histories) <= _MOST_TOLD else ():
            said += _one_bank(results.wording, ratio, history, is_alone=not histories[1:])
        said.append(_ranks(results.wording, ratio, _having(panel.on(footing), ratio)))
        yield joined([*([say("told.footing", footing=footing_text(footing))] if panel.footings[1:] else []), *said])


def _having(observations: Sequence[Observation], ratio: Ratio) -> list[Observation]:
    return [each for each in observations if ratio in each.ranks]


def _shown(words: Wording, ratio: Ratio, value: Decimal) -> Text:
    return value_of(ratio, *words.number(ratio, value))


def _ranked(words: Wording, ratio: Ratio, value: Decimal) -> Text:
    return say("told.ranked", value=_shown(words, ratio, value), rank=words.panel.scheme.ratios[ratio].rank_of(value))


def _course(words: Wording, ratio: Ratio, whose: Text, points: Sequence[tuple[str, Decimal]]) -> Text:
    (start, old), (end, new) = points[0], points[-1]
    way = "once" if not points[1:] else "level" if old == new else "rose" if new > old else "fell"
    ends = {"old": _ranked(words, ratio, old), "new": _ranked(words, ratio, new)}
    return sentence(say(f"told.{way}", whose=whose, start=start, end=end, **ends))


def _one_bank(words: Wording, ratio: Ratio, history: History, *, is_alone: bool) -> Iterator[Text]:
    points = [(words.panel.label(each.period), each.values[ratio]) for each in _having(history.observations, ratio)]
    yield _course(words, ratio, say("told.of_bank", name=words.name(ratio), bank=history.bank), points)
    yield from _turns(words, ratio, points, all_of_them=is_alone)
    if is_alone and points[1:]:
        yield say("told.mean", value=_ranked(words, ratio, sum(value for _, value in points) / Decimal(len(points))))


def _turns(words: Wording, ratio: Ratio, points: Sequence[tuple[str, Decimal]], *, all_of_them: bool) -> Iterator[Text]:
    """A peak or a trough between the ends. Without ``all_of_them``, only where ranks changed."""
    ends = (points[0][1], points[-1][1])
    for key, pick in (("told.peak", max), ("told.trough", min)):
        when, value = pick(points, key=lambda point: point[1])
        if value not in ends and (
            all_of_them or len({words.panel.scheme.ratios[ratio].rank_of(each) for each in (value, *ends)}) > 1
        ):
            yield say(key, when=when, value=_ranked(words, ratio, value))


def _over_banks(results: Results, ratio: Ratio, footing: Footing, histories: Sequence[History]) -> Iterator[Text]:
    panel, words = results.panel, results.wording
    by_period = {period: each for period, each in results.periods_on(footing).items() if ratio in each.rating.values}
    # The average of one set of banks cannot be set against that of another.
    if len({frozenset(each.period for each in _having(one.observations, ratio)) for one in histories}) == 1:
        points = [(panel.label(period), each.rating.values[ratio]) for period, each in by_period.items()]
        yield _course(words, ratio, say("told.of_all", name=words.name(ratio)), points)
        yield from _turns(words, ratio, points, all_of_them=True)
    averages = (each for each in results.bank_averages if each.footing == footing and ratio in each.rating.values)
    means = sorted((each.rating.values[ratio], each.bank or "") for each in averages)
    if means[0][0] != means[-1][0]:
        low, high = (
            say(
                "told.bank_at",
                bank=some([bank for mean, bank in means if mean == end]),
                value=_ranked(words, ratio, end),
            )
            for end in (means[0][0], means[-1][0])
        )
        yield say("told.spread", low=low, high=high)
    if len(histories) > _MOST_TOLD:
        series = [[each.values[ratio] for each in _having(one.observations, ratio)] for one in histories]
        rose, fell = sum(each[-1] > each[0] for each in series), sum(each[-1] < each[0] for each in series)
        if rose or fell:
            key = "told.moves" if rose and fell else "told.moves_up" if rose else "told.moves_down"
            yield say(key, rose=counted(rose, "bank"), fell=counted(fell, "bank"))


def _ranks(words: Wording, ratio: Ratio, observations: Sequence[Observation]) -> Text:
    said = [_tally(Counter(each.ranks[ratio] for each in observations), "told.rank")]
    weak = [f"{each.bank} {words.panel.label(each.period)}" for each in observations if each.ranks[ratio] >= WEAK]
    return joined([*said, *([say("told.weak", which=some(weak))] if weak else [])])


def _tally(counts: Counter[int], key: str) -> Text:
    parts = {rank: say(key, rank=rank, meaning=term("rank", rank)) for rank in sorted(counts)}
    if len(parts) == 1:
        return say("told.all", rank=next(iter(parts.values())))
    shares = listed(say("told.share", count=counts[rank], rank=named) for rank, named in parts.items())
    return say("told.tally", total=counts.total(), shares=shares)


def composite_paragraphs(results: Results) -> Iterator[Text]:
    panel = results.panel
    if counts := Counter(each.composite.rank for each in panel.observations if each.composite):
        provisional = sum(bool(each.composite and each.composite.provisional) for each in panel.observations)
        doubt = [say("told.provisional", count=counted(provisional, "rating"))] if provisional else []
        yield joined([_tally(counts, "told.composite"), *doubt])
    verdicts = ((each, verdict_of(each.assessment)) for each in reversed(panel.observations))
    worse = [(each, found) for each, found in verdicts if each.composite and (found.rank or 0) > each.composite.rank]
    if worse:
        told = (
            say(
                "told.verdict",
                bank=each.bank,
                when=panel.label(each.period),
                verdict=verdict_words.brief(each.assessment, found),
            )
            for each, found in worse[:_MOST_REASONS]
        )
        yield joined([say("told.worse", ratings=counted(len(worse), "rating")), *told])


def difference_paragraphs(results: Results, ratios: Collection[Ratio] = ()) -> Iterator[Text]:
    """One for each kind of comparison."""
    kinds: dict[tuple[str, Footing], list[Trial]] = {}
    for each in results.trials:
        if not ratios or each.ratio in ratios:
            kinds.setdefault((each.between, each.footing), []).append(each)
    for (between, footing), own in kinds.items():
        said = [say("told.footing", footing=footing_text(footing))] if results.panel.footings[1:] else []
        if between == "groups":
            said += (say("told.group", name=name, banks=some(banks)) for name, banks in results.groups.items())
        yield joined([*said, *_findings(results.wording, word(f"among.{between}"), own)])


def _findings(words: Wording, among: Text, own: Sequence[Trial]) -> Iterator[Text]:
    tested = [(each, each.result) for each in own if isinstance(each.result, Tested)]
    if differing := [each for each, result in tested if result.is_significant]:
        yield say("told.differ", names=words.names(each.ratio for each in differing), among=among)
    if alike := [each.ratio for each, result in tested if not result.is_significant]:
        yield say("told.alike", names=words.names(alike), among=among)
    for each in (each for each, _ in tested if len(each.samples) == 2):
        shown = {
            name: _shown(words, each.ratio, sum(sample) / Decimal(len(sample))) for name, sample in each.samples.items()
        }
        means = (
            joined([mean, name]) if each.between == "spans" else say("told.bank_at", bank=name, value=mean)
            for name, mean in shown.items()
        )
        yield say("told.means", name=words.name(each.ratio), means=listed(means))
    for why in Declined:
        if declined := [each.ratio for each in own if each.result == why]:
            yield say(f"told.{why}", names=words.names(declined), among=among)
    if any(not each.of_means for each, _ in tested):
        yield word("told.dependent")


def conclusion(results: Results) -> Iterator[Text]:
    """The strongest and the weakest ratios, the order of the banks, and the differences that were found."""
    words = results.wording
    for average in results.sector:
        ranks = average.rating.ranks
        said = [say("told.footing", footing=footing_text(average.footing))] if results.panel.footings[1:] else []
        if len(set(ranks.values())) > 1:
            for key, rank in (("told.strongest", min(ranks.values())), ("told.weakest", max(ranks.values()))):
                names = words.names(ratio for ratio in ranks if ranks[ratio] == rank)
                said.append(say(key, names=names, rank=rank, meaning=term("rank", rank)))
        rated = [each for each in results.bank_averages if each.footing == average.footing and each.rating.composite]
        by_rank: dict[int, list[str]] = {}
        for each in rated if rated[1:] else ():
            assert each.rating.composite
            by_rank.setdefault(each.rating.composite.rank, []).append(each.bank or "")
        for rank, banks in sorted(by_rank.items()):
            said.append(say("told.standing", rank=rank, meaning=term("rank", rank), banks=some(banks)))
        if said[bool(results.panel.footings[1:]) :]:
            yield joined(said)
    differing: dict[str, dict[Ratio, None]] = {}
    for trial in results.trials:
        if isinstance(trial.result, Tested) and trial.result.is_significant:
            differing.setdefault(trial.between, {})[trial.ratio] = None
    if differing:
        yield joined(
            say("told.differ", names=words.names(ratios), among=word(f"among.{between}"))
            for between, ratios in differing.items()
        )
