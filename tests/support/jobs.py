"""Jobs that misbehave, for worker processes to import. Each takes the progress callback last."""

import os
import re
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import psutil

from assistant.extraction.reading import ModelUse, PageText, Reading, Stage
from rbbr_engine import RbbrError, Statement
from rbbr_engine.text import verbatim

_GREEDY = "import time; held = b'x' * 400_000_000; time.sleep(60)"


def pid(progress):
    return os.getpid()


def setting(name, progress):
    return os.environ.get(name)


def chatter(progress):
    print("noise on standard output", flush=True)
    subprocess.run([sys.executable, "-c", "import sys; print(sys.stdin.read())"], check=True)
    return "intact"


def refuse(progress):
    raise RbbrError("a.pdf: refused")


def fail(progress):
    raise KeyError("secret")


def crash(progress):
    os._exit(77)


def spin(progress):
    """Hangs with the interpreter's lock held."""
    progress(Stage.READING, os.getpid(), 0)
    re.fullmatch("(a+)+b", "a" * 100)


def blow_up(progress):
    held = b"x" * 400_000_000
    time.sleep(60)
    return held


def run_out_of_memory(progress):
    raise MemoryError


def blow_up_in_child(progress):
    subprocess.run([sys.executable, "-c", _GREEDY], check=False)


def with_child(then, progress):
    """Reports its own id and its child's as progress."""
    child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"])
    progress(Stage.READING, os.getpid(), child.pid)
    then(progress)


def sleep(progress):
    time.sleep(60)


def read_as_told(path, options, name, pages, progress):
    """Stands in for the reader. A file holds a job's name or a bank's, and each reading is noted in $READ_LOG."""
    told = path.read_text(encoding="utf-8").strip()
    with Path(os.environ["READ_LOG"]).open("a", encoding="utf-8") as log:
        log.write(name + "\n")
    if told in globals():
        globals()[told](progress)
    figure = {"value": 2, "origin": "layout", "evidence": [{"file": name, "page": 1, "printed": "2"}]}
    statement = Statement(bank=told, period_end="2023-12-31", printed_ratios={"npl": figure})
    fault = verbatim("The model is down.") if told == "Model down" else None
    use = ModelUse(file=name, requests=1, input_tokens=0, output_tokens=0, fault=fault)
    text = (PageText(file=name, page=1, text=told),) if pages else ()
    return Reading(statements=(statement,), pages=text, model_uses=(use,))


def have_ended(pids, seconds=10):
    def running(each):
        try:
            return psutil.Process(each).status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    deadline = time.monotonic() + seconds
    while any(map(running, pids)) and time.monotonic() < deadline:
        time.sleep(0.05)
    return not any(map(running, pids))


def wait_for(helpers):
    for started in helpers._started:
        started.result()


def slow_page(pdf, number):
    time.sleep(0.01)
    return pdf.text(number), os.getpid()


def dying_on_a_page(survivor):
    return partial(_die_unless, survivor)


def _die_unless(survivor, pdf, number):
    if os.getpid() != survivor:
        os._exit(9)
    time.sleep(0.01)
