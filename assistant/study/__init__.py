"""A study of many banks over many periods, in a form that the terminal, the page and the exports all render.

    study = run_study(["ratios.xlsx"], scheme="putri-2022")    # files or folders
    study = study_of(reading)                                  # a Reading, or statements already in hand
    study = example_study("putri-2022")                        # one of examples()

    study.title, study.summary, study.notices, study.failures, study.method, study.references    # Text
    for table in study.tables.values():       # by key; nothing is computed until rows are asked for
        table.title, table.note, table.columns
        table.rows()                          # typed cells, for a workbook
        table.display(language, limit=50)     # headings and rows as strings, for a page, a report or a prompt
        table.for_bank("BBCA")                # the same table, narrowed to one of study.panel.banks
    study.charts()                            # series to draw
    json_chunks(study, language)              # the JSON that StudyOutput describes, in pieces to write

Typed results are ``study.sector``, ``.bank_averages``, ``.period_averages``, ``.slips``, ``.near_edges`` and
``.audit``, and the functions of ``rbbr_engine.panel`` over ``study.panel``.
"""

from assistant.study.charts import Chart, ChartKind, Series
from assistant.study.examples import Example, examples
from assistant.study.output import StudyOutput, json_chunks
from assistant.study.run import contrasted, example_study, is_sample, run_study, study_of
from assistant.study.study import Study
from assistant.study.table import Cell, Column, ColumnKind, Display, Number, StudyTable
from rbbr_engine.panel import Selection

__all__ = [
    "Cell",
    "Chart",
    "ChartKind",
    "Column",
    "ColumnKind",
    "Display",
    "Example",
    "Number",
    "Selection",
    "Series",
    "Study",
    "StudyOutput",
    "StudyTable",
    "contrasted",
    "example_study",
    "examples",
    "is_sample",
    "json_chunks",
    "run_study",
    "study_of",
]
