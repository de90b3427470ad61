"""A model's words as plain sentences, cut where they are whole."""

from __future__ import annotations

import re
import unicodedata

_THOUGHT = re.compile(r"\A\s*<think>.*?(?:</think>|\Z)", re.DOTALL)
_LIST_MARK = re.compile(r"^[ \t]*(?:[*•+-]|\d{1,2}[.)])[ \t]+", re.MULTILINE)
_EMPHASIS = re.compile(r"[*`]|^#+ *", re.MULTILINE)
# A full stop ends a sentence only before a capital, which keeps "2.34" and "p. 10" whole. A quotation is never cut.
_SENTENCE = re.compile(r"""(?>“[^”\n]*”?|"[^"\n]*"?|[^\n])*?(?:\n\s*|[.!?] +(?=[A-Z“"]))""")


def plain(text: str) -> str:
    """Without Markdown's marks or unseen characters, so that what is checked is what is shown."""
    seen = (
        each for each in unicodedata.normalize("NFKC", text) if each in "\n\t" or unicodedata.category(each)[0] != "C"
    )
    return _EMPHASIS.sub("", _LIST_MARK.sub("- ", _THOUGHT.sub("", "".join(seen)))).lstrip()


def sentences(text: str, *, is_whole: bool = True) -> list[str]:
    """Each with the space that follows it. Of a text that is still growing, the unfinished last one is held back."""
    found, start = [], 0
    while sentence := _SENTENCE.match(text, start):
        found.append(sentence[0])
        start = sentence.end()
    return [*found, text[start:]] if is_whole and text[start:] else found
