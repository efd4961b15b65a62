"""Loading and calculating one variant. A single mechanism is a project of one part."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.checks import Check
from drawgear.core.errors import DrawgearError, Problem, problem
from drawgear.core.messages import Message, message_languages, spoken
from drawgear.export.results import results_of
from drawgear.mechanisms.base import Drive, Mechanism
from drawgear.reading.limits import LIST_ENDINGS
from drawgear.reading.reader import read_file
from drawgear.reading.schema.binding import Reading
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.project import ProjectVariant
from drawgear.registry import mechanism_class

Source = Variant | str | os.PathLike[str]


@dataclass(frozen=True)
class Calculation:
    """The figures of a variant."""

    variant: Variant
    results: dict[str, Any]  # as `drawgear calc --json` prints them
    checks: tuple[Check, ...]  # a project's are named "<kind>.<check>"
    notices: tuple[Message, ...]  # the remarks, as data
    parts: tuple[Mechanism, ...] = field(repr=False, compare=False)
    language: str = FALLBACK_LANGUAGE  # of `remarks`

    @property
    def remarks(self) -> tuple[str, ...]:
        return tuple(spoken(notice, self.language) for notice in self.notices)

    @property
    def passed(self) -> bool:
        """Whether every design check holds."""
        return all(check.passed for check in self.checks)

    @property
    def is_project(self) -> bool:
        return isinstance(self.variant, ProjectVariant)

    def summary(self) -> dict[str, str | int | float]:
        """The columns of summary.csv. A project's are named "<kind>.<column>"."""
        if not self.is_project:
            return self.parts[0].summary()
        return {f"{part.kind}.{name}": value for part in self.parts for name, value in part.summary().items()}


def load(path: str | os.PathLike[str], *, language: str = FALLBACK_LANGUAGE) -> Variant:
    """Reads a variant file. Raises DrawgearError with all of its mistakes, worded in `language`."""
    with speaking(language):
        if Path(path).suffix.lower() in set(LIST_ENDINGS) - {".txt"}:
            mistake = problem("", "project.list_not_variant")
            raise DrawgearError(Problem(mistake.reason, mistake.advice, file=str(path)))
        return accept(read_file(Path(path)))


def calculate(source: Source, *, language: str = FALLBACK_LANGUAGE) -> Calculation:
    """The figures and checks of a variant, or of a variant file. Raises DrawgearError if it is impossible.

    `language` is that of the errors and the remarks.
    """
    with speaking(language):
        variant = source if isinstance(source, Variant) else load(source)
        parts = mechanisms_of(variant)
    own_results = {part.kind: results_of(part.kind, part.results(), part.checks) for part in parts}
    if isinstance(variant, ProjectVariant):
        checks = tuple(check.of_part(part.kind) for part in parts for check in part.checks)
        results = results_of(variant.kind, {"parts": own_results}, checks)
    else:
        checks = tuple(parts[0].checks)
        results = own_results[variant.kind]
    notices = [*variant.origin.remarks, *(remark for part in parts for remark in part.remarks)]
    return Calculation(variant, results, checks, tuple(dict.fromkeys(notices)), parts, language)


def mechanisms_of(variant: Variant) -> tuple[Mechanism, ...]:
    """In order, since a part may take figures from those before it."""
    mechanisms = []
    drive = Drive()
    for part in variant.parts if isinstance(variant, ProjectVariant) else [variant]:
        with part.origin.locating():
            if problems := tuple(part.problems()):
                raise DrawgearError(*problems)
            mechanism = mechanism_class(part.kind).driven(part, drive)
        drive = mechanism.passes_on(drive)
        mechanisms.append(mechanism)
    return tuple(mechanisms)


def accept(reading: Reading) -> Variant:
    """The variant that was read; or its mistakes, with those that only the calculation can find."""
    problems = list(reading.problems)
    if reading.variant is not None:
        if not problems:
            return reading.variant
        try:
            mechanisms_of(reading.variant)
        except DrawgearError as error:
            problems += error.problems
    raise DrawgearError(*sorted(problems, key=lambda one: (one.file, one.line or 0)))


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Words the errors raised inside in that language."""
    if language not in message_languages():
        raise ValueError(f"language must be one of {', '.join(message_languages())}, not {language!r}")
    try:
        yield
    except DrawgearError as error:
        raise error.in_language(language) from None
