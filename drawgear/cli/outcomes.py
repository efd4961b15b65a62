"""What `drawgear build` says of each variant as it comes in."""

from collections.abc import Mapping
from pathlib import Path

from drawgear.cli.figures import failure
from drawgear.cli.reporting import about
from drawgear.cli.streams import ERROR, REMARK, WARNING, tell
from drawgear.core.messages import message
from drawgear.project.batch import Outcome
from drawgear.reading.schema.origin import Origin, shown


def subject(origin: Origin) -> object:
    """The file, or the row of a list, that a message concerns."""
    if not origin.row:
        return origin.file
    if origin.in_column:
        return message("cli.column", file=origin.file, column=origin.row, name=shown(origin.name))
    return message("cli.row", file=origin.file, row=origin.row, name=shown(origin.name))


def tell_outcome(origin: Origin, outcome: Outcome, *, strict: bool) -> None:
    who = subject(origin)
    for problem in outcome.problems:
        tell(ERROR, problem)
    if outcome.problems and origin.row:
        tell(message("cli.label.not_built"), who)
    for check in outcome.failed_checks:
        tell(ERROR if strict else WARNING, about(who, failure(check)))
    for remark in outcome.remarks:
        tell(REMARK, about(who, remark))
    tell_kept(outcome.kept)


def tell_kept(kept: Mapping[Path, Path]) -> None:
    for path, copy in kept.items():
        tell(WARNING, message("cli.kept", path=path, copy=copy.name))
