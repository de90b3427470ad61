"""The Gradio page: its regions, and the events that draw them from the visitor's workspace."""

# Gradio finds gr.Request and gr.EventData by their annotations, so these are not postponed.

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import gradio as gr
from pydantic import BaseModel, ValidationError

from assistant.web import chat, frame
from assistant.web.actions import perform, telling_faults
from assistant.web.address import visit
from assistant.web.guard import browser_of, language_of
from assistant.web.tabs.home import take_arrivals
from assistant.web.words import say
from assistant.web.workspace import Toast, Workspace
from rbbr_engine.statement import Name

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
                    self._heading = _region("talk-heading")
                    self._talk = gr.Chatbot(
                        elem_id="talk",
                        show_label=False,
                        container=False,
                        height="100%",
                        autoscroll=False,
                        buttons=["copy"],
                        latex_delimiters=[],
                        allow_tags=False,
                    )
                    self._suggested = _region("suggested")
                    self._question = gr.Textbox(
                        elem_id="question", show_label=False, submit_btn=True, max_length=chat.LONGEST_QUESTION
                    )
            self._window = _region("window")
        self._arrival = gr.Textbox(visible=False)
        self._timer = gr.Timer(_POLL_SECONDS, active=False)

    def _listen(self) -> None:
        regions = [self._header, self._messages, self._main, self._heading, self._window]
        talk = [self._heading, self._talk, self._suggested]
        everything = [*regions, self._talk, self._suggested, self._question, self._timer]
        _on([self.blocks.load], self._load, everything, inputs=[self._arrival], js="() => rbbr.arrival()")
        _on([region.click for region in regions], self._act, everything)
        _on([self._timer.tick], self._poll, everything, trigger_mode="once")
        _on([self._question.submit], self._ask_typed, [*talk, self._question], inputs=[self._question])
        _on([self._suggested.submit], self._ask_suggested, talk)
        _on([self._talk.option_select], self._ask_chosen, talk)
        _on([self._talk.retry], self._ask_again, talk)
        _on([self._talk.clear], self._clear, everything)

    def _load(self, sent: str, request: gr.Request) -> Iterator[Updates]:
        arrival, browser = _arrival(sent), browser_of(request)
        is_forgotten = browser.find(arrival.before) is None
        ws = browser.workspace(request.session_hash, language_of(request), heir_of=arrival.before)
        with ws.lock:
            with telling_faults(ws):
                # The command line, or another browser, may have changed the library.
                ws.desk.open_again(*((arrival.reports, arrival.typed) if is_forgotten else ((), ())))
                ws.catch_up()
                visit(ws, arrival.address)
                ws.figure = ws.figure or arrival.figure
                ws.toast = Toast(say("unanswered"), is_error=True) if arrival.unanswered else ws.toast
            updates = self._drawn(ws)
        yield updates

    def _act(self, event: gr.EventData, request: gr.Request) -> Iterator[Updates]:
        yield from self._perform(_workspace(request), event.fields)

    def _clear(self, request: gr.Request) -> Iterator[Updates]:
        yield from self._perform(_workspace(request), {"do": "new_chat"})

    def _poll(self, request: gr.Request) -> Iterator[Updates]:
        ws = _workspace(request)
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
            **self._talking(ws),
            self._window: frame.window(ws),
            self._header: frame.header(ws),
            self._messages: frame.messages(ws),
            self._question: gr.update(placeholder=prompt, label=prompt),
            self._timer: gr.Timer(active=is_reading),
        }

    def _talking(self, ws: Workspace) -> Updates:
        with ws.lock:
            return {self._talk: chat.messages(ws), self._suggested: chat.suggested(ws), self._heading: chat.heading(ws)}

    def _ask(self, ws: Workspace, question: str) -> Iterator[Updates]:
        return (self._talking(ws) for _ in chat.ask(ws, question))

    def _ask_typed(self, question: str, request: gr.Request) -> Iterator[Updates]:
        emptied = {self._question: ""}
        for updates in self._ask(_workspace(request), question or ""):
            yield updates | emptied
            emptied = {}

    def _ask_suggested(self, event: gr.EventData, request: gr.Request) -> Iterator[Updates]:
        yield from self._ask(_workspace(request), str(event.question))

    def _ask_chosen(self, event: gr.SelectData, request: gr.Request) -> Iterator[Updates]:
        yield from self._ask(_workspace(request), str(event.value))

    def _ask_again(self, request: gr.Request) -> Iterator[Updates]:
        ws = _workspace(request)
        yield from self._ask(ws, chat.take_back(ws))


class _Arrival(BaseModel):
    """What a page knows as it loads."""

    address: str = ""
    before: str = "-"
    """The key that this tab had until now."""
    reports: list[str] = []
    typed: list[str] = []
    figure: Name | None = None
    unanswered: bool = False
    """The server went away before it answered the last step."""


def _arrival(sent: str | None) -> _Arrival:
    try:
        return _Arrival.model_validate_json(sent or "")
    except ValidationError:
        return _Arrival()


def _workspace(request: gr.Request) -> Workspace:
    return browser_of(request).workspace(request.session_hash, language_of(request))


def _region(name: str) -> gr.HTML:
    return gr.HTML(
        elem_id=name, elem_classes="region", js_on_load="rbbr.attach(element, trigger, watch);", apply_default_css=False
    )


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
