"""Questions about a rating, answered by tools over the engine, with or without a language model.

>>> from rbbr_engine import Statement, assess
>>> statement = Statement(bank="Bank Contoh", period_end="2023-12-31", printed_ratios={"npl": 13, "roa": 2, "car": 20})
>>> conversation = Conversation()
>>> *_, answer = conversation.ask("berapa npl nya?", Material([assess(statement)]))
>>> "NPL sebesar 13,00%: peringkat 5" in answer.text
True
"""

from assistant.chat.answer import Answer, Citation
from assistant.chat.conversation import Conversation
from assistant.chat.material import Material
from assistant.chat.suggestions import suggested_questions

__all__ = ["Answer", "Citation", "Conversation", "Material", "suggested_questions"]
