"""What `drawgear build` says as the variants come in."""

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from drawgear.cli.figures import failure_text
from drawgear.cli.streams import tell
from drawgear.project.batch import Outcome
from drawgear.reading.schema.binding import Reading
from drawgear.reading.schema.origin import Origin, shown


def follow(readings: Sequence[Reading], outcomes: Iterable[Outcome], *, strict: bool) -> list[Outcome]:
    """Reports each outcome as it comes, under a progress bar if there are several and a terminal to show it."""
    seen = []
    with _bar(len(readings)) as advance:
        for reading, outcome in zip(readings, outcomes, strict=True):
            _report(reading.origin, outcome, strict)
            seen.append(outcome)
            advance()
    return seen


def tell_kept(kept: Mapping[Path, Path]) -> None:
    for path, copy in kept.items():
        tell("warning", f"{path} was edited, or is not ours, so it is kept as {copy.name} (--force overwrites)")


def _report(origin: Origin, outcome: Outcome, strict: bool) -> None:
    who = f"{origin.file}, row {origin.row} ({shown(origin.name)})" if origin.row else origin.file
    for problem in outcome.problems:
        tell("error", problem)
    if outcome.problems and origin.row:
        tell("not built", who)
    for check in outcome.failed_checks:
        tell("error" if strict else "warning", f"{who}: {failure_text(check)}")
    for remark in outcome.remarks:
        tell("remark", f"{who}: {remark}")
    tell_kept(outcome.kept)


@contextmanager
def _bar(total: int) -> Iterator[Callable[[], None]]:
    if total < 2 or not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = ("Building", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    # No refreshing thread: workers may be forked while the bar is up.
    with Progress(*columns, console=Console(stderr=True, soft_wrap=True), auto_refresh=False, transient=True) as bar:
        task = bar.add_task("", total=total)
        bar.refresh()
        yield lambda: bar.update(task, advance=1, refresh=True)
