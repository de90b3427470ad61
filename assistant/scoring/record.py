"""Starting answer keys, written from what the reader finds, for a person to review."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from assistant.extraction.reading import Progress, ReadOptions, Stage, no_progress
from assistant.scoring.files import Result, read_each
from assistant.scoring.key import DOCUMENT_COLUMNS, LABEL_COLUMNS, REFUSE, SCAN, KeyFolder, add_rows, say
from assistant.scoring.verdicts import digits
from rbbr_engine.errors import RbbrError
from rbbr_engine.statement import Indicator, Item, Scope, Statement
from rbbr_engine.text import Text

_UNITS = (10**12, 10**9, 10**6, 10**3)


@dataclass(frozen=True)
class Recording:
    written: list[Path] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)
    """Reports that had a key already."""
    failures: list[Text] = field(default_factory=list)


def record_folder(root: Path, options: ReadOptions | None = None, progress: Progress = no_progress) -> Recording:
    """Write a key for each report in the folder that has none. A key that exists is never changed."""
    folder, recording = KeyFolder(root), Recording()
    kinds = folder.kinds()
    reports = [path for path in sorted(folder.files.iterdir()) if _may_be_a_report(path)]
    if not reports:
        raise RbbrError(say("no_reports", folder=folder.files))
    for name in (path.name for path in reports if path.name in kinds):
        if kinds[name] == REFUSE or folder.labels_of(name).exists():
            recording.kept.append(name)
    paths = [path for path in reports if path.name not in recording.kept]
    progress(Stage.READING, 0, len(paths))
    for done, (path, result) in enumerate(zip(paths, read_each(paths, options or ReadOptions()), strict=True), 1):
        progress(Stage.READING, done, len(paths))
        recording.failures.extend(result.reading.failures)
        if not result.reading.statements:
            continue
        labels = folder.labels_of(path.name)
        if labels.exists():
            recording.kept.append(path.name)
        else:
            add_rows(labels, LABEL_COLUMNS, _labels(result.reading.statements))
            recording.written.append(labels)
        if path.name not in kinds:
            add_rows(folder.index, DOCUMENT_COLUMNS, [_listing(path, result)])
    return recording


def _may_be_a_report(path: Path) -> bool:
    """Not a key, a note about the folder, a hidden file or a spreadsheet's lock file."""
    return path.is_file() and path.suffix.lower() not in (".csv", ".md", ".txt") and path.name[0] not in ".~"


def _listing(path: Path, result: Result) -> dict[str, object]:
    latest = max(result.reading.statements, key=lambda each: (each.period_end, each.scope == Scope.BANK))
    is_scan = any(not digits(text) for text in result.cited_pages.values())
    return {"file": path.name, "kind": SCAN if is_scan else "report"} | latest.model_dump(include={*DOCUMENT_COLUMNS})


def _labels(statements: Sequence[Statement]) -> Iterator[dict[str, object]]:
    for statement in statements:
        # The largest unit that loses nothing is the one the page prints, which makes the two easy to compare.
        amounts = [value for name, value in statement.values.items() if isinstance(name, Item) and value]
        unit = next((unit for unit in _UNITS if amounts and not any(amount % unit for amount in amounts)), 1)
        for name, value in statement.values.items():
            if isinstance(name, Indicator):
                continue
            figure, is_amount = statement.figures[name], isinstance(name, Item)
            yield {
                "period_end": statement.period_end,
                "scope": statement.scope,
                "item": name,
                "value": f"{(value / unit).normalize() if is_amount else value:f}",
                "unit": unit if is_amount else "%",
                "page": figure.evidence[0].page or "",
                "printed": " + ".join(piece.printed for piece in figure.evidence),
                "note": f"not reviewed ({figure.status})",
            }
