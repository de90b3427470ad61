"""Whatever tool states a figure, it stands under its own scope and cites its own page."""

import re

import pytest

from assistant.chat import Material
from assistant.chat.tools import TOOLS
from assistant.chat.tools.base import AboutOne
from assistant.extraction.files import read_files
from rbbr_engine import Evidence, Figure, Item, Language, Ratio, Scope, Statement, assess_all
from rbbr_engine.names import rupiah
from tests.support.questions import answer_to

PAGES = {Scope.BANK: 1, Scope.CONSOLIDATED: 2}
# In billions, for the bank alone and for its group. Only the group prints its bad loans, as in audited statements.
AMOUNTS = {
    Item.TOTAL_LOANS: (51_110, 62_220),
    Item.THIRD_PARTY_FUNDS: (63_330, 74_440),
    Item.TOTAL_ASSETS: (85_550, 96_660),
    Item.PROFIT_BEFORE_TAX: (1_170, 1_280),
    Item.TOTAL_CAPITAL: (7_390, 8_410),
    Item.RISK_WEIGHTED_ASSETS: (54_520, 61_630),
    Item.NON_PERFORMING_LOANS: (None, 1_740),
    Item.NET_INTEREST_INCOME: (2_850, None),
}
CHANGES = [{"figure": "non_performing_loans", "shift": "times", "amount": "2"}]
ABOUT_ONE = {name: tool for name, tool in TOOLS.items() if issubclass(tool, AboutOne)}


def statement(scope, year):
    evidence = (Evidence(file="report.pdf", page=PAGES[scope], printed="1"),)
    amounts = {item: pair[PAGES[scope] - 1] for item, pair in AMOUNTS.items()}
    share = 10**9 if year == 2024 else 87 * 10**7
    items = {item: Figure(value=amount * share, evidence=evidence) for item, amount in amounts.items() if amount}
    return Statement(bank="Bank Induk", period_end=f"{year}-12-31", scope=scope, line_items=items)


RATED = assess_all([statement(scope, year) for scope in Scope for year in (2023, 2024)])


def calls_of(tool):
    fields = tool.model_fields
    asked = [{"subjects": [each]} for each in (*Ratio, *AMOUNTS, "composite")] if "subjects" in fields else []
    return [tool.model_validate(each) for each in (*asked, {"changes": CHANGES} if "changes" in fields else {})]


@pytest.mark.parametrize("scope", Scope)
@pytest.mark.parametrize("name", ABOUT_ONE)
def test_a_figure_of_the_other_scope_says_so_and_cites_that_scopes_page(name, scope):
    (other,) = set(Scope) - {scope}
    word = "consolidated" if other == Scope.CONSOLIDATED else "bank.only"
    theirs = {
        rupiah(value).en for each in RATED if each.statement.scope == other for value in each.statement.values.values()
    }
    in_view = max((each for each in RATED if each.statement.scope == scope), key=lambda each: each.statement.period_end)
    for call in calls_of(ABOUT_ONE[name]):
        finding, head = call.run(Material(RATED, in_view)), ""
        if finding.about.statement.scope == other:
            assert re.search(word, finding.title.en), call
            continue
        for line in (each.of(Language.EN) for each in finding.lines):
            head = head if line.startswith("- ") else line
            if any(amount in line for amount in theirs):
                assert re.search(word, head + line), (call, line)
                pages = {piece.page for _, evidence in finding.sources for piece in evidence}
                assert PAGES[other] in pages or not pages, (call, line)


def test_a_rise_that_only_the_group_prints_is_told_as_the_groups(reports):
    reading = read_files([reports / "bukopin_2015_audited.pdf"])
    opened = Material(assess_all(reading.statements), pages=reading.pages, tables=reading.tables)
    answer = answer_to("Why did NPL rise?", opened)
    group = next(each for each in reading.statements if each.scope == "consolidated" and each.period_end.year == 2015)
    cited = {piece for citation in answer.citations for piece in citation.evidence}
    assert "consolidated" in answer.text.splitlines()[0]
    assert cited >= set(group.figures[Item.TOTAL_LOANS].evidence)
