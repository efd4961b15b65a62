"""Listening on an address, and serving until Ctrl-C."""

import errno
import ipaddress
import socket
from contextlib import suppress

import uvicorn

from drawgear.core.errors import refusal
from drawgear.web.app import application

_SECONDS_TO_FINISH = 2  # for requests that are under way at Ctrl-C
_ANY_ADDRESS = ("0.0.0.0", "::", "")


def listen(host: str, port: int) -> socket.socket:
    """Port 0 takes any free one. From now on a browser may connect, and waits to be served."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            address = address_of(host, port)
            raise refusal("--port", "serve.port_taken", port=port, address=address) from None
        reason = error.strerror or str(error)
    except (TypeError, ValueError) as error:  # a name that cannot be spelt
        reason = str(error)
    raise refusal("--host", "serve.cannot_listen", host=host, port=port, reason=reason)


def address_of(host: str, port: int) -> str:
    """For a browser on this computer.

    >>> address_of("0.0.0.0", 8765), address_of("::1", 80)
    ('http://localhost:8765/', 'http://[::1]:80/')
    """
    if host in _ANY_ADDRESS:
        host = "localhost"
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def class_addresses(host: str, port: int) -> list[str]:
    """For browsers on other computers."""
    if host not in _ANY_ADDRESS:
        return [address_of(host, port)]
    computer = socket.gethostname()
    own = []
    with suppress(OSError):
        own = [ip for ip in socket.gethostbyname_ex(computer)[2] if not ipaddress.ip_address(ip).is_loopback]
    return [address_of(name, port) for name in (*own, computer.lower())]


def run(listener: socket.socket, host: str) -> None:
    """No request is logged: an address and a time are someone's data too."""
    config = uvicorn.Config(
        application(host),
        log_level="error",
        access_log=False,
        ws="none",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=_SECONDS_TO_FINISH,
    )
    # Accepted connections inherit this; without it a small answer waits 40 ms for the browser's acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    with suppress(KeyboardInterrupt):
        uvicorn.Server(config).run(sockets=[listener])
