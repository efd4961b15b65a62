"""What surrounds every job in a worker: its attached files, and its errors made into a refusal."""

import os
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from drawgear.core.errors import DrawgearError, Problem
from drawgear.core.messages import spoken
from drawgear.project.faults import internal_fault
from drawgear.project.naming import safe_name
from drawgear.project.workers import tune_process
from drawgear.reading.values.attachments import last_name, only_attached
from drawgear.web.order import Order
from drawgear.web.refusals import FAULT, MISTAKE, Refused, problem_json

Result = TypeVar("Result")

_ATTACHED = "attached"
_tune_once = cache(tune_process)


def carry_out(job: Callable[..., Result], order: Order, *more: Any) -> Result:
    _tune_once()
    try:
        with only_attached(_written_attachments(order)):
            return job(order, *more)
    except DrawgearError as error:
        raise Refused(MISTAKE, problems_json(error.problems, order)) from None
    except Exception as error:
        raise Refused(FAULT, problems_json([internal_fault(error)], order)) from None


def problems_json(problems: Iterable[Problem], order: Order) -> list[dict[str, Any]]:
    found = [problem_json(problem, order.language) for problem in problems]
    return [one | {part: told(one[part], order) for part in ("cause", "remedy")} for one in found]


def told(what: object, order: Order) -> str:
    """In the order's language, and with a file called by its name rather than its place on the server."""
    text = spoken(what, order.language)
    for folder in (order.folder / _ATTACHED, order.folder):
        text = text.replace(f"{folder.absolute()}{os.sep}", "")
    return text


def warm_up(order: Order) -> None:
    """Loads what the first picture needs, while the browser is still opening."""
    from drawgear.registry import DEFAULT_KIND
    from drawgear.web.jobs.pictures import starter_rendering

    rendering = starter_rendering(DEFAULT_KIND)
    rendering.sheet(rendering.sheet_names[0])


def _written_attachments(order: Order) -> dict[str, Path]:
    paths = {}
    for name, data in order.attachments.items():
        path = order.folder / _ATTACHED / safe_name(last_name(name))
        if not path.exists():  # the rows of a list share the folder, and may be reading it
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(data)
        paths[name] = path
    return paths
