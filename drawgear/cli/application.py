"""The `drawgear` command itself, and the list of its commands."""

from typing import Annotated

import typer

from drawgear import __version__
from drawgear.cli.commands.build import build
from drawgear.cli.commands.calc import calc
from drawgear.cli.commands.check import check
from drawgear.cli.commands.init import init
from drawgear.cli.commands.serve import serve
from drawgear.cli.parsing import Command, Group
from drawgear.cli.streams import make_tolerant, say
from drawgear.project.workers import tune_process

COMMANDS = (
    serve,
    init,
    calc,
    check,
    build,
)

app = typer.Typer(
    cls=Group,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in COMMANDS:
    app.command(cls=Command)(command)


def main() -> None:
    tune_process()
    make_tolerant()
    app(prog_name="drawgear")


@app.callback(invoke_without_command=True)
def _drawgear(
    context: typer.Context,
    # `Group` reads the language ahead of the rest, since help and usage errors need it.
    language: Annotated[str | None, typer.Option("--language", metavar="LANGUAGE")] = None,
    version: Annotated[bool, typer.Option("--version")] = False,
) -> None:
    if version:
        say(f"drawgear {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        say(context.get_help())
        raise typer.Exit
