"""A study of 100,000 bank-periods takes at most 12 times as long as one of 10,000, and stays under 1 GB.

    python benchmarks/panel.py                  # a table of six ratios; the status is 1 if a target is missed
    python benchmarks/panel.py --line-items     # ten figures a row, which need more than 1 GB at full size
    python benchmarks/panel.py --json           # every result, and not only the overview

Each size is one whole `rbbr study` process, from a CSV file to its output. Needs a POSIX system, for the peak memory.
"""

from __future__ import annotations

import argparse
import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

SMALL, LARGE = 10_000, 100_000
MOST_TIMES = 12
MOST_MEGABYTES = 1000
YEARS = range(2005, 2025)

# Wide enough that every rank occurs.
RATIOS = {
    "NPL (%)": (0.1, 13),
    "LDR (%)": (50, 125),
    "GCG": (1, 4.8),
    "ROA (%)": (-1, 4),
    "NIM (%)": (0.8, 8),
    "CAR (%)": (5, 30),
}
SHARES_OF_ASSETS = {
    "Total assets": (1, 1),
    "Total loans": (0.5, 0.7),
    "Non-performing loans": (0.001, 0.07),
    "Third-party funds": (0.55, 0.85),
    "Earning assets": (0.8, 0.95),
    "Net interest income": (0.008, 0.07),
    "Profit before tax": (-0.01, 0.04),
    "Total capital": (0.04, 0.18),
    "Risk-weighted assets": (0.5, 0.8),
}


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def write_panel(path: Path, rows: int, line_items: bool) -> None:
    draw = random.Random(rows)
    headings = ["GCG", *(f"{item} (Rp million)" for item in SHARES_OF_ASSETS)] if line_items else RATIOS
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Bank", "Period", *headings])
        for bank in range(rows // len(YEARS)):
            size = draw.uniform(1e6, 1e8)
            for year in YEARS:
                if line_items:
                    size *= draw.uniform(0.95, 1.15)
                    amounts = (round(size * draw.uniform(*shares)) for shares in SHARES_OF_ASSETS.values())
                    figures = [f"{draw.uniform(*RATIOS['GCG']):.2f}", *amounts]
                else:
                    figures = [f"{draw.uniform(*limits):.2f}" for limits in RATIOS.values()]
                writer.writerow([f"Bank {bank:05}", year, *figures])


def measure(folder: Path, rows: int, line_items: bool, as_json: bool) -> Cost:
    table, output = folder / f"{rows}.csv", folder / f"{rows}.out"
    write_panel(table, rows, line_items)
    command = [sys.executable, "-c", "from assistant.cli import main; main()", "study", str(table), "--lang", "en"]
    with output.open("wb") as file:
        start = time.perf_counter()
        process = subprocess.Popen([*command, *(["--json"] if as_json else [])], stdout=file)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    with output.open(encoding="utf-8") as file:
        if status or f"{rows:,} ratings" not in file.read(2000):
            sys.exit(f"rbbr study did not rate all {rows:,} rows")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(seconds, usage.ru_utime + usage.ru_stime, peak / 1e6)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--line-items", action="store_true")
    parser.add_argument("--json", action="store_true")
    wanted = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        small, large = (measure(Path(folder), rows, wanted.line_items, wanted.json) for rows in (SMALL, LARGE))
    for rows, cost in ((SMALL, small), (LARGE, large)):
        print(f"{rows:>7,} rows: {cost.seconds:.1f} s, {cost.cpu_seconds:.1f} s of CPU, {cost.megabytes:.0f} MB")
    # The work is one thread, so its CPU time is its time on an idle machine, whatever else is running.
    times = large.cpu_seconds / small.cpu_seconds
    print(f"Time: {times:.1f} times as long in CPU time (at most {MOST_TIMES})")
    print(f"Memory: {large.megabytes:.0f} MB (under {MOST_MEGABYTES})")
    return int(times > MOST_TIMES or large.megabytes >= MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
