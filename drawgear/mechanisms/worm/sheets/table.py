"""The parameter table of a worm pair, for the sheet and the note."""

from drawgear.core.wording import Words
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.gears.spatial_table import head, rack_rows, ratio_row, row
from drawgear.mechanisms.worm.geometry.globoid import GloboidPair
from drawgear.mechanisms.worm.geometry.pair import WormPair
from drawgear.mechanisms.worm.geometry.thread import ConvoluteThread, InvoluteThread


def worm_table(pair: WormPair, words: Words) -> ParameterTable:
    def own(name: str, symbol: str, *values: float | str | None, unit: str = "") -> Row:
        return row(words, f"worm.term.{name}", symbol, *values, unit=unit)

    rows = [
        Row(words("spatial.main_data")),
        own("m", "m", pair.m, unit="mm"),
        own("z", "z", pair.z1, pair.z2),
        own("q", "q", pair.q, None),
        own("type", "", words(f"worm.{pair.form}")),
        own("hand", "", words(f"worm.{pair.hand}_hand")),
        *rack_rows(words, pair.rack),
        own("x2", "x", None, pair.x2),
        Row(words("spatial.reference_data")),
        own("aw", "a_[w]", pair.aw, unit="mm"),
        own("gamma", "γ", pair.gamma, None, unit="deg"),
        own("p", "p", pair.p, None, unit="mm"),
        own("pz", "p_[z]", pair.pz, None, unit="mm"),
        own("d", "d", pair.d1, pair.d2, unit="mm"),
        own("dw", "d_[w]", pair.dw1, pair.d2, unit="mm"),
        own("da", "d_[a]", pair.da1, pair.da2, unit="mm"),
        own("df", "d_[f]", pair.df1, pair.df2, unit="mm"),
        *_form_rows(pair, words),
        own("dam", "d_[aM]", None, pair.dam2, unit="mm"),
        own("b1", "b_[1]", pair.b1, None, unit="mm"),
        own("b2", "b_[2]", None, pair.b2, unit="mm"),
        own("wrap", "2δ", pair.wrap, unit="deg"),
        row(words, "spatial.eps", "ε_[α]", pair.eps_alpha),
        Row(words("worm.efficiency_data")),
        ratio_row(words, pair.u),
    ]
    if speeds := pair.speeds:
        rows.append(own("n", "n", speeds.n1, speeds.n2, unit="rpm"))
        rows.append(own("vs", "v_[s]", speeds.vs, unit="m_per_s"))
    rows += [
        own("phi", "φ", pair.phi, unit="deg"),
        own("eta", "η_[12]", pair.efficiency),
        own("eta_back", "η_[21]", pair.back_efficiency),
        own("self_locking", "", words("worm.yes" if pair.self_locking else "worm.no")),
    ]
    return ParameterTable(head(words, words("worm.member")), tuple(rows))


def _form_rows(pair: WormPair, words: Words) -> list[Row]:
    thread = pair.thread
    if isinstance(thread, InvoluteThread):
        return [
            row(words, "worm.term.db1", "d_[b]", 2 * thread.guide_radius, None, unit="mm"),
            row(words, "worm.term.gamma_b", "γ_[b]", thread.gamma_b, None, unit="deg"),
        ]
    if isinstance(thread, ConvoluteThread):
        return [row(words, "worm.term.guide", "d_[D]", 2 * thread.guide_radius, None, unit="mm")]
    if isinstance(pair, GloboidPair):
        return [
            row(words, "worm.term.profile_circle", "D_[p]", 2 * pair.thread.profile_radius, unit="mm"),
            row(words, "worm.term.wrapped", "K", None, pair.thread.wrapped_teeth),
            row(words, "worm.term.working_angle", "2ψ", 2 * pair.thread.half_arc, unit="deg"),
            row(words, "worm.term.dam1", "d_[aM]", pair.dam1, None, unit="mm"),
        ]
    return []
