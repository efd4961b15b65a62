"""`drawgear init`."""

from pathlib import Path
from typing import Annotated

import typer

from drawgear.cli.reporting import reported
from drawgear.cli.streams import say
from drawgear.core.messages import message
from drawgear.registry import DEFAULT_KIND


def init(
    file: Annotated[Path, typer.Argument(metavar="FILE", readable=False)] = Path("variant.toml"),
    kind: Annotated[str, typer.Option("--kind", metavar="KIND")] = DEFAULT_KIND,
    language: Annotated[str, typer.Option("--language", metavar="LANGUAGE")] = "uk",
    code: Annotated[str | None, typer.Option("--code", metavar="CODE")] = None,
    force: Annotated[bool, typer.Option("--force")] = False,
) -> None:
    from drawgear.project.starters import starter, write_starter

    with reported():
        write_starter(file, starter(kind, language, code), force=force)
        quoted = f'"{file}"' if " " in str(file) else str(file)
        say(message("cli.wrote", file=str(file), quoted=quoted))
