"""`drawgear build`."""

from pathlib import Path
from typing import Annotated

import typer

from drawgear.cli.reporting import BAD_INPUT, CHECK_FAILED, about, reported
from drawgear.cli.streams import REMARK, current_language, say, tell
from drawgear.core.messages import message
from drawgear.project.paths import DEFAULT_FILE


def _paper(typed: str | None) -> str | None:
    if typed is None:
        return None
    from drawgear.project.rendering import TILE_PAPERS
    from drawgear.reading.text.spelling import match

    paper = match(typed, TILE_PAPERS)  # the A may be a Cyrillic one
    if paper is None:
        raise typer.BadParameter(typed)
    return paper


def build(
    paths: Annotated[list[Path] | None, typer.Argument(metavar="INPUT", readable=False)] = None,
    out: Annotated[Path, typer.Option("-o", "--out", metavar="FOLDER", readable=False)] = Path("out"),
    base: Annotated[Path | None, typer.Option(metavar="FILE", readable=False)] = None,
    docx: Annotated[bool, typer.Option("--docx")] = False,
    tiles: Annotated[str | None, typer.Option("--tiles", metavar="PAPER", callback=_paper)] = None,
    strict: Annotated[bool, typer.Option("--strict")] = False,
    force: Annotated[bool, typer.Option("--force")] = False,
    jobs: Annotated[int | None, typer.Option(min=1, metavar="N")] = None,
) -> None:
    from drawgear.cli.groups import gathered
    from drawgear.cli.outcomes import tell_kept, tell_outcome
    from drawgear.cli.progress import progress_bar
    from drawgear.export.summary import SUMMARY
    from drawgear.project.batch import build_all, summary_name, write_summary

    with reported():
        inputs = gathered(paths or [DEFAULT_FILE], base)
        readings = inputs.readings
        outcomes = []
        with progress_bar(len(readings)) as show:
            coming = build_all(readings, out, docx=docx, tiles=tiles, force=force, jobs=jobs, on_step=show)
            for reading, outcome in zip(readings, coming, strict=True):
                tell_outcome(reading.origin, outcome, strict=strict)
                outcomes.append(outcome)
                show(message("cli.building"), len(outcomes), len(readings))

        built = [outcome for outcome in outcomes if not outcome.problems]
        if built and inputs.is_group:
            for outcome in built:
                for line in outcome.data:
                    say(about(outcome.folder.name, line))
            summary = out / summary_name(readings, out, force=force)
            if summary.name != SUMMARY:
                tell(REMARK, message("output.other_summary", usual=out / SUMMARY, name=summary.name))
            language = current_language()
            tell_kept(write_summary(readings, outcomes, out, inputs.dialect, force=force, language=language))
            say(message("cli.built_group", built=len(built), total=len(outcomes), out=out, summary=summary))
        elif built:
            say(message("cli.built", folder=built[0].folder, files=", ".join(built[0].files)))
            for line in built[0].data:
                say(message("cli.data_used", data=line))
    if inputs.problems or len(built) < len(outcomes):
        raise typer.Exit(BAD_INPUT)
    if strict and any(outcome.failed_checks for outcome in built):
        raise typer.Exit(CHECK_FAILED)
