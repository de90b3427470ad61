from dataclasses import dataclass

import pytest

from assistant.extraction.files import read_files
from assistant.extraction.reading import Reader, Reading, ReadOptions
from tests.support.model_server import ModelServer
from tests.support.short_report import write_report


@dataclass
class Run:
    """One report, read without a model and with one."""

    layout: Reading
    reading: Reading
    requests: list

    @property
    def figures(self):
        """The latest period's."""
        return _latest(self.reading)

    @property
    def layout_figures(self):
        return _latest(self.layout)

    @property
    def is_unchanged(self):
        """Not a value, status or piece of evidence differs from the layout reader's."""
        return bool(self.layout.statements) and self.reading.statements == self.layout.statements

    @property
    def said(self):
        return "\n".join(notice.en for notice in self.reading.notices)


def _latest(reading):
    return max(reading.statements, key=lambda statement: statement.period_end).figures


@pytest.fixture
def read(tmp_path, pauses):
    """Writes the short report with these changes, unless given a ``path``, and reads it with a scripted model."""

    def run(*script, path=None, provider="ollama", reader=Reader.BOTH, timeout=20, **report):
        path = path or write_report(tmp_path / "report.pdf", **report)
        with ModelServer(*script) as server:
            options = ReadOptions(model=server.settings(provider, timeout=timeout), reader=reader)
            reading = read_files([path], options)
        return Run(read_files([path]), reading, server.requests)

    return run
