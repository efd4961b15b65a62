"""The data that a calculation really took, typed or not, to be held against the assignment."""

from collections.abc import Iterator
from pathlib import Path

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.messages import Listed, Message, message
from drawgear.export.results import plain
from drawgear.mechanisms.base import Mechanism
from drawgear.project.calculation import Calculation
from drawgear.project.figures import number_text
from drawgear.reading.schema.origin import shown
from drawgear.reading.schema.tables import lead_table, own_tables, tables_of


def data_used(calculation: Calculation) -> tuple[Message, ...]:
    """A line for each part, in the keys and the units of a variant file."""
    return tuple(
        message("cli.data", kind=Message(f"kind_labels.{part.kind}"), data=Listed(tuple(_settings(part)), ","))
        for part in calculation.parts
    )


def _settings(part: Mechanism) -> Iterator[str]:
    """The keys that its summary settles, and whatever else was typed."""
    summary = plain(part.summary())
    typed = part.variant.origin.entries
    for name in own_tables(part.kind):
        is_lead = name == lead_table(part.kind)
        for field in tables_of(part.kind)[name].fields.values():
            value = summary.get(field.name) if is_lead else None
            if value in (None, "") and field.dotted in typed:
                value = getattr(getattr(part.variant, name), field.name, None)
            if value not in (None, ""):
                yield f"{field.name if is_lead else field.dotted} = {_written(value)}"


def _written(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return number_text(value, FALLBACK_LANGUAGE)
    if isinstance(value, tuple | list):
        return shown(f"[{', '.join(map(_written, value))}]")
    return shown(value.name if isinstance(value, Path) else str(value))
