"""Making a study from files, from statements, or from an example."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from assistant.extraction.reading import Progress, Reading, ReadOptions, no_progress
from assistant.study.examples import examples
from assistant.study.study import Study
from assistant.study.wording import say
from rbbr_engine import Basis, RbbrError, Scheme, Statement, Text, load_scheme
from rbbr_engine.names import listed, term
from rbbr_engine.panel import Panel, Selection, build_panel
from rbbr_engine.scheme import STANDARD
from rbbr_engine.text import joined


def study_of(
    source: Reading | Iterable[Statement],
    scheme: Scheme | str | Path = STANDARD,
    basis: Basis | str = Basis.REPORTED,
    selection: Selection | None = None,
) -> Study:
    """Study what has been read already. Raises ``RbbrError`` if it holds nothing to rate."""
    reading = source if isinstance(source, Reading) else Reading(statements=tuple(source))
    panel = build_panel(reading.statements, scheme, basis, selection)
    if not panel.observations:
        raise RbbrError(joined([*reading.failures, *_why_empty(reading, panel)]))
    return Study(panel, reading.printed_ranks, reading.notices, reading.failures)


def _why_empty(reading: Reading, panel: Panel) -> list[Text]:
    if panel.left_out or not reading.statements:
        return [*reading.notices, say("error.nothing")]
    years = sorted({each.period_end.year for each in reading.statements})
    scopes = listed(term("scope", scope) for scope in sorted({each.scope for each in reading.statements}))
    return [say("error.none_selected", span="–".join(map(str, sorted({years[0], years[-1]}))), scopes=scopes)]


def run_study(
    inputs: Iterable[str | Path],
    scheme: Scheme | str | Path = STANDARD,
    basis: Basis | str = Basis.REPORTED,
    selection: Selection | None = None,
    *,
    options: ReadOptions | None = None,
    progress: Progress = no_progress,
) -> Study:
    """Study spreadsheets, reports and folders of them. A file that fails is listed in ``failures``."""
    from assistant.extraction.files import read_files

    bands = load_scheme(scheme)
    return study_of(
        read_files([Path(each) for each in inputs], options or ReadOptions(), progress), bands, basis, selection
    )


def example_study(
    name: str,
    scheme: Scheme | str | Path | None = None,
    basis: Basis | str = Basis.REPORTED,
    selection: Selection | None = None,
) -> Study:
    """Redo a published study, by default under its own scheme."""
    if name not in examples():
        raise RbbrError(say("error.no_example", name=name, names=", ".join(examples())))
    example = examples()[name]
    return replace(run_study([example.file], scheme or name, basis, selection), example=example)
