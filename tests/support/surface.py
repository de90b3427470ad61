"""What other programs depend on: the JSON Schemas, the Python names and the flags.

`python -m tests.support.surface` rewrites docs/schemas. With `--release` it also adds to the record of what was
released, in tests/release/released.txt, from which no line may ever go.
"""

import inspect
import json
import sys
from enum import Enum
from pathlib import Path
from typing import get_args

import typer

import assistant
import rbbr_engine
from assistant.chat import Answer, Citation
from assistant.cli import app
from assistant.study import StudyOutput
from rbbr_engine.analysis.output import StressOutput
from rbbr_engine.output import Output

ROOT = Path(__file__).resolve().parents[2]
PUBLISHED = ROOT / "docs" / "schemas"
RELEASED = ROOT / "tests" / "release" / "released.txt"

# The public members of what the functions return. docs/python.md names the same ones.
MEMBERS = {
    assistant.Ratings: "assessments latest notices failures ask export to_dict to_dataframe",
    assistant.StudyResult: "notices failures ask export to_dict to_dataframe",
    Answer: "text citations notice choices",
    Citation: "label evidence",
    rbbr_engine.Statement: "bank bank_type period_end months scope line_items printed_ratios indicators",
    rbbr_engine.Figure: "value status evidence",
    rbbr_engine.Evidence: "file page printed label place box",
    rbbr_engine.Assessment: "statement scheme basis ratios rating composite under",
    rbbr_engine.RatioResult: "value rank basis status borrowed evidence",
    rbbr_engine.Rating: "values ranks missing composite composite_by",
    rbbr_engine.Composite: "rank method score provisional best worst",
    rbbr_engine.Verdict: "rank complete missing reasons",
    rbbr_engine.Reason: "kind ceiling text citation",
    rbbr_engine.LimitResult: "name risk required value outcome text citation",
    rbbr_engine.Derived: "value amount at_least at_most text evidence",
    rbbr_engine.Comparison: "name value group difference",
    rbbr_engine.Stress: "before after verdict bad_loans loss assumptions",
    rbbr_engine.Headroom: "limit capital bad_loans npl text assumptions",
    rbbr_engine.Flag: "kind severity about text action citation",
    rbbr_engine.Scheme: "name label method counted",
    rbbr_engine.Text: "en id of",
    rbbr_engine.explain: "headline why_composite why_factor why_ratio move_text changes disclaimers",
}


def schemas():
    scheme = rbbr_engine.Scheme.model_json_schema()
    # A file without a name takes the file's.
    scheme["required"].remove("name")
    made = {"assess": _of_output(Output), "study": _of_output(StudyOutput), "scheme": scheme}
    made["assess"]["description"] = "What `rbbr assess --json` prints."
    made["stress"] = _of_output(StressOutput) | {"description": "What `rbbr stress --json` prints."}
    made["study"]["description"] = "What `rbbr study --json` prints."
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return {name: {**dialect, **schema} for name, schema in made.items()}


def _of_output(model):
    """Every name is always written, and a later release may add more."""
    schema = model.model_json_schema(mode="serialization")
    for part in (schema, *schema["$defs"].values()):
        if "properties" in part:
            part["required"] = list(part["properties"])
            part.pop("additionalProperties", None)
    return schema


def promises(schema, place, *, written):
    """One line for each thing that a program may rely on, so that a breaking change takes a line away.

    Of JSON that is ``written`` a program relies on each name's being there, with no other type. Of a file that is read
    it relies on each type's being accepted, with nothing more required.
    """

    def branches(node):
        node = schema["$defs"][node["$ref"].rpartition("/")[2]] if "$ref" in node else node
        return [each for branch in node["anyOf"] for each in branches(branch)] if "anyOf" in node else [node]

    def walk(node, at):
        found = branches(node)
        types = sorted({branch["type"] for branch in found})
        yield from [f"{at} is {' or '.join(types)}"] if written else (f"{at} takes {each}" for each in types)
        for branch in found:
            values = [branch["const"]] if "const" in branch else branch.get("enum", ())
            yield from (f"{at} may be {value}" for value in values)
            if "propertyNames" in branch:
                yield from walk({"type": "string", **branch["propertyNames"]}, f"{at} key")
            if "properties" in branch and not written:
                yield f"{at} needs only [{', '.join(sorted(branch.get('required', ())))}]"
            for name, child in branch.get("properties", {}).items():
                yield from walk(child, f"{at}.{name}")
            for child in (branch.get("items"), branch.get("additionalProperties")):
                if isinstance(child, dict):
                    yield from walk(child, f"{at}[]")

    return list(walk(schema, place))


def python_names():
    for package in (assistant, rbbr_engine):
        for name in package.__all__:
            found = getattr(package, name)
            yield from _described(f"{package.__name__}.{name}", found)
            if isinstance(found, type) and issubclass(found, Enum):
                yield from (f"{name}.{member.name} = {member.value}" for member in found)
    for owner, members in MEMBERS.items():
        fields = getattr(owner, "__annotations__", {})
        for name in members.split():
            if name in fields or hasattr(owner, name):
                yield from _described(f"{owner.__name__}.{name}", getattr(owner, name, None))
    yield from (f"assistant.assess_files takes {name}" for name in assistant.api._HowToRead.__annotations__)


def _described(name, found):
    yield name
    if inspect.isfunction(found):
        parameters = [each for each in inspect.signature(found).parameters.values() if each.name != "self"]
        named = [each for each in parameters if each.kind != each.VAR_KEYWORD]
        yield f"{name} needs only [{', '.join(each.name for each in named if each.default is each.empty)}]"
        for position, each in enumerate(named):
            where = "" if each.kind == each.KEYWORD_ONLY else f" at {position}"
            default = "" if each.default is each.empty else f", by default {each.default}"
            yield f"{name} takes {each.name}{where}{default}"


def commands(command=None, path="rbbr"):
    """Every command and group of commands, by what is typed to call it."""
    command = command or typer.main.get_command(app)
    yield path, command
    for name in command.list_commands(None) if hasattr(command, "list_commands") else ():
        yield from commands(command.get_command(None, name), f"{path} {name}")


def options_of(command):
    return [each for each in command.params if each.param_type_name == "option"]


def _choices(option):
    annotation = option.type_descriptor.annotation
    kinds = (kind for kind in (annotation, *get_args(annotation)) if isinstance(kind, type) and issubclass(kind, Enum))
    return [member.value for kind in kinds for member in kind]


def flags():
    for path, command in commands():
        yield path
        for option in options_of(command):
            yield from (f"{path} {flag}{'' if option.is_flag else ' VALUE'}" for flag in option.opts)
            yield from (f"{path} {option.opts[0]} {choice}" for choice in _choices(option))


def surface():
    shapes = (promises(schema, name, written=name != "scheme") for name, schema in schemas().items())
    return {*(line for lines in shapes for line in lines), *python_names(), *flags()}


def released():
    return set(RELEASED.read_text(encoding="utf-8").splitlines()) if RELEASED.exists() else set()


if __name__ == "__main__":
    for name, schema in schemas().items():
        text = json.dumps(schema, indent=2, ensure_ascii=False) + "\n"
        (PUBLISHED / f"{name}.schema.json").write_text(text, encoding="utf-8", newline="\n")
    if sys.argv[1:] == ["--release"]:
        RELEASED.write_text("\n".join(sorted(released() | surface())) + "\n", encoding="utf-8", newline="\n")
