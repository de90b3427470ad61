"""The chat's tools as a language model is offered them."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache
from threading import Lock
from typing import Any

from langchain_core.tools import BaseTool, StructuredTool
from pydantic import ValidationError

from assistant.chat.material import Material
from assistant.chat.tools import TOOLS, Finding, Tool
from assistant.llm import prompt
from rbbr_engine import Language

# With the prompt, the tools' schemas and the turns before, this keeps a request inside an 8,000-token window.
_RESULT_CHARACTERS = 7000
_LONGEST_ENUM = 10
_FREE_TEXT = ("keywords", "bank", "banks", "terms")


class Toolbox:
    """Runs the calls of one answer, and keeps what they found."""

    def __init__(self, question: str, material: Material, language: Language) -> None:
        self.findings: list[Finding] = []
        self._material, self._language = material, language
        self._numbers = set(re.findall(r"\d+", " ".join([question, "tier_1", *material.by_bank])))
        self._room = _RESULT_CHARACTERS
        self._lock = Lock()

    def tools(self) -> list[BaseTool]:
        descriptions = dict(line.split(": ", 1) for line in prompt("chat_tools").splitlines())
        return [
            StructuredTool(
                name=name, description=descriptions[name], args_schema=_schema(tool), func=self._runner(tool)
            )
            for name, tool in TOOLS.items()
        ]

    def _runner(self, tool: type[Tool]) -> Callable[..., str]:
        def run(**arguments: Any) -> str:
            # LangChain runs the calls of one step in threads.
            with self._lock:
                return self._run(tool, arguments)

        return run

    def _run(self, tool: type[Tool], arguments: dict[str, Any]) -> str:
        given = {name: value for name, value in arguments.items() if value not in (None, "", [])}
        # A tool repeats these in its answer, so they may carry no figure of the model's own.
        if not self._numbers.issuperset(re.findall(r"\d+", str([given.get(name) for name in _FREE_TEXT]))):
            return prompt("chat_bad_call", faults="a number that is not in the question")
        try:
            call = tool.model_validate(
                given | ({"language": self._language} if "language" in tool.model_fields else {})
            )
        except ValidationError as error:
            return prompt(
                "chat_bad_call", faults=", ".join(dict.fromkeys(str(each["loc"][0]) for each in error.errors()))
            )
        finding = call.run(self._material)
        if finding not in self.findings:
            self.findings.append(finding)
        lines: list[str] = []
        for line in (each.of(self._language) for each in finding.lines):
            if len(line) > self._room:
                return "\n".join([*lines, prompt("chat_no_room")])
            self._room -= len(line)
            lines.append(line)
        return "\n".join(lines)


@cache
def _schema(tool: type[Tool]) -> dict[str, Any]:
    whole = tool.model_json_schema()
    whole["properties"].pop("language", None)
    return _compact(whole, whole.get("$defs", {}))


def _compact(node: dict[str, Any], definitions: dict[str, Any]) -> dict[str, Any]:
    """Without references, unions or titles, which some servers refuse. The prompt lists the subjects once for all."""
    if "$ref" in node:
        return _compact(definitions[node["$ref"].rpartition("/")[2]], definitions)
    if "anyOf" in node:
        choices = [each for each in node["anyOf"] if each.get("type") != "null"]
        return {"type": "string"} if choices[1:] else _compact(choices[0], definitions)
    kept: dict[str, Any] = {key: node[key] for key in ("type", "required") if key in node}
    if "enum" in node and len(node["enum"]) <= _LONGEST_ENUM:
        kept["enum"] = node["enum"]
    if "items" in node:
        kept["items"] = _compact(node["items"], definitions)
    if "properties" in node:
        kept["properties"] = {name: _compact(each, definitions) for name, each in node["properties"].items()}
    return kept
