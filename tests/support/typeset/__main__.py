"""Typeset documents, read them back, and list what is missing or wrong: python -m tests.support.typeset 0-29 named"""

import argparse
import sys
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.support.typeset.documents import NAMED, compose
from tests.support.typeset.outcome import read_back
from tests.support.typeset.style import Style


def expanded(word):
    first, _, last = word.partition("-")
    if first.isdigit() and (last or first).isdigit():
        return [str(seed) for seed in range(int(first), int(last or first) + 1)]
    if word not in ("named", *NAMED):
        raise argparse.ArgumentTypeError(f"{word} is not a seed, a range, 'named', or one of {', '.join(NAMED)}")
    return list(NAMED) if word == "named" else [word]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("documents", nargs="+", type=expanded, help=f"7, 0-29, named, or any of: {', '.join(NAMED)}")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="leave the PDFs here")
    parser.add_argument("-q", "--quiet", action="store_true", help="one line for each document")
    arguments = parser.parse_args()
    right = printed = wrong = faults = 0
    with TemporaryDirectory() as scratch:
        folder = arguments.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for name in (name for names in arguments.documents for name in names):
            report = compose(name)
            document = report.finish()
            outcome = read_back(document, folder / f"{name}.pdf")
            lists = {"fault": outcome.faults, "WRONG": outcome.wrong, "missing": outcome.missing}
            counts = ", ".join(f"{len(found)} {verdict}" for verdict, found in lists.items() if found)
            print(f"{name}: {outcome.right} of {len(document.truth)} right  {counts}")
            if counts and not arguments.quiet:
                unusual = asdict(report.style).items() - asdict(Style()).items()
                print("  style  ", *(f"{option}={value!r}" for option, value in sorted(unusual)))
                print(*(f"  {verdict:7} {line}" for verdict, found in lists.items() for line in found), sep="\n")
            right, printed = right + outcome.right, printed + len(document.truth)
            wrong, faults = wrong + len(outcome.wrong), faults + len(outcome.faults)
    print(f"{100 * right / printed:.1f} % of {printed} figures right, {wrong} wrong, {faults} faults")
    return int(bool(wrong or faults))


if __name__ == "__main__":
    sys.exit(main())
