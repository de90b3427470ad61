"""The score of a whole folder."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from assistant.extraction.reading import ModelUse, Progress, Reader, ReadOptions, Stage, no_progress
from assistant.scoring.files import read_each
from assistant.scoring.key import KeyFolder, say
from assistant.scoring.verdicts import Judgement, Verdict, judge
from rbbr_engine.text import Text, number


@dataclass(frozen=True)
class Score:
    findings: tuple[Judgement, ...]
    files: int
    model_uses: tuple[ModelUse, ...] = ()

    def counts(self, kind: str | None = None) -> Counter[Verdict]:
        return Counter(finding.verdict for finding in self.findings if kind in (None, finding.kind))

    @property
    def kinds(self) -> list[str]:
        return sorted({finding.kind for finding in self.findings})

    @property
    def figures(self) -> int:
        return len(self.findings) - self.counts()[Verdict.FILE_FAULT]

    def percent(self, verdict: Verdict) -> Decimal:
        """Of all the figures judged."""
        return Decimal(100 * self.counts()[verdict]) / max(1, self.figures)

    @property
    def summary(self) -> Text:
        right, wrong = number(self.percent(Verdict.RIGHT), 1), number(self.percent(Verdict.WRONG), 2)
        faults = self.counts()[Verdict.FILE_FAULT]
        return say("summary", right=right, wrong=wrong, figures=self.figures, faults=faults, files=self.files)

    def shortfalls(self, min_right: Decimal, max_wrong: Decimal) -> list[Text]:
        """Why the score does not reach this level. Empty if it does."""
        reasons = (
            (self.percent(Verdict.RIGHT) < min_right, say("too_few_right", level=min_right)),
            (self.percent(Verdict.WRONG) > max_wrong, say("too_many_wrong", level=max_wrong)),
            (self.counts()[Verdict.FILE_FAULT] > 0, say("has_faults")),
        )
        return [reason for applies, reason in reasons if applies]


def score_folder(folder: Path, options: ReadOptions | None = None, progress: Progress = no_progress) -> Score:
    """Read each report in the folder by itself, and judge the result against its answer key."""
    keys = KeyFolder(folder).load()
    findings: list[Judgement] = []
    uses: list[ModelUse] = []
    options, files = options or ReadOptions(), 0
    progress(Stage.READING, 0, len(keys))
    results = read_each([key.path for key in keys], options)
    for done, (key, result) in enumerate(zip(keys, results, strict=True), 1):
        uses += result.reading.model_uses
        # A model gets no credit for the files that it is never shown, such as filings and spreadsheets.
        if options.reader != Reader.LLM or result.reading.model_uses:
            findings += judge(key, result)
            files += 1
        progress(Stage.READING, done, len(keys))
    return Score(tuple(findings), files, tuple(uses))
