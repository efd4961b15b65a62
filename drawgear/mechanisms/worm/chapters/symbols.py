"""The quantities of a worm pair that more than one formula uses."""

from drawgear.core.wording import Words
from drawgear.mechanisms.gears.spatial_chapters import RackSymbols
from drawgear.mechanisms.worm.geometry.pair import WormPair
from drawgear.note.formula import Symbol


def length(name: str, value: float) -> Symbol:
    return Symbol(name, value, "mm")


class WormSymbols:
    def __init__(self, pair: WormPair, words: Words) -> None:
        def term(name: str, value: float, unit: str, key: str) -> Symbol:
            return Symbol(name, value, unit, words(f"worm.term.{key}"))

        self.pair = pair
        self.rack = RackSymbols(pair.rack, words)
        self.m = term("m", pair.m, "mm", "m")
        self.q = term("q", pair.q, "", "q")
        self.z1 = term("z_[1]", pair.z1, "", "z1")
        self.z2 = term("z_[2]", pair.z2, "", "z2")
        self.x2 = term("x_[2]", pair.x2, "", "x2")
        self.aw = term("a_[w]", pair.aw, "mm", "aw")
        self.wrap = term("2δ", pair.wrap, "deg", "wrap")
        self.delta = term("δ", pair.wrap / 2, "deg", "half_wrap")
        self.phi = term("φ", pair.phi, "deg", "phi")
        self.u = Symbol("u", pair.u)
        self.gamma = Symbol("γ", pair.gamma, "deg")
        self.gamma_w = Symbol("γ_[w]", pair.gamma_w, "deg")
        self.d1 = term("d_[1]", pair.d1, "mm", "d1")
        self.da1 = length("d_[a1]", pair.da1)
        self.d2 = length("d_[2]", pair.d2)
        self.da2 = length("d_[a2]", pair.da2)
        self.dam2 = length("d_[aM2]", pair.dam2)
        self.b1 = length("b_[1]", pair.b1)
        self.b2 = length("b_[2]", pair.b2)
        self.eps = Symbol("ε_[α]", pair.eps_alpha)
        self.eta = Symbol("η_[12]", pair.efficiency)
        self.eta_back = Symbol("η_[21]", pair.back_efficiency)
        self.speeds: dict[str, Symbol] = {}
        if speeds := pair.speeds:
            self.speeds = {
                "n1": term("n_[1]", speeds.n1, "rpm", "n1"),
                "n2": Symbol("n_[2]", speeds.n2, "rpm"),
                **{f"v{index}": Symbol(f"v_[{index}]", getattr(speeds, f"v{index}"), "m_per_s") for index in "12s"},
            }
