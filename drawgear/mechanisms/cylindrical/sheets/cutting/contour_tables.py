"""The tables that explain the blocking contour, for the cutting sheet and the note."""

from drawgear.core.wording import Words
from drawgear.geometry.gear import INTERNAL
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.cylindrical.geometry.contour import (
    DISTANCE_LINE,
    EQUAL_SLIDING_LINE,
    GOOD_EPS,
    GOOD_EPS_LINE,
)
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.geometry.line_points import POINTS_OF_A_LINE, line_points
from drawgear.mechanisms.cylindrical.geometry.region import LINE_OF
from drawgear.mechanisms.cylindrical.geometry.search import Track
from drawgear.mechanisms.cylindrical.sheets.figures import figure_text

_STRAIGHT_LINES = (LINE_OF["undercut_pinion"], LINE_OF["undercut_wheel"], DISTANCE_LINE)


def point_name(design: Design) -> str:
    """The guide that gives the codes calls the chosen point O."""
    return "O" if design.code else "Q"


def held_symbol(track: Track) -> str:
    """What is constant on a track."""
    if track.fixed != "sum":
        return "$x_[1]$" if track.fixed == "x1" else "$x_[2]$"
    return "$x_[1]$\u00a0+\u00a0$x_[2]$" if track.outward > 0 else "$x_[2]$\u00a0−\u00a0$x_[1]$"


def line_10_ends(design: Design) -> dict[str, complex]:
    """For a code, the points k and l in which line 10 meets the axes, and through which its guide draws it."""
    if not (design.code and design.on_line_10):
        return {}
    total = design.pair.shift_sum
    return {"k": complex(0, total), "l": complex(total, 0)}


def line_rows(design: Design, words: Words) -> list[tuple[int, str, str]]:
    """The number, name and equation of each line."""
    pair = design.pair
    limits = design.limits
    equations = {
        1: f"$x_[1]$ = {words.number(pair.pinion.x_min)}",
        2: f"$x_[2]$ = {words.number(pair.wheel.x_min)}",
        3: f"$ε_[α]$ = {words.short(limits.eps)}",
        4: f"$s_[a1]^[*]$ = {words.short(limits.sa1)}",
        5: f"$s_[a2]^[*]$ = {words.short(limits.sa2)}",
        6: "$N_[1]B_[1]$ = $ρ_[l1]$",
        7: "$N_[2]B_[2]$ = $ρ_[l2]$",
        GOOD_EPS_LINE: f"$ε_[α]$ = {words.short(GOOD_EPS)}",
        EQUAL_SLIDING_LINE: "$λ_[1]$ = $λ_[2]$",
        DISTANCE_LINE: f"{held_symbol(Track.of_sum(pair))} = {figure_text(words, pair.shift_sum)}",
        LINE_OF["clearance"]: "$c$ = 0",
        LINE_OF["tip_interference"]: "$Δ_[a]$ = 0",
        LINE_OF["radial_assembly"]: "$Δ_[r]$ = 0",
    }
    rows = []
    for line, branches in design.contour.lines.items():
        name = words(f"contour.line.{line}")
        rows.append((line, name if branches else f"{name} ({words('contour.unseen')})", equations[line]))
    return rows


def tabulated_points(design: Design, words: Words) -> dict[int, tuple[str, ...]]:
    """By the number of each curved line in view, its points as "x1; x2"."""
    found = {}
    for number in design.contour.lines:
        if number not in _STRAIGHT_LINES and (points := line_points(design.contour, number)):
            found[number] = tuple(f"{figure_text(words, p.real)}; {figure_text(words, p.imag)}" for p in points)
    return found


def lines_table(design: Design, words: Words, with_points: bool) -> ParameterTable:
    points = tabulated_points(design, words) if with_points else {}
    rows = [Row(name, str(n), (equation, *points.get(n, ()))) for n, name, equation in line_rows(design, words)]
    heads = [words("contour.column.equation")]
    if points:
        heads += ["$x_[1]$; $x_[2]$"] * POINTS_OF_A_LINE
    head = Row(words("contour.column.line"), words("contour.column.number"), tuple(heads))
    return ParameterTable(head, tuple(rows))


def points_table(design: Design, words: Words) -> ParameterTable:
    """The corners, the ends of line 10, and last the design's own point."""

    def row(name: str, lines: str, point: complex) -> Row:
        return Row(name, lines, (figure_text(words, point.real), figure_text(words, point.imag)))

    rows = [row(c.letter, ", ".join(map(str, c.lines)), c.point) for c in design.contour.corners]
    rows += [row(name, str(DISTANCE_LINE), point) for name, point in line_10_ends(design).items()]
    rows.append(row(point_name(design), "–", complex(design.pair.x1, design.pair.x2)))
    head = Row(words("contour.column.point"), words("contour.column.lines"), ("$x_[1]$", "$x_[2]$"))
    return ParameterTable(head, tuple(rows))


def contour_key(design: Design, words: Words) -> str:
    """How to read the figure."""
    contour = design.contour
    key = words("contour.key" if contour.edges else "contour.key_empty")
    if design.pair.sign == INTERNAL:
        key += " " + words("contour.ring_sign")
    return f"{key} {words('contour.lobes')}" if contour.hides_lobes else key
