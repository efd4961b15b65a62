"""`drawgear check`."""

from pathlib import Path
from typing import Annotated

import typer

from drawgear.cli.reporting import BAD_INPUT, CHECK_FAILED, about, reported
from drawgear.cli.streams import ERROR, REMARK, say, tell


def check(
    file: Annotated[Path, typer.Argument(metavar="LIST", readable=False)],
    answers: Annotated[Path, typer.Argument(metavar="ANSWERS", readable=False)],
    tolerance: Annotated[float, typer.Option(min=0, max=100, metavar="N")] = 1,
    base: Annotated[Path | None, typer.Option(metavar="FILE", readable=False)] = None,
) -> None:
    from drawgear.cli.groups import calculated, gathered
    from drawgear.cli.marks import marks_text
    from drawgear.project.marking import mark
    from drawgear.project.summaries import summary_row

    with reported():
        inputs = gathered([file], base)
        if not inputs.readings:
            raise typer.Exit(BAD_INPUT)
        right = calculated(inputs.readings, warn=False)
        summary = list(map(summary_row, inputs.readings, right))
        marking = mark(summary, answers, tolerance)
        for problem in marking.problems:
            tell(ERROR, problem)
        for remark in marking.remarks:
            tell(REMARK, about(answers, remark))
        say(marks_text(marking, inputs.readings, right, tolerance))
    if marking.problems or any(answer.problems for answer in right):
        raise typer.Exit(BAD_INPUT)
    if any(student.differences for student in marking.students):
        raise typer.Exit(CHECK_FAILED)
