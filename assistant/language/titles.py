"""What a table's title says that it holds."""

from __future__ import annotations

from assistant.language.vocabulary import any_named, any_of, load

_DATA = load("titles")

KINDS = any_named(_DATA["kinds"])
OTHER_FIGURES = any_of(_DATA["other_figures"])
OTHER_ENTITY = any_of(_DATA["other_entity"])
RUNNING_HEAD = any_of(_DATA["running_head"])
NOTES = any_of(_DATA["notes"])
ONE_CONTRACT = any_of(_DATA["one_contract"])
OF_LOANS = any_of(_DATA["of_loans"])
REPORT_TITLE = any_of(_DATA["report_title"])
CASH_FLOWS = any_of(_DATA["cash_flows"])
