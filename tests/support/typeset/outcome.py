"""What the reader makes of a typeset document, against its truth."""

from dataclasses import dataclass, field

from assistant.extraction.files import read_files
from tests.support.typeset.report import JUDGED


@dataclass
class Outcome:
    right: int = 0
    missing: list[str] = field(default_factory=list)
    wrong: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    """A refusal, or the wrong bank, type or months."""


def read_back(document, path):
    path.write_bytes(document.pdf)
    reading = read_files([path])
    outcome = Outcome(faults=[*map(str, reading.failures), *dict.fromkeys(_misidentified(document, reading))])
    found = set()
    for statement in reading.statements:
        for name, value in statement.values.items():
            if name in JUDGED:
                key = (statement.period_end, str(statement.scope), str(name))
                found.add(key)
                expected = document.truth.get(key, document.implied.get(key))
                if expected is None or abs(value - expected) > document.rounding.get(key, 0):
                    outcome.wrong.append(_described(key, expected, statement.figures[name]))
                elif key in document.truth:
                    outcome.right += 1
    outcome.missing = [_described(key, value) for key, value in sorted(document.truth.items()) if key not in found]
    return outcome


def _described(key, expected, figure=None):
    text = f"{' '.join(map(str, key))}: {'not in the document' if expected is None else expected}"
    if figure:
        places = " + ".join(f"{piece.printed} ({piece.label!r}, page {piece.page})" for piece in figure.evidence)
        text += f", got {figure.value} from {places}"
    return text


def _misidentified(document, reading):
    for statement in reading.statements:
        if _distinctive(statement.bank) != _distinctive(document.bank):
            yield f"bank is {document.bank!r}, got {statement.bank!r}"
        if statement.bank_type != document.bank_type:
            yield f"type is {document.bank_type}, got {statement.bank_type}"
        if statement.months != statement.period_end.month:
            yield f"{statement.period_end} covers {statement.period_end.month} months, got {statement.months}"


def _distinctive(name):
    words = {word.strip(".,()") for word in name.lower().split()}
    return words - {"pt", "bank", "tbk", "persero", "bpr", "perekonomian", "rakyat"}
