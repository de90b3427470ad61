"""The typed tools over the engine. Each is a model of its arguments, and ``run`` gives a Finding in both languages."""

from assistant.chat.tools.analysis import CheckLimits, CompareWithIndustry, StressTest
from assistant.chat.tools.base import COMPOSITE, Finding, Subject, Tool
from assistant.chat.tools.changes import ExplainChange, ShowHistory
from assistant.chat.tools.peers import CompareBanks, CompareChanges
from assistant.chat.tools.rating import ExplainRank, GetFigures, Recompute, ShowFormula, TraceFigure
from assistant.chat.tools.reference import CompareSchemes, DefineTerm, ShowBands
from assistant.chat.tools.review import Advise, FindStrengthsAndWeaknesses, ListWarnings
from assistant.chat.tools.search import LookUpRow, ReadPage, SearchReport
from assistant.chat.tools.study import SurveyBanks
from assistant.chat.tools.summary import Summarise
from assistant.chat.tools.supposing import Supposition, WhatIf, WhatItTakes

TOOLS: dict[str, type[Tool]] = {
    "get_figures": GetFigures,
    "summarise": Summarise,
    "recompute": Recompute,
    "explain_rank": ExplainRank,
    "show_formula": ShowFormula,
    "trace_figure": TraceFigure,
    "define_term": DefineTerm,
    "show_bands": ShowBands,
    "compare_schemes": CompareSchemes,
    "find_strengths_and_weaknesses": FindStrengthsAndWeaknesses,
    "advise": Advise,
    "list_warnings": ListWarnings,
    "explain_change": ExplainChange,
    "show_history": ShowHistory,
    "what_if": WhatIf,
    "what_it_takes": WhatItTakes,
    "stress_test": StressTest,
    "check_limits": CheckLimits,
    "compare_with_industry": CompareWithIndustry,
    "compare_banks": CompareBanks,
    "compare_changes": CompareChanges,
    "survey_banks": SurveyBanks,
    "search_report": SearchReport,
    "look_up_row": LookUpRow,
    "read_page": ReadPage,
}
"""By the names that a model calls them, which prompts/chat_tools.txt describes."""

__all__ = [
    "COMPOSITE",
    "TOOLS",
    "Advise",
    "CheckLimits",
    "CompareBanks",
    "CompareChanges",
    "CompareSchemes",
    "CompareWithIndustry",
    "DefineTerm",
    "ExplainChange",
    "ExplainRank",
    "FindStrengthsAndWeaknesses",
    "Finding",
    "GetFigures",
    "ListWarnings",
    "Recompute",
    "SearchReport",
    "ShowBands",
    "ShowFormula",
    "ShowHistory",
    "StressTest",
    "Subject",
    "Summarise",
    "Supposition",
    "SurveyBanks",
    "Tool",
    "TraceFigure",
    "WhatIf",
    "WhatItTakes",
]
