"""What `drawgear build` says of each variant as it comes in."""

from collections.abc import Mapping
from pathlib import Path

from drawgear.cli.figures import failure
from drawgear.cli.reporting import about
from drawgear.cli.streams import ERROR, REMARK, WARNING, tell
from drawgear.core.messages import message
from drawgear.project.batch import Outcome
from drawgear.reading.schema.origin import Origin, shown


def tell_outcome(origin: Origin, outcome: Outcome, *, strict: bool) -> None:
    who: object = origin.file
    if origin.row:
        who = message("cli.row", file=origin.file, row=origin.row, name=shown(origin.name))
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
