"""The LangChain agent, with bounds on its steps."""

from __future__ import annotations

import logging
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from typing import Any, cast

from langchain.agents import create_agent
from langchain.agents.middleware import AgentMiddleware, ModelRequest, ModelResponse
from langchain.agents.middleware.model_call_limit import ModelCallLimitExceededError, ModelCallLimitMiddleware
from langchain.agents.middleware.tool_call_limit import ToolCallLimitExceededError, ToolCallLimitMiddleware
from langchain_core.callbacks import BaseCallbackHandler
from langchain_core.messages import AIMessage
from langchain_core.tools import BaseTool

from assistant.chat.words import say
from assistant.llm import ModelSettings, chat_model, require_whole, with_retries
from rbbr_engine import RbbrError

MOST_STEPS = 6
MOST_CALLS = 12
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
    """One question's talk with the model. It retries a fault, accepts only whole replies, and counts the tokens."""

    def __init__(
        self, settings: ModelSettings, instructions: str, tools: Sequence[BaseTool], messages: Sequence[tuple[str, str]]
    ) -> None:
        super().__init__()
        self._settings, self._instructions, self._tools = settings, instructions, tools
        self._messages: list[Any] = list(messages)
        self.tokens = 0

    def replies(self, follow_up: str | None = None) -> Generator[tuple[str, bool], None, None]:
        """The model's latest reply as it grows, and whether it is the whole answer. Each new reply starts empty."""
        limits: list[Any] = [
            ModelCallLimitMiddleware(run_limit=MOST_STEPS, exit_behavior="error"),
            ToolCallLimitMiddleware(run_limit=MOST_CALLS, exit_behavior="error"),
        ]
        model = chat_model(self._settings)
        agent = create_agent(model, self._tools, system_prompt=self._instructions, middleware=[*limits, self])
        start: Any = {"messages": self._messages + [("user", follow_up)] * bool(follow_up)}
        written, brake = "", _Brake()
        stream = agent.stream(start, {"callbacks": [brake]}, stream_mode=["messages", "custom", "values"])
        with closing(cast("Generator[tuple[str, Any], None, None]", stream)) as events:
            try:
                for mode, event in events:
                    if mode == "values":
                        self._messages = list(event["messages"])
                    elif mode == "custom":
                        written = ""
                    elif isinstance(event[0], AIMessage) and event[0].text:
                        written += event[0].text
                        yield written, False
            except (ModelCallLimitExceededError, ToolCallLimitExceededError):
                raise RbbrError(say("notice.unfinished")) from None
            finally:
                brake.is_on = True
        yield self._messages[-1].text, True

    def wrap_model_call(
        self, request: ModelRequest[Any], handler: Callable[[ModelRequest[Any]], ModelResponse[Any]]
    ) -> ModelResponse[Any]:
        def attempt() -> ModelResponse[Any]:
            request.runtime.stream_writer("a new reply begins")
            return handler(request)

        response = with_retries(attempt, self._settings, request.model)
        for reply in (each for each in response.result if isinstance(each, AIMessage)):
            self.tokens += reply.usage_metadata["total_tokens"] if reply.usage_metadata else 0
            require_whole(reply, self._settings)
        return response
