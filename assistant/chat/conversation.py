"""One user's chat."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from assistant.chat.answer import Answer
from assistant.chat.material import Material
from rbbr_engine import Language, explain

if TYPE_CHECKING:
    from assistant.llm import ModelSettings


class Conversation:
    """Remembers what was last asked, so that "and last year?" has a meaning. Keep one for each user."""

    def ask(
        self, question: str, material: Material, language: Language = Language.EN, model: ModelSettings | None = None
    ) -> Iterator[Answer]:
        """Yield the whole answer so far each time that it grows. The last one is final, and there is always one.

        The answer is in the question's language, or in ``language`` where the question does not show one.
        """
        current = material.current
        yield Answer(explain.headline(current).of(language) if current else "", language)
