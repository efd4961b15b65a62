"""The figures of many variants, with nothing drawn. One that fails does not stop the others."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from drawgear.core.checks import Check
from drawgear.core.errors import DrawgearError, Problem
from drawgear.core.messages import Message
from drawgear.export.csv import Cell
from drawgear.export.results import plain
from drawgear.project.calculation import accept, calculate
from drawgear.project.faults import internal_fault
from drawgear.project.workers import run_all
from drawgear.reading.schema.binding import Reading

# Variants for which it pays to start workers, each of which imports the libraries anew.
_WORTH_WORKERS = 40


@dataclass(frozen=True)
class Answer:
    problems: tuple[Problem, ...] = ()  # why there are no figures
    results: dict[str, Any] = field(default_factory=dict)  # as `calc --json` prints them
    figures: dict[str, Cell] = field(default_factory=dict)  # its columns of the summary
    failed_checks: tuple[Check, ...] = ()
    remarks: tuple[Message, ...] = ()


def answers_of(readings: Sequence[Reading], jobs: int | None = None) -> Iterator[Answer]:
    """In the order of the readings."""
    if jobs is None and len(readings) < _WORTH_WORKERS:
        jobs = 1
    return run_all(answer_of, [(reading,) for reading in readings], jobs)


def answer_of(reading: Reading) -> Answer:
    try:
        calculation = calculate(accept(reading))
        figures = plain(calculation.summary())
    except DrawgearError as error:
        return Answer(error.problems)
    except Exception as error:
        return Answer((reading.origin.locate(internal_fault(error)),))
    failed = tuple(check for check in calculation.checks if not check.passed)
    return Answer((), calculation.results, figures, failed, calculation.notices)
