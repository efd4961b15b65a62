"""`drawgear calc`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drawgear.cli.reporting import BAD_INPUT, reported
from drawgear.cli.streams import current_language, say
from drawgear.core.messages import message
from drawgear.project.paths import DEFAULT_FILE

if TYPE_CHECKING:
    from drawgear.project.inputs import Inputs


def calc(
    file: Annotated[Path, typer.Argument(metavar="FILE", readable=False)] = DEFAULT_FILE,
    json: Annotated[bool, typer.Option("--json")] = False,
    out: Annotated[Path | None, typer.Option("-o", "--out", metavar="FILE", readable=False)] = None,
    base: Annotated[Path | None, typer.Option(metavar="FILE", readable=False)] = None,
) -> None:
    from drawgear.cli.groups import gathered
    from drawgear.project.summaries import check_summary_path

    with reported():
        if out:
            check_summary_path(out, [file])
        inputs = gathered([file], base)
        if not inputs.readings:
            raise typer.Exit(BAD_INPUT)
        if inputs.is_group or out:
            _calculate_group(inputs, json, out)
        else:
            _calculate_one(inputs, json)


def _calculate_one(inputs: "Inputs", json: bool) -> None:
    from drawgear.cli.figures import figures_text
    from drawgear.cli.outcomes import tell_findings
    from drawgear.export.results import results_json
    from drawgear.project.calculation import accept, calculate

    [reading] = inputs.readings
    calculation = calculate(accept(reading))
    if json:
        say(results_json(calculation.results).rstrip())
    else:
        say(figures_text(calculation.results, calculation.checks, current_language()))
    failed = [check for check in calculation.checks if not check.passed]
    tell_findings(reading.origin, (), failed, calculation.notices)


def _calculate_group(inputs: "Inputs", json: bool, out: Path | None) -> None:
    from drawgear.cli.groups import calculated, group_json, group_text
    from drawgear.cli.outcomes import tell_kept
    from drawgear.project.folder import write_folder
    from drawgear.project.summaries import dialect_of, summary_file, summary_row

    language = current_language()
    readings = inputs.readings
    answers = calculated(readings)
    rows = [summary_row(*pair, language) for pair in zip(readings, answers, strict=True)]
    good = sum(not answer.problems for answer in answers)
    if out and good:
        data = summary_file(rows, out.suffix, inputs.dialect or dialect_of(readings), language)
        tell_kept(write_folder(out.parent, {out.name: data}, prune=False))
    if json:
        say(group_json(rows, answers))
    elif out and good:
        say(message("cli.calculated", count=good, total=len(answers), file=out))
    elif good:
        say(group_text(rows))
    if good < len(answers):
        raise typer.Exit(BAD_INPUT)
