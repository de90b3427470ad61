"""The Gradio page: its regions, and the events that draw them from the visitor's workspace."""

# Gradio finds gr.Request and gr.EventData by their annotations, so these are not postponed.

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import gradio as gr

from assistant.web import chat, frame
from assistant.web.actions import perform, telling_faults
from assistant.web.guard import workspace_of
from assistant.web.tabs.home import take_arrivals
from assistant.web.words import say
from assistant.web.workspace import Toast, Workspace

STATIC = Path(__file__).with_name("static")
_POLL_SECONDS = 0.4
_QUEUE_REST_SECONDS = 0.02

Updates = dict[Any, Any]


class Page:
    def __init__(self) -> None:
        with gr.Blocks(title="RBBR Assistant", analytics_enabled=False, fill_width=True) as self.blocks:
            self._lay_out()
            self._listen()
        # Gradio looks at its empty queue every millisecond, which keeps a tenth of a core busy, and has no setting.
        queue = self.blocks._queue
        queue.sleep_when_free, queue.progress_update_sleep_when_free = _QUEUE_REST_SECONDS, 1

    def _lay_out(self) -> None:
        with gr.Column(elem_id="app"):
            self._header = _region("header")
            self._messages = _region("messages")
            with gr.Row(elem_id="body"):
                self._main = _region("main")
                with gr.Column(elem_id="chat"):
                    # Not gr.Chatbot, which strips a citation's button of its target and reads markup out as a label.
                    self._talk = _region("talk")
                    self._question = gr.Textbox(
                        elem_id="question", show_label=False, submit_btn=True, max_length=chat.LONGEST_QUESTION
                    )
            self._window = _region("window")
        self._timer = gr.Timer(_POLL_SECONDS, active=False)

    def _listen(self) -> None:
        regions = [self._header, self._messages, self._main, self._talk, self._window]
        everything = [*regions, self._question, self._timer]
        _on([self.blocks.load], self._load, everything)
        _on([region.click for region in regions], self._act, everything)
        _on([self._timer.tick], self._poll, everything, trigger_mode="once")
        _on([self._question.submit], self._ask_typed, [self._talk, self._question], inputs=[self._question])
        _on([self._talk.submit], self._ask_suggested, [self._talk])

    def _load(self, request: gr.Request) -> Iterator[Updates]:
        yield from self._perform(workspace_of(request), {"do": "reload"})

    def _act(self, event: gr.EventData, request: gr.Request) -> Iterator[Updates]:
        yield from self._perform(workspace_of(request), event.fields)

    def _poll(self, request: gr.Request) -> Iterator[Updates]:
        ws = workspace_of(request)
        with ws.lock:
            updates = {self._messages: frame.messages(ws)} if ws.intake.step else self._drawn(ws)
        yield updates

    def _perform(self, ws: Workspace, fields: Mapping[str, Any]) -> Iterator[Updates]:
        errand = None
        with ws.lock:
            ws.toast = None
            with telling_faults(ws):
                errand = perform(ws, fields)
            updates = self._drawn(ws)
        yield updates
        if errand:
            with telling_faults(ws):
                ws.toast = Toast(errand())
            yield {self._messages: frame.messages(ws)}

    def _drawn(self, ws: Workspace) -> Updates:
        # Noted before the arrivals are taken, so that a file which arrives just after is still polled for.
        is_reading = bool(ws.intake.step)
        with telling_faults(ws):
            take_arrivals(ws)
        prompt = say("chat.placeholder").of(ws.language)
        return {
            self._main: frame.main(ws),
            self._talk: chat.talk(ws),
            self._window: frame.window(ws),
            self._header: frame.header(ws),
            self._messages: frame.messages(ws),
            self._question: gr.update(placeholder=prompt, label=prompt),
            self._timer: gr.Timer(active=is_reading),
        }

    def _ask_typed(self, question: str, request: gr.Request) -> Iterator[Updates]:
        emptied = {self._question: ""}
        for talk in chat.ask(workspace_of(request), question or ""):
            yield {self._talk: talk} | emptied
            emptied = {}

    def _ask_suggested(self, event: gr.EventData, request: gr.Request) -> Iterator[Updates]:
        for talk in chat.ask(workspace_of(request), str(event.question)):
            yield {self._talk: talk}


def _region(name: str) -> gr.HTML:
    script = (STATIC / "page.js").read_text(encoding="utf-8")
    return gr.HTML(elem_id=name, elem_classes="region", js_on_load=script, apply_default_css=False)


def _on(triggers: list[Any], handler: Callable[..., Iterator[Updates]], outputs: list[Any], **options: Any) -> None:
    """By default Gradio runs one event of a kind at a time for all users together, and drops clicks meanwhile."""
    options = {"inputs": [], "trigger_mode": "multiple", **options}
    gr.on(
        triggers,
        handler,
        outputs=outputs,
        concurrency_limit=None,
        show_progress="hidden",
        api_visibility="private",
        **options,
    )
