"""An assignment of several mechanisms."""

from dataclasses import dataclass

from drawgear.reading.schema.common import Variant


@dataclass(frozen=True, kw_only=True)
class ProjectVariant(Variant):
    """Each part is a whole variant of its own kind, with the project's language, wording and common tables."""

    parts: tuple[Variant, ...] = ()  # in the order of the registry
