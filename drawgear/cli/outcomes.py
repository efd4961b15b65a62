"""What a command says of each variant as it comes in."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from drawgear.cli.figures import failure
from drawgear.cli.reporting import about
from drawgear.cli.streams import ERROR, REMARK, WARNING, tell
from drawgear.core.checks import Check
from drawgear.core.errors import Problem
from drawgear.core.messages import Message, message
from drawgear.reading.schema.origin import Origin, shown

if TYPE_CHECKING:  # `calc` would pay for importing all that builds
    from drawgear.project.batch import Outcome

_NOT_CALCULATED = message("cli.label.not_calculated")


def subject(origin: Origin) -> object:
    """The file, or the row of a list, that a message concerns."""
    if not origin.row:
        return origin.file
    if origin.in_column:
        return message("cli.column", file=origin.file, column=origin.row, name=shown(origin.name))
    return message("cli.row", file=origin.file, row=origin.row, name=shown(origin.name))


def tell_findings(
    origin: Origin,
    problems: Sequence[Problem],
    failed_checks: Sequence[Check] = (),
    remarks: Sequence[Message] = (),
    *,
    strict: bool = False,
    skipped: Message = _NOT_CALCULATED,
) -> None:
    who = subject(origin)
    for problem in problems:
        tell(ERROR, problem)
    if problems and origin.row:
        tell(skipped, who)
    for check in failed_checks:
        tell(ERROR if strict else WARNING, about(who, failure(check)))
    for remark in remarks:
        tell(REMARK, about(who, remark))


def tell_outcome(origin: Origin, outcome: "Outcome", *, strict: bool) -> None:
    tell_findings(
        origin,
        outcome.problems,
        outcome.failed_checks,
        outcome.remarks,
        strict=strict,
        skipped=message("cli.label.not_built"),
    )
    tell_kept(outcome.kept)


def tell_kept(kept: Mapping[Path, Path]) -> None:
    for path, copy in kept.items():
        tell(WARNING, message("cli.kept", path=path, copy=copy.name))
