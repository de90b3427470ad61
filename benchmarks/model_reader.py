"""What grounding costs a right answer and lets through of a wrong one, with scripted models on loopback.

python -m benchmarks.model_reader FOLDER [PART_OF_A_FILE_NAME]

The perfect model answers from the answer key, and the careless one quotes real cells under random names. "changed"
counts the values that differ from the layout reader's. "tokens" is the input, by a count above a real tokeniser's.
"""

import sys
from collections import Counter
from pathlib import Path

from assistant.extraction.reading import Reader, ReadOptions
from assistant.scoring.files import read_each
from assistant.scoring.key import KeyFolder
from assistant.scoring.verdicts import Verdict, judge
from tests.support.model_server import ModelServer
from tests.support.readers import careless, perfect, tokens_of


def values(reading):
    return {
        (statement.period_end, statement.scope, name): figure.value
        for statement in reading.statements
        for name, figure in statement.figures.items()
    }


def measure(key, totals):
    (layout,) = read_each([key.path], ReadOptions())
    runs, tokens = {"layout": layout}, Counter()
    for name, script, reader in (
        ("perfect, alone", perfect(key.labels), Reader.LLM),
        ("perfect, both", perfect(key.labels), Reader.BOTH),
        ("careless, both", careless(0), Reader.BOTH),
    ):
        with ModelServer(script) as server:
            (runs[name],) = read_each([key.path], ReadOptions(model=server.settings("ollama"), reader=reader))
        if not server.requests:
            return
        tokens[name] = sum(tokens_of(request) for request in server.requests)
    for name, result in runs.items():
        counts = Counter(finding.verdict.value for finding in judge(key, result))
        counts["tokens"] = tokens[name]
        if name.endswith("both"):
            counts["changed"] = len(
                {where for where, _ in values(result.reading).items() ^ values(layout.reading).items()}
            )
        totals.setdefault(name, Counter()).update(counts)
        print(f"{key.path.name:42}{name:16}{shown(counts)}", flush=True)


def shown(counts):
    return "  ".join(
        f"{name} {counts[name]}" for name in (*(verdict.value for verdict in Verdict), "changed", "tokens")
    )


if __name__ == "__main__":
    totals = {}
    for key in KeyFolder(Path(sys.argv[1])).load():
        if key.identity and key.path.suffix == ".pdf" and "".join(sys.argv[2:]) in key.path.name:
            measure(key, totals)
    for name, counts in totals.items():
        print(f"{'all':42}{name:16}{shown(counts)}")
