"""The Python front end: what ``rbbr assess`` and ``rbbr study`` do, as functions. Import these from ``assistant``."""

from __future__ import annotations

import html
import json
import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypedDict, Unpack

from assistant.examples import SAMPLE_REPORT
from assistant.export import Choice, export_assessments, export_study
from assistant.extraction.industry import read_averages
from assistant.extraction.reading import Reading, ReadOptions
from assistant.extraction.spreadsheet.options import DecimalMark, Income, RatiosAs, SheetOptions
from assistant.language.units import Unit
from assistant.llm import ModelSettings, model_settings
from assistant.workers import read_safely
from rbbr_engine import (
    Assessment,
    Basis,
    Language,
    Ratio,
    RbbrError,
    Scheme,
    Scope,
    Text,
    assess_all,
    explain,
    headline_assessments,
    load_scheme,
    to_output,
)
from rbbr_engine.analysis import words
from rbbr_engine.assessment import with_gcg
from rbbr_engine.corrections import gcg_score
from rbbr_engine.names import say
from rbbr_engine.scheme import STANDARD
from rbbr_engine.text import joined

# The chat and the study load when they are asked for.
if TYPE_CHECKING:
    from pandas import DataFrame

    from assistant.chat import Answer, Conversation, Material
    from assistant.study import Study

__all__ = ["SAMPLE_REPORT", "Ratings", "StudyResult", "assess_files", "study_files"]

_ROWS_SHOWN = 60


class _HowToRead(TypedDict, total=False):
    """Each is the command line's flag of the same name."""

    password: str | None
    bank: str | None
    unit: str | None
    ratios: str | None
    decimal: str | None
    columns: Mapping[str, str] | None
    income: str | None
    model: str | None
    base_url: str | None


class _Result(ABC):
    def __init__(self, inputs: Sequence[Path], language: Language, model: ModelSettings | None) -> None:
        self._inputs, self._language, self._model = [path.absolute() for path in inputs], language, model

    def ask(self, question: str) -> Answer:
        """Answer a question in English or Indonesian. It may follow on from the one before."""
        *_, answer = self._conversation.ask(question, self._material(), self._language, self._model)
        return answer

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        table = self._shown().to_html(index=False, max_rows=_ROWS_SHOWN, na_rep="–", float_format="{:.2f}".format)
        return "".join(f"<p>{html.escape(line)}</p>" for line in str(self).splitlines()[:_ROWS_SHOWN]) + str(table)

    @abstractmethod
    def _shown(self) -> DataFrame:
        """Its main columns."""

    @abstractmethod
    def _material(self) -> Material:
        """What questions are about."""

    @cached_property
    def _conversation(self) -> Conversation:
        from assistant.chat import Conversation

        return Conversation()

    def _words(self, texts: Iterable[Text]) -> list[str]:
        return [text.of(self._language) for text in texts]


class Ratings(_Result):
    """What ``assess_files`` gives. Print it for each bank's verdict."""

    assessments: list[Assessment]
    """One for each bank, period and scope, the latest first."""
    latest: list[Assessment]
    """Each bank's headline assessment."""
    notices: list[str]
    failures: list[str]

    def __init__(
        self,
        assessments: list[Assessment],
        reading: Reading,
        inputs: Sequence[Path],
        language: Language,
        model: ModelSettings | None,
    ) -> None:
        super().__init__(inputs, language, model)
        self._reading = reading
        self.assessments, self.latest = assessments, headline_assessments(assessments)
        self.notices, self.failures = self._words(reading.notices), self._words(reading.failures)

    def __str__(self) -> str:
        verdicts = (joined([words.brief(each), *words.beside(each)], ". ") for each in self.latest)
        headlines = (
            joined([explain.title(each.statement), said], ": ")
            for each, said in zip(self.latest, verdicts, strict=True)
        )
        return "\n".join(self._words([*headlines, joined(explain.disclaimers())]))

    def to_dict(self) -> dict[str, Any]:
        """What ``rbbr assess --json`` prints."""
        output = to_output(self.assessments, self._language, self._reading.notices, self._reading.failures)
        return output.model_dump(mode="json")

    def to_dataframe(self) -> DataFrame:
        """One row for each bank, period and scope, with the columns of the CSV export."""
        from assistant.export.frames import ratings_frame

        return ratings_frame(self.assessments, self._language)

    def _shown(self) -> DataFrame:
        return self.to_dataframe()[["bank", "period_end", "scope", "verdict", "composite", *map(str, Ratio)]]

    def export(self, path: str | Path, *, period: str | int | date | None = None, scope: str | None = None) -> None:
        """Write a .xlsx, .docx, .csv or .json file. A file that was read is never overwritten."""
        export_assessments(
            self.assessments,
            Path(path),
            self._language,
            notices=self._reading.notices,
            failures=self._reading.failures,
            inputs=self._inputs,
            choice=Choice(None if period is None else str(period), Scope(scope) if scope else None),
            tables=self._reading.tables,
        )

    def _material(self) -> Material:
        from assistant.chat import Material

        return Material(self.assessments, pages=self._reading.pages, tables=self._reading.tables)


class StudyResult(_Result):
    """What ``study_files`` gives. Print it for the findings."""

    notices: list[str]
    failures: list[str]

    def __init__(self, study: Study, inputs: Sequence[Path], language: Language, model: ModelSettings | None) -> None:
        super().__init__(inputs, language, model)
        self._study = study
        self.notices, self.failures = self._words(study.notices), self._words(study.failures)

    def __str__(self) -> str:
        return "\n".join(self._words([self._study.title, *self._study.summary, joined(explain.disclaimers())]))

    def to_dict(self) -> dict[str, Any]:
        """What ``rbbr study --json`` prints."""
        from assistant.study import json_chunks

        whole: dict[str, Any] = json.loads("".join(json_chunks(self._study, self._language)))
        return whole

    def to_dataframe(self, table: str = "values") -> DataFrame:
        """One of the tables that ``rbbr study --table`` names."""
        from assistant.export.frames import table_frame

        return table_frame(self._study.table(table), self._language)

    def _shown(self) -> DataFrame:
        return self.to_dataframe()

    def export(self, path: str | Path) -> None:
        """Write a .xlsx, .docx, .csv, .dta or .json file. A file that was read is never overwritten."""
        export_study(self._study, Path(path), self._language, inputs=self._inputs)

    def _material(self) -> Material:
        from assistant.chat import Material

        study = self._study
        return Material(study=study.panel, printed_ranks=study.printed_ranks, differences=study.differences)


def assess_files(
    files: str | Path | Iterable[str | Path],
    *,
    scheme: Scheme | str | Path = STANDARD,
    basis: str = "reported",
    gcg: Decimal | float | str | None = None,
    language: str = "en",
    industry: str | Path | None = None,
    **how: Unpack[_HowToRead],
) -> Ratings:
    """Rate a bank from its reports. Raises ``RbbrError`` if nothing can be read, and warns of each file that fails."""
    paths, options, tongue = _paths(files), _read_options(**how), Language(language)
    bands, ranked, score = load_scheme(scheme), Basis(basis), gcg_score(gcg)
    averages = read_averages(Path(industry)) if industry else None
    reading = read_safely(paths, options)
    if not reading.statements:
        raise RbbrError(joined([*reading.failures, *reading.notices] or [say("nothing_to_rate")]))
    statements = reading.statements if score is None else with_gcg(reading.statements, score)
    ratings = Ratings(
        assess_all(statements, bands, ranked, industry=averages),
        reading,
        [*paths, *_paths(industry or ())],
        tongue,
        options.model,
    )
    _warn_of(ratings.failures)
    return ratings


def study_files(
    files: str | Path | Iterable[str | Path],
    *,
    scheme: Scheme | str | Path = STANDARD,
    basis: str = "reported",
    first_year: int | None = None,
    last_year: int | None = None,
    scope: str | None = None,
    year_ends: bool = False,
    pool: bool = False,
    only: Iterable[str] = (),
    groups: Mapping[str, Iterable[str]] | None = None,
    split: int | None = None,
    language: str = "en",
    **how: Unpack[_HowToRead],
) -> StudyResult:
    """Rate many banks over many periods, from spreadsheets, reports or folders. Fails as ``assess_files`` does."""
    from assistant.study import Selection, contrasted, run_study

    paths, options, tongue = _paths(files), _read_options(**how), Language(language)
    selection = Selection(first_year, last_year, Scope(scope) if scope else None, year_ends, pool, tuple(only))
    study = contrasted(run_study(paths, scheme, Basis(basis), selection, options=options), groups or {}, split)
    result = StudyResult(study, paths, tongue, options.model)
    _warn_of(result.failures)
    return result


def _paths(files: str | Path | Iterable[str | Path]) -> list[Path]:
    return [Path(files)] if isinstance(files, str | Path) else [Path(each) for each in files]


def _read_options(
    *,
    password: str | None = None,
    bank: str | None = None,
    unit: str | None = None,
    ratios: str | None = None,
    decimal: str | None = None,
    columns: Mapping[str, str] | None = None,
    income: str | None = None,
    model: str | None = None,
    base_url: str | None = None,
) -> ReadOptions:
    sheets = SheetOptions(
        bank,
        Unit(unit) if unit else None,
        RatiosAs(ratios) if ratios else None,
        DecimalMark(decimal) if decimal else None,
        tuple((columns or {}).items()),
        Income(income) if income else None,
    )
    # A library cannot tell the user where pages go, so RBBR_MODEL alone sends none.
    return ReadOptions(password, sheets, model_settings(model, base_url) if model else None)


def _warn_of(failures: Iterable[str]) -> None:
    for failure in failures:
        warnings.warn(failure, stacklevel=3)
