"""Choosing a language model and calling it. LangChain is imported only when a model is made.

settings = model_settings("ollama:qwen3:8b")    # None if neither the caller nor the environment names a model
settings.destination                            # Text: where pages will be sent
model = chat_model(settings)                    # a LangChain chat model that does not retry by itself
reply = with_retries(lambda: model.invoke(prompt("some_prompt")), settings, model)
"""

from assistant.llm.clients import chat_model
from assistant.llm.faults import Fault, ModelFault, with_retries
from assistant.llm.prompt_files import prompt
from assistant.llm.replies import require_whole, tokens_in, without_thinking
from assistant.llm.settings import ModelSettings, Provider, model_settings
from assistant.llm.structured import StructuredModel, Usage

__all__ = [
    "Fault",
    "ModelFault",
    "ModelSettings",
    "Provider",
    "StructuredModel",
    "Usage",
    "chat_model",
    "model_settings",
    "prompt",
    "require_whole",
    "tokens_in",
    "with_retries",
    "without_thinking",
]
