"""Shows the model a report's pages, in requests side by side, and gathers what it points at."""

from __future__ import annotations

import base64
import io
import json
import time
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass, field
from functools import cache

from assistant.extraction.layout.survey import Survey
from assistant.extraction.model.excerpts import Excerpt, cost_of, excerpts_of
from assistant.extraction.model.lines import Line, lines_on
from assistant.extraction.model.schema import WANTED, PagesAnswer
from assistant.extraction.model.search import ranked_pages, telling_lines
from assistant.extraction.reading import Progress, Stage
from assistant.llm import Fault, ModelFault, StructuredModel, prompt, tokens_in

PAGE_TOKENS = 44_000
"""What the pages that the search chooses may cost."""
MORE_PAGES, MORE_TOKENS = 4, 5000
"""What the model may ask for besides."""

_SHORT_REPORT = 20
_MOST_OFFERED = 40
_IMAGE_SIDE, _IMAGE_TOKENS = 1568, 2500
# These may pass with other pages, or with fewer. Any other fault would only come again.
_OF_ONE_REQUEST = (Fault.NOT_JSON, Fault.CUT_OFF, Fault.WITHHELD)


@cache
def instructions() -> str:
    return prompt("read_pages", figures="\n".join(f"{name}: {means}" for name, means in WANTED.items()))


def overhead() -> int:
    """Hosted models are given the schema as a part of the prompt."""
    return tokens_in(instructions()) + len(json.dumps(PagesAnswer.model_json_schema())) // 4 + 5 * _MOST_OFFERED


@dataclass
class Dialogue:
    survey: Survey
    model: StructuredModel
    progress: Progress
    answers: list[tuple[Excerpt, PagesAnswer]] = field(default_factory=list)
    unread: set[int] = field(default_factory=set)
    """Pages that the search found, and that no answer covers."""
    fault: ModelFault | None = None
    took_images: bool = True
    _started: float = field(default_factory=time.monotonic)

    def hold(self) -> None:
        ranked = list(ranked_pages(self.survey))
        sent = self._lines(ranked, PAGE_TOKENS, whole=self.survey.pdf.page_count <= _SHORT_REPORT)
        left = [number for number in ranked if number not in sent]
        self.unread.update(self.survey.pages_with("key_table", left))
        self._ask_all(sent, left[:_MOST_OFFERED])
        asked = dict.fromkeys(number for _, answer in self.answers for number in answer.more_pages)
        allowed = set(range(1, self.survey.pdf.page_count + 1)) - sent.keys() - self.survey.others_pages
        more = self._lines([number for number in asked if number in allowed][:MORE_PAGES], MORE_TOKENS, whole=False)
        self.unread -= more.keys()
        self._ask_all(more, [])

    def _lines(self, numbers: Iterable[int], allowance: int, *, whole: bool) -> dict[int, list[Line]]:
        """Of as many pages as fit, in the order given."""
        chosen: dict[int, list[Line]] = {}
        for page in self.survey.pages(numbers):
            lines = lines_on(page) if whole else telling_lines(lines_on(page))
            if chosen and cost_of(lines) > allowance:
                break
            chosen[page.number], allowance = lines, allowance - cost_of(lines)
        return chosen

    def _ask_all(self, pages: dict[int, list[Line]], offered: Sequence[int]) -> None:
        settings = self.model.settings
        room = settings.room - overhead()
        pictured = [number for number in sorted(pages) if settings.sends_images and number in self.survey.recognised]
        plain = [line for number in sorted(pages) if number not in pictured for line in pages[number]]
        excerpts = excerpts_of(plain, room)
        excerpts += (
            each for number in pictured for each in excerpts_of(pages[number], max(room // 2, room - _IMAGE_TOKENS))
        )
        pool = ThreadPoolExecutor(settings.parallel)
        try:
            waiting = [pool.submit(self._ask, each, offered, each.pages[0] in pictured) for each in excerpts]
            self.progress(Stage.ASKING, 0, max(1, len(waiting)))
            for done, _ in enumerate(as_completed(waiting), 1):
                self.progress(Stage.ASKING, done, len(waiting))
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
        for excerpt, future in zip(excerpts, waiting, strict=True):
            if answer := future.result():
                self.answers.append((excerpt, answer))
            else:
                self.unread.update(excerpt.pages)

    def _ask(self, excerpt: Excerpt, offered: Sequence[int], pictured: bool) -> PagesAnswer | None:
        has_failed = self.fault is not None and self.fault.kind not in _OF_ONE_REQUEST
        if has_failed or time.monotonic() - self._started > self.model.settings.patience:
            return None
        text = prompt("pages", count=self.survey.pdf.page_count, pages=excerpt.text)
        text += "\n" + prompt("more_pages", pages=" ".join(map(str, offered))) if offered else ""
        images = [self._image(excerpt.pages[0])] if pictured and self.took_images else []
        text += "\n" + prompt("picture") if images else ""
        try:
            return self.model.ask(PagesAnswer, [("system", instructions()), ("user", text)], images)
        except ModelFault as fault:
            if images and fault.kind in (Fault.REFUSED, Fault.SERVER):
                self.took_images = False
                return self._ask(excerpt, offered, False)
            self.fault = fault
            return None

    def _image(self, number: int) -> str:
        """A JPEG, in base64."""
        buffer = io.BytesIO()
        self.survey.pdf.image(number, _IMAGE_SIDE, grey=True).save(buffer, "JPEG", quality=80)
        return base64.b64encode(buffer.getvalue()).decode()
