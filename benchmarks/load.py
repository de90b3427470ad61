"""Ten users upload and ask at once, with no error and no mixed-up result. Reports the chat's latency against idle.

    python -m benchmarks.load                       # the status is 1 after an error or a mixed-up result
    python -m benchmarks.load --users 3 --files 1

A real `rbbr serve` runs on loopback. Each user has a fictional bank of their own, uploads its PDF under the same file
name as everyone else, and keeps asking about it while their further files are read. A latency is the whole way from
the question's request to its finished answer, with no language model.
"""

import argparse
import statistics
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from tests.support.app import PATIENCE, YEAR_END, App, Visitor, quarterly

IDLE_QUESTIONS = 20
PAUSE_SECONDS = 0.5


class Bank(NamedTuple):
    name: str
    loans: int
    npl: str
    files: list[bytes]


def bank_of(user, files):
    name = f"PT Bank Uji {chr(ord('A') + user % 26)}{'x' * (1 + user // 26)}"
    report = quarterly(name, 30_000_000 + 1_234_567 * user)
    loans, npl = (report.truth[YEAR_END, "bank", figure] for figure in ("total_loans", "npl"))
    # A comment after the end makes each a file that the library has not seen, so each is read in full.
    return Bank(name, int(loans), f"{npl:.2f}%", [report.pdf + b"\n%% %d\n" % copy for copy in range(1 + files)])


def timed_question(visitor, bank):
    start = time.perf_counter()
    answer = visitor.ask("Why does the NPL have its rank?")
    seconds = time.perf_counter() - start
    if not all(fact in answer for fact in (bank.name, bank.npl, f"Rp {bank.loans / 10**12:.2f} trillion")):
        raise AssertionError(f"{bank.name} was answered: {answer}")
    return seconds


def check_results(visitor, bank):
    if trouble := visitor.text("messages"):
        raise AssertionError(f"{bank.name} was told: {trouble}")
    rated = visitor.http.get("/download/ratings.json").raise_for_status().json()["assessments"]
    latest = [each for each in rated if each["period_end"] == str(YEAR_END)]
    found = [(each["bank"], each["line_items"]["total_loans"]["value"]) for each in latest]
    if found != [(bank.name, bank.loans)]:
        raise AssertionError(f"{bank.name} exported {found}")


def idle(url, bank):
    with Visitor(url) as visitor:
        visitor.upload(("laporan.pdf", bank.files[0]))
        timed_question(visitor, bank)
        return [timed_question(visitor, bank) for _ in range(IDLE_QUESTIONS)]


def busy(url, bank, start):
    with Visitor(url) as visitor:
        start.wait(PATIENCE)
        visitor.upload(("laporan.pdf", bank.files[0]))
        more = [("files", ("laporan.pdf", content)) for content in bank.files[1:]]
        visitor.http.post("/upload", params={"view": visitor.stream}, files=more).raise_for_status()
        latencies = []
        while not latencies or visitor.is_reading():
            latencies.append(timed_question(visitor, bank))
            time.sleep(PAUSE_SECONDS)
        visitor.await_reading()
        check_results(visitor, bank)
        return latencies


def described(latencies):
    middle, slow = statistics.median(latencies), sorted(latencies)[int(0.95 * (len(latencies) - 1))]
    return f"median {middle * 1000:.0f} ms, 95th percentile {slow * 1000:.0f} ms, of {len(latencies)} questions"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--users", type=int, default=10)
    parser.add_argument("--files", type=int, default=5, help="that each user uploads after their first")
    wanted = parser.parse_args()
    alone, *banks = (bank_of(user, wanted.files) for user in range(1 + wanted.users))
    with tempfile.TemporaryDirectory() as home, App(Path(home)) as app:
        at_rest, start = idle(app.url, alone), threading.Barrier(wanted.users)
        with ThreadPoolExecutor(wanted.users) as threads:
            users = [threads.submit(busy, app.url, bank, start) for bank in banks]
        faults = [repr(user.exception()) for user in users if user.exception()] + app.errors().splitlines()
    print(f"{wanted.users} users, {wanted.users * (1 + wanted.files)} PDFs: {len(faults)} errors or mixed-up results")
    if faults:
        print(*faults, sep="\n")
        return 1
    loaded = [latency for user in users for latency in user.result()]
    print(f"Chat, idle:       {described(at_rest)}")
    print(f"Chat, under load: {described(loaded)}")
    print(f"Under load the median is {statistics.median(loaded) / statistics.median(at_rest):.1f} times the idle one")
    return 0


if __name__ == "__main__":
    sys.exit(main())
