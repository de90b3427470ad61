"""One analyst's work, in a real browser."""

import csv
import json
import re
from functools import partial

import docx
import openpyxl
import pdfplumber
import pytest
from playwright.sync_api import expect

from assistant.examples import SAMPLE_REPORT, STUDIES_FOLDER
from tests.support import filings
from tests.support.app import App, quarterly
from tests.support.model_server import ModelServer, Reply

PHONE = {"viewport": {"width": 360, "height": 740}, "is_mobile": True, "has_touch": True}
TABS = ("rating", "verify", "trends", "what_if", "study", "library", "hand_over", "model", "home")


def printed_at(path, page, box):
    with pdfplumber.open(path) as pdf:
        sheet = pdf.pages[page - 1]
        left, top, right, bottom = (
            share * size for share, size in zip(box, [sheet.width, sheet.height] * 2, strict=True)
        )
        return " ".join(
            word["text"]
            for word in sheet.extract_words()
            if left < (word["x0"] + word["x1"]) / 2 < right and top < (word["top"] + word["bottom"]) / 2 < bottom
        )


def table(npl, bank="Bank Contoh"):
    return f"Bank,Period,NPL (%),LDR (%),ROA (%),NIM (%),CAR (%)\n{bank},2024,{npl},80.5,1.4,4.1,20.2\n".encode()


def test_the_sample_is_rated_traced_to_its_page_and_explained(analyst):
    analyst.try_sample()
    expect(analyst[".composite"]).to_have_text("PK-2 Healthy")
    assert analyst.ratios()["npl"] == "2.34% (2)"
    expect(analyst["[data-ratio=npl] .bands .here"]).to_contain_text("2")

    analyst.press("84.62%")
    assert printed_at(SAMPLE_REPORT, *analyst.marked("dialog")) == "84,62"
    analyst["dialog .pill"].filter(has_text="total loans").first.click()
    analyst.settle()
    assert printed_at(SAMPLE_REPORT, *analyst.marked("dialog")) == "38.420.615"
    analyst.page.keyboard.press("Escape")
    expect(analyst["dialog"]).to_have_count(0)

    answer = analyst.ask("kenapa npl nya peringkat 2?")
    expect(answer).to_contain_text("2,34%")
    answer.locator("a").first.click()
    assert printed_at(SAMPLE_REPORT, *analyst.marked("dialog")) == "2,34"
    analyst.press("Close", "dialog")
    expect(analyst.ask("dan tahun lalu?")).to_contain_text("1,92%")
    analyst.press("Clear", "#talk-heading")
    with analyst.answering():
        analyst.page.get_by_role("button", name="Why is LDR rank 2?").click()
    expect(analyst["#talk .message-row"]).to_contain_text(["Why is LDR rank 2", "84.62%"])


def test_switches_and_what_if_follow_without_another_reading(analyst):
    analyst.try_sample()
    analyst.choose("Period", "31 December 2024")
    assert analyst.ratios()["npl"] == "1.92% (1)"
    analyst.choose("Period", "31 December 2025")
    analyst.choose("Basis", "Computed")
    expect(analyst["[data-ratio=roa] .source"]).to_contain_text("computed")
    analyst.choose("Scheme", "Putri & Baskara (2022)")
    expect(analyst[".tiles p"].nth(1)).to_contain_text("By points")
    analyst.choose("Scheme", "Standard")

    analyst.go("trends")
    expect(analyst["[data-chart=npl] .series .figure"]).to_have_text(["2.15", "1.92", "2.34"])
    expect(analyst["[data-chart=npl] .band-rank"]).to_have_text(["1", "2", "3"])

    analyst.go("what_if")
    analyst.enter("#suppose-non_performing_loans", "3.842.062")
    expect(analyst["#suppose-npl"]).to_have_value("10.00")
    expect(analyst[".outcome h2"]).to_contain_text("PK-3, fairly healthy: NPL is 10.00%")
    analyst["[data-name=car] [type=range]"].fill("7")
    expect(analyst["[data-name=car] .rank"]).to_have_text("4")
    expect(analyst[".outcome .rank"]).to_have_text(["PK-2", "PK-4"])
    analyst.press("Back to the real figures")
    expect(analyst["#suppose-npl"]).to_have_value("2.34")
    expect(analyst["[data-name=car] [type=range]"]).to_have_value(re.compile(r"^20\.44"))


def test_a_correction_rates_at_once_keeps_the_original_and_is_undone(analyst):
    analyst.try_sample()
    analyst.go("verify")
    assert printed_at(SAMPLE_REPORT, *analyst.marked()) == "2,34"
    analyst.enter(".editor [name=value]", "dua")
    expect(analyst[".toast.error"]).to_contain_text('"dua" is not a number')
    analyst.enter(".editor [name=value]", "12,5")
    expect(analyst[".verify .headline"]).to_contain_text("Verdict: PK-4")
    expect(analyst["tr[data-name=npl] .status.user"]).to_be_visible()
    expect(analyst[".alternative"]).to_contain_text("2.34%")
    expect(analyst[".editor [name=value]"]).to_have_value("")
    expect(analyst["tr[data-name=npl]"]).to_contain_text("12.50%")
    analyst.go("rating")
    expect(analyst[".verdict"]).to_contain_text("NPL is 12.50%")
    analyst.press("Verify", ".attention")
    analyst.press("Undo")
    expect(analyst["tr[data-name=npl]"]).to_contain_text("2.34%")
    expect(analyst[".status.user"]).to_have_count(0)

    analyst[".editor [name=value]"].fill("meant for NPL")
    analyst.press("Total assets")
    expect(analyst[".editor [name=value]"]).to_have_value("")
    assert printed_at(SAMPLE_REPORT, *analyst.marked()) == "58.278.711"


def test_a_conflict_is_settled_a_gap_filled_and_a_bank_typed_in(analyst):
    analyst.upload(("one.csv", table(1.5)), ("other.csv", table(6.5)))
    assert analyst.ratios()["npl"] == "– (–)"
    analyst.enter(".attention [name=value]", "7")
    expect(analyst[".toast.error"]).to_contain_text("GCG")
    analyst.enter(".attention [name=value]", "1,7")
    assert analyst.ratios()["gcg"] == "1.70 (2)"
    analyst[".attention .alert"].filter(has_text="NPL").first.get_by_role("button").click()
    analyst[".alternative"].filter(has_text="other.csv").get_by_role("button").click()
    expect(analyst["tr[data-name=npl]"]).to_contain_text("6.50%")

    analyst.go("home")
    analyst.press("Type in a bank")
    for name, typed in {"bank": "Bank Ketik", "year": "2024", "npl": "3,1", "roa": "1.6", "car": "banyak"}.items():
        analyst[f"#main [name={name}]"].fill(typed)
    analyst.press("Rate this bank")
    expect(analyst[".toast.error"]).to_contain_text("banyak")
    analyst.enter("#main [name=car]", "21")
    assert analyst.ratios().items() >= {"npl": "3.10% (2)", "roa": "1.60% (1)", "car": "21.00% (1)"}.items()
    analyst.go("trends")
    side_by_side = analyst[".comparison"].first
    expect(side_by_side.locator("thead .figures")).to_contain_text(["Bank Ketik", "Bank Contoh"])
    expect(side_by_side.locator("tr", has_text="NPL").locator(".link")).to_have_text(["3.10%", "6.50%"])


def test_a_locked_pdf_a_filing_and_a_bad_file_go_in_together(analyst, tmp_path, monkeypatch):
    monkeypatch.setattr(filings, "SimpleDocTemplate", partial(filings.SimpleDocTemplate, encrypt="rahasia"))
    locked = filings.write_pdf(filings.Filed(), tmp_path / "locked.pdf")
    other = filings.Filed()
    other.profile["name"] = "PT Bank Lain Tbk"
    analyst.upload(locked, ("broken.pdf", b"%PDF-1.7 and no more"), filings.write_zip(other, tmp_path / "instance.zip"))
    expect(analyst[".verdict h1"]).to_contain_text("PT Bank Lain Tbk")
    expect(analyst[".held"]).to_contain_text(["locked.pdf is protected by a password", "broken.pdf"])

    analyst.enter(".held [name=password]", "salah")
    expect(analyst[".held"].last).to_contain_text("That password does not open locked.pdf")
    analyst[".held [name=password]"].fill("raha")
    analyst.upload(SAMPLE_REPORT)
    expect(analyst[".verdict h1"]).to_contain_text("Fiktif")
    expect(analyst[".held [name=password]"]).to_have_value("raha")
    analyst.enter(".held [name=password]", "rahasia")
    expect(analyst[".verdict h1"]).to_contain_text("PT Bank Contoh Tbk")
    analyst.press("Dismiss")
    expect(analyst[".held"]).to_have_count(0)
    analyst.go("verify")
    analyst.press("Total assets")
    assert analyst.marked()[0] > 1


def test_a_spreadsheet_of_banks_opens_as_a_study_that_the_chat_knows(analyst, tmp_path):
    analyst.upload(("nameless.csv", b"Period,NPL (%),ROA (%),CAR (%)\n2024,2.5,1.4,20.2\n"))
    expect(analyst[".held"]).to_contain_text("nothing says which bank this is")
    analyst.enter(".held [name=bank]", "Bank Tanpa Nama")
    expect(analyst[".verdict h1"]).to_contain_text("Bank Tanpa Nama")
    analyst.go("library")
    analyst.press("Close all")

    analyst.upload(STUDIES_FOLDER / "putri-2022.csv")
    expect(analyst[".summary h1"]).to_contain_text("32 banks")
    analyst.choose("Scheme", "Putri & Baskara (2022)")
    analyst["[name=table]"].select_option("audit")
    expect(analyst[".ledger tbody tr"]).to_have_count(3)
    audit = analyst.download("a[href*='study.csv']", tmp_path)
    assert len(audit.read_text(encoding="utf-8-sig").splitlines()) == 1 + 3
    expect(analyst.ask("which bank has the worst NPL in 2017?")).to_contain_text("BBKP")
    assert openpyxl.load_workbook(analyst.download("a[href*='study.xlsx']", tmp_path)).sheetnames[1:]
    analyst.choose("Figures to study", "Example: Khadijah & Afifah")
    expect(analyst[".summary h1"]).to_contain_text("BBNI")


def test_every_export_holds_the_corrected_rating(analyst, tmp_path):
    analyst.try_sample()
    analyst.go("verify")
    analyst.enter(".editor [name=value]", "6.78")
    analyst.go("hand_over")
    files = {
        kind: analyst.download(f"a.chosen[href*='.{kind}?']", tmp_path) for kind in ("xlsx", "docx", "csv", "json")
    }
    assert files["xlsx"].name == "rbbr-pt-bank-contoh-fiktif-tbk-2025-12-31-bank-only.xlsx"
    cells = [cell for sheet in openpyxl.load_workbook(files["xlsx"]) for row in sheet.values for cell in row]
    assert 6.78 in cells
    assert any(str(cell).startswith("=") for cell in cells)
    tables = docx.Document(files["docx"]).tables
    assert any("6.78%" in cell.text for each in tables for row in each.rows for cell in row.cells)
    rows = csv.DictReader(files["csv"].read_text(encoding="utf-8-sig").splitlines())
    assert [float(row["npl"]) for row in rows if row["period_end"] == "2025-12-31"] == [6.78]
    rated = json.loads(files["json"].read_bytes())["assessments"]
    assert [each["ratios"]["npl"]["rank"] for each in rated if each["period_end"] == "2025-12-31"] == [3]


def test_the_library_outlives_a_kill_knows_a_file_again_and_deletes_it(browse, tmp_path):
    with App(tmp_path / "home") as app:
        analyst = browse(app).arrived()
        analyst.try_sample()
        analyst.go("verify")
        analyst.enter(".editor [name=value]", "6,78")
        analyst.go("hand_over")
        analyst.press("Save to the library")
        before = analyst["[data-page]"].get_attribute("data-page")
        app.kill()
        expect(analyst["#offline"]).to_be_visible()
        app.start()

        # The page that was left open finds that it is forgotten, and comes back as it was.
        expect(analyst["[data-page]"]).not_to_have_attribute("data-page", before)
        expect(analyst["[data-view=hand_over] h1"]).to_contain_text("Fiktif")
        analyst.upload(("renamed.pdf", SAMPLE_REPORT.read_bytes()))
        expect(analyst[".toast"]).to_contain_text("Already in your library")
        assert analyst.ratios()["npl"] == "6.78% (3)"
        analyst.go("library")
        expect(analyst[".entry"]).to_contain_text([SAMPLE_REPORT.name, "PK-2"])
        analyst.press("Delete")
        expect(analyst[".entry"]).to_have_text(re.compile("Nothing yet"))
        expect(analyst["#header [data-tab=rating]"]).to_be_disabled()
        assert not [path for path in app.home.rglob("*") if path.is_file() and b"Fiktif" in path.read_bytes()]
        assert not list(app.home.rglob("*.pdf"))


def test_a_phone_in_the_dark_in_indonesian_fits_every_tab(browse, app):
    analyst = browse(app, locale="id-ID", color_scheme="dark", **PHONE).arrived()
    expect(analyst["h1"]).to_have_text("Seberapa sehat bank ini?")
    analyst.try_sample()
    assert analyst.ratios()["npl"] == "2,34% (2)"
    expect(analyst[".factors b"]).to_have_text(["Profil risiko", "Tata kelola", "Rentabilitas", "Permodalan"])
    expect(analyst.ask("berapa car?")).to_contain_text("20,44%")
    for tab in TABS:
        analyst.go(tab)
        assert analyst.page.evaluate("document.documentElement.scrollWidth") == PHONE["viewport"]["width"], tab
    assert analyst.brightness() < 64

    analyst.press("Terang atau gelap")
    analyst.press("English")
    analyst.page.reload()
    expect(analyst["h1"]).to_have_text("How sound is this bank?")
    assert analyst.brightness() > 192


def use_model(analyst, server):
    analyst.go("model")
    for name, typed in {"name": "scripted", "address": server.base_url(), "key": "secret-key"}.items():
        analyst[f"#main [name={name}]"].fill(typed)
    analyst.press("Use this model")


def test_a_model_is_named_with_its_address_and_its_answer_streams(analyst, app):
    pytest.importorskip("langchain_openai")
    analyst.try_sample()
    explain = Reply(tool_calls=[("explain_rank", {"subjects": ["npl"]})])
    with ModelServer(
        explain, "Answer: [F1] " + "Let us go on. " * 30 + "That is all.", explain, "NPL is 7.77%."
    ) as server:
        use_model(analyst, server)
        expect(analyst[".destination"]).to_contain_text(f"sent to openai:scripted at 127.0.0.1:{server.server_port}")
        assert not server.requests
        analyst.go("rating")
        watch = "log.push(talk.innerText)"
        analyst.page.evaluate(
            f"log = []; new MutationObserver(() => {watch}).observe(talk, {{subtree: 1, childList: 1}})"
        )
        expect(analyst.ask("Why is NPL rank 2?")).to_contain_text("That is all.")
        expect(analyst.answer.locator("blockquote")).to_contain_text("Let us go on.")
        assert any(
            "2.34%" in unfinished and "That is all" not in unfinished for unfinished in analyst.page.evaluate("log")
        )
        assert server.requests[0].headers["authorization"] == "Bearer secret-key"

        invented = analyst.ask("Why is NPL rank 2?")
        expect(invented.locator("strong")).to_be_visible()
        expect(invented).not_to_contain_text("7.77")
    analyst.go("model")
    assert "secret-key" not in analyst.page.content()
    expect(analyst["#main [name=key]"]).to_have_value("")
    assert not [path for path in app.home.rglob("*") if path.is_file() and b"secret-key" in path.read_bytes()]


def test_two_browsers_share_nothing_and_a_long_reading_blocks_nobody_and_is_cancelled(browse, app):
    pytest.importorskip("langchain_openai")
    slow, quick = browse(app).arrived(), browse(app).arrived()
    with ModelServer(Reply(hangs=True)) as server:
        use_model(slow, server)
        slow.upload(("long.pdf", quarterly("PT Bank Lambat").pdf), ("next.csv", table(1.5)))
        expect(slow[".reading"]).to_contain_text(re.compile("long.pdf · Asking the model.*1 more waiting", re.DOTALL))

        quick.try_sample()
        expect(quick.ask("what is the CAR?")).to_contain_text("20.44%")
        expect(quick[".reading"]).to_have_count(0)
        expect(quick["#header"]).to_contain_text("No model")

        slow.page.reload()
        slow.press("Cancel", ".reading")
        expect(slow[".reading"]).to_have_count(0)
        expect(slow[".toast"]).to_contain_text("Reading was cancelled")
    expect(slow["#header [data-tab=rating]"]).to_be_disabled()
    slow.press("Use none")
    slow.upload(("own.csv", table(4.5, "Bank Sendiri")))
    expect(slow["[name=of]"].first.locator("option")).to_have_text(["Bank Sendiri"])
    expect(slow["#talk .message-row"]).to_have_count(0)
    expect(slow.ask("what is the NPL?")).to_contain_text("4.50%")
    quick.page.reload()
    expect(quick["[name=of]"].first.locator("option")).to_have_text(["PT Bank Contoh Fiktif Tbk"])
    expect(quick["#talk .user-row"]).to_have_text(["what is the CAR?"])
    quick.go("library")
    expect(quick[".entry b"]).to_have_text(["own.csv", SAMPLE_REPORT.name])


def test_markup_in_names_questions_and_a_models_reply_stays_text(analyst):
    pytest.importorskip("langchain_openai")
    # Nothing that it names exists, and the request that it would make goes to the app itself.
    markup = "<img src=x onerror=leak()> ![x](x) ${leak()} {{leak}} $$x$$"
    analyst.upload((f"{markup}.csv", table(2.5, f"Bank {markup}")), (f"{markup}.pdf", b"nothing"))
    expect(analyst[".verdict h1"]).to_contain_text(markup)
    expect(analyst[".held"]).to_contain_text(markup)
    expect(analyst.ask(f"what is the NPL? {markup}")).to_contain_text(markup)
    expect(analyst["#talk .user-row"]).to_contain_text(markup)
    analyst.press("2.50%")
    expect(analyst["dialog"]).to_contain_text(f"{markup}.csv")
    analyst.press("Close", "dialog")

    with ModelServer(
        Reply(tool_calls=[("explain_rank", {"subjects": ["npl"]})]), f"[F1] See {markup} [it](//x)."
    ) as server:
        use_model(analyst, server)
        analyst.go("rating")
        expect(analyst.ask("Why is NPL rank 2?").locator("blockquote")).to_contain_text("<img src=x onerror=leak()>")
    analyst.ask("NPL? http://x.invalid www.x.invalid a@x.invalid [a](b) <a href=c>d</a>")
    expect(analyst["#talk a:not([href^='#cite-'])"]).to_have_count(0)
    for tab in TABS:
        analyst.go(tab)
        expect(analyst["#app img:not([src='skin/icon.svg'])"]).to_have_count(0)
    expect(analyst[".welcome .pill"]).to_have_text(f"{markup}.csv")


def test_real_reports_get_their_known_ratings(analyst, reports):
    def rated(name, bank, year, **expected):
        analyst.go("library")
        if analyst["[data-do=put_all_away]"].count():
            analyst.press("Close all")
        analyst.upload(reports / name)
        shown = analyst.ratios()
        expect(analyst[".verdict h1"]).to_contain_text(re.compile(f"{bank}.*December {year}, bank only", re.IGNORECASE))
        assert {ratio: shown[ratio] for ratio in expected} == expected
        expect(analyst[".composite b"]).to_have_text("PK-2")
        return shown

    figures = {"npl": "1.77% (1)", "ldr": "85.93% (3)", "roa": "0.98% (3)", "nim": "18.39% (1)", "car": "34.93% (1)"}
    rated("seabank_2023q4_publikasi.pdf", "Seabank", 2023, **figures, gcg="– (–)")
    expect(analyst[".methods li"].first).to_have_text("The studies' composite: PK-2 (provisional)")
    expect(analyst[".tiles"]).to_contain_text("21 of 25 = 84.00%, PK-2. With GCG it could be PK-1 to PK-2.")
    for ratio in ("npl", "ldr", "car"):
        expect(analyst[f"[data-ratio={ratio}] .status"]).to_have_text("confirmed")
    analyst.press("1.77%")
    assert printed_at(reports / "seabank_2023q4_publikasi.pdf", *analyst.marked("dialog")) == "1.77%"
    analyst.press("Close", "dialog")

    figures = {"npl": "2.81% (2)", "ldr": "75.99% (2)", "roa": "1.46% (2)", "nim": "4.07% (1)", "car": "14.36% (1)"}
    rated("bukopin_2009_annual.pdf", "Bukopin", 2009, **figures, gcg="1.70 (2)")
    expect(analyst[".tiles"]).to_contain_text("86.67%, PK-1")

    shown = rated("bukopin_2015_audited.pdf", "Bukopin", 2015, npl="2.84% (2)", ldr="86.34% (3)", car="13.56% (1)")
    assert re.fullmatch(r"1\.3\d% \(2\) 3\.[45]\d% \(1\)", f"{shown['roa']} {shown['nim']}")
    expect(analyst[".methods"]).to_contain_text("provisional")
    expect(analyst["[data-ratio=npl] .source"]).to_contain_text("consolidated")
    expect(analyst["[data-ratio=roa] .source"]).to_contain_text("computed")
    analyst.choose("Scope", "Consolidated")
    expect(analyst[".verdict h1"]).to_contain_text("2015, consolidated")


def test_an_indicator_is_corrected_and_the_limits_the_industry_and_a_stress_follow(analyst):
    analyst.try_sample()
    analyst.go("verify")
    analyst.press("The bank's own minimum CAR")
    analyst.enter(".editor [name=value]", "30")
    expect(analyst[".verify .headline"]).to_contain_text("Verdict: PK-4")
    analyst.press("Undo")
    analyst.go("risks")
    expect(analyst["[data-listing=limits] tr.met"].first).to_contain_text("CAR at least 8%")
    analyst["[data-listing=limits] tr.met .link"].first.click()
    expect(analyst["dialog"]).to_contain_text("POJK 11/POJK.03/2016")
    assert analyst.marked("dialog")[0]
    analyst.press("Close", "dialog")

    analyst["details.notes summary"].click()
    analyst["[name=table]"].fill("period\tgroup\tNPL\n2025\tall\t2,00")
    analyst.press("Use these averages")
    expect(analyst["[data-listing=industry] tbody tr"].first).to_contain_text("0.34 points above")

    analyst.enter("[name=bad_loans]", "6x")
    expect(analyst[".stress .result"]).to_contain_text("would go from PK-2 to PK-4")
    analyst.enter("[name=loss_rate]", "150")
    expect(analyst["#app"]).to_contain_text("is not a loss rate")
