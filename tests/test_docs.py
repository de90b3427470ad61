"""The manual's examples run as written, and its links lead somewhere.

A page's ```python blocks and the rbbr commands of its ```sh blocks run in order, in an empty folder of their own.
A block whose fence names a file, as in ```csv banks.csv, is first saved there. `# => words` is what a line prints.
"""

import re
import shlex
from pathlib import Path
from urllib.parse import unquote

import pytest
from typer.testing import CliRunner

from assistant.cli import app

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*) *(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
# These wait for a person, or need a server.
NOT_RUN = re.compile(r"^(serve|account add)\b|--model|--base-url|--scheduler")

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def rbbr_commands(script):
    """The arguments of each call of rbbr, and the file that > sends its output to."""
    for line in script.replace("\\\n", " ").splitlines():
        words = shlex.split(line, comments=True) if "rbbr " in line else []
        for call in "\0".join(words).replace("\0&&\0", "\0|\0").split("\0|\0"):
            program, *arguments = call.split("\0")
            if program.rpartition("/")[2] == "rbbr" and not NOT_RUN.search(" ".join(arguments)):
                yield (arguments[:-2], arguments[-1]) if arguments[-2:-1] == [">"] else (arguments, None)


def test_commands_are_found_as_a_shell_would_find_them():
    script = 'pip install rbbr && .venv/bin/rbbr ask \\\n "a b" | head  # c\nrbbr serve\nrbbr schemes --yaml > x.yaml'
    assert list(rbbr_commands(script)) == [(["ask", "a b"], None), (["schemes", "--yaml"], "x.yaml")]


@each_page
def test_examples_run(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    names = {}
    for kind, file, code in BLOCK.findall(page.read_text(encoding="utf-8")):
        if file:
            Path(file).write_text(code, encoding="utf-8")
        elif kind == "python":
            exec(compile(code, page.name, "exec"), names)
            printed = capsys.readouterr().out
            assert [words for words in re.findall(r"# => (.+)", code) if words not in printed] == []
        elif kind == "sh":
            for arguments, destination in rbbr_commands(code):
                result = CliRunner().invoke(app, arguments, catch_exceptions=False)
                assert result.exit_code == 0, f"rbbr {shlex.join(arguments)}\n{result.stderr}"
                if destination:
                    Path(destination).write_bytes(result.stdout_bytes)


def prose_of(page):
    return BLOCK.sub("", page.read_text(encoding="utf-8"))


def anchors_of(page):
    headings = re.findall(r"^#+ (.+)$", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@each_page
def test_links_resolve(page):
    broken = []
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose_of(page))):
        file, _, anchor = unquote(link).partition("#")
        target = page.parent / file if file else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            broken.append(link)
    assert broken == []
