"""The chat's tools as a language model is offered them."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from threading import Lock
from typing import Any

from langchain_core.tools import BaseTool, StructuredTool
from pydantic import BaseModel, ValidationError

from assistant.chat.agent.calculator import Calculate
from assistant.chat.agent.facts import Facts
from assistant.chat.agent.writing import claim_in
from assistant.chat.material import Material
from assistant.chat.tools import TOOLS, Finding, Tool
from assistant.chat.tools.base import SUBJECTS
from assistant.chat.tools.reference import TERMS
from assistant.llm import ModelSettings, prompt, tokens_in

# What the prompt, the tools' schemas and the turns before take of a request.
_OVERHEAD_TOKENS = 4600
_LONGEST_ENUM = 10
_FREE_TEXT = ("bank", "banks", "terms")


class Toolbox:
    """Runs the calls of one answer, and keeps what they found."""

    def __init__(self, question: str, material: Material, facts: Facts, settings: ModelSettings) -> None:
        self.findings: list[Finding] = []
        self._material, self._facts, self._question = material, facts, question
        self._room = max(settings.room - _OVERHEAD_TOKENS, 0) * 3 // 4 + 400
        self._lock = Lock()

    def tools(self) -> list[BaseTool]:
        descriptions = dict(line.split(": ", 1) for line in prompt("chat_tools").splitlines())
        offered: dict[str, type[BaseModel]] = {**TOOLS, "calculate": Calculate}
        return [
            StructuredTool(
                name=name, description=descriptions[name], args_schema=_schema(tool), func=self._runner(tool)
            )
            for name, tool in offered.items()
        ]

    def _runner(self, tool: type[BaseModel]) -> Callable[..., str]:
        def run(**arguments: Any) -> str:
            # LangChain runs the calls of one step in threads.
            with self._lock:
                return self._run(tool, arguments)

        return run

    def _run(self, tool: type[BaseModel], arguments: dict[str, Any]) -> str:
        given = {name: value for name, value in arguments.items() if value not in (None, "", [])}
        given |= {"language": self._facts.language} if "language" in tool.model_fields else {}
        if unsafe := [name for name in _FREE_TEXT if not self._may_be_repeated(given.get(name, ""))]:
            return prompt("chat_bad_call", faults=", ".join(unsafe))
        try:
            call = tool.model_validate(given)
        except ValidationError as error:
            return prompt(
                "chat_bad_call", faults=", ".join(dict.fromkeys(str(each["loc"][0]) for each in error.errors()))
            )
        if isinstance(call, Calculate):
            fact = call.fact(self._facts)
            return self._facts.add(fact) if fact else prompt("chat_bad_call", faults="operands")
        assert isinstance(call, Tool)
        finding = call.run(self._material)
        if finding not in self.findings:
            self.findings.append(finding)
        lines = [finding.title.of(self._facts.language)] if finding.title else []
        for fact in self._facts.of(finding):
            self._room -= tokens_in(fact.text) + 4
            if self._room < 0:
                return "\n".join([*lines, prompt("chat_no_room")])
            lines.append(self._facts.add(fact))
        return "\n".join(lines)

    def _may_be_repeated(self, words: object) -> bool:
        """A tool repeats a name that it does not know, so that may hold no claim of the model's own."""
        known = " ".join([self._question, *self._material.by_bank, *SUBJECTS, *TERMS]).casefold()
        return all(
            str(each).casefold() in known or not claim_in(str(each))
            for each in (words if isinstance(words, list) else [words])
        )


@cache
def _schema(tool: type[BaseModel]) -> dict[str, Any]:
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
