"""The quantities of a non-involute pair that more than one formula uses."""

import math

from drawgear.core.wording import Words
from drawgear.mechanisms.non_involute.geometry.design import Design
from drawgear.mechanisms.non_involute.schema import DEFAULT_ROLLING
from drawgear.mechanisms.non_involute.sheets.four_bar import curvature_radii
from drawgear.note.formula import Symbol


class ProfileSymbols:
    """`at`, `alpha` and `rho` have the values of the point K."""

    def __init__(self, design: Design, words: Words) -> None:
        def meaning(name: str) -> str:
            return words(f"non_involute.meaning.{name}")

        centrodes = design.centrodes
        shown = design.shown
        loading = design.loading
        self.design = design
        self.aw = Symbol("a_[w]", centrodes.aw, "mm", meaning("aw"))
        self.z1 = Symbol("z_[1]", centrodes.z1, meaning=meaning("z1"))
        self.z2 = Symbol("z_[2]", centrodes.z2, meaning=meaning("z2"))
        self.m = Symbol("m", centrodes.m, "mm")
        self.rw = [Symbol(f"r_[w{number}]", radius, "mm") for number, radius in enumerate(centrodes.radii, 1)]
        self.alpha_w = Symbol("α_[w]", design.alpha_w, "deg")
        self.eps = Symbol("ε_[α]", design.teeth.eps_alpha)
        self.s = Symbol("s", shown.s[0], "mm", meaning("s"))
        self.at = Symbol("L", shown.at[0], "mm", meaning("l"))
        self.alpha = Symbol("α", shown.alpha[0], "deg", meaning("alpha"))
        self.rho = [
            Symbol(f"ρ_[{number}]", rho[0], "mm", meaning("rho"))
            for number, rho in enumerate(curvature_radii(shown), 1)
        ]
        self.b = Symbol("b", loading.b if loading else math.nan, "mm", meaning("b"))
        self.force = Symbol("F_[t]", loading.force if loading else math.nan, "newton", digits=1)
        self.modulus = Symbol("E", loading.modulus if loading else math.nan, "mpa", digits=0)
        share = design.given.rolling or DEFAULT_ROLLING
        self.rolling = Symbol("k", share, meaning=meaning("rolling"))
        load = design.variant.load
        self.power = Symbol("P_[1]", load.power if load else math.nan, "kw", meaning("power"))
        self.speed = Symbol("n_[1]", load.n1 if load else math.nan, "rpm", meaning("n1"))
        self.dynamic = Symbol("K_[v]", load.k_dynamic if load else math.nan, meaning=meaning("k_dynamic"))
        self.moduli = [
            Symbol(f"E_[{number}]", modulus, "mpa", meaning(f"e{number}"), 0)
            for number, modulus in enumerate((load.e1, load.e2) if load else (), 1)
        ]
        self.stress = Symbol("σ_[H]", design.given.stress or math.nan, "mpa", meaning("stress"), 0)
