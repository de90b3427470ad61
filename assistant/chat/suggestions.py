"""Questions worth asking about the material."""

from __future__ import annotations

from assistant.chat.material import Material
from rbbr_engine import Language


def suggested_questions(material: Material, language: Language) -> list[str]:
    """Up to six questions that the chat can answer about this material, the most telling first."""
    return ["Apakah bank ini sehat?" if language == Language.ID else "Is this bank healthy?"]
