"""The commands. Each imports what it needs when it runs, so that `--help` is instant."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from drawgear import __version__
from drawgear.cli.streams import make_tolerant, say, tell
from drawgear.core.errors import DrawgearError
from drawgear.project.faults import internal_fault
from drawgear.project.workers import tune_process
from drawgear.registry import KINDS

CHECK_FAILED, BAD_INPUT = 1, 2

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def main() -> None:
    tune_process()
    make_tolerant()
    app(prog_name="drawgear")


@app.callback(invoke_without_command=True)
def _drawgear(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Show the version and exit.")] = False,
) -> None:
    """Sheets and an explanatory note for the Theory of Mechanisms and Machines course project.

    \b
    Example:
      drawgear init                 writes variant.toml: type your data into it
      drawgear build variant.toml   writes the sheets and the note to out/variant/
    """
    if version or context.invoked_subcommand is None:
        say(f"drawgear {__version__}" if version else context.get_help())
        raise typer.Exit


@app.command()
def init(
    file: Annotated[Path, typer.Argument(help="The file to write.")] = Path("variant.toml"),
    kind: Annotated[str, typer.Option(metavar="K", help=f"One of {', '.join(KINDS)}.")] = "cylindrical",
    language: Annotated[str, typer.Option(metavar="L", help="Of the comments, sheets and note: uk, en, ru.")] = "uk",
    code: Annotated[str | None, typer.Option(metavar="146", help="Write out this student code's assignment.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite the file if it exists.")] = False,
) -> None:
    """Write a commented variant file that builds as it is.

    \b
    Example:
      drawgear init --code 146
    """
    from drawgear.project.starters import starter, write_starter

    with _reported():
        write_starter(file, starter(kind, language, code), force=force)
    name = f'"{file}"' if " " in str(file) else file
    say(f"Wrote {file}. Type your data into it, then run: drawgear build {name}")


@app.command()
def calc(
    file: Annotated[Path, typer.Argument(help="A variant file.", readable=False)],
    json: Annotated[bool, typer.Option("--json", help="Print every figure, unrounded, as JSON.")] = False,
) -> None:
    """Print the figures and the checks; write nothing.

    \b
    Example:
      drawgear calc variant.toml --json
    """
    from drawgear.cli.figures import failure_text, figures_text
    from drawgear.export.results import results_json
    from drawgear.project.calculation import calculate

    with _reported():
        calculation = calculate(file)
        results, checks = calculation.results, calculation.checks
        say(results_json(results).rstrip() if json else figures_text(results, checks))
        for check in checks:
            if not check.passed:
                tell("warning", f"{file}: {failure_text(check)}")
        for remark in calculation.remarks:
            tell("remark", f"{file}: {remark}")


@app.command()
def build(
    paths: Annotated[
        list[Path],
        typer.Argument(
            metavar="INPUT", help="Variant files, folders of them, or group lists (CSV, xlsx).", readable=False
        ),
    ],
    out: Annotated[
        Path, typer.Option("-o", "--out", metavar="FOLDER", help="Each variant gets a folder in it.", readable=False)
    ] = Path("out"),
    base: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A variant file of common settings.", readable=False)
    ] = None,
    docx: Annotated[bool, typer.Option("--docx", help="Write the note for Word too.")] = False,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 if a design check fails.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Overwrite edited files instead of keeping them.")] = False,
    jobs: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Variants at once; by default, one a core.")
    ] = None,
) -> None:
    """Write the sheets, the note and the data of each variant.

    \b
    Examples:
      drawgear build variant.toml --docx
      drawgear build group.csv --base common.toml -o group
    """
    from drawgear.cli.progress import follow, tell_kept
    from drawgear.export.summary import SUMMARY
    from drawgear.project.batch import build_all, write_summary
    from drawgear.project.inputs import gather

    with _reported():
        inputs = gather(paths, base)
        for problem in inputs.problems:
            tell("error", problem)
        for remark in inputs.remarks:
            tell("remark", remark)
        outcomes = follow(
            inputs.readings, build_all(inputs.readings, out, docx=docx, force=force, jobs=jobs), strict=strict
        )
        built = [outcome for outcome in outcomes if not outcome.problems]
        if built and inputs.is_group:
            tell_kept(write_summary(inputs.readings, outcomes, out, inputs.dialect, force=force))
            say(f"Built {len(built)} of {len(outcomes)} variants in {out}. Their figures are in {out / SUMMARY}.")
        elif built:
            say(f"Built {built[0].folder}: {', '.join(built[0].files)}")
    if inputs.problems or len(built) < len(outcomes):
        raise typer.Exit(BAD_INPUT)
    if strict and any(outcome.failed_checks for outcome in built):
        raise typer.Exit(CHECK_FAILED)


@contextmanager
def _reported() -> Iterator[None]:
    """Turns any error into a message and an exit code."""
    try:
        yield
    except KeyboardInterrupt:
        tell("stopped", "no file is left half written")
        raise typer.Exit(130) from None
    except Exception as error:
        for problem in error.problems if isinstance(error, DrawgearError) else [internal_fault(error)]:
            tell("error", problem)
        raise typer.Exit(BAD_INPUT) from None
