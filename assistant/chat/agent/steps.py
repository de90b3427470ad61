"""The LangChain agent, with bounds on its steps."""

from __future__ import annotations

import logging
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from typing import Any, cast

from langchain.agents import create_agent
from langchain.agents.middleware import AgentMiddleware, ModelRequest, ModelResponse
from langchain_core.callbacks import BaseCallbackHandler
from langchain_core.messages import AIMessage
from langchain_core.tools import BaseTool

from assistant.chat.words import say
from assistant.llm import ModelSettings, chat_model, require_whole, with_retries
from rbbr_engine import RbbrError

MOST_STEPS = 5
MOST_CALLS = 8
# LangChain logs the brake as a fault in a callback, which it is not.
logging.getLogger("langchain_core.callbacks.manager").addFilter(lambda record: "_Brake" not in record.getMessage())


class _Brake(BaseCallbackHandler):
    """Ends a reply that nobody reads any more. The agent runs in a thread, and would wait for its last word."""

    raise_error = True
    is_on = False

    def on_llm_new_token(self, token: Any, **_: Any) -> None:
        if self.is_on:
            raise InterruptedError


class BoundedAgent(AgentMiddleware[Any, Any]):
    """Bounds the calls to the model and to the tools, retries a fault, and counts the tokens."""

    def __init__(self, settings: ModelSettings) -> None:
        super().__init__()
        self._settings = settings
        self.tokens = self._steps = self._calls = 0

    def replies(
        self, instructions: str, tools: Sequence[BaseTool], messages: Sequence[tuple[str, str]]
    ) -> Generator[tuple[str, bool], None, None]:
        """The model's latest reply as it grows, and whether it is the whole answer. Each new reply starts empty."""
        agent = create_agent(chat_model(self._settings), tools, system_prompt=instructions, middleware=[self])
        start: Any = {"messages": list(messages)}
        written, brake = "", _Brake()
        stream = agent.stream(start, {"callbacks": [brake]}, stream_mode=["messages", "custom"])
        with closing(cast("Generator[tuple[str, Any], None, None]", stream)) as events:
            try:
                for mode, event in events:
                    if mode == "custom":
                        written = ""
                        yield written, False
                    elif isinstance(event, tuple) and isinstance(event[0], AIMessage) and event[0].text:
                        written += event[0].text
                        yield written, False
            finally:
                brake.is_on = True
        yield written, True

    def wrap_model_call(
        self, request: ModelRequest[Any], handler: Callable[[ModelRequest[Any]], ModelResponse[Any]]
    ) -> ModelResponse[Any]:
        def attempt() -> ModelResponse[Any]:
            request.runtime.stream_writer("a new reply begins")
            return handler(request)

        response = with_retries(attempt, self._settings, request.model)
        self._steps += 1
        for reply in (each for each in response.result if isinstance(each, AIMessage)):
            self.tokens += reply.usage_metadata["total_tokens"] if reply.usage_metadata else 0
            self._calls += len(reply.tool_calls)
            goes_on = bool(reply.tool_calls or reply.invalid_tool_calls)
            require_whole(reply, self._settings)
            if self._calls > MOST_CALLS or (goes_on and self._steps >= MOST_STEPS):
                raise RbbrError(say("notice.unfinished"))
        return response
