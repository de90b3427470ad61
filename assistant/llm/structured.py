"""Asking a model for an answer in the shape of a Pydantic schema."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from threading import Lock
from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ValidationError

from assistant.llm.clients import chat_model
from assistant.llm.faults import Fault, ModelFault, with_retries
from assistant.llm.replies import require_whole, without_thinking
from assistant.llm.settings import ModelSettings, Provider

_Message = tuple[Literal["system", "user"], str]
_Schema = TypeVar("_Schema", bound=BaseModel)
# Servers that do not enforce the schema let a model fence its JSON.
_FENCE = re.compile(r"\A```(?:json)?|```\Z")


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
        self._counting = Lock()

    def ask(self, schema: type[_Schema], messages: Sequence[_Message], images: Sequence[str] = ()) -> _Schema:
        """``images`` are JPEGs in base64, and go with the last message."""
        *earlier, (role, text) = messages
        blocks = [{"type": "image", "base64": each, "mime_type": "image/jpeg"} for each in images]
        last = (role, [{"type": "text", "text": text}, *blocks] if images else text)
        return with_retries(lambda: self._ask_once(schema, [*earlier, last]), self.settings, self._model)

    def _ask_once(self, schema: type[_Schema], messages: list[Any]) -> _Schema:
        provider = self.settings.provider
        shape, strictly = schema.model_json_schema(), {"strict": True} if provider == Provider.OPENAI else {}
        # Gemini and Anthropic refuse limits on an array's length.
        shape = _unlimited(shape) if provider in (Provider.GEMINI, Provider.ANTHROPIC) else shape
        structured = self._model.with_structured_output(shape, method="json_schema", include_raw=True, **strictly)
        with self._counting:
            self.usage.requests += 1
        answer: Any = structured.invoke(messages)
        # The raw reply is validated here because LangChain's parser completes JSON that was cut short.
        reply = answer["raw"]
        if tokens := reply.usage_metadata:
            with self._counting:
                self.usage.input_tokens += tokens["input_tokens"]
                self.usage.output_tokens += tokens["output_tokens"]
        require_whole(reply, self.settings)
        try:
            return schema.model_validate_json(_FENCE.sub("", without_thinking(reply.text)))
        except ValidationError:
            raise ModelFault(Fault.NOT_JSON, self.settings) from None


def _unlimited(node: Any) -> Any:
    is_dict = isinstance(node, dict)
    return {key: _unlimited(value) for key, value in node.items() if key != "maxItems"} if is_dict else node
