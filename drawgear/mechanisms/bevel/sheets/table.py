"""The parameter table of a bevel pair, for the sheet and the note."""

from drawgear.core.wording import Words
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.bevel.geometry.pair import BevelPair
from drawgear.mechanisms.gears.spatial_table import head, rack_rows, ratio_row, row


def bevel_table(pair: BevelPair, words: Words) -> ParameterTable:
    def common(name: str, symbol: str, *values: float, unit: str = "mm") -> Row:
        return row(words, f"bevel.term.{name}", symbol, *values, unit=unit)

    def each(name: str, symbol: str, unit: str = "mm") -> Row:
        return common(name, symbol, *(getattr(gear, name) for gear in pair.gears), unit=unit)

    rows = (
        Row(words("spatial.main_data")),
        common("m", "m_[e]", pair.m),
        each("z", "z", ""),
        common("sigma", "Σ", pair.sigma, unit="deg"),
        *rack_rows(words, pair.rack),
        each("x", "x", ""),
        common("b", "b", pair.b),
        Row(words("spatial.reference_data")),
        ratio_row(words, pair.u),
        each("delta", "δ", "deg"),
        each("delta_a", "δ_[a]", "deg"),
        each("delta_f", "δ_[f]", "deg"),
        common("re", "R_[e]", pair.re),
        common("rm", "R_[m]", pair.rm),
        common("ri", "R_[i]", pair.ri),
        common("mm", "m_[m]", pair.module(pair.rm)),
        common("mi", "m_[i]", pair.module(pair.ri)),
        each("de", "d_[e]"),
        common("dm", "d_[m]", *(gear.diameters(pair.rm)[0] for gear in pair.gears)),
        common("di", "d_[i]", *(gear.diameters(pair.ri)[0] for gear in pair.gears)),
        each("dae", "d_[ae]"),
        each("dfe", "d_[fe]"),
        each("hae", "h_[ae]"),
        each("hfe", "h_[fe]"),
        common("he", "h_[e]", pair.he),
        Row(words("bevel.view.virtual")),
        each("zv", "z_[v]", ""),
        row(words, "spatial.x_min", "x_[min]", *(gear.virtual.x_min for gear in pair.gears)),
        row(words, "spatial.sa", "s_[a]^[*]", *(gear.virtual.sa_star for gear in pair.gears)),
        row(words, "spatial.eps", "ε_[α]", pair.virtual.pair.eps_alpha),
    )
    return ParameterTable(head(words, words("member.pinion")), rows)
