"""The tables of a cylindrical pair: its parameters, and the indices along the line of action."""

import math
from collections.abc import Callable

from drawgear.core.wording import Words
from drawgear.geometry.mesh import Mesh
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.cylindrical.geometry.design import Design


def parameter_table(design: Design, words: Words) -> ParameterTable:
    mesh, pair, rack = design.mesh, design.pair, design.pair.rack
    gears = pair.gears

    def row(key: str, symbol: str, *values: str) -> Row:
        return Row(words(f"pair_table.{key}"), f"${symbol}$" if symbol else "–", values)

    def figures(key: str, symbol: str, *values: float) -> Row:
        return row(key, symbol, *map(words.number, values))

    if rack.is_standard:
        rack_rows = [row("rack", "", words("pair_table.standard_rack"))]
    else:
        coefficients = "; ".join(map(words.short, (rack.ha, rack.c, rack.rho)))
        rack_rows = [row("rack_angle", "α", words.short(math.degrees(rack.alpha)))]
        rack_rows.append(row("rack_heights", "h_[a]^[*]; c^[*]; ρ_[f]^[*]", coefficients))
    hands = [words(f"pair_table.{hand}") for hand in ("right", "left")] if design.hand else ["–", "–"]
    rows = [
        Row(words("pair_table.main")),
        row("normal_module" if pair.beta else "module", "m", words.short(pair.m, 4)),
        row("teeth", "z", *(str(gear.z) for gear in gears)),
        *rack_rows,
        figures("shift", "x", pair.x1, pair.x2),
        row("grade", "", str(design.grade)),
        row("helix", "β", words.short(math.degrees(pair.beta), 4)),
        row("hand", "", *(hands[::-1] if design.hand == "left" else hands)),
        *([row("width", "b", words.short(pair.b))] if pair.b else []),
        Row(words("pair_table.reference")),
        figures("d", "d", *(2 * gear.r for gear in gears)),
        figures("db", "d_[b]", *(2 * gear.rb for gear in gears)),
        figures("dw", "d_[w]", *(2 * pair.rw(gear) for gear in gears)),
        figures("df", "d_[f]", *(2 * gear.rf for gear in gears)),
        figures("da", "d_[a]", *(2 * gear.ra for gear in gears)),
        figures("h", "h", pair.h),
        figures("aw", "a_[w]", pair.aw),
        figures("alpha_w", "α_[w]", math.degrees(pair.alpha_w)),
        Row(words("pair_table.quality")),
        figures("sliding", "λ", *mesh.root_sliding),
        figures("tip", "s_[a]^[*]", *(gear.sa_star for gear in gears)),
        figures("pressure", "θ", pair.theta_pole),
        figures("eps_alpha", "ε_[α]", pair.eps_alpha),
        *([figures("eps_usable", "ε′_[α]", mesh.eps_usable)] if mesh.cut_short else []),
        *([figures("eps_beta", "ε_[β]", pair.eps_beta)] if pair.eps_beta else []),
    ]
    head = Row(words("sheet.name"), words("sheet.symbol"), (words("member.pinion"), words("member.wheel")))
    return ParameterTable(head, tuple(rows))


def path_table(mesh: Mesh, words: Words) -> ParameterTable:
    pair = mesh.pair
    stations = {"N_[1]": -pair.n1p, "B_[1]": mesh.start, "P": 0.0, "B_[2]": mesh.end, "N_[2]": pair.pn2}
    names = sorted(stations, key=stations.__getitem__)
    lines: list[tuple[str, str, Callable[[float], float]]] = [
        ("distance", "l", float),
        ("sliding_pinion", "λ_[1]", pair.lambda1),
        ("sliding_wheel", "λ_[2]", pair.lambda2),
        ("pressure", "θ", pair.theta),
    ]
    rows = (
        Row(words(f"path_table.{key}"), symbol, tuple(words.number(function(stations[name])) for name in names))
        for key, symbol, function in lines
    )
    return ParameterTable(Row(words("path_table.point"), "", tuple(names)), tuple(rows))
