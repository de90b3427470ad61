"""A scripted model on loopback, for the real LangChain clients to talk to.

    with ModelServer(Reply(status=429), Reply(tool_calls=[("why", {"ratio": "npl"})]), "NPL is rank 2.") as server:
        model = chat_model(server.settings("ollama"))       # or: rbbr ... *server.options("openai")
        ...
        server.requests[0].text

Each request takes the next step of the script, and the last step repeats. A step is a `Reply`, a string (the reply's
text), a dict (sent as JSON text), or a function from the `Request` to one of these. OpenAI's and Ollama's protocols
are spoken in full, streamed or not, with tool calls; Anthropic's and Gemini's for plain, unstreamed text.
"""

import json
import re
import threading
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from assistant.llm import model_settings

MODEL_NAME = "scripted"


@dataclass(frozen=True)
class Reply:
    text: str = ""
    tool_calls: tuple | list = ()
    """Pairs of a tool's name and its arguments."""
    status: int = 200
    cut_off: bool = False
    """The reply says that it stopped at the token limit."""
    stop: str | None = None
    """Another reason for stopping, in the provider's own word."""
    complaint: str = ""
    """What an error says."""
    hangs: bool = False
    """Nothing is sent until the server closes."""
    broken: bool = False
    """The connection closes half way through the body."""
    headers: tuple = (("Retry-After", "0"),)
    body: str | None = None
    """Sent in place of anything the protocol would send."""


@dataclass(frozen=True)
class Request:
    path: str
    headers: dict
    body: dict

    @property
    def messages(self):
        return self.body.get("messages", self.body.get("contents", self.body.get("input", [])))

    @property
    def text(self):
        """Every message's words."""
        return "\n".join(_words(message.get("content", message.get("parts"))) for message in self.messages)

    @property
    def tool_results(self):
        return [_words(message["content"]) for message in self.messages if message.get("role") == "tool"]


def _words(content):
    return content if isinstance(content, str) else "".join(block.get("text", "") for block in content or ())


def _tokens(text):
    return len(text) // 3 + 1


def _pieces(text):
    """Short enough to split numbers, as real streams do."""
    return re.findall(r".{1,5}", text, re.DOTALL) if len(text) < 2000 else [text]


def _openai(request, reply):
    calls = [
        {
            "index": index,
            "id": f"call_{len(request.messages)}_{index}",
            "type": "function",
            "function": {"name": name, "arguments": json.dumps(arguments)},
        }
        for index, (name, arguments) in enumerate(reply.tool_calls)
    ]
    finish = reply.stop or ("length" if reply.cut_off else "tool_calls" if calls else "stop")
    used = {"prompt_tokens": _tokens(request.text), "completion_tokens": _tokens(reply.text)}
    usage = {**used, "total_tokens": sum(used.values())}
    head = {"id": f"chatcmpl-{len(request.messages)}", "created": 0, "model": MODEL_NAME}
    if not request.body.get("stream"):
        message = {"role": "assistant", "content": reply.text, **({"tool_calls": calls} if calls else {})}
        choice = {"index": 0, "message": message, "finish_reason": finish}
        return "application/json", json.dumps(
            {**head, "object": "chat.completion", "choices": [choice], "usage": usage}
        )
    deltas = [{"role": "assistant", "content": ""}, *({"content": piece} for piece in _pieces(reply.text))]
    deltas += [{"tool_calls": [call]} for call in calls]
    chunks = [{"choices": [{"index": 0, "delta": delta, "finish_reason": None}]} for delta in deltas]
    chunks += [{"choices": [{"index": 0, "delta": {}, "finish_reason": finish}]}, {"choices": [], "usage": usage}]
    events = [json.dumps({**head, "object": "chat.completion.chunk", **chunk}) for chunk in chunks]
    return "text/event-stream", "".join(f"data: {event}\n\n" for event in [*events, "[DONE]"])


def _ollama(request, reply):
    def line(content, calls=(), **rest):
        message = {"role": "assistant", "content": content, **({"tool_calls": calls} if calls else {})}
        return json.dumps({"model": MODEL_NAME, "message": message, "done": False, **rest}) + "\n"

    calls = [{"function": {"name": name, "arguments": arguments}} for name, arguments in reply.tool_calls]
    end = {
        "done": True,
        "done_reason": reply.stop or ("length" if reply.cut_off else "stop"),
        "prompt_eval_count": _tokens(request.text),
        "eval_count": _tokens(reply.text),
    }
    if not request.body.get("stream", True):
        return "application/json", line(reply.text, calls, **end)
    lines = [*map(line, _pieces(reply.text)), *([line("", calls)] if calls else []), line("", **end)]
    return "application/x-ndjson", "".join(lines)


def _anthropic(request, reply):
    message = {
        "id": "msg_0",
        "type": "message",
        "role": "assistant",
        "model": MODEL_NAME,
        "content": [{"type": "text", "text": reply.text}],
        "stop_reason": reply.stop or ("max_tokens" if reply.cut_off else "end_turn"),
        "usage": {"input_tokens": _tokens(request.text), "output_tokens": _tokens(reply.text)},
    }
    return "application/json", json.dumps(message)


def _gemini(request, reply):
    candidate = {
        "content": {"role": "model", "parts": [{"text": reply.text}]},
        "finishReason": reply.stop or ("MAX_TOKENS" if reply.cut_off else "STOP"),
    }
    usage = {"promptTokenCount": _tokens(request.text), "candidatesTokenCount": _tokens(reply.text)}
    return "application/json", json.dumps({"candidates": [candidate], "usageMetadata": usage})


def _responses(request, reply):
    """OpenAI's other protocol, in which a reasoning model's thinking is an item of its own."""
    text = {"type": "output_text", "text": reply.text, "annotations": []}
    output = [{"type": "reasoning", "id": "rs_0", "summary": [{"type": "summary_text", "text": "Private thoughts."}]}]
    output += [{"type": "message", "id": "msg_0", "role": "assistant", "status": "completed", "content": [text]}]
    output += (
        {
            "type": "function_call",
            "id": f"fc_{at}",
            "call_id": f"call_{at}",
            "name": name,
            "arguments": json.dumps(given),
        }
        for at, (name, given) in enumerate(reply.tool_calls)
    )
    reason = "max_output_tokens" if reply.cut_off else reply.stop
    end = {"status": "incomplete", "incomplete_details": {"reason": reason}} if reason else {"status": "completed"}
    whole = {"id": "resp_0", "object": "response", "created_at": 0, "model": MODEL_NAME, "output": output, **end}
    if not request.body.get("stream"):
        return "application/json", json.dumps(whole)
    events = [{"type": "response.created", "response": {**whole, "status": "in_progress", "output": []}}]
    for at, item in enumerate(output):
        events.append({"type": "response.output_item.added", "output_index": at, "item": {**item, "content": []}})
        where = {"output_index": at, "content_index": 0, "item_id": item["id"]}
        pieces = _pieces(reply.text) if item["type"] == "message" else ()
        events += ({"type": "response.output_text.delta", "delta": piece, **where} for piece in pieces)
    events.append({"type": f"response.{end['status']}", "response": whole})
    return "text/event-stream", "".join(f"data: {json.dumps(event)}\n\n" for event in events)


_PROTOCOLS = {
    "/v1/responses": _responses,
    "/v1/chat/completions": _openai,
    "/api/chat": _ollama,
    "/v1/messages": _anthropic,
    f"/v1beta/models/{MODEL_NAME}:generateContent": _gemini,
}


def _error(request, status, complaint):
    """Real providers quote the key that they refuse, so this does too."""
    keys = [request.headers.get(name, "") for name in ("authorization", "x-api-key", "x-goog-api-key")]
    message = f"Error {status} for the key {''.join(keys)}. {complaint}"
    error = message if request.path == "/api/chat" else {"message": message, "type": "error", "code": status}
    return "application/json", json.dumps({"error": error})


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        sent = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        headers = {name.lower(): value for name, value in self.headers.items()}
        is_json = "json" in headers.get("content-type", "")
        request = Request(self.path.partition("?")[0], headers, json.loads(sent) if is_json else {})
        reply = self.server.reply_to(request)
        if reply.hangs:
            self.server.closing.wait()
            return
        status = reply.status if request.path in _PROTOCOLS else 404
        kind, body = (
            _PROTOCOLS[request.path](request, reply) if status == 200 else _error(request, status, reply.complaint)
        )
        payload = (body if reply.body is None else reply.body).encode()
        self.send_response(status)
        for name, value in (("Content-Type", kind), ("Content-Length", len(payload)), *reply.headers):
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(payload[: len(payload) // 2] if reply.broken else payload)

    do_GET = do_POST

    def log_message(self, *_):
        """The tests' output stays clean."""


class ModelServer(ThreadingHTTPServer):
    def __init__(self, *script):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.script = list(script) or [""]
        self.requests = []
        self.closing = threading.Event()
        self._arrival = threading.Condition()

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.closing.set()
        self.shutdown()
        self.server_close()

    def base_url(self, provider="openai"):
        return f"http://127.0.0.1:{self.server_port}" + ("/v1" if provider == "openai" else "")

    def settings(self, provider="openai", api_key=None, timeout=20):
        settings = model_settings(f"{provider}:{MODEL_NAME}", self.base_url(provider), api_key)
        return settings.model_copy(update={"timeout": timeout})

    def options(self, provider="openai"):
        """The command line's way to name this server."""
        return ["--model", f"{provider}:{MODEL_NAME}", "--base-url", self.base_url(provider)]

    def wait_for(self, count):
        """A client can give up on a request before a busy machine has let the server read it."""
        with self._arrival:
            self._arrival.wait_for(lambda: len(self.requests) >= count, timeout=10)

    def reply_to(self, request):
        with self._arrival:
            step = self.script[min(len(self.requests), len(self.script) - 1)]
            self.requests.append(request)
            self._arrival.notify_all()
        step = step(request) if callable(step) else step
        if isinstance(step, Reply):
            return step
        return Reply(step if isinstance(step, str) else json.dumps(step))
