"""How a command ends when something goes wrong."""

from collections.abc import Iterator
from contextlib import contextmanager

import typer

from drawgear.cli.streams import ERROR, tell
from drawgear.core.errors import DrawgearError
from drawgear.core.messages import Message, message
from drawgear.project.faults import internal_fault

CHECK_FAILED = 1
BAD_INPUT = 2
INTERRUPTED = 130


@contextmanager
def reported() -> Iterator[None]:
    """Turns any error into a message and an exit code."""
    try:
        yield
    except typer.Exit:
        raise
    except KeyboardInterrupt:
        tell(message("cli.label.stopped"), message("cli.nothing_half_written"))
        raise typer.Exit(INTERRUPTED) from None
    except DrawgearError as error:
        for problem in error.problems:
            tell(ERROR, problem)
        raise typer.Exit(BAD_INPUT) from None
    except Exception as error:
        tell(ERROR, internal_fault(error))
        raise typer.Exit(BAD_INPUT) from None


def about(subject: object, text: object) -> Message:
    """A message after the file or the row that it concerns."""
    return message("cli.about", subject=subject, text=text)
