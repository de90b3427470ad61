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
from statistics import mean
from typing import NamedTuple

import psutil
import pypdfium2

TIMES_AS_FAST, MEGABYTES, BOUND_TIME = 20, 300, 12
COPIES, SECONDS_A_TURN = 10, 5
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
    output: bytes


class Peak(NamedTuple):
    """Megabytes that a process and its children held together."""

    shared_once: float
    resident: float
    """The sum of their resident sizes, which counts what they share once for each."""


def start(script: str, *arguments: str | Path, stdout: int = subprocess.PIPE) -> psutil.Popen:
    return psutil.Popen([sys.executable, "-c", script, *map(str, arguments)], stdout=stdout)


def finish(process: psutil.Popen) -> bytes:
    output, _ = process.communicate()
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return output


def run(script: str, *arguments: str | Path) -> Run:
    started = time.perf_counter()
    output = finish(start(script, *arguments))
    return Run(time.perf_counter() - started, output)


def assess(path: Path) -> Run:
    return run(ASSESS, "assess", path, "--json")


def in_turns(path: Path) -> tuple[float, list[Run]]:
    """pdfplumber's time, and runs of rbbr while it was suspended. A shared machine's speed drifts by the minute."""
    runs, seconds = [assess(path)], 0.0
    plumber = start(PDFPLUMBER, path)
    while plumber.poll() is None:
        started = time.perf_counter()
        with suppress(psutil.TimeoutExpired):
            plumber.wait(SECONDS_A_TURN)
        seconds += time.perf_counter() - started
        if plumber.poll() is None:
            plumber.suspend()
            runs.append(assess(path))
            plumber.resume()
    finish(plumber)
    return seconds, runs


def peak(path: Path) -> Peak:
    """In a run of its own, since looking takes from the cores."""
    process, most = start(ASSESS, "assess", path, "--json", stdout=subprocess.DEVNULL), Peak(0, 0)
    while process.poll() is None:
        with suppress(psutil.Error):
            sizes = [each.memory_full_info() for each in (process, *process.children(recursive=True))]
            now = sum(getattr(each, "pss", each.rss) for each in sizes), sum(each.rss for each in sizes)
            most = Peak(*(max(old, new / 10**6) for old, new in zip(most, now, strict=True)))
        time.sleep(0.02)
    finish(process)
    return most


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
    report = parser.parse_args().report
    plumber, runs = in_turns(report)
    once, memory = mean(each.seconds for each in runs), peak(report)
    with tempfile.TemporaryDirectory() as scratch:
        copies = bind(report, Path(scratch) / report.name)
        bound, bound_memory = assess(copies), peak(copies)
    print(f"rbbr {once:.2f} s, the mean of {len(runs)} runs; bound {bound.seconds:.1f} s")
    print(f"pdfplumber {plumber:.1f} s; PDFium's bare text {run(PDFIUM, report).seconds:.1f} s")
    print(f"Resident sizes add up to {memory.resident:.0f} MB; bound {bound_memory.resident:.0f} MB")
    speed, longer = plumber / once, bound.seconds / once
    met = {
        f"{speed:.1f} times as fast as pdfplumber (at least {TIMES_AS_FAST})": speed >= TIMES_AS_FAST,
        f"{memory.shared_once:.0f} MB (under {MEGABYTES})": memory.shared_once < MEGABYTES,
        f"bound: {longer:.1f} times the time (at most {BOUND_TIME})": longer <= BOUND_TIME,
        f"bound: {bound_memory.shared_once:.0f} MB (under {MEGABYTES})": bound_memory.shared_once < MEGABYTES,
        "bound: the same figures": values(bound) == values(runs[0]),
    }
    for target, is_met in met.items():
        print("met   " if is_met else "MISSED", target)
    return int(not all(met.values()))


if __name__ == "__main__":
    sys.exit(main())
