"""Making a study from files, from statements, or from an example."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from assistant.batch import read_batch
from assistant.examples import SAMPLE_BANK
from assistant.extraction.files import combine
from assistant.extraction.reading import PrintedRank, Progress, Reading, ReadOptions, no_progress
from assistant.language.banks import bank_key
from assistant.library import Library
from assistant.study.examples import example_named
from assistant.study.results import Contrast
from assistant.study.study import Study
from assistant.study.wording import bank_among, say
from assistant.workers import read_safely
from rbbr_engine import Basis, RbbrError, Scheme, Statement, Text, load_scheme
from rbbr_engine.names import listed, term
from rbbr_engine.panel import Panel, Selection, build_panel
from rbbr_engine.scheme import STANDARD
from rbbr_engine.text import joined

_MOST_IN_TURN = 8
"""Up to this many files are read one after another, in this process, leaving nothing on disk."""


def study_of(
    source: Reading | Iterable[Statement],
    scheme: Scheme | str | Path = STANDARD,
    basis: Basis | str = Basis.REPORTED,
    selection: Selection | None = None,
) -> Study:
    """Study what has been read already. Raises ``RbbrError`` if it holds nothing to rate."""
    reading = source if isinstance(source, Reading) else Reading(statements=tuple(source))
    if selection and selection.banks:
        known = dict.fromkeys(each.bank for each in reading.statements)
        named = (name if name in known else bank_among(list(known), name) for name in selection.banks)
        selection = replace(selection, banks=tuple(named))
    panel = build_panel(reading.statements, scheme, basis, selection)
    if not panel.observations:
        raise RbbrError(joined([*reading.failures, *_why_empty(reading, panel)]))
    ranks = _under_panel_names(reading.printed_ranks, panel)
    return Study(panel, ranks, reading.notices, reading.failures, model_uses=reading.model_uses)


def contrasted(study: Study, groups: Mapping[str, Iterable[str]], split_year: int | None) -> Study:
    """The same study, with these groups of banks and these two spans tested for a difference."""
    members = {name: tuple(dict.fromkeys(map(study.bank, banks))) for name, banks in groups.items()}
    counts = Counter(bank for banks in members.values() for bank in banks)
    if twice := [bank for bank, count in counts.items() if count > 1]:
        raise RbbrError(say("error.two_groups", bank=twice[0]))
    years = [period.year for period in study.panel.by_period]
    if split_year is not None and not years[0] < split_year <= years[-1]:
        raise RbbrError(say("error.split", year=split_year, first=years[0], last=years[-1]))
    return replace(study, contrast=Contrast(members, split_year))


def is_sample(bank: str) -> bool:
    return bank_key(bank) == bank_key(SAMPLE_BANK)


def _without_the_sample(reading: Reading) -> Reading:
    real = tuple(each for each in reading.statements if not is_sample(each.bank))
    if len(real) == len(reading.statements):
        return reading
    return reading.model_copy(update={"statements": real, "notices": (say("caution.sample"), *reading.notices)})


def _under_panel_names(ranks: Sequence[PrintedRank], panel: Panel) -> list[PrintedRank]:
    """Ranks in a file of their own may spell a bank otherwise than the values do."""
    names = {bank_key(bank): bank for bank in panel.banks} if ranks else {}
    named = ((rank, names.get(bank_key(rank.bank), rank.bank)) for rank in ranks)
    return [rank if rank.bank == name else replace(rank, bank=name) for rank, name in named]


def _why_empty(reading: Reading, panel: Panel) -> list[Text]:
    if reading.failures and not reading.statements:
        return list(reading.notices)
    if panel.left_out or not reading.statements:
        return [*reading.notices, say("error.nothing")]
    years = sorted({each.period_end.year for each in reading.statements})
    scopes = listed(term("scope", scope) for scope in sorted({each.scope for each in reading.statements}))
    return [say("error.none_selected", span="–".join(map(str, sorted({years[0], years[-1]}))), scopes=scopes)]


def run_study(
    inputs: str | Path | Iterable[str | Path] = (),
    scheme: Scheme | str | Path = STANDARD,
    basis: Basis | str = Basis.REPORTED,
    selection: Selection | None = None,
    *,
    options: ReadOptions | None = None,
    progress: Progress = no_progress,
    library: Library | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
) -> Study:
    """Study spreadsheets, reports, folders of them, and all of a ``library``. Files that fail are in ``failures``.

    Folders and long lists of files are read on all cores (or by ``workers`` processes, or on the Dask cluster at
    ``scheduler``), and an interrupted run resumes.
    """
    bands = load_scheme(scheme)
    paths = [Path(inputs)] if isinstance(inputs, str | Path) else [Path(each) for each in inputs]
    readings = [library.reading()] if library else []
    if paths:
        readings.append(_read(paths, options or ReadOptions(), progress, workers, scheduler))
    # The sample is in the library of everyone who has tried it.
    has_real = any(not is_sample(each.bank) for reading in readings for each in reading.statements)
    if library and has_real and not (selection and selection.banks):
        readings[0] = _without_the_sample(readings[0])
    return study_of(readings[0] if len(readings) == 1 else combine(readings), bands, basis, selection)


def _read(
    paths: Sequence[Path], options: ReadOptions, progress: Progress, workers: int | None, scheduler: str | None
) -> Reading:
    if workers or scheduler or len(paths) > _MOST_IN_TURN or any(map(os.path.isdir, paths)):
        return read_batch(paths, options, progress, workers=workers, scheduler=scheduler)
    return read_safely(paths, options, progress)


def example_study(
    name: str,
    scheme: Scheme | str | Path | None = None,
    basis: Basis | str = Basis.REPORTED,
    selection: Selection | None = None,
) -> Study:
    """Redo a published study, by default under its own scheme."""
    example = example_named(name)
    return replace(run_study(example.file, scheme or name, basis, selection), example=example)
