"""A progress bar on standard error, where that is a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from drawgear.cli.streams import current_language
from drawgear.core.messages import Message, message

Show = Callable[[Message, int, int], None]  # what is under way, how much is done, and of how much


@contextmanager
def progress_bar(variants: int) -> Iterator[Show]:
    """It counts variants, or the steps of a single one, and is wiped at the end."""
    if not variants or not sys.stderr.isatty():
        yield lambda doing, done, total: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, ProgressColumn, TextColumn, TimeRemainingColumn

    columns: list[ProgressColumn] = [BarColumn(), MofNCompleteColumn()]
    if variants > 1:  # the steps of one variant are too unequal to foretell the time
        columns.append(TimeRemainingColumn())
    description = TextColumn("{task.description}", markup=False)
    console = Console(stderr=True, soft_wrap=True)
    # No refreshing thread: workers may be forked while the bar is up.
    with Progress(*columns, description, console=console, auto_refresh=False, transient=True) as bar:
        task = bar.add_task("", total=variants)

        def show(doing: Message, done: int, total: int) -> None:
            text = doing.text(current_language())
            bar.update(task, description=text, completed=done, total=total, refresh=True)

        show(message("cli.building"), 0, variants)
        yield show
