import shutil
from contextlib import ExitStack

import pytest

from tests.support.app import PATIENCE, App, Visitor
from tests.support.browser import Analyst

LAPTOP = {"width": 1366, "height": 768}


def _emptied_after_a_test(app):
    yield app
    errors = app.errors()
    for entry in app.home.iterdir():
        shutil.rmtree(entry) if entry.is_dir() else entry.unlink()
    assert not errors


@pytest.fixture(scope="session")
def running_app(tmp_path_factory):
    with App(tmp_path_factory.mktemp("app")) as app:
        yield app


@pytest.fixture
def app(running_app):
    """A server with no accounts and an empty library. Gradio loads slowly, so the tests share its process."""
    yield from _emptied_after_a_test(running_app)


@pytest.fixture
def visitor(app):
    with Visitor(app.url) as visitor:
        yield visitor


@pytest.fixture(scope="module")
def chromium():
    # Not for the session: Playwright keeps an event loop running in this thread, which other tests do not expect.
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        pytest.skip("Chromium is not on PATH (Debian: apt install chromium)")
    playwright = pytest.importorskip("playwright.sync_api")
    playwright.expect.set_options(timeout=PATIENCE * 1000 / 2)
    with playwright.sync_playwright() as driver, driver.chromium.launch(executable_path=path) as browser:
        yield browser


@pytest.fixture
def browse(chromium):
    """Opens the app in a browser of its own. No test may see a script fail, or a request go to another host."""
    analysts = []
    with ExitStack() as stack:

        def opened(app, **options):
            context = stack.enter_context(
                chromium.new_context(**{"viewport": LAPTOP, "locale": "en-GB", "reduced_motion": "reduce", **options})
            )
            analysts.append(Analyst(context, app.url))
            return analysts[-1]

        yield opened
    assert [trouble for analyst in analysts for trouble in analyst.troubles] == []


@pytest.fixture
def analyst(browse, app):
    return browse(app).arrived()
