"""Which requests the server takes at all, and the headers that every answer carries."""

import ipaddress
import socket
from contextlib import suppress
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from drawgear.core.errors import Problem, problem
from drawgear.web.refusals import FORBIDDEN, Refused
from drawgear.web.routes.exchange import language_of, refusal_response

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
        "form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


class Guard:
    """Keeps other sites' pages out: directly, by Origin, and through a name of theirs that points here, by Host."""

    def __init__(self, app: ASGIApp, host: str) -> None:
        self.app = app
        self.is_shared = not is_loopback(host)
        self.names = {"localhost", host.lower()}
        if self.is_shared:
            computer = socket.gethostname().lower()
            self.names |= {computer, f"{computer}.local"}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        answer = self.app
        if scope["type"] == "http" and (mistake := self._mistake(Headers(scope=scope))):
            answer = refusal_response(Refused.of(FORBIDDEN, language_of(Request(scope)), mistake))
        await answer(scope, receive, send_with_headers)

    def _mistake(self, headers: Headers) -> Problem | None:
        host = headers.get("host", "").lower()
        if not self._is_ours(host):
            return problem("", "web.foreign_host")
        origin = headers.get("origin")
        if origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}"):
            return problem("", "web.foreign_origin")
        return None

    def _is_ours(self, host: str) -> bool:
        with suppress(ValueError):
            name = urlsplit(f"//{host}").hostname or ""
            if name in self.names:
                return True
            # No one can make a bare address point elsewhere.
            return ipaddress.ip_address(name).is_loopback or self.is_shared
        return False


def is_loopback(host: str) -> bool:
    """
    >>> [is_loopback(host) for host in ("localhost", "127.0.0.1", "::1", "0.0.0.0", "teacher-pc")]
    [True, True, True, False, False]
    """
    with suppress(ValueError):
        return ipaddress.ip_address(host).is_loopback
    return host.lower() == "localhost"
