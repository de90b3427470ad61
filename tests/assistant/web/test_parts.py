"""The parts that need no server."""

from decimal import Decimal
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from assistant.extraction.reading import Reading, Stage
from assistant.extraction.spreadsheet.options import Unit
from assistant.library import Library
from assistant.web import bubbles, chat, frame, geometry
from assistant.web.accounts import Accounts
from assistant.web.desk import Desk, Shared
from assistant.web.typed import typed_value
from assistant.web.visits import IDLE_SECONDS, LOCKED_SECONDS, MOST_FAILURES, MOST_VISITS, Visits
from assistant.web.words import say
from assistant.web.workspace import Tab, Workspace
from rbbr_engine import Item, Language, Ratio, RbbrError, Statement, load_scheme, scheme_names
from rbbr_engine.text import verbatim


@pytest.mark.parametrize(
    ("name", "typed", "unit", "value"),
    [
        (Ratio.NPL, "2,35", Unit.MILLION, "2.35"),
        (Ratio.NPL, " 2.35 % ", Unit.MILLION, "2.35"),
        (Ratio.NPL, "1.234", Unit.MILLION, "1.234"),
        (Ratio.ROA, "(0,5)", Unit.MILLION, "-0.5"),
        (Item.TOTAL_LOANS, "1.234", Unit.MILLION, "1234000000"),
        (Item.TOTAL_LOANS, "1,234,567", Unit.THOUSAND, "1234567000"),
        (Item.TOTAL_LOANS, "Rp 1.234,5", Unit.BILLION, "1234500000000"),
    ],
)
def test_a_figure_is_typed_in_either_number_style(name, typed, unit, value):
    assert typed_value(name, typed, unit) == Decimal(value)


@pytest.mark.parametrize(
    ("name", "typed"), [(Ratio.NPL, "-"), (Ratio.NPL, "1e3"), (Ratio.NPL, "1,2,3"), (Item.TOTAL_LOANS, "5%")]
)
def test_what_is_not_plainly_a_figure_is_refused(name, typed):
    with pytest.raises(RbbrError, match="is not"):
        typed_value(name, typed)


@given(st.sampled_from(scheme_names()), st.data(), st.decimals(1, 5, places=2) | st.decimals(-20, 200, places=2))
def test_the_marker_stands_in_the_band_of_its_rank(name, data, value):
    scale = data.draw(st.sampled_from(list(load_scheme(name).ratios.values())))
    ranked = scale.rank(value)
    assert 20 * (ranked.rank - 1) <= geometry.on_bands(ranked) <= 20 * ranked.rank
    track = geometry.track(scale, value)
    assert track[0].low <= value <= track[-1].high
    assert all(scale.rank_of((stretch.low + stretch.high) / 2) == stretch.rank for stretch in track)


def test_every_stage_of_a_reading_has_words():
    assert all(f"stage.{stage}" in say for stage in Stage)


@pytest.fixture
def workspace():
    return Workspace(Desk(Shared(None, {"standard": load_scheme()}, None), Library(), None), "", Language.EN)


def fail(*_):
    raise ZeroDivisionError("private")


def test_a_fault_in_a_tab_is_told_and_logged(workspace, monkeypatch, caplog):
    monkeypatch.setitem(frame._VIEWS, Tab.HOME, fail)
    drawn = frame.main(workspace)
    assert "a fault in the program (ZeroDivisionError)" in drawn
    assert "private" not in drawn
    assert "private" in caplog.text


def test_a_fault_in_the_chat_ends_the_turn(workspace):
    workspace.conversation = SimpleNamespace(ask=lambda *_: map(fail, [1]))
    list(chat.ask(workspace, "why?"))
    assert "a fault in the program" in chat.messages(workspace)[-1]["content"]
    assert 'aria-busy="false"' in chat.heading(workspace)


def open_bank(workspace, folder, bank, *notices):
    path = folder / f"{bank}.csv"
    path.write_text(bank, encoding="utf-8")
    statement = Statement(bank=bank, period_end="2024-12-31", printed_ratios={"npl": "2.35", "roa": 2, "car": 20})
    reading = Reading(statements=(statement,), notices=tuple(map(verbatim, notices)))
    workspace.open([workspace.library.add(path, lambda *_, **__: reading)[0]])


def test_a_rating_shows_only_the_notices_of_its_own_files(workspace, tmp_path):
    open_bank(workspace, tmp_path, "Bank Satu", "A note on the first.")
    open_bank(workspace, tmp_path, "Bank Dua", "A note on the second.")
    drawn = frame.main(workspace)
    assert "A note on the second." in drawn
    assert "A note on the first." not in drawn


def test_a_saved_rating_shows_its_ratios_as_they_were(workspace, tmp_path):
    open_bank(workspace, tmp_path, "Bank Satu")
    workspace.library.save([workspace.in_view()])
    workspace.library.correct(workspace.in_view().statement, {Ratio.NPL: 9})
    workspace.reload()
    workspace.tab = Tab.LIBRARY
    row = frame.main(workspace).partition('<th scope="row">NPL')[2].partition("</tr>")[0]
    assert "2.35%" in row and "r2" in row


class Clock:
    now = 0

    def __call__(self):
        return self.now


def visits_of(accounts, clock):
    return Visits(accounts, lambda account: SimpleNamespace(account=account, close=lambda: None), clock)


def test_guessing_locks_one_address_out_for_a_while(tmp_path):
    accounts, clock = Accounts(tmp_path), Clock()
    accounts.set_password("dewi", "correct horse")
    visits = visits_of(accounts, clock)
    for _ in range(MOST_FAILURES):
        with pytest.raises(RbbrError, match="is wrong"):
            visits.sign_in("dewi", "guess", "there")
    with pytest.raises(RbbrError, match="Too many"):
        visits.sign_in("dewi", "correct horse", "there")
    assert visits.find(visits.sign_in("dewi", "correct horse", "here")).account == "dewi"
    clock.now += LOCKED_SECONDS
    assert visits.find(visits.sign_in("dewi", "correct horse", "there")).account == "dewi"


def test_visits_end_when_idle_and_their_number_is_bounded():
    clock = Clock()
    visits, tokens = visits_of(None, clock), []
    for clock.now in range(MOST_VISITS + 1):
        tokens.append(visits.begin())
    assert [token for token in tokens if not visits.find(token)] == tokens[:1]
    clock.now += IDLE_SECONDS + 1
    assert visits.find(tokens[-1]) is None


@given(st.lists(st.sampled_from([*"[]()!<>*_`|#:/@&;\\\n x1.-~", "http://", "www.", "[x]", "img "])).map("".join))
def test_any_text_stays_itself_in_the_chats_markdown(text):
    tokens = MarkdownIt().enable(["table", "strikethrough"]).parse(f"{bubbles.escaped(text)} end")
    assert [each.type for each in tokens] == ["paragraph_open", "inline", "paragraph_close"]
    assert [(each.type, each.content) for each in tokens[1].children] == [("text", " ".join([*text.split(), "end"]))]
