"""A path file: points of contact of a pair of profiles, one to a row."""

import math
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from drawgear.core.errors import DrawgearError, Problem
from drawgear.core.messages import Listed, Message, message, sentences
from drawgear.reading.lists.spreadsheet import Row, read_spreadsheet
from drawgear.reading.text.decoding import unreadable
from drawgear.reading.text.spelling import folded
from drawgear.reading.values.quantities import NotANumberError, parse_number, unit_named

LEAST_POINTS = 3
_FARTHEST = 1e6  # mm from the pole
_MOST_PROBLEMS = 10
_LONGEST_QUOTE = 40  # letters of a bad cell
_WANTED = message("path_file.wanted")
_RADII = ("rho1", "rho2")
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


def read_path(file: Path, *, needs_radii: bool = True) -> PathPoints:
    """Rows may come in any order, and other columns are ignored. Radii that are not needed, and absent, are nan."""
    table = read_spreadsheet(file, lambda heading: _column(heading)[0] is not None, _WANTED)
    places = _places(table.header, file, needs_radii)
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
        raise unreadable(file, "path_file.few_points", count=len(points), least=LEAST_POINTS)
    at, alpha, rho1, rho2 = np.array(sorted(points, key=lambda point: point[0])).T
    # The pole given as x = y = 0 has no direction of its own.
    known = ~np.isnan(alpha)
    if not known.any():
        raise unreadable(file, "path_file.only_pole")
    alpha = np.where(known, alpha, np.interp(at, at[known], alpha[known]))
    return PathPoints(file.name, *(tuple(column.tolist()) for column in (at, alpha, rho1, rho2)))


def _column(heading: str) -> tuple[str | None, str]:
    """Which column a heading names, and the unit written after it.

    >>> _column("ρ₁, мм"), _column("alpha (deg)"), _column("L mm"), _column("note")
    (('rho1', 'мм'), ('alpha', 'deg'), ('L', 'mm'), (None, ''))
    """
    if not (found := _HEADING.fullmatch(heading)):
        return None, ""
    name = found["name"]
    unit = found["unit"] or ""
    if (last := re.fullmatch(r"(.+?)[\s_]*(°|(?<=[\s_])[^\s_]+)", name)) and unit_named(last[2]):
        name, unit = last.groups()
    return _COLUMNS.get(folded(name)), unit


def _unit(column: str) -> str:
    return "°" if column == "alpha" else "mm"


def _places(header: Row, file: Path, needs_radii: bool) -> dict[str, int]:
    """The index of each column that is read."""
    places: dict[str, int] = {}
    for index, heading in enumerate(header.cells):
        name, unit = _column(heading)
        if name is None:
            continue
        if name in places:
            raise unreadable(file, "path_file.twice", line=header.number, name=name)
        if unit and unit_named(unit) != _unit(name):
            raise unreadable(file, "path_file.unit", line=header.number, name=name, unit=unit)
        places[name] = index
    position = max(("L", "alpha"), ("x", "y"), key=lambda names: len(places.keys() & names))
    needed = (*position, *_RADII) if needs_radii or places.keys() & _RADII else position
    if missing := [name for name in needed if name not in places]:
        raise unreadable(
            file,
            "path_file.missing",
            line=header.number,
            count=len(missing),
            names=Listed(tuple(missing)),
            wanted=_WANTED,
        )
    return {name: places[name] for name in needed}


def _point(row: Row, places: dict[str, int], file: Path) -> tuple[float, float, float, float]:
    """L, α, ρ1 and ρ2."""
    if row.overflows:
        raise unreadable(file, "path_file.overflow", line=row.number)
    numbers = []
    for name, index in places.items():
        try:
            numbers.append(_number(name, row.cells[index]))
        except NotANumberError as error:
            typed = row.cells[index][:_LONGEST_QUOTE]
            found = Problem(error.args[0], _expected(name), name, typed, str(file), row.number)
            raise DrawgearError(found) from None
    at, alpha, rho1, rho2 = [*numbers, math.nan, math.nan][:4]
    if "x" in places:
        at, alpha = _polar(at, alpha)
    if abs(alpha) >= 90:
        raise unreadable(file, "path_file.right_angle", line=row.number, alpha=alpha)
    return at, alpha, rho1, rho2


def _polar(x: float, y: float) -> tuple[float, float]:
    """L and α; the pole itself has no α."""
    at = math.copysign(math.hypot(x, y), x)
    if x:
        return at, math.degrees(math.atan(y / x))
    return at, 90.0 if y else math.nan


def _expected(column: str) -> Message:
    if column == "alpha":
        return message("path_file.degrees")
    millimetres = message("path_file.millimetres")
    if column in _RADII:
        return sentences(millimetres, message("path_file.straight"))
    return millimetres


def _number(column: str, text: str) -> float:
    if not text:
        raise NotANumberError(message("path_file.empty"))
    if column in _RADII:
        return math.inf if folded(text.lstrip("+−")) in _STRAIGHT else parse_number(text, "mm")
    number = parse_number(text, _unit(column))
    if abs(number) > _FARTHEST:
        raise NotANumberError(message("path_file.too_large"))
    return number
