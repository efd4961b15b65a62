"""`drawgear serve`."""

from typing import Annotated

import typer

from drawgear.cli.reporting import reported
from drawgear.cli.streams import say
from drawgear.core.messages import Listed, message

_LAST_PORT = 65535


def serve(
    port: Annotated[int, typer.Option(min=0, max=_LAST_PORT, metavar="N")] = 8765,
    host: Annotated[str, typer.Option(metavar="ADDRESS")] = "127.0.0.1",
    no_browser: Annotated[bool, typer.Option("--no-browser")] = False,
) -> None:
    import threading
    import webbrowser

    from drawgear.web import server
    from drawgear.web.guards import is_loopback

    with reported(), server.listen(host, port) as listener:
        port = listener.getsockname()[1]
        address = server.address_of(host, port)
        say(message("serve.started", address=address))
        if not is_loopback(host):
            addresses = Listed(tuple(server.class_addresses(host, port)), "or")
            say(message("serve.shared", addresses=addresses))
        if not no_browser:
            # Some browsers' launchers return only when their window closes.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.run(listener, host)
