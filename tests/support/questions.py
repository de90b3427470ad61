"""What the chat is asked about in tests, and the scoring of labelled questions.

python -m tests.support.questions tests/assistant/chat/questions*.yaml
"""

import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import yaml

from assistant.chat import Conversation, Material
from assistant.examples import SAMPLE_REPORT
from assistant.extraction.files import read_files
from assistant.study import example_study
from rbbr_engine import Language, Statement, assess_all

FOLLOW_UP = " >> "


def _statement(bank, end, ratios, **more):
    names = ("npl", "ldr", "roa", "nim", "car", "gcg", "npl_net")
    printed = {name: value for name, value in zip(names, ratios.split(), strict=False) if value != "-"}
    return Statement(bank=bank, period_end=end, printed_ratios=printed, **more)


# A strong bank in two scopes, a sharia bank in trouble and without a GCG score, and a bank at mid-year.
BANKS = [
    _statement("PT Bank Alfa Tbk", "2024-12-31", "1.50 70.10 2.80 5.50 28.00 1.20"),
    _statement("PT Bank Alfa Tbk", "2024-12-31", "1.70 72.50 2.70 5.60 29.00", scope="consolidated"),
    _statement("PT Bank Alfa Tbk", "2023-12-31", "1.80 68.30 2.60 5.40 27.00 1.30"),
    _statement("PT Bank Beta Syariah", "2024-12-31", "9.10 104.00 -0.80 2.50 10.50 - 5.65", bank_type="sharia"),
    _statement("PT Bank Beta Syariah", "2023-12-31", "4.20 96.00 0.60 3.10 13.00", bank_type="sharia"),
    _statement("PT Bank Gama Nusantara", "2025-06-30", "3.15 91.00 1.10 3.90 17.00", months=6),
    _statement("PT Bank Gama Nusantara", "2024-12-31", "2.90 88.00 1.35 4.10 18.00 2.10"),
]


@cache
def material(name):
    if name == "sample":
        reading = read_files([SAMPLE_REPORT])
        return Material(assess_all(reading.statements), pages=reading.pages, tables=reading.tables)
    if name == "banks":
        rated = assess_all(BANKS)
        return Material(rated, in_view=next(each for each in rated if each.statement is BANKS[0]))
    if name == "study":
        study = example_study("putri-2022")
        return Material(study=study.panel, printed_ranks=study.printed_ranks)
    return {"nothing": Material()}[name]


def answer_to(questions, about="sample", language=Language.EN, model=None):
    """The final answer to the last of the questions, which are joined by FOLLOW_UP."""
    conversation, opened = Conversation(), material(about) if isinstance(about, str) else about
    for question in questions.split(FOLLOW_UP):
        *_, answer = conversation.ask(question, opened, language, model)
    return answer


@dataclass(frozen=True)
class Case:
    about: str
    language: Language
    questions: str
    facts: tuple[str, ...]
    """What the answer must contain; or must not, after "!"."""

    def faults(self, answer):
        text = answer.text.casefold()
        wrong = [fact for fact in self.facts if (fact.lstrip("!").casefold() in text) == fact.startswith("!")]
        return wrong + ([] if answer.language == self.language else ["the language"])


def cases_in(path):
    return [
        Case(about, Language(language), questions, tuple(facts.split(" | ")))
        for about, languages in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader).items()
        for language, labelled in languages.items()
        for questions, facts in labelled.items()
    ]


if __name__ == "__main__":
    cases, right = [case for name in sys.argv[1:] for case in cases_in(Path(name))], 0
    for case in cases:
        answer = answer_to(case.questions, case.about, case.language)
        if faults := case.faults(answer):
            print(f"{case.questions}\n    {faults}\n    {answer.text[:240]!r}")
        right += not faults
    print(f"{right} of {len(cases)} right")
