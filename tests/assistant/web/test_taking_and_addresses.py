"""Taking figures from the page, the grid, the bands, and behaving as a web app, in a real browser."""

import io
import os
import re
import shutil
import socket
import subprocess
import time

import docx
import pytest
from PIL import Image
from playwright.sync_api import expect
from reportlab.lib.pagesizes import A1
from reportlab.pdfgen.canvas import Canvas

from assistant.examples import SAMPLE_REPORT
from assistant.library import Library
from assistant.web.accounts import Accounts
from rbbr_engine import Ratio, load_scheme
from tests.support.app import App
from tests.support.browser import Analyst
from tests.support.typed_pages import BALANCE_SHEET

# No reader could know these labels.
RATIOS = """
RASIO KEUANGAN (%)                            31 Des 2024     31 Des 2023
Pinjaman tersendat                                   3,41            2,96
Daya salur                                          88,12           79,35
Hasil harta                                          1,37            1,62
Selisih imbal                                        4,55            4,71
Bantalan                                            19,84           21,07
"""
TAKEN = {"NPL": "3,41", "LDR": "88,12", "ROA": "1,37", "NIM": "4,55", "CAR": "19,84"}
BANKS = b"Bank,Period,NPL (%),LDR (%),ROA (%)\n" + b"".join(
    b"Bank %s,%d,2.5,80.5,1.4\n" % (name, year) for name in (b"Dua", b"Satu") for year in (2023, 2024)
)


def poster():
    canvas = Canvas(pdf := io.BytesIO(), A1)
    for left, top, text in ((60, 2300, BALANCE_SHEET), (1100, 700, RATIOS)):
        lines = canvas.beginText(left, top)
        lines.setFont("Courier", 6)
        lines.textLines(text, trim=0)
        canvas.drawText(lines)
    canvas.save()
    return pdf.getvalue()


def click_number(analyst, printed):
    analyst[f".sheet button[aria-label^='{printed} ']"].first.click()
    analyst.settle()


def test_five_ratios_are_taken_from_a_poster_with_no_digit_typed(analyst, app):
    analyst.upload(("poster.pdf", poster()))
    assert analyst.ratios()["npl"] == "– (–)"
    analyst.go("verify")
    for name, printed in TAKEN.items():
        analyst.press(name, ".verify")
        click_number(analyst, printed)
        analyst.press(f"Take as {name}")
    analyst.go("rating")
    shown = analyst.ratios()
    assert {name: shown[name.lower()].split("%")[0].replace(".", ",") for name in TAKEN} == TAKEN
    analyst.press("3.41%")
    assert analyst.marked("dialog")[1][0] > 0.7
    analyst.press("Close", "dialog")
    analyst.choose("Period", "31 December 2023")
    assert analyst.ratios()["npl"] == "2.96% (2)"
    (evidence,) = Library(app.home).reading().statements[0].printed_ratios[Ratio.CAR].evidence
    assert (evidence.page, evidence.label) == (1, "Bantalan")


def test_a_poster_stays_sharp_when_it_is_zoomed(analyst):
    analyst.upload(("poster.pdf", poster()))
    analyst.ratios()
    analyst.go("verify")
    analyst.press("Total assets")
    analyst.marked()
    for _ in range(4):
        analyst.press("Zoom in")

    def dark_pixels():
        return sum(Image.open(io.BytesIO(analyst[".glass"].screenshot())).convert("L").histogram()[:90])

    expect(analyst[".sharp"]).to_have_attribute("style", re.compile("background-image"))
    sharp = dark_pixels()
    analyst[".sharp"].evaluate("layer => layer.remove()")
    assert sharp > 10 * (dark_pixels() + 1)


def test_numbers_are_added_on_a_page_found_by_search_and_a_figure_is_marked_as_checked(analyst):
    analyst.try_sample()
    analyst.go("verify")
    analyst.press("Reverse repos")
    analyst.enter("[name=find]", "giro pada bank indonesia")
    expect(analyst["[name=page]"]).to_have_value("8")
    expect(analyst[".sheet .found"].first).to_be_in_viewport()
    for printed in ("812.440", "2.946.318"):
        click_number(analyst, printed)
    analyst.press("Take as reverse repos")
    expect(analyst[".toast"]).to_contain_text(
        "Rp 3,758,758,000,000 at 31 December 2025 (bank only), Rp 3,570,689,000,000"
    )
    expect(analyst[".sheet mark"]).to_have_count(2)

    analyst.press("Securities")
    analyst.press("I checked this")
    expect(analyst["tr[data-name=securities]"]).to_contain_text("checked by you")
    assert analyst.marked()[0] == 8
    analyst.press("Undo")
    expect(analyst["tr[data-name=securities]"]).to_contain_text("unconfirmed")
    analyst.enter("[name=page]", "99")
    expect(analyst[".toast"]).to_contain_text("The report ends at page")
    expect(analyst["[name=page]"]).not_to_have_value("99")


def test_a_click_in_another_period_starts_anew_and_one_undo_takes_back_every_period(analyst, app):
    analyst.upload(("poster.pdf", poster()))
    analyst.ratios()
    analyst.go("verify")
    analyst.press("Reverse repos")
    numbers = analyst[".sheet button[aria-label*='Kas']"]
    for at in (1, 0):
        numbers.nth(at).click()
        analyst.settle()
    expect(analyst[".sheet mark.picked"]).to_have_count(1)
    analyst.press("Take as reverse repos")
    assert len(Library(app.home).corrections()) == 2
    analyst.press("Undo")
    assert not Library(app.home).corrections()


def paste(analyst, cell, text):
    script = """(cell, text) => { const clipboardData = new DataTransfer(); clipboardData.setData('text/plain', text);
        cell.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true})); }"""
    analyst[".grid input"].nth(cell).evaluate(script, text)
    analyst.settle()


def test_a_grid_takes_a_paste_by_place_or_by_name_and_saves_all_or_nothing(analyst):
    def cells():
        return analyst[".grid input"].evaluate_all("cells => cells.map(cell => cell.value)")

    analyst.upload(("banks.csv", BANKS))
    analyst.press("Enter GCG or another figure for all banks")
    paste(analyst, 0, "1,5\t2\r\n3\t7\r\n")
    assert cells() == ["1,5", "2", "3", "7"]
    analyst.press("Save")
    expect(analyst[".toast.error"]).to_contain_text("Bank Satu, 31 December 2024")
    paste(analyst, 0, "Bank\t2024\nPT Bank Satu Tbk\t2,25\nBank Lain\t1")
    expect(analyst[".toast.error"]).to_contain_text("Bank Lain")
    assert cells() == ["1,5", "2", "3", "2,25"]
    analyst.press("Save")
    expect(analyst[".toast"]).to_contain_text("Figures saved: 4")
    analyst.go("study")
    analyst["[name=table]"].select_option("gcg")
    expect(analyst[".ledger tbody tr"].nth(1)).to_contain_text("3.00 (3)2.25 (2)")


def test_a_student_picks_the_banks_and_edits_the_bands(analyst, tmp_path):
    analyst.try_sample()
    analyst.upload(("banks.csv", BANKS))
    expect(analyst[".picking summary"]).to_contain_text("2 of 3 without PT Bank Contoh Fiktif Tbk")
    analyst[".picking summary"].click()
    analyst.page.get_by_label("Bank Dua", exact=True).uncheck()
    analyst.press("Study these banks")
    expect(analyst[".summary h1"]).to_contain_text("Bank Satu")

    analyst.press("Edit the bands")
    analyst.enter("[name=npl-0]", "6")
    expect(analyst[".toast.error"]).to_contain_text("must rise")
    analyst.enter("[name=npl-0]", "2,75")
    own = load_scheme(analyst.download("a[href*=my-bands]", tmp_path))
    assert (own.ratios["npl"].rank_of(2.5), own.ratios["ldr"]) == (1, load_scheme().ratios["ldr"])
    analyst.go("study")
    chapter = docx.Document(analyst.download("a[href*='study.docx']", tmp_path))
    told = " ".join(each.text for each in chapter.paragraphs)
    assert "2.50% (rank 1)" in told and "set for this analysis" in told and "Bank Dua" not in told


def test_what_was_typed_is_not_left_unasked_and_a_mistyped_year_keeps_the_study(analyst):
    asked = []
    analyst.page.on("dialog", lambda dialog: asked.append(dialog.message))
    analyst.upload(("banks.csv", BANKS))
    analyst.enter("[name=split_year]", "2030")
    expect(analyst[".toast.error"]).to_contain_text("cannot start in 2030")
    analyst.enter("[name=split_year]", "2024")
    assert "too few values" in analyst.ask("Is NPL significantly different before and after?").inner_text()
    analyst.press("Enter GCG or another figure for all banks")
    assert asked == []
    analyst[".grid input"].first.fill("2")
    analyst.press("Back")
    expect(analyst["[data-view=study]"]).to_be_visible()
    assert asked == ["What you typed here is not saved. Leave it?"]


def test_a_column_that_was_not_understood_is_explained_in_the_app(analyst):
    analyst.upload(("aneh.csv", b"Lembaga,Kapan,Tersendat (%)\nBank Satu,2024,3.41\n"))
    expect(analyst[".held"]).to_contain_text('"Lembaga", "Kapan", "Tersendat (%)"')
    expect(analyst[".held"]).not_to_contain_text("--")
    for heading, meaning in {"Lembaga": "bank", "Kapan": "period", "Tersendat (%)": "npl"}.items():
        analyst[".held"].get_by_label(heading).select_option(meaning)
    analyst.press("Read again")
    assert analyst.ratios()["npl"] == "3.41% (2)"


def test_back_and_bookmarks_work_and_two_tabs_keep_their_own_period(analyst, browse, app, tmp_path):
    analyst.try_sample()
    analyst.choose("Period", "31 December 2023")
    bookmark = analyst.page.url
    analyst.go("hand_over")
    memo = docx.Document(analyst.download("a.chosen[href*='.docx']", tmp_path))
    assert "31 December 2023" in memo.paragraphs[1].text
    analyst.page.go_back()
    analyst.page.go_back()
    expect(analyst[".verdict h1"]).to_contain_text("2025")

    second = Analyst(analyst.page.context, bookmark).arrived()
    expect(second[".verdict h1"]).to_contain_text("2023")
    expect(analyst.ask("NPL?")).to_contain_text("2.34%")
    expect(second.ask("NPL?")).to_contain_text("2.15%")
    second.choose("Period", "31 December 2025")
    second.go("verify")
    second.enter(".editor [name=value]", "6,78")
    expect(analyst["[data-ratio=npl] .value"]).to_have_text("6.78%")

    elsewhere = browse(app)
    elsewhere.page.goto(bookmark)
    expect(elsewhere[".verdict h1"]).to_contain_text("2023")
    elsewhere.page.goto(f"{app.url}/?bank=Bank+Hilang&tab=nowhere")
    expect(elsewhere[".toast.error"]).to_contain_text("no figures of Bank Hilang")


def test_the_chat_is_one_key_away_with_tables_choices_copy_and_retry(browse, app):
    analyst = browse(app, permissions=["clipboard-read", "clipboard-write"]).arrived()
    analyst.try_sample()
    analyst.go("trends")
    analyst.page.keyboard.press("/")
    expect(analyst["#question :is(input, textarea)"]).to_be_focused()
    expect(analyst.ask("NPL over the years").locator("tbody tr")).to_have_count(3)
    analyst["#talk .message-buttons-left"].last.get_by_label("Copy message").click()
    assert "| 31 December 2024 | 1.92% (rank 1) |" in analyst.page.evaluate("navigator.clipboard.readText()")
    analyst.ask("and the year before?")
    said = analyst.answer.inner_text()
    with analyst.answering():
        analyst["#talk"].get_by_label("Retry").click()
    assert (analyst.answer.inner_text(), analyst["#talk .user-row"].count()) == (said, 2)
    analyst.ask("what if NPL gets zorbled 3%")
    with analyst.answering():
        analyst["#talk .option"].first.click()
    expect(analyst.answer).to_contain_text("would")


@pytest.mark.parametrize(
    ("options", "passing"),
    [(["--root-path", "/alat/rbbr"], ";"), ([], "/; proxy_set_header X-Forwarded-Prefix /alat/rbbr;")],
    ids=["flag", "header"],
)
def test_it_works_under_a_path_prefix_behind_nginx(chromium, tmp_path, options, passing):
    nginx = shutil.which("nginx", path=f"{os.environ['PATH']}:/usr/sbin")
    if nginx is None:
        pytest.skip("nginx is not installed (Debian: apt install nginx-light)")
    Accounts(tmp_path).set_password("dewi", "correct horse")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with App(tmp_path, *options) as app, chromium.new_context(locale="en-GB") as context:
        folders = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
        (tmp_path / "nginx.conf").write_text(
            f"daemon off; master_process off; pid nginx.pid; events {{}} http {{ access_log off; {folders} server {{"
            f"listen 127.0.0.1:{port}; location /alat/rbbr/ {{ proxy_pass {app.url.removesuffix('/alat/rbbr')}{passing}"
            "proxy_set_header Host $http_host; proxy_buffering off; client_max_body_size 0; } } }"
        )
        with subprocess.Popen([nginx, "-p", tmp_path, "-e", "error.log", "-c", "nginx.conf"]) as proxy:
            try:
                while proxy.poll() is None and not (tmp_path / "nginx.pid").exists():
                    time.sleep(0.05)
                analyst = Analyst(context, f"http://127.0.0.1:{port}/alat/rbbr/?tab=library")
                analyst["[name=name]"].fill("dewi")
                analyst["[name=password]"].fill("correct horse")
                analyst.page.keyboard.press("Enter")
                analyst["[data-view=library]"].wait_for()
                analyst.upload(SAMPLE_REPORT)
                assert analyst.ratios()["npl"] == "2.34% (2)"
                analyst.ask("NPL?").locator("a").first.click()
                assert analyst.marked("dialog")[0] == 2
                analyst.press("Close", "dialog")
                analyst.go("hand_over")
                assert analyst.download("a.chosen[href*='.csv']", tmp_path).stat().st_size
                assert (analyst.troubles, app.errors()) == ([], "")
            finally:
                proxy.terminate()


def test_back_pressed_twice_ends_at_the_second_address_though_the_first_request_is_slow(analyst):
    analyst.try_sample()
    analyst.choose("Period", "31 December 2023")
    analyst.go("hand_over")
    held = []
    analyst.page.route("**/queue/join*", lambda route: held.append(route), times=1)
    with analyst.page.expect_request("**/queue/join*"):
        analyst.page.go_back()
    analyst.page.go_back()
    analyst.page.wait_for_timeout(1000)
    assert analyst["[data-view=hand_over]"].is_visible(), "the second request overtook the first"
    held[0].continue_()
    expect(analyst[".verdict h1"]).to_contain_text("2025")
    analyst.settle()
    assert "period=2025" in analyst.page.url
