"""A turn as the Markdown that gr.Chatbot shows. Only what is written here is markup: all else is escaped."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from assistant.chat import Answer
from assistant.chat.agent.writing import OWN_WORDS
from assistant.language.hints import without_hints
from assistant.web.words import say
from assistant.web.workspace import Turn
from rbbr_engine import Language

# Only where it could mean something, since the copy button gives the Markdown itself. An entity and not a
# backslash, which is dropped inside a link's words before they are read again.
_MARKUP = re.compile(
    r"""(?P<plain>\[[a-z ]+\](?![(\[:])) | [\\`*|~@\[\]]
    | <(?!\s) | &(?=\#?\w+;) | (?<![^\W_])_ | _(?![^\W_])
    | :(?=//) | (?<=www)\. | ^[>\#+=-]""",
    re.VERBOSE | re.IGNORECASE,
)
_NUMBERED = re.compile(r"^(\d+)(?=[.)](?:\s|$))")
_ROW = re.compile(r"- ([^:“]{1,60}): ([^:“]{1,60})")


def escaped(text: str) -> str:
    return _NUMBERED.sub(
        r"\1\\", _MARKUP.sub(lambda found: found["plain"] or f"&#{ord(found[0])};", " ".join(text.split()))
    )


def reply(turn: Turn, language: Language) -> str:
    answer, blocks = turn.answer, list[str]()
    if answer:
        blocks += [f"**{escaped(without_hints(answer.notice))}**"] if answer.notice else []
        blocks += _blocks(answer)
        links = (f"[{escaped(each.label)}](#cite-{turn.key}-{at})" for at, each in enumerate(answer.citations))
        blocks.append(" ".join(links))
        blocks += [f"*{say('chat.tokens', tokens=answer.tokens).of(language)}*"] if answer.tokens else []
    blocks += [f"*{say('chat.thinking').of(language)}*"] if turn.is_open else []
    return "\n\n".join(filter(None, blocks))


def _blocks(answer: Answer) -> Iterator[str]:
    """The choices are left out of the text, since they stand under it as buttons."""
    lines = (each for each in answer.text.splitlines() if each.strip() and each[2:] not in answer.choices)
    for is_listed, run in groupby(lines, lambda line: line.startswith("- ")):
        if is_listed:
            yield _list(list(run))
        else:
            yield from (f"> {escaped(each)}" if each.startswith(OWN_WORDS) else escaped(each) for each in run)


def _list(lines: Sequence[str]) -> str:
    """Short pairs make a table."""
    rows = [found.groups() for line in lines if (found := _ROW.fullmatch(line))]
    if len(rows) < len(lines) or not rows[1:]:
        return "\n".join(f"- {escaped(line[2:])}" for line in lines)
    cells = (f"| {escaped(name)} | {escaped(value.removesuffix('.'))} |" for name, value in rows)
    return "\n".join(["| | |", "|---|---|", *cells])
