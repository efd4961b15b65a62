"""The path file of [sensitivity]: points of contact of a pair of profiles, one to a row."""

import math
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from drawgear.core.errors import DrawgearError, Problem
from drawgear.reading.lists.spreadsheet import Row, read_spreadsheet
from drawgear.reading.text.decoding import unreadable
from drawgear.reading.text.spelling import folded, listed
from drawgear.reading.values.quantities import NotANumberError, parse_number, unit_named

LEAST_POINTS = 3
_FARTHEST = 1e6  # mm from the pole
_MOST_PROBLEMS = 10
_WANTED = "L, alpha, rho1 and rho2, or x and y in place of L and alpha"
_SPELLINGS = {
    "L": ("L",),
    "alpha": ("alpha", "alfa", "альфа", "pressure angle", "кут тиску", "кут зачеплення",
              "угол давления", "угол зацепления"),
    "x": ("x", "xk", "x0k"),
    "y": ("y", "yk", "y0k"),
    "rho1": ("rho1", "ro1", "ро1"),
    "rho2": ("rho2", "ro2", "ро2"),
}  # fmt: skip
_COLUMNS = {folded(spelling): name for name, spellings in _SPELLINGS.items() for spelling in spellings}
_HEADING = re.compile(r"#?\s*(?P<name>[^,(\[/]+?)\s*(?:[,(\[/]\s*(?P<unit>[^,;]*?)[)\]]?)?", re.DOTALL)
_STRAIGHT = ("inf", "infinity", "∞")


@dataclass(frozen=True)
class PathPoints:
    """In order of L; millimetres and degrees."""

    name: str  # of the file
    at: tuple[float, ...]  # L
    alpha: tuple[float, ...]
    rho1: tuple[float, ...]
    rho2: tuple[float, ...]


def read_path(file: Path) -> PathPoints:
    """Rows may come in any order, and other columns are ignored."""
    table = read_spreadsheet(file, lambda heading: _column(heading)[0] is not None, _WANTED)
    places = _places(table.header, file)
    points = []
    problems: list[Problem] = []
    for row in table.rows:
        if row.cells[0].startswith("# "):
            continue
        try:
            points.append(_point(row, places, file))
        except DrawgearError as error:
            problems += error.problems
    if problems:
        raise DrawgearError(*problems[:_MOST_PROBLEMS])
    if len(points) < LEAST_POINTS:
        cause = f"too few points: the file has {len(points)}, and a path needs at least {LEAST_POINTS}"
        raise unreadable(file, cause, "List points from the beginning of contact to its end; 20 or more chart well.")
    at, alpha, rho1, rho2 = np.array(sorted(points, key=lambda point: point[0])).T
    # The pole given as x = y = 0 has no direction of its own.
    known = ~np.isnan(alpha)
    if not known.any():
        raise unreadable(file, "every point is the pole", "List points from the beginning of contact to its end.")
    alpha = np.where(known, alpha, np.interp(at, at[known], alpha[known]))
    return PathPoints(file.name, *(tuple(column.tolist()) for column in (at, alpha, rho1, rho2)))


def _column(heading: str) -> tuple[str | None, str]:
    """Which column a heading names, and the unit written after it.

    >>> _column("ρ₁, мм"), _column("alpha (deg)"), _column("L mm"), _column("note")
    (('rho1', 'мм'), ('alpha', 'deg'), ('L', 'mm'), (None, ''))
    """
    if not (found := _HEADING.fullmatch(heading)):
        return None, ""
    name, unit = found["name"], found["unit"] or ""
    if (last := re.fullmatch(r"(.+?)[\s_]*(°|(?<=[\s_])[^\s_]+)", name)) and unit_named(last[2]):
        name, unit = last[1], last[2]
    return _COLUMNS.get(folded(name)), unit


def _unit(column: str) -> str:
    return "°" if column == "alpha" else "mm"


def _places(header: Row, file: Path) -> dict[str, int]:
    """The index of each column that is read."""
    places: dict[str, int] = {}
    for index, heading in enumerate(header.cells):
        name, unit = _column(heading)
        if name is None:
            continue
        if name in places:
            raise unreadable(file, f"two columns are named {name}", "Remove one of them.", header.number)
        if unit and unit_named(unit) != _unit(name):
            remedy = "Give lengths in mm and alpha in degrees."
            raise unreadable(file, f"the column {name} is given in {unit}", remedy, header.number)
        places[name] = index
    position = max(("L", "alpha"), ("x", "y"), key=lambda names: len(places.keys() & names))
    needed = (*position, "rho1", "rho2")
    if missing := [name for name in needed if name not in places]:
        cause = f"missing column{'s' * (len(missing) > 1)}: {listed(missing, 'and')}"
        raise unreadable(file, cause, f"A path file needs {_WANTED}.", header.number)
    return {name: places[name] for name in needed}


def _point(row: Row, places: dict[str, int], file: Path) -> tuple[float, float, float, float]:
    """L, α, ρ1 and ρ2."""
    if row.overflows:
        remedy = "If the numbers have decimal commas, part the cells with semicolons."
        raise unreadable(file, "this row has more cells than there are headings", remedy, row.number)
    numbers = []
    for name, index in places.items():
        try:
            numbers.append(_number(name, row.cells[index]))
        except NotANumberError as error:
            remedy = "Give a number of degrees." if name == "alpha" else "Give a number of millimetres."
            remedy += " For a straight flank write inf." * name.startswith("rho")
            raise DrawgearError(
                Problem(str(error), remedy, name, row.cells[index][:40], str(file), row.number)
            ) from None
    at, alpha, rho1, rho2 = numbers
    if "x" in places:
        x, y = at, alpha
        at = math.copysign(math.hypot(x, y), x)
        alpha = math.degrees(math.atan(y / x)) if x else 90.0 if y else math.nan
    if abs(alpha) >= 90:
        remedy = "alpha is measured from the common tangent at the pole, which is the x axis."
        raise unreadable(file, f"a pressure angle of {alpha:g}° transmits no motion", remedy, row.number)
    return at, alpha, rho1, rho2


def _number(column: str, text: str) -> float:
    if not text:
        raise NotANumberError("this cell is empty")
    if column.startswith("rho"):
        return math.inf if folded(text.lstrip("+−")) in _STRAIGHT else parse_number(text, "mm")
    number = parse_number(text, _unit(column))
    if abs(number) > _FARTHEST:
        raise NotANumberError("this number is too large")
    return number
