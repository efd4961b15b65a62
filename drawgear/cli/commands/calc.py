"""`drawgear calc`."""

from pathlib import Path
from typing import Annotated

import typer

from drawgear.cli.reporting import about, reported
from drawgear.cli.streams import REMARK, WARNING, current_language, say, tell


def calc(
    file: Annotated[Path, typer.Argument(metavar="FILE", readable=False)],
    json: Annotated[bool, typer.Option("--json")] = False,
) -> None:
    from drawgear.cli.figures import failure, figures_text
    from drawgear.export.results import results_json
    from drawgear.project.calculation import calculate

    with reported():
        calculation = calculate(file)
        if json:
            say(results_json(calculation.results).rstrip())
        else:
            say(figures_text(calculation.results, calculation.checks, current_language()))
        for check in calculation.checks:
            if not check.passed:
                tell(WARNING, about(file, failure(check)))
        for notice in calculation.notices:
            tell(REMARK, about(file, notice))
