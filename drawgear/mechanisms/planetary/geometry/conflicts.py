"""Why no train has the ratio, and what would work. Every suggestion is tried before it is made."""

from collections.abc import Iterator
from dataclasses import replace

from drawgear.core.errors import DrawgearError, Problem
from drawgear.core.messages import Listed, Message, message, sentences
from drawgear.mechanisms.planetary.geometry.schemes import SCHEMES
from drawgear.mechanisms.planetary.geometry.search import MOST_TEETH, Task, best_trains, with_ratio

_TOLERANCES = (0.1, 0.5, 1, 2, 3, 5, 10)


def no_train(task: Task, key: str) -> DrawgearError:
    ways = tuple(_ways_out(task))
    advice = sentences(*ways) if ways else message("planetary.no_train.hopeless")
    return DrawgearError(Problem(_binding(task), advice, key))


def _binding(task: Task) -> Message:
    """The first condition, in the order in which they are worked by hand, that leaves no train."""
    found = with_ratio(task)
    given = message("planetary.no_train.given", scheme=task.scheme.name, u=round(task.u, 4), tolerance=task.tolerance)
    keys = ("planetary.scheme", "planetary.planets", "planetary.tolerance")
    if not len(found.z1):
        return message("planetary.no_train.ratio", keys=keys, given=given, most=MOST_TEETH)
    if not found.neighbours_clear(task.planets).any():
        return message("planetary.no_train.neighbourhood", keys=keys, given=given, planets=task.planets)
    return message("planetary.no_train.assembly", keys=keys, given=given, planets=task.planets)


def _ways_out(task: Task) -> Iterator[Message]:
    for planets in range(task.planets - 1, 0, -1):
        if teeth := _teeth_for(replace(task, planets=planets)):
            yield message("planetary.no_train.planets", planets=planets, teeth=teeth)
            break
    for scheme in SCHEMES.values():
        if scheme != task.scheme and (teeth := _teeth_for(replace(task, scheme=scheme))):
            yield message("planetary.no_train.scheme", scheme=scheme.name, teeth=teeth)
            break
    for tolerance in _TOLERANCES:
        if tolerance > task.tolerance and (teeth := _teeth_for(replace(task, tolerance=tolerance))):
            yield message("planetary.no_train.tolerance", tolerance=tolerance, teeth=teeth)
            break


def _teeth_for(task: Task) -> Listed | None:
    trains = best_trains(task)
    return Listed(trains[0].numbers, ",") if trains else None
