"""The tables of a cylindrical pair: its parameters, and the indices along the line of action."""

import math
from collections.abc import Callable, Iterator

from drawgear.core.wording import Words
from drawgear.geometry.gear import EXTERNAL, INTERNAL, STRAIGHT, Gear
from drawgear.geometry.mesh import Mesh
from drawgear.layout.charts.chart import round_step
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.figures import figure_text
from drawgear.mechanisms.cylindrical.sheets.mesh.notation import Notation

_STEPS = 8  # at most, along the path of contact, as in the note's table
_NONE = "–"


def parameter_table(design: Design, words: Words) -> ParameterTable:
    mesh = design.mesh
    rows = [
        Row(words("pair_table.main")),
        *_main_rows(design, words),
        Row(words("pair_table.reference")),
        *_transverse_rows(mesh, words),
        *_size_rows(mesh, words),
        Row(words("pair_table.quality")),
        *_quality_rows(mesh, words),
    ]
    second = words("pair_table.toothed_rack") if mesh.pair.sign == STRAIGHT else words("member.wheel")
    head = Row(words("sheet.name"), words("sheet.symbol"), (words("member.pinion"), second))
    return ParameterTable(head, tuple(rows))


def _row(name: str, symbol: str, *values: str) -> Row:
    return Row(name, f"${symbol}$" if symbol else _NONE, values)


def _each_gear(mesh: Mesh, text: Callable[[Gear], str]) -> list[str]:
    """A dash for a rack, which has no such figure."""
    return [_NONE if gear.sign == STRAIGHT else text(gear) for gear in mesh.pair.gears]


def _main_rows(design: Design, words: Words) -> Iterator[Row]:
    mesh = design.mesh
    pair = mesh.pair
    rack = pair.rack
    if pair.beta:
        yield _row(words("pair_table.normal_module"), "m_[n]", words.short(pair.m, 4))
    else:
        yield _row(words("pair_table.module"), "m", words.short(pair.m, 4))
    yield _row(words("pair_table.teeth"), "z", *_each_gear(mesh, lambda gear: str(gear.z)))
    if pair.sign == INTERNAL:
        yield _row(words("pair_table.toothing"), "", words("pair_table.internal"))
    if rack.is_standard:
        yield _row(words("pair_table.rack"), "", words("pair_table.standard_rack"))
    else:
        coefficients = "; ".join(map(words.short, (rack.ha, rack.c, rack.rho)))
        yield _row(words("pair_table.rack_angle"), "α", words.short(math.degrees(rack.alpha)))
        yield _row(words("pair_table.rack_heights"), "h_[a]^[*]; c^[*]; ρ_[f]^[*]", coefficients)
    yield _row(words("pair_table.shift"), "x", *_each_gear(mesh, lambda gear: words.number(gear.x)))
    yield _row(words("pair_table.grade"), "", str(design.grade))
    yield _row(words("pair_table.helix"), "β", words.short(math.degrees(pair.beta), 4))
    hands = [_NONE, _NONE]
    if design.hand:
        hands = [words("pair_table.right"), words("pair_table.left")]
        if design.hand == "left":
            hands.reverse()
        if pair.sign == INTERNAL:  # a ring has its pinion's hand
            hands[1] = hands[0]
    yield _row(words("pair_table.hand"), "", *hands)
    if pair.b:
        yield _row(words("pair_table.width"), "b", words.short(pair.b))


def _transverse_rows(mesh: Mesh, words: Words) -> Iterator[Row]:
    """The basic rack and the shifts of a helical pair in its transverse section."""
    pair = mesh.pair
    if not pair.beta:
        return
    cosine = math.cos(pair.beta)
    heights = "; ".join(words.number(value * cosine) for value in (pair.rack.ha, pair.rack.c))
    shifts = _each_gear(mesh, lambda gear: words.number(gear.x * cosine))
    module = words.number(pair.m / cosine, Notation(mesh, words).digits)
    yield _row(words("pair_table.transverse_module"), "m_[t]", module)
    yield _row(words("pair_table.transverse_angle"), "α_[t]", words.number(math.degrees(pair.alpha_t)))
    yield _row(words("pair_table.transverse_heights"), "h_[at]^[*]; c_[t]^[*]", heights)
    yield _row(words("pair_table.transverse_shift"), "x_[t]", *shifts)


def _size_rows(mesh: Mesh, words: Words) -> Iterator[Row]:
    pair = mesh.pair
    notation = Notation(mesh, words)

    def length(value: float) -> str:
        return words.number(value, notation.digits)

    def diameters(radius: Callable[[Gear], float]) -> list[str]:
        return _each_gear(mesh, lambda gear: length(2 * radius(gear)))

    yield _row(words("pair_table.d"), "d", *diameters(lambda gear: gear.r))
    yield _row(words("pair_table.db"), "d_[b]", *diameters(lambda gear: gear.rb))
    yield _row(words("pair_table.dw"), "d_[w]", *diameters(pair.rw))
    yield _row(words("pair_table.df"), "d_[f]", *diameters(lambda gear: gear.rf))
    yield _row(words("pair_table.da"), "d_[a]", *diameters(lambda gear: gear.ra))
    yield _row(words("pair_table.h"), "h", *dict.fromkeys(length(gear.h) for gear in pair.gears))
    distance = words("pair_table.to_datum_line") if pair.sign == STRAIGHT else words("pair_table.aw")
    yield _row(distance, "a_[w]", length(pair.aw))
    yield _row(words("pair_table.alpha_w"), notation.symbol("alpha_w"), words.number(math.degrees(pair.alpha_w)))


def _quality_rows(mesh: Mesh, words: Words) -> Iterator[Row]:
    pair = mesh.pair
    yield _row(words("pair_table.sliding"), "λ", *map(words.number, mesh.root_sliding))
    yield _row(words("pair_table.tip"), "s_[a]^[*]", *(words.number(gear.sa_star) for gear in pair.gears))
    yield _row(words("pair_table.pressure"), "ϑ", words.number(pair.theta_pole))
    yield _row(words("pair_table.eps_alpha"), "ε_[α]", words.number(pair.eps_alpha))
    if mesh.cut_short:
        yield _row(words("pair_table.eps_usable"), "ε′_[α]", words.number(mesh.eps_usable))
    if pair.eps_beta:
        yield _row(words("pair_table.eps_beta"), "ε_[β]", words.number(pair.eps_beta))


def round_places(mesh: Mesh) -> list[float]:
    """A round l in the approach and one in the recess, of those parts that are long enough to have one."""
    step = round_step(mesh.length / _STEPS)
    parts = (mesh.start, min(mesh.end, 0.0)), (max(mesh.start, 0.0), mesh.end)
    places = []
    for start, end in parts:
        place = step * round((start + end) / (2 * step))
        if start + step / 5 < place < end - step / 5:
            places.append(place)
    return places or [(mesh.start + mesh.end) / 2]


def path_table(mesh: Mesh, words: Words, traced: float) -> ParameterTable:
    """At the named points and the round places; the one at l = `traced` is the view's point m."""
    pair = mesh.pair
    stations = [(float(-pair.n1p), "N_[1]"), (mesh.start, "B_[1]"), (0.0, "P"), (mesh.end, "B_[2]")]
    if pair.sign == EXTERNAL:
        stations.append((float(pair.pn2), "N_[2]"))
    stations += [(place, "m" if place == traced else _NONE) for place in round_places(mesh)]
    stations.sort(key=lambda station: station[0])
    notation = Notation(mesh, words)
    ends = dict(zip(("B_[1]", "B_[2]"), map(notation.path_part, notation.path_ends), strict=True))
    distances = tuple(ends.get(name) or figure_text(words, place, notation.digits) for place, name in stations)
    second = words("path_table.sliding_rack") if pair.sign == STRAIGHT else words("path_table.sliding_wheel")

    def values(function: Callable[[float], float]) -> tuple[str, ...]:
        return tuple(words.number(function(place)) for place, _ in stations)

    rows = (
        Row(words("path_table.distance"), "l", distances),
        Row(words("path_table.sliding_pinion"), "λ_[1]", values(pair.lambda1)),
        Row(second, "λ_[2]", values(pair.lambda2)),
        Row(words("path_table.pressure"), "ϑ", values(pair.theta)),
    )
    return ParameterTable(Row(words("path_table.point"), "", tuple(name for _, name in stations)), rows)
