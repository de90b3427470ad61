"""The governance score, which reports state in prose: the sentences worth sending, and the proof of an answer."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from assistant.documents.page import Page
from assistant.extraction.layout import prose
from assistant.extraction.layout.witnesses import Authority
from assistant.extraction.model.excerpts import defanged, tokens_in
from assistant.extraction.model.findings import Backing, ModelFigure, RowClaim
from assistant.extraction.model.located import Located
from assistant.extraction.model.meaning import GOVERNANCE
from assistant.extraction.model.rejections import Reason, Rejection
from assistant.extraction.model.schema import ScoreQuote
from assistant.extraction.tables.tokens import Phrase
from assistant.language.dates import find_mentions, month_end
from assistant.language.scopes import scope_in
from rbbr_engine.figure import Figure, Origin
from rbbr_engine.statement import Ratio, Scope, Statement

_SCORE = re.compile(r"(?<![\w/.,])(?:[1-4](?:[.,]\d{1,3})?|5(?:[.,]0+)?)(?![\w/]|[.,]\d| ?%)")
_SHORTEST_QUOTE = 15


@dataclass(frozen=True)
class Sentence:
    page: Page
    phrase: Phrase

    @property
    def text(self) -> str:
        return self.phrase.text

    @property
    def written(self) -> str:
        return f"<sentence page={self.page.number}>{defanged(self.text)}</sentence>"

    @property
    def scores(self) -> list[re.Match[str]]:
        """Its numbers from 1 to 5, but for the 1 of "semester 1"."""
        dates = [range(mention.start, mention.stop) for mention in find_mentions(self.text)]
        return [found for found in _SCORE.finditer(self.text) if not any(found.start() in span for span in dates)]


def score_sentences(located: Located, room: int) -> list[Sentence]:
    """Those that speak of the bank's assessment of its governance and hold a score, as many as fit."""
    chosen = []
    for sentence in sorted(_sentences(located), key=lambda each: not _is_own_result(each, located)):
        room -= tokens_in(sentence.written)
        if room >= 0:
            chosen.append(sentence)
    return chosen


def ground_score(quote: ScoreQuote, sentences: Sequence[Sentence], located: Located) -> ModelFigure | Rejection:
    """The whole sentence is judged, so that a quotation cannot leave out the "target" or the "subsidiary" in it."""
    claim, quoted = RowClaim(Ratio.GCG, quote.page, quote.printed.strip()), defanged(quote.sentence)
    holding = (each for each in sentences if each.page.number == quote.page and quoted in defanged(each.text))
    sentence = next(holding, None) if len(quoted) >= _SHORTEST_QUOTE else None
    found = [each for each in sentence.scores if each[0] == claim.printed] if sentence else []
    if not sentence or not found:
        return claim.rejected(Reason.NOT_ON_PAGE)
    # A legend or a comparison holds several scores, though a composite of 1,7 may stand beside its rank of 2.
    value = _value(claim.printed)
    is_alone = {_value(each[0]) for each in sentence.scores} <= {value, round(value)}
    named = [each for each in found if GOVERNANCE["before_score"].search(sentence.text[: each.start()])]
    if not (is_alone and named and _is_own_result(sentence, located)):
        return claim.rejected(Reason.NOT_THE_SCORE)
    word = sentence.phrase.words_in(*named[0].span())[0]
    evidence = prose.quoted(sentence.page, located.file, word, claim.printed, sentence.text[: named[0].end()])
    figure = Figure(value=value, origin=Origin.MODEL, evidence=evidence)
    twin = next((each for each in located.layout if _cites(each, figure)), None)
    period_end = twin.period_end if twin else _period(sentence, [each.period_end for each in located.layout])
    if period_end is None or period_end.year != quote.year:
        return claim.rejected(Reason.WRONG_COLUMN)
    scope = twin.scope if twin else scope_in(sentence.text) or Scope.BANK
    return ModelFigure(claim, period_end, scope, figure, Backing.WORDED, Authority.SENTENCE)


def _value(printed: str) -> Decimal:
    return Decimal(printed.replace(",", "."))


def _is_on_topic(text: str) -> bool:
    verdicts = (prose.WORDS["self_assessment"], GOVERNANCE["verdict"])
    return bool(prose.WORDS["governance"].search(text)) and any(verdict.search(text) for verdict in verdicts)


def _sentences(located: Located) -> Iterator[Sentence]:
    numbers = [number for number, text in enumerate(located.survey.texts, 1) if _is_on_topic(" ".join(text.split()))]
    for page in located.survey.pages(numbers):
        sentences = (Sentence(page, phrase) for phrase in prose.sentences(page) if _is_on_topic(phrase.text))
        yield from (sentence for sentence in sentences if sentence.scores)


def _is_own_result(sentence: Sentence, located: Located) -> bool:
    refused = (*(prose.WORDS[name] for name in ("other_rank", "explanation", "instruction")), GOVERNANCE["never"])
    return not (any(each.search(sentence.text) for each in refused) or located.bank.is_not_named_in([sentence.text]))


def _cites(statement: Statement, figure: Figure) -> bool:
    """The layout reader took this very number for the statement's score, and has dated it by its headings."""
    own, ours = statement.printed_ratios.get(Ratio.GCG), figure.evidence[0]
    return own is not None and any((piece.page, piece.box) == (ours.page, ours.box) for piece in own.evidence)


def _period(sentence: Sentence, periods: Sequence[date]) -> date | None:
    """The one period that the sentence names, or else that its page does, if the report has figures for it."""
    mentions = find_mentions(sentence.text) or find_mentions(" ".join(word.text for word in sentence.page.words))
    years = {mention.year for mention in mentions if mention.year} or {max(periods).year}
    months = {mention.month for mention in mentions if mention.month} or {12}
    if len(years) > 1 or len(months) > 1:
        return None
    period_end = month_end(years.pop(), months.pop())
    return period_end if period_end in periods else None
