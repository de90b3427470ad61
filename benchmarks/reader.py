"""rbbr assess on a long report, against pdfplumber's extract_text on all its pages, and on the report bound ten times.

    python -m benchmarks.reader ../shared/reports/files/bukopin_2015_audited.pdf

Each run is a whole process, start-up included. The status is 1 if a target is missed.
"""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil
import pypdfium2

TIMES_AS_FAST, MEGABYTES, BOUND_TIME = 20, 300, 12
COPIES = 10
ASSESS = "from assistant.cli import main; main()"
PDFPLUMBER = """
import sys, pdfplumber
with pdfplumber.open(sys.argv[1]) as pdf:
    for page in pdf.pages:
        page.extract_text()
        page.close()
"""
PDFIUM = """
import sys, pypdfium2
for page in pypdfium2.PdfDocument(sys.argv[1]):
    page.get_textpage().get_text_range()
    page.close()
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: bytes


def run(script: str, *arguments: str | Path) -> Run:
    """Memory is the most that the process and its children held together, looked at 50 times a second."""
    with tempfile.TemporaryFile() as output:
        started, peak = time.perf_counter(), 0
        process = psutil.Popen([sys.executable, "-c", script, *map(str, arguments)], stdout=output)
        family, searched = [process], started
        while process.poll() is None:
            with suppress(psutil.Error):
                # Looking for children is slow, and would take from the cores that are being measured.
                if time.perf_counter() - searched > 0.25:
                    family, searched = [process, *process.children(recursive=True)], time.perf_counter()
                peak = max(peak, sum(each.memory_info().rss for each in family))
            time.sleep(0.02)
        seconds = time.perf_counter() - started
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, arguments)
        output.seek(0)
        return Run(seconds, peak / 10**6, output.read())


def assess(path: Path, rounds: int) -> list[Run]:
    return [run(ASSESS, "assess", path, "--json") for _ in range(rounds)]


def typical(runs: list[Run]) -> Run:
    return Run(median(each.seconds for each in runs), max(each.megabytes for each in runs), runs[0].output)


def bind(path: Path, target: Path) -> Path:
    with pypdfium2.PdfDocument.new() as whole, pypdfium2.PdfDocument(path) as part:
        for _ in range(COPIES):
            whole.import_pages(part)
        whole.save(target)
    return target


def values(result: Run) -> list[dict[str, object]]:
    assessments = json.loads(result.output)["assessments"]
    return [
        {name: found["value"] for name, found in (each["line_items"] | each["ratios"]).items()} for each in assessments
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("report", type=Path)
    parser.add_argument("--rounds", type=int, default=3, help="of rbbr assess, before pdfplumber and again after it")
    arguments = parser.parse_args()
    # Before pdfplumber and after it, since a shared machine's speed drifts over the minutes that it takes.
    earlier = assess(arguments.report, arguments.rounds)
    plumber, pdfium = run(PDFPLUMBER, arguments.report), run(PDFIUM, arguments.report)
    once = typical([*earlier, *assess(arguments.report, arguments.rounds)])
    with tempfile.TemporaryDirectory() as scratch:
        (bound,) = assess(bind(arguments.report, Path(scratch) / arguments.report.name), rounds=1)
    for name, result in {"rbbr": once, "pdfplumber": plumber, "PDFium's text": pdfium, "rbbr, bound": bound}.items():
        print(f"{name:14} {result.seconds:6.1f} s {result.megabytes:5.0f} MB")
    speed, longer = plumber.seconds / once.seconds, bound.seconds / once.seconds
    met = {
        f"{speed:.1f} times as fast as pdfplumber (at least {TIMES_AS_FAST})": speed >= TIMES_AS_FAST,
        f"{once.megabytes:.0f} MB (under {MEGABYTES})": once.megabytes < MEGABYTES,
        f"bound: {longer:.1f} times the time (at most {BOUND_TIME})": longer <= BOUND_TIME,
        f"bound: {bound.megabytes:.0f} MB (under {MEGABYTES})": bound.megabytes < MEGABYTES,
        "bound: the same figures": values(bound) == values(once),
    }
    for target, is_met in met.items():
        print("met   " if is_met else "MISSED", target)
    return int(not all(met.values()))


if __name__ == "__main__":
    sys.exit(main())
