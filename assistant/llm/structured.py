"""Asking a model for an answer in the shape of a Pydantic schema."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ValidationError

from assistant.llm.clients import chat_model
from assistant.llm.faults import Fault, ModelFault, is_cut_off, with_retries
from assistant.llm.prompt_files import prompt
from assistant.llm.settings import ModelSettings, Provider, say
from rbbr_engine.figure import Frozen
from rbbr_engine.text import Text

_Schema = TypeVar("_Schema", bound=BaseModel)
# Servers that do not enforce the schema let a model think aloud first, or fence its JSON.
_WRAPPING = re.compile(r"\A\s*(?:<think>.*?</think>\s*)?(?:```(?:json)?)?|```\s*\Z", re.DOTALL)


@dataclass
class Usage:
    """Requests sent, and the tokens that the server says they took."""

    requests: int = 0
    input_tokens: int = 0
    output_tokens: int = 0


class StructuredModel:
    """A model that answers in a schema or raises `ModelFault`, and counts what it uses."""

    def __init__(self, settings: ModelSettings) -> None:
        self.settings = settings
        self.usage = Usage()
        self._model = chat_model(settings)

    def ask(self, schema: type[_Schema], messages: Sequence[tuple[Literal["system", "user"], str]]) -> _Schema:
        return with_retries(lambda: self._ask_once(schema, messages), self.settings)

    def _ask_once(self, schema: type[_Schema], messages: Sequence[tuple[str, str]]) -> _Schema:
        strictly = {"strict": True} if self.settings.provider == Provider.OPENAI else {}
        structured = self._model.with_structured_output(
            schema.model_json_schema(), method="json_schema", include_raw=True, **strictly
        )
        self.usage.requests += 1
        answer: Any = structured.invoke(list(messages))
        # The raw reply is validated here because LangChain's parser completes JSON that was cut short.
        reply = answer["raw"]
        if tokens := reply.usage_metadata:
            self.usage.input_tokens += tokens["input_tokens"]
            self.usage.output_tokens += tokens["output_tokens"]
        if is_cut_off(reply):
            raise ModelFault(Fault.CUT_OFF, self.settings)
        try:
            return schema.model_validate_json(_WRAPPING.sub("", reply.text))
        except ValidationError:
            raise ModelFault(Fault.NOT_JSON, self.settings) from None


class Greeting(Frozen):
    ready: bool


def check_connection(settings: ModelSettings) -> Text:
    """Ask for one line of JSON, with no page in the request. Says that the model works, or raises `ModelFault`."""
    StructuredModel(settings).ask(Greeting, [("user", prompt("connection_test"))])
    return say("connected", model=settings.model, host=settings.host)
