"""The port, and who may reach it."""

from __future__ import annotations

import errno
import ipaddress
import re
import socket

from assistant.web.words import say
from rbbr_engine import RbbrError

PREFIX = re.compile(r"(?:/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*")
"""Under which a proxy may serve the app."""
_PORT_TAKEN = (errno.EADDRINUSE, getattr(errno, "WSAEADDRINUSE", None))


def listen(host: str, port: int, has_accounts: bool) -> socket.socket:
    if not is_loopback(host) and not has_accounts:
        raise RbbrError(say("serve.needs_accounts", host=host))
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        key = "serve.port_taken" if error.errno in _PORT_TAKEN else "serve.cannot_listen"
        raise RbbrError(say(key, host=host, port=port, reason=error.strerror)) from error


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def address_of(listener: socket.socket) -> str:
    """What a browser on this machine opens."""
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
