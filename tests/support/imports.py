"""What a command imports, in its own process and in its workers."""

import os
import subprocess
import sys

_RECORD = """
import os, sys
log = open(os.environ["IMPORTS_LOG"], "a", buffering=1)
sys.addaudithook(lambda event, about: event == "import" and print(about[0], file=log))
"""


def run_and_list_imports(folder, *arguments):
    (folder / "sitecustomize.py").write_text(_RECORD, encoding="utf-8")
    log = folder / "imports.log"
    command = [sys.executable, "-c", "from assistant.cli import main; main()", *map(str, arguments)]
    environment = {**os.environ, "PYTHONPATH": str(folder), "IMPORTS_LOG": str(log)}
    run = subprocess.run(command, capture_output=True, env=environment, check=True)
    return run.stdout, set(log.read_text(encoding="utf-8").split())
