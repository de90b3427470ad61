"""Someone at the app, in a real browser."""

import io
import re
from contextlib import contextmanager

from PIL import Image

from tests.support.app import PATIENCE


class Analyst:
    def __init__(self, context, url):
        self.troubles, self._url = [], url.partition("?")[0].rstrip("/")
        context.set_default_timeout(PATIENCE * 1000)
        self.page = context.new_page()
        self.page.on("request", self._check_host)
        self.page.on("console", self._check_policy)
        self.page.on("pageerror", lambda error: self.troubles.append(str(error)))
        self.page.on("dialog", lambda dialog: dialog.accept())
        self.page.goto(url)

    def __getitem__(self, selector):
        return self.page.locator(selector)

    def arrived(self):
        self["#main .view"].wait_for()
        return self

    def press(self, name, within="#app"):
        self[within].get_by_role("button", name=name, exact=True).first.click()
        self.settle()

    def choose(self, label, option):
        self["#main"].get_by_label(label, exact=True).select_option(label=option)
        self.settle()

    def enter(self, selector, text):
        self[selector].fill(text)
        self[selector].press("Enter")
        self.settle()

    def settle(self):
        """Until the server has answered the last action."""
        self["#app[aria-busy=false]"].wait_for()

    def go(self, tab):
        self[f"#header [data-tab={tab}]"].click()
        self[f"[data-view={tab}]"].wait_for()
        self.settle()

    def try_sample(self):
        self["[data-do=try_sample]"].click()
        self[".verdict"].wait_for()

    def upload(self, *files):
        """Paths, or pairs of a name and its bytes."""
        pairs = [file if isinstance(file, tuple) else (file.name, file.read_bytes()) for file in files]
        kind = "application/octet-stream"
        with self.page.expect_response("**/upload?*"):
            self["#files"].set_input_files([{"name": name, "mimeType": kind, "buffer": data} for name, data in pairs])

    def ask(self, question):
        """The finished answer."""
        with self.answering():
            self["#question :is(input, textarea)"].fill(question)
            self.page.keyboard.press("Enter")
        return self.answer

    @contextmanager
    def answering(self):
        """Until whatever the block does has a finished answer."""
        before = self["[data-turn]"].get_attribute("data-turn")
        yield
        self[f"[data-turn][aria-busy=false]:not([data-turn='{before}'])"].wait_for()

    @property
    def answer(self):
        return self["#talk .bot-row"].last

    def download(self, selector, folder):
        with self.page.expect_download() as started:
            self[selector].click()
        path = folder / started.value.suggested_filename
        started.value.save_as(path)
        return path

    def ratios(self):
        """The rating's table, as each ratio's value and rank."""
        self[".verdict"].wait_for()
        cells = "row => [row.dataset.ratio, ...['.value', '.rank'].map(part => row.querySelector(part).textContent)]"
        rows = self["tr[data-ratio]"].evaluate_all(f"rows => rows.map({cells})")
        return {ratio: f"{value} ({rank})" for ratio, value, rank in rows}

    def marked(self, within="#app"):
        """The page in view, and the first mark's place on it as shares of the page, once both can be seen."""
        sheet = self[f"{within} .sheet:not(.loading)"]
        self.page.wait_for_function("image => image.naturalWidth", arg=sheet.locator("img").element_handle())
        parts = (sheet.locator("img"), sheet.locator("mark").first, sheet.locator(".."))
        image, mark, pane = (part.bounding_box() for part in parts)
        for start, size in (("x", "width"), ("y", "height")):
            assert pane[start] <= mark[start] <= pane[start] + pane[size] - mark[size], "the mark is out of view"
        left, top = (mark["x"] - image["x"]) / image["width"], (mark["y"] - image["y"]) / image["height"]
        box = left, top, left + mark["width"] / image["width"], top + mark["height"] / image["height"]
        return int(re.search(r"page/(\d+)", sheet.locator("img").get_attribute("src"))[1]), box

    def brightness(self):
        """Of the whole screen, from 0 to 255."""
        return Image.open(io.BytesIO(self.page.screenshot())).convert("L").resize((1, 1)).getpixel((0, 0))

    def _check_host(self, request):
        if not request.url.startswith((f"{self._url}/", "data:", "blob:")) and request.url != self._url:
            self.troubles.append(request.url)

    def _check_policy(self, message):
        """The browser refuses such a request before it is made, and the page should not even try."""
        if "Content Security Policy" in message.text:
            self.troubles.append(message.text)
