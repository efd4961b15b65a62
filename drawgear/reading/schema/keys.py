"""How a table of the variant file declares its keys: a frozen dataclass whose fields come from `key`."""

from dataclasses import MISSING, dataclass, field
from typing import Any


@dataclass(frozen=True)
class Key:
    """What a key allows. Its type and default are the field's own."""

    meaning: str
    unit: str = ""  # "mm", "°", "kW", "rpm", "MPa", "kg" or none
    low: float | None = None
    high: float | None = None
    above_low: bool = False  # the lower bound itself is refused
    choices: tuple[str, ...] = ()  # the words a text key takes, or that a number key takes beside numbers
    default_text: str = ""  # for the docs, where the default is computed
    unit_when: tuple[str, str, str] | None = None  # (a key of the same table, its word, the unit in that case)


def key(default: Any = MISSING, /, **rules: Any) -> Any:
    """A field that the user may type; without a default it is required."""
    return field(default=default, metadata={"key": Key(**rules)})
