"""Which pages, and which of their lines, are worth the model's tokens. No table has to be understood for that."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from assistant.extraction.layout.glance import topics_in
from assistant.extraction.layout.survey import Survey
from assistant.extraction.model.lines import Line

_OF_SENTENCES = ("stated_ratio", "stated_indicator", "governance")
_STATEMENT_WORTH, _SENTENCE_WORTH = 3, 2
# In lines.
_PAGE_HEAD, _OVER_A_TABLE, _UNDER_A_TABLE, _AROUND_A_SENTENCE = 5, 9, 2, 3


def ranked_pages(survey: Survey) -> Iterator[int]:
    """The most telling first. A figure's name counts for less each time that a chosen page has had it."""
    stated = {number: sign for sign in _OF_SENTENCES for number in survey.pages_with(sign)}
    topics = {number: topics_in(survey.texts[number - 1]) for number in sorted({*survey.table_pages(), *stated})}
    statements, seen = set(survey.pages_with("statement", topics)) - set(survey.pages_with("notes")), Counter[str]()

    def worth(number: int) -> float:
        # A statement runs on to pages that name no figure.
        beside = _STATEMENT_WORTH * len(statements & {number - 1, number, number + 1})
        in_words = _SENTENCE_WORTH / (1 + seen[stated[number]]) if number in stated else 0
        return beside + in_words + sum(1 / (1 + seen[topic]) for topic in topics[number])

    while topics:
        best = max(topics, key=worth)
        seen.update([*topics.pop(best), stated.get(best, "")])
        yield best
    # A table whose wording is all unknown to us is the very one that the model is for.
    ranked = {*survey.table_pages(), *stated, *survey.pages_with("notes")}
    yield from (number for number in survey.pages_with("figures") if number not in ranked)


def telling_lines(lines: Sequence[Line]) -> list[Line]:
    """The page's head, its figures with the words around them, and the sentences that may state one."""
    kept = set(range(_PAGE_HEAD))
    for at, line in enumerate(lines):
        if line.has_figures:
            kept.update(range(at - _OVER_A_TABLE, at + _UNDER_A_TABLE + 1))
        elif any(piece.is_number for piece in line.pieces):
            around = range(max(0, at - _AROUND_A_SENTENCE), min(len(lines), at + _AROUND_A_SENTENCE + 1))
            if topics_in(" ".join(lines[each].text for each in around), in_sentences=True):
                kept.update(around)
    return [line for at, line in enumerate(lines) if at in kept]
