"""Uses an installed rbbr-assistant as a newcomer would. Run it with that environment's Python, outside the checkout."""

import json
import socket
import subprocess
import sysconfig
import time
import urllib.request
from pathlib import Path

from assistant.llm import prompt

RBBR = str(Path(sysconfig.get_path("scripts")) / "rbbr")


def rbbr(*arguments: str) -> str:
    return subprocess.run([RBBR, *arguments], check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def served_page() -> str:
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen([RBBR, "serve", "--port", str(port), "--no-browser"]) as server:
        try:
            for _ in range(180):
                assert server.poll() is None, "rbbr serve ended"
                try:
                    return direct.open(f"http://127.0.0.1:{port}/").read().decode()
                except OSError:
                    time.sleep(1)
            raise TimeoutError("rbbr serve did not answer")
        finally:
            server.terminate()


latest = json.loads(rbbr("assess", "--sample", "--json"))["assessments"][0]
assert not latest["composite"]["provisional"], latest["composite"]
assert f"PK-{latest['composite']['rank']}" in rbbr("ask", "--sample", "Why this rating?")
assert json.loads(rbbr("study", "--example", "putri-2022", "--json"))
rbbr("assess", "--sample", "--out", "rating.docx")
assert Path("rating.docx").stat().st_size
rbbr("study", "--example", "wirayogi-2023", "--table", "tests", "--out", "panel.dta")
assert Path("panel.dta").stat().st_size
assert prompt("tool_trial")
assert "rbbr" in served_page().lower()
print("The installed package rates, answers, exports and serves.")
