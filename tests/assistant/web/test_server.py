"""What the server refuses, and how it stands up to bad input, seen over HTTP."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from assistant.examples import SAMPLE_REPORT, STUDIES_FOLDER
from assistant.study import examples
from assistant.web.workspace import Tab
from rbbr_engine import Basis, Factor, Item, Ratio, scheme_names
from tests.support.app import Visitor
from tests.support.model_server import ModelServer, Reply


def table(bank, npl="2.5"):
    return f"{bank}.csv", f"Bank,Period,NPL (%),ROA (%),CAR (%)\n{bank},2024,{npl},1.4,20.2\n".encode()


def draws_cleanly(visitor, tabs=Tab):
    for tab in tabs:
        visitor.act("go", tab=tab)
        assert f'data-view="{tab}"' in visitor.regions["main"]
        assert "alert error" not in visitor.regions["main"], visitor.text()
        assert "Text(" not in visitor.regions["main"]


@pytest.mark.parametrize(
    "headers",
    [{"origin": "http://other.invalid"}, {"host": "other.invalid"}, {"sec-fetch-site": "cross-site"}],
    ids=str,
)
def test_a_request_that_another_site_made_is_refused(visitor, headers):
    assert visitor.http.post("/upload", files={"files": table("Bank A")}, headers=headers).status_code == 403
    assert visitor.http.get("/", headers=headers).status_code == 403


@pytest.mark.parametrize("path", ["/gradio_api/upload", "/gradio_api/file=a.pdf", "/monitoring", "/openapi.json"])
def test_gradios_other_routes_are_closed(visitor, path):
    assert visitor.http.get(path).text == "There is nothing at this address."


def test_analytics_are_off_and_the_page_may_load_only_from_the_app(visitor):
    assert visitor.http.get("/config").json()["analytics_enabled"] is False
    assert visitor.http.get("/").headers["content-security-policy"].startswith("default-src 'self';")


def test_an_oversized_message_is_refused(visitor):
    assert visitor.http.post("/gradio_api/queue/join", content=b" " * 600_000).status_code == 413


def test_an_uploads_name_is_never_a_path(visitor, app):
    visitor.upload(("../folder/bank.csv", table("Bank A")[1]))
    visitor.act("go", tab="library")
    assert "Reports bank.csv open" in visitor.text()
    assert not list(app.home.rglob("bank.csv"))
    assert not (app.home.parent / "folder").exists()


@pytest.mark.parametrize(
    ("fields", "told"),
    [
        ({"action": "unheard_of"}, "no longer open"),
        ({"action": "rate_under", "scheme": "scheme.yaml"}, "no longer open"),
        ({"action": "correct", "of": "gone", "name": "npl", "value": "2"}, "no longer open"),
        ({"action": "cite", "turn": "gone", "citation": 0}, "no longer open"),
        ({"action": "go", "tab": "nowhere"}, "cannot be used"),
        ({"action": "type_in", "bank": "Bank A"}, "A field is empty"),
    ],
    ids=lambda value: value["action"] if isinstance(value, dict) else "",
)
def test_a_stale_or_senseless_action_gets_a_sentence(visitor, fields, told):
    visitor.act(**fields)
    assert told in visitor.text("messages")
    assert "How sound is this bank?" in visitor.text()


def test_a_form_left_open_corrects_its_own_period_and_not_the_one_now_in_view(visitor):
    visitor.upload(table("Bank A"))
    first = visitor.attribute("data-of")
    visitor.upload(table("Bank B", "3.5"))
    visitor.act("correct", of=first, name="npl", value="9,9")
    rated = visitor.http.get("/download/ratings.json").json()["assessments"]
    assert {each["bank"]: each["ratios"]["npl"]["value"] for each in rated} == {"Bank A": 9.9, "Bank B": 3.5}


def test_a_report_deleted_in_another_browser_is_closed_here(visitor, app):
    visitor.upload(table("Bank A"))
    with Visitor(app.url) as other:
        other.act("delete_report", report=1)
    visitor.act("reload")
    assert "Bank A" not in visitor.text()


def test_a_damaged_library_is_named_and_the_rest_of_the_app_works(visitor, app):
    (app.home / "library.sqlite").write_bytes(b"not a database" * 100)
    visitor.act("go", tab="library")
    assert "damaged" in visitor.text()
    visitor.act("go", tab="study")
    visitor.act("study_source", source="khadijah-afifah")
    assert "BBNI" in visitor.text()


def test_a_model_that_fails_is_told_at_the_top_of_the_layout_readers_rating(visitor):
    pytest.importorskip("langchain_openai")
    with ModelServer(Reply(status=401)) as server:
        visitor.act("set_model", provider="openai", name="scripted", address=server.base_url(), key="secret-key")
        visitor.act("try_model")
        assert "key" in visitor.text("messages")
        visitor.upload(("sample.pdf", SAMPLE_REPORT.read_bytes()))
    above, _, below = visitor.regions["main"].partition('class="ratios"')
    assert '<details class="alert notices warning" open>' in above
    assert "2.34%" in below
    assert "secret-key" not in str(visitor.regions)


def test_every_tab_draws_under_every_scheme_and_with_a_single_figure(visitor):
    visitor.act(
        "type_in", bank="Bank A", kind="sharia", year=2024, month=6, scope="bank", unit="million", total_loans="5"
    )
    draws_cleanly(visitor)
    visitor.act("speak", language="id")
    visitor.upload(("panel.csv", (STUDIES_FOLDER / "wirayogi-2023.csv").read_bytes()))
    for scheme in scheme_names():
        visitor.act("rate_under", scheme=scheme)
        draws_cleanly(visitor, [Tab.RATING, Tab.TRENDS, Tab.WHAT_IF])
    for name in examples():
        visitor.act("study_source", source=name)
        draws_cleanly(visitor, [Tab.STUDY])


def test_visitors_who_upload_and_ask_at_once_each_get_their_own_answer(app):
    def visit(number):
        with Visitor(app.url) as visitor:
            visitor.upload(table(f"Bank Nomor {number}", f"3.{number}7"))
            return visitor.ask("what is the NPL?")

    with ThreadPoolExecutor(4) as threads:
        for number, answer in enumerate(threads.map(visit, range(4))):
            assert f"3.{number}7%" in answer
            assert f"Bank Nomor {number}" in answer


def test_every_figure_and_factor_of_the_sample_opens_on_either_basis(visitor):
    visitor.upload(("sample.pdf", SAMPLE_REPORT.read_bytes()))
    visitor.act("go", tab="hand_over")
    of = visitor.attribute("data-of")
    for basis in Basis:
        visitor.act("rate_under", basis=basis)
        for ratio in Ratio:
            visitor.act("inspect", of=of, ratio=ratio)
            assert visitor.text("messages") == ""
            assert "<mark" in visitor.regions["window"]
    for factor in Factor:
        visitor.act("explain_factor", factor=factor)
        assert "rank" in visitor.text("window")
    for name in (*Ratio, *Item):
        visitor.act("choose", name=name)
        assert f'data-name="{name}" aria-current' in visitor.regions["main"]
