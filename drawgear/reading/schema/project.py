"""An assignment of several mechanisms."""

from collections.abc import Iterator
from dataclasses import dataclass

from drawgear.core.errors import Problem
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.keys import key
from drawgear.registry import PROJECT


@dataclass(frozen=True, kw_only=True)
class ProjectVariant(Variant):
    """Each part is a whole variant of its own kind, with the project's language, wording and common tables."""

    kind: str = key(PROJECT, essential=True)
    parts: tuple[Variant, ...] = ()  # in the order of the registry

    def problems(self) -> Iterator[Problem]:
        for part in self.parts:
            yield from map(part.origin.locate, part.problems())
