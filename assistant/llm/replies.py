"""What of a model's reply may be used: only a whole one, and never its thinking."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from assistant.llm.faults import Fault, ModelFault
from assistant.llm.settings import ModelSettings

if TYPE_CHECKING:
    from langchain_core.messages import BaseMessage

# Adding up a stream's chunks repeats a reason that two of them carry.
_CLEAN = re.compile(r"(?:stop|end_turn|stop_sequence|eos|eos_token|tool_calls|tool_use|function_call|completed)+")
_AT_THE_LIMIT = re.compile(r"length|max_(?:output_)?tokens|context_window")
_REASONS = ("finish_reason", "done_reason", "stop_reason", "status")
# A chat template may open the thinking itself, so that the reply only closes it.
_THINKING = re.compile(r"(?s)\A.*</(?:think|thinking|thought)>|<(?:think|thinking|thought)>.*\Z")


def require_whole(reply: BaseMessage, settings: ModelSettings) -> None:
    """A reply that was stopped may still look whole, with its last number or its last table missing."""
    facts = reply.response_metadata
    reasons = [str(facts[field]).lower() for field in _REASONS if facts.get(field)]
    if not (reasons and all(map(_CLEAN.fullmatch, reasons))):
        is_cut_off = not reasons or _AT_THE_LIMIT.search(f"{reasons} {facts.get('incomplete_details')}")
        raise ModelFault(Fault.CUT_OFF if is_cut_off else Fault.WITHHELD, settings)


def without_thinking(text: str) -> str:
    return _THINKING.sub("", text).strip()


def tokens_in(text: str) -> int:
    """More than tokenisers count: some give every digit and sign a token, and cut Indonesian words in threes."""
    return sum(-(-len(piece) // 3) for piece in re.findall(r"[A-Za-z]+|\n| {2,}| (?=\d)|\S", text))
