"""The result of a study."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from assistant.extraction.reading import ModelUse
from assistant.study import discussion, movement_tables, narrative, standing_tables, statistics_tables, value_tables
from assistant.study.charts import Chart, charts
from assistant.study.examples import Example
from assistant.study.results import Results
from assistant.study.table import StudyTable
from assistant.study.wording import bank_among, say
from rbbr_engine import Ratio, RbbrError, Text
from rbbr_engine.citations import bibliography


@dataclass(frozen=True, eq=False)
class Study(Results):
    """A panel of at least one rating, with its tables, charts and sentences. Each is worked out when asked for."""

    reading_notices: Sequence[Text] = ()
    failures: Sequence[Text] = ()
    """For each file that could not be used, one sentence that names it."""
    example: Example | None = None
    model_uses: Sequence[ModelUse] = ()

    @cached_property
    def title(self) -> Text:
        return narrative.title(self)

    @cached_property
    def summary(self) -> list[Text]:
        """The findings, in a few sentences."""
        return [*([self.example.about] if self.example else []), *narrative.summary(self)]

    @cached_property
    def notices(self) -> list[Text]:
        """What was kept apart, mixed or left out, then what the readers had to say. Show these with any table."""
        return [*narrative.cautions(self), *self.reading_notices]

    @cached_property
    def method(self) -> list[Text]:
        """Paragraphs: the scheme, each ratio's formula and bands with their source, the averaging, the disclaimers."""
        return list(narrative.method(self))

    @cached_property
    def references(self) -> list[Text]:
        cited = self.example.citations if self.example else ()
        return list(dict.fromkeys([*cited, *bibliography(self.panel.scheme)]))

    @cached_property
    def tables(self) -> Mapping[str, StudyTable]:
        """In reading order, without those that this panel has no use for. A table may turn out to have no rows."""
        panel = self.panel
        over_banks, over_time = len(panel.banks) > 1, len(panel.observations) > len(panel.banks)
        wanted = (
            (value_tables.values, True),
            (value_tables.sector, True),
            (value_tables.periods, over_banks),
            (value_tables.banks, over_banks),
            (standing_tables.counts, over_banks),
            (standing_tables.extremes, over_banks),
            (standing_tables.peers, over_banks),
            (movement_tables.trends, over_time),
            (movement_tables.changes, over_time),
            (movement_tables.drivers, over_time),
            (movement_tables.slipped, over_time),
            (movement_tables.edges, True),
            (movement_tables.weak, True),
            (standing_tables.schemes, True),
            (standing_tables.audit, bool(self.printed_ranks)),
            (value_tables.composites, len(panel.by_period) <= value_tables.MOST_PERIODS_ACROSS),
            (statistics_tables.descriptive, len(panel.observations) > 1),
            (statistics_tables.tests, over_banks or bool(self.contrast.split_year)),
            (statistics_tables.panel_data, True),
            (value_tables.sources, True),
            (value_tables.left_out, bool(panel.left_out)),
        )
        made = [*(make(self) for make, is_wanted in wanted if is_wanted), *value_tables.by_ratio(self)]
        return {table.key: table for table in made}

    def leading_tables(self, *, of_banks: bool = False) -> list[str]:
        """The keys of the few to show first; with ``of_banks``, to someone who asks about particular banks."""
        if of_banks:
            keys = ["values", "peers", "trends"]
        elif self.example:
            keys = [*self.example.tables, *["tests"] * bool(self.contrast.groups or self.contrast.split_year)]
        else:
            keys = ["periods", "banks", "slipped"] if self.panel.banks[1:] else ["values", "trends"]
            keys += ["tests"] if self.contrast.groups or self.contrast.split_year else []
            keys += ["audit"] if self.audit and self.audit.discrepancies else []
        return [key for key in keys if key in self.tables]

    def differences(self, ratios: Collection[Ratio] = ()) -> list[Text]:
        """What the tests of difference found, on some ratios or by default on all."""
        return list(discussion.difference_paragraphs(self, ratios))

    def table(self, key: str) -> StudyTable:
        """One of ``tables``, or an error that lists them."""
        if key.casefold() not in self.tables:
            raise RbbrError(say("error.no_table", key=key, keys=", ".join(self.tables)))
        return self.tables[key.casefold()]

    def bank(self, name: str) -> str:
        """The one bank that the user means by a name or a part of it, in any case."""
        return bank_among(self.panel.banks, name)

    def charts(self, banks: Collection[str] = ()) -> list[Chart]:
        """The composites by period, then each ratio: a line for each of ``banks`` (or of a few), and the average."""
        return charts(self, banks)
