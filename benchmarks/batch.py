"""Two workers read a folder at least 1.7 times as fast as one.

    python -m benchmarks.batch              # typeset reports of made-up banks; the status is 1 if the target is missed
    python -m benchmarks.batch FOLDER       # your own reports

Each run is a whole process with an empty checkpoint, start-up and merging included. One and two workers take turns,
and each is judged by its quickest run. Needs two idle cores.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.support.typeset.documents import compose

AT_LEAST = 1.7
READ = """
import hashlib, sys
from pathlib import Path
from assistant.batch import read_batch
reading = read_batch([Path(sys.argv[1])], workers=int(sys.argv[2]), checkpoint=Path(sys.argv[3]))
print(len(reading.statements), len(reading.failures), hashlib.sha256(reading.model_dump_json().encode()).hexdigest())
"""


def write_reports(folder: Path, count: int) -> Path:
    for seed in range(count):
        (folder / f"{seed}.pdf").write_bytes(compose(str(seed)).finish().pdf)
    return folder


def run(folder: Path, workers: int) -> tuple[float, str]:
    with tempfile.TemporaryDirectory() as checkpoint:
        command = [sys.executable, "-c", READ, str(folder), str(workers), checkpoint]
        started = time.perf_counter()
        result = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
        return time.perf_counter() - started, result


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--reports", type=int, default=120, help="to typeset, when no folder is given")
    parser.add_argument("--rounds", type=int, default=2)
    arguments = parser.parse_args()
    seconds: dict[int, list[float]] = {1: [], 2: []}
    results = set()
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.folder or write_reports(Path(scratch), arguments.reports)
        for workers in list(seconds) * arguments.rounds:
            taken, result = run(folder, workers)
            seconds[workers].append(taken)
            results.add(result)
            print(f"{workers} worker(s): {taken:.1f} s", flush=True)
    statements, failures, _ = min(results).split()
    if len(results) > 1 or not int(statements):
        sys.exit("The runs read nothing, or did not all read the same.")
    ratio = min(seconds[1]) / min(seconds[2])
    print(f"{statements} statements and {failures} failed files, the same in every run")
    print(f"Two workers are {ratio:.2f} times as fast as one (target: at least {AT_LEAST})")
    return int(ratio < AT_LEAST)


if __name__ == "__main__":
    sys.exit(main())
