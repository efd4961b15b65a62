"""`drawgear init`."""

from pathlib import Path
from typing import Annotated

import typer

from drawgear.cli.reporting import reported
from drawgear.cli.streams import say
from drawgear.core.messages import message
from drawgear.project.paths import DEFAULT_FILE, quoted
from drawgear.registry import DEFAULT_KIND


def init(
    file: Annotated[Path, typer.Argument(metavar="FILE", readable=False)] = DEFAULT_FILE,
    kind: Annotated[str | None, typer.Option("--kind", metavar="KIND")] = None,
    scheme: Annotated[str | None, typer.Option("--scheme", metavar="SCHEME")] = None,
    language: Annotated[str, typer.Option("--language", metavar="LANGUAGE")] = "uk",
    code: Annotated[str | None, typer.Option("--code", metavar="CODE")] = None,
    force: Annotated[bool, typer.Option("--force")] = False,
) -> None:
    from drawgear.project.blank_list import blank_list, is_blank_list
    from drawgear.project.starters import kind_of_scheme, starter, write_starter

    with reported():
        if kind is None:
            kind = kind_of_scheme(scheme) if scheme else DEFAULT_KIND
        text = starter(kind, language, code, scheme)
        if is_blank_list(file):
            write_starter(file, blank_list(text, file), force=force)
            say(message("cli.wrote_list", file=str(file), quoted=quoted(file)))
        else:
            write_starter(file, text.encode(), force=force)
            say(message("cli.wrote", file=str(file), quoted=quoted(file)))
