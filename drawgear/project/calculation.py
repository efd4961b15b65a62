"""Loading and calculating one variant."""

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from drawgear.core.checks import Check
from drawgear.core.errors import DrawgearError
from drawgear.export.results import results_of
from drawgear.mechanisms.base import Mechanism
from drawgear.reading.reader import read_file
from drawgear.reading.schema.binding import Reading
from drawgear.reading.schema.common import Variant
from drawgear.reading.text.decoding import unreadable
from drawgear.registry import mechanism_class

Source = Variant | str | os.PathLike[str]


@dataclass(frozen=True)
class Calculation:
    """The figures of a variant."""

    variant: Variant
    results: dict[str, Any]  # as `drawgear calc --json` prints them
    checks: tuple[Check, ...]
    remarks: tuple[str, ...]
    _mechanism: Mechanism = field(repr=False, compare=False)

    @property
    def passed(self) -> bool:
        """Whether every design check holds."""
        return all(check.passed for check in self.checks)


def load(path: str | os.PathLike[str]) -> Variant:
    """Reads a variant file. Raises DrawgearError with all of its mistakes."""
    if Path(path).suffix.lower() in (".csv", ".xlsx"):
        remedy = "The command `drawgear build` takes a list, and writes its figures to summary.csv."
        raise unreadable(Path(path), "this is a group list, not a variant file", remedy)
    return accept(read_file(Path(path)))


def calculate(source: Source) -> Calculation:
    """The figures and checks of a variant, or of a variant file. Raises DrawgearError if it is impossible."""
    variant = source if isinstance(source, Variant) else load(source)
    mechanism = mechanism_of(variant)
    results = results_of(variant.kind, mechanism.results(), mechanism.checks)
    return Calculation(
        variant, results, tuple(mechanism.checks), (*variant.origin.remarks, *mechanism.remarks), mechanism
    )


def mechanism_of(variant: Variant) -> Mechanism:
    with variant.origin.locating():
        if problems := tuple(variant.problems()):
            raise DrawgearError(*problems)
        return mechanism_class(variant.kind)(variant)


def accept(reading: Reading) -> Variant:
    """The variant that was read; or its mistakes, with those that only the calculation can find."""
    problems = list(reading.problems)
    if reading.variant is not None:
        if not problems:
            return reading.variant
        try:
            mechanism_of(reading.variant)
        except DrawgearError as error:
            problems += error.problems
    raise DrawgearError(*sorted(problems, key=lambda problem: (problem.file, problem.line or 0)))
