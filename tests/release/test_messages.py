"""Every message exists in both languages, and takes the same values in each."""

import ast
import re
from pathlib import Path
from string import Formatter

import pytest
import yaml

from assistant.language.hints import without_hints
from rbbr_engine.text import read_data

ROOT = Path(__file__).resolve().parents[2]
PACKAGES = [ROOT / "assistant", ROOT / "rbbr_engine"]
DATA = {path: read_data(path) for package in PACKAGES for path in sorted(package.rglob("*.yaml"))}


def is_message(node):
    return isinstance(node, dict) and any(isinstance(node.get(language), str) for language in ("en", "id"))


def is_catalog(data):
    return isinstance(data, dict) and 2 * sum(map(is_message, data.values())) > len(data)


def messages_in(node):
    if is_message(node) and {"en", "id"} <= node.keys():
        yield node
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from messages_in(child)


def placeholders(words):
    return {name for _, name, _, _ in Formatter().parse(words) if name is not None}


# A vocabulary lists what a user may type, and a word may exist in one language alone.
CATALOGS = [path for path, data in DATA.items() if is_catalog(data) and path.stem != "vocabulary"]


@pytest.mark.parametrize("path", CATALOGS, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_a_message_file_has_both_languages_and_no_key_twice(path):
    for key, message in DATA[path].items():
        # An unquoted comma inside braces makes a third key of the rest of the sentence.
        assert set(message) == {"en", "id"}, key
        assert all(isinstance(words, str) and words.strip() for words in message.values()), key
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    assert len(yaml.compose(path.read_text(encoding="utf-8"), loader).value) == len(DATA[path])


def test_both_languages_take_the_same_values():
    messages = list(messages_in(list(DATA.values())))
    assert len(messages) > 500
    assert [each for each in messages if placeholders(each["en"]) != placeholders(each["id"])] == []


def test_every_message_that_the_code_names_exists_and_gets_its_values():
    wanted = {}
    for path in CATALOGS:
        for key, message in DATA[path].items():
            wanted.setdefault(key, []).append(placeholders(message["en"]))
    calls = [
        (path.relative_to(ROOT).as_posix(), node.args[0].value, {each.arg for each in node.keywords})
        for package in PACKAGES
        for path in package.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("say", "_say")
        if node.args and isinstance(node.args[0], ast.Constant)
    ]
    assert len(calls) > 300
    unmet = [
        (file, key)
        for file, key, given in calls
        if not any(None in given or names <= given for names in wanted.get(key, ()))
    ]
    assert unmet == []


# Only the command line shows these.
TERMINAL_ONLY = re.compile(
    r"^assistant/(cli|scoring|batch)/.*|.*:(serve\.|account\.|template\.|scheme\.|url_needs|is_folder)"
)


def test_a_message_that_the_app_can_show_names_a_flag_only_in_brackets():
    named = {
        f"{path.relative_to(ROOT).as_posix()}:{key}": without_hints(words)
        for path in CATALOGS
        for key, message in DATA[path].items()
        for words in [" ".join(message.values())]
    }
    flagged = [key for key, words in named.items() if re.search(r"(?<!\w)--[a-z]|`rbbr", words)]
    assert [key for key in flagged if not TERMINAL_ONLY.match(key)] == []
