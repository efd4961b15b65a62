"""The course's recommended shifts, from templates/courses/shift-tables.toml."""

import tomllib
from functools import cache
from typing import Any

from drawgear.core.resources import TEMPLATES


@cache
def _tables() -> dict[str, list[dict[str, Any]]]:
    return tomllib.loads((TEMPLATES / "courses" / "shift-tables.toml").read_text(encoding="utf-8"))


def _first_row(table: str, **figures: float) -> dict[str, Any] | None:
    for row in _tables()[table]:
        if all(row[name][0] <= value <= row[name][1] for name, value in figures.items() if name in row):
            return row
    return None


def recommended_shifts(z1: float, z2: float, shift_sum: float | None = None) -> tuple[float, float] | None:
    """x1 and x2 for a free centre distance, or for one that fixes their sum; None where no row applies.

    >>> recommended_shifts(8, 20), recommended_shifts(12, 18, 0.75), recommended_shifts(12, 31)
    ((0.66, 0.3), (0.5, 0.25), None)
    """
    if shift_sum is None:
        if (row := _first_row("free", z1=z1, z2=z2, u=z2 / z1)) is None:
            return None
        per_tooth = row.get("per_tooth", 0.0)
        return round(row["x1"] + per_tooth * z1, 3), round(row["x2"] + per_tooth * z2, 3)
    if (row := _first_row("given", z1=z1, z2=z2, u=z2 / z1, sum=round(shift_sum, 3))) is None:
        return None
    x1 = round(row.get("x1", 0.0) + row.get("share", 0.0) * shift_sum, 3)
    return x1, shift_sum - x1
