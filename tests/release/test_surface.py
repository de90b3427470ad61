"""What was released keeps working, and the published schemas tell the truth."""

import copy
import json

import pytest
from jsonschema import Draft202012Validator
from typer.testing import CliRunner

import assistant
import rbbr_engine
from assistant.cli import app
from rbbr_engine import scheme_names
from rbbr_engine.text import read_data
from tests.support import surface


def published(name):
    return json.loads((surface.PUBLISHED / f"{name}.schema.json").read_text(encoding="utf-8"))


def errors(name, document):
    return [error.message for error in Draft202012Validator(published(name)).iter_errors(document)]


def test_nothing_that_was_released_has_gone():
    assert surface.released()
    assert sorted(surface.released() - surface.surface()) == []


def test_no_name_becomes_public_by_accident():
    public = {f"{package.__name__}.{name}" for package in (assistant, rbbr_engine) for name in package.__all__}
    assert public - surface.released() == set(), "to release these, run python -m tests.support.surface --release"


def test_the_manual_names_everything_that_is_public():
    manual = (surface.ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    names = [*assistant.__all__, *rbbr_engine.__all__, *" ".join(surface.MEMBERS.values()).split()]
    assert [name for name in names if f"`{name}`" not in manual and f"`{name}(" not in manual] == []


def test_the_published_schemas_are_current():
    for name, schema in surface.schemas().items():
        Draft202012Validator.check_schema(schema)
        assert published(name) == schema, "run python -m tests.support.surface"


@pytest.mark.parametrize(
    "arguments",
    [["assess", "--sample", "--gcg", "2"], ["study", "--example", "wirayogi-2023"]],
    ids=["assess", "study"],
)
def test_real_output_fits_its_schema(arguments):
    printed = json.loads(CliRunner().invoke(app, [*arguments, "--json"]).stdout)
    assert errors(arguments[0], printed) == []
    del printed["schema"]
    assert errors(arguments[0], printed) == ["'schema' is a required property"]


@pytest.mark.parametrize("name", scheme_names())
def test_each_scheme_file_fits_its_schema(name):
    scheme = read_data(surface.ROOT / "rbbr_engine" / "schemes" / f"{name}.yaml")
    assert errors("scheme", scheme) == []
    del scheme["ratios"]["npl"]["source"]
    assert errors("scheme", scheme) == ["'source' is a required property"]


@pytest.mark.parametrize(
    ("name", "change", "breaks"),
    [
        ("assess", lambda parts: parts["RatioOut"]["properties"].pop("reported"), True),
        ("assess", lambda parts: parts["CompositeOut"]["properties"].update(rank={"type": "string"}), True),
        ("assess", lambda parts: parts["Item"]["enum"].remove("total_loans"), True),
        ("assess", lambda parts: parts["Scope"]["enum"].remove("bank"), True),
        ("assess", lambda parts: parts["RatioOut"]["properties"].update(new={"type": "string"}), False),
        ("scheme", lambda parts: parts["Source"]["required"].append("where"), True),
        ("scheme", lambda parts: parts["Band"]["properties"].pop("above"), True),
        ("scheme", lambda parts: parts["Band"]["properties"].update(new={"type": "string"}), False),
    ],
)
def test_a_breaking_change_is_told_from_an_addition(name, change, breaks):
    before = published(name)
    after = copy.deepcopy(before)
    change(after["$defs"])
    old, new = (set(surface.promises(each, name, written=name != "scheme")) for each in (before, after))
    assert bool(old - new) == breaks
