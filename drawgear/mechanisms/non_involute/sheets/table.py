"""The parameter table of a non-involute pair, for the sheet and the note."""

import math

from drawgear.core.wording import Words
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.non_involute.geometry.design import Design
from drawgear.mechanisms.non_involute.sheets.four_bar import curvature_radii
from drawgear.mechanisms.non_involute.sheets.mesh import rolling_radii


def profile_table(design: Design, words: Words) -> ParameterTable:
    teeth = design.teeth
    centrodes = design.centrodes
    shown = design.shown

    def row(name: str, symbol: str, *values: float, digits: int = 3) -> Row:
        return Row(words(f"non_involute.row.{name}"), symbol, tuple(words.short(value, digits) for value in values))

    rows = [
        Row(words("non_involute.row.profile"), "–", (words(f"non_involute.profile.{design.given.profile}"),)),
        row("aw", "a_[w]", centrodes.aw),
        row("z", "z", centrodes.z1, centrodes.z2),
        row("m", "m", centrodes.m),
        row("rw", "r_[w]", *centrodes.radii),
        row("ra", "r_[a]", teeth.ra(0), teeth.ra(1)),
        row("rf", "r_[f]", teeth.rf(0), teeth.rf(1)),
        row("s", "s_[w]", *teeth.thickness),
        row("sa", "s_[a]^[*]", *(teeth.tip_thickness(index) / centrodes.m for index in (0, 1))),
        row("alpha_w", "α_[w]", math.degrees(design.alpha_w)),
        row("rho_pole", "ρ_[P]", *(rho[0] for rho in design.pole.rho)),
        row("eps", "ε_[α]", teeth.eps_alpha),
    ]
    if rolling := rolling_radii(design):
        rows.append(row("rolling", "g", *rolling))
    if loading := design.loading:
        rows.append(row("b", "b", loading.b))
        rows.append(row("force", "F_[t]", loading.force, digits=1))
        rows.append(row("stress", "σ_[HP]", loading.stress(design.pole)[0], digits=0))
    rows += [
        Row(words("non_involute.row.point")),
        row("l", "L", shown.at[0]),
        row("alpha", "α", math.degrees(shown.alpha[0])),
        row("rho", "ρ", *(rho[0] for rho in curvature_radii(shown))),
    ]
    head = Row(words("sheet.name"), words("sheet.symbol"), (words("member.pinion"), words("member.wheel")))
    return ParameterTable(head, tuple(rows))
