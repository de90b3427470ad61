"""`rbbr serve` as a process of its own on loopback, and a visitor who uses it without a browser."""

import html
import json
import os
import re
import secrets
import subprocess
import sys
import tempfile
import time
from datetime import date

import httpx

from tests.support.typeset.accounts import Accounts
from tests.support.typeset.forms import quarterly_form
from tests.support.typeset.report import Report
from tests.support.typeset.style import Style

PATIENCE = int(os.environ.get("TEST_PATIENCE", "120"))
"""Seconds. It only bounds a hang: a busy machine may take this long."""
YEAR_END = date(2024, 12, 31)
_MODEL_SETTINGS = ("RBBR_", "OPENAI_", "ANTHROPIC_", "GEMINI_", "GOOGLE_", "OLLAMA_")


def quarterly(bank, size=50_000_000):
    """A fictional bank's published form, with every ratio but GCG. Its ``truth`` has what is printed."""
    report = Report(Accounts(bank, size), YEAR_END, Style(numbered=True, rules="grid", size=7))
    quarterly_form(report)
    return report.finish()


class App:
    def __init__(self, home, *options):
        self.home, self._options, self.url = home, options, None

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.process.terminate()
        self._wait()

    def start(self):
        """After a stop, on the same port."""
        port = self.url.rpartition(":")[2] if self.url else "0"
        settings = {name: value for name, value in os.environ.items() if not name.startswith(_MODEL_SETTINGS)}
        command = ["serve", "--port", port, "--no-browser", *self._options]
        self._errors = tempfile.TemporaryFile("a+", encoding="utf-8")  # noqa: SIM115 - closed with the process
        self.process = subprocess.Popen(
            [sys.executable, "-c", "from assistant.cli import main; main()", *command],
            env=settings | {"RBBR_HOME": str(self.home)},
            stdout=subprocess.PIPE,
            stderr=self._errors,
            encoding="utf-8",
        )
        ready = re.search(r"http://\S+", self.process.stdout.readline())
        assert ready, self.errors()
        self.url = ready[0]

    def kill(self):
        self.process.kill()
        self._wait()

    def errors(self):
        """What the server has written to standard error since the last call."""
        self._errors.seek(0)
        written = self._errors.read()
        self._errors.truncate(0)
        return written

    def _wait(self):
        self.process.communicate(timeout=PATIENCE)
        self._errors.close()


class Visitor:
    """Sends what the page would, and keeps each region's HTML by its id."""

    def __init__(self, url, name=None, password=None):
        self.http = httpx.Client(base_url=url, timeout=PATIENCE, trust_env=False)
        self.stream, self.regions = secrets.token_hex(8), {}
        self.http.post("/sign-in", data={"name": name, "password": password}) if name else self.http.get("/")
        config = self.http.get("/config").json()
        self._ids = {each["id"]: each["props"].get("elem_id") for each in config["components"]}
        self._events = {
            (self._ids.get(component), kind): event
            for event in config["dependencies"]
            for component, kind in event["targets"]
        }
        self.act("reload")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.http.close()

    def act(self, action, **fields):
        self._send("main", "click", [], {"fields": {**fields, "do": action}})

    def ask(self, question):
        """The answer, as text."""
        return self._send("question", "submit", [question])["talk"][-1]["content"][0]["text"]

    def upload(self, *files):
        """Pairs of a name and its bytes. Returns when all have been read."""
        self.http.post(
            "/upload", params={"view": self.stream}, files=[("files", file) for file in files]
        ).raise_for_status()
        self.await_reading()

    def is_reading(self):
        self._send(None, "tick", [])
        return "<progress" in self.regions["messages"]

    def await_reading(self):
        deadline = time.monotonic() + PATIENCE
        self.act("refresh")
        while self.is_reading():
            assert time.monotonic() < deadline, self.text("messages")
            time.sleep(0.4)

    def text(self, region="main"):
        return plain(self.regions[region])

    def attribute(self, name, region="main"):
        """Its first value in the region."""
        return html.unescape(re.search(rf' {name}="([^"]*)"', self.regions[region])[1])

    def _send(self, component, kind, inputs, event_data=None):
        event = self._events[component, kind]
        call = {"fn_index": event["id"], "data": inputs, "event_data": event_data, "session_hash": self.stream}
        self.http.post("/gradio_api/queue/join", json=call).raise_for_status()
        sent = self.http.get("/gradio_api/queue/data", params={"session_hash": self.stream}).raise_for_status().text
        messages = [json.loads(line.removeprefix("data:")) for line in sent.split("\n") if line.startswith("data:")]
        (last,) = [each for each in messages if each["msg"] == "process_completed"]
        assert last["success"], last
        outputs = dict(zip(map(self._ids.get, event["outputs"]), last["output"]["data"], strict=True))
        self.regions |= {name: value for name, value in outputs.items() if isinstance(value, str)}
        return outputs


def plain(markup):
    return " ".join(html.unescape(re.sub(r"^[^<]*>|<[^>]*>", " ", markup)).split())
