"""Signing in, and what one account can reach of another's."""

import socket

import httpx
import pytest
from playwright.sync_api import expect
from typer.testing import CliRunner

from assistant import cli
from assistant.examples import SAMPLE_REPORT
from assistant.library import data_folder
from assistant.web.accounts import Accounts
from assistant.web.listening import listen
from tests.support.app import App, Visitor, quarterly
from tests.support.model_server import ModelServer

PASSWORD = "correct horse"
SAMPLE = (SAMPLE_REPORT.name, SAMPLE_REPORT.read_bytes())


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    """A server with accounts. Each test adds its own."""
    home = tmp_path_factory.mktemp("office")
    Accounts(home).set_password("first", PASSWORD)
    with App(home, "--lang", "id") as app:
        yield app
        assert not app.errors()


def signed_in(office, name):
    Accounts(office.home).set_password(name, PASSWORD)
    visitor = Visitor(office.url, name, PASSWORD)
    visitor.act("speak", language="en")
    return visitor


def rbbr(*arguments, typed=None):
    return CliRunner().invoke(cli.app, arguments, input=typed)


@pytest.fixture
def bound(monkeypatch):
    """The addresses that would have been listened on. No socket is opened."""
    addresses = []
    monkeypatch.setattr(socket, "create_server", lambda address, **_: addresses.append(address))
    return addresses


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "office.invalid"])
def test_listening_beyond_loopback_is_refused_without_accounts(host, bound):
    result = rbbr("serve", "--host", host, "--no-browser")
    assert (result.exit_code, bound) == (2, [])
    assert "rbbr account add" in result.stderr
    listen(host, 7860, has_accounts=True)
    assert bound == [(host, 7860)]


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = rbbr("serve", "--port", str(taken.getsockname()[1]), "--no-browser")
    assert result.exit_code == 2
    assert "is in use" in result.stderr


@pytest.mark.filterwarnings("ignore::getpass.GetPassWarning")
def test_accounts_are_added_listed_and_removed_and_no_password_is_stored():
    assert rbbr("account", "add", "dewi", typed=f"{PASSWORD}\n{PASSWORD}\n").exit_code == 0
    assert rbbr("account", "list").stdout.split() == ["dewi"]
    assert Accounts(data_folder()).check("dewi", PASSWORD)
    assert not [path for path in data_folder().rglob("*") if path.is_file() and b"horse" in path.read_bytes()]
    assert "at least 10" in rbbr("account", "add", "budi", typed="short\nshort\n").stderr
    assert "cannot name an account" in rbbr("account", "add", "../budi").stderr
    assert rbbr("account", "remove", "dewi").exit_code == 0
    assert rbbr("account", "remove", "dewi").exit_code == 2
    assert rbbr("account", "list").stdout == ""


def test_nothing_but_the_sign_in_page_is_open_to_a_stranger(office):
    with httpx.Client(base_url=office.url, trust_env=False) as stranger:
        assert stranger.get("/").headers["location"] == "/sign-in"
        for path in ("/page/1?file=a.pdf", "/download/ratings.json", "/gradio_api/queue/data?session_hash=a"):
            assert stranger.get(path).status_code == 401
        for path in ("/upload", "/gradio_api/queue/join"):
            assert stranger.post(path, json={}).status_code == 401
        assert stranger.post("/sign-in", data={"name": "first", "password": "wrong"}).status_code == 401
        assert not stranger.cookies


def test_an_account_reaches_no_upload_page_export_or_stream_of_another(office):
    with signed_in(office, "ani") as ani, signed_in(office, "budi") as budi:
        ani.upload(SAMPLE)
        page, export = f"/page/2?file={SAMPLE_REPORT.name}", f"/download/ratings.json?of={ani.attribute('data-of')}"
        assert [ani.http.get(path).status_code for path in (page, export)] == [200, 200]
        for path in (page, export, "/download/ratings.json", "/download/study.xlsx"):
            assert budi.http.get(path).status_code == 404
        assert budi.http.get("/gradio_api/queue/data", params={"session_hash": ani.stream}).status_code == 403
        for action in ("open_report", "read_again", "delete_report"):
            budi.act(action, report=1)
            assert "toast error" in budi.regions["messages"]
        budi.act("go", tab="library")
        assert "Nothing yet" in budi.text()

        # The same name is another file in his library, and the same file is not "known" from hers.
        budi.upload((SAMPLE_REPORT.name, quarterly("PT Bank Budi").pdf), ("hers.pdf", SAMPLE[1]))
        assert "Already" not in budi.text("messages")
        assert budi.http.get(page).content != ani.http.get(page).content


def test_a_new_password_or_a_removal_ends_the_visit(office):
    accounts = Accounts(office.home)
    with signed_in(office, "citra") as citra, signed_in(office, "dodi") as dodi:
        accounts.set_password("citra", "another password")
        accounts.remove("dodi")
        assert [each.http.get("/download/ratings.json").status_code for each in (citra, dodi)] == [401, 401]


def test_an_account_cannot_point_the_server_at_an_address(office):
    with ModelServer() as server, signed_in(office, "eka") as eka:
        eka.act("set_model", provider="openai", name="scripted", address=server.base_url(), key="own-key")
        assert "only at its provider's own address" in eka.text("messages")
        assert "No model" in eka.text("header")


def test_signing_in_and_out_in_a_browser(browse, office):
    Accounts(office.home).set_password("fajar", PASSWORD)
    analyst = browse(office)
    for password in ("not the password", PASSWORD):
        analyst["[name=name]"].fill("Fajar")
        analyst["[name=password]"].fill(password)
        analyst.page.get_by_role("button", name="Masuk").click()
        if password != PASSWORD:
            expect(analyst["[role=alert]"]).to_have_text("Nama atau kata sandi salah.")
    analyst.try_sample()
    assert (Accounts(office.home).folder("fajar") / "library.sqlite").exists()
    analyst.page.get_by_role("button", name="Keluar").click()
    expect(analyst[".sign-in"]).to_be_visible()
    assert analyst.page.request.get(f"{office.url}/page/2?file={SAMPLE_REPORT.name}").status == 401
