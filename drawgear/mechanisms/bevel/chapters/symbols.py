"""The quantities of a bevel pair that more than one formula uses."""

from drawgear.core.wording import Words
from drawgear.mechanisms.bevel.geometry.pair import BevelGear, BevelPair
from drawgear.mechanisms.gears.spatial_chapters import NumberedSymbols, RackSymbols
from drawgear.note.formula import Symbol


class GearSymbols(NumberedSymbols):
    def __init__(self, gear: BevelGear, n: int, words: Words) -> None:
        self.gear = gear
        self.n = n
        self.z = Symbol(f"z_[{n}]", gear.z, meaning=words(f"bevel.term.z{n}"))
        self.x = Symbol(f"x_[{n}]", gear.x, meaning=words("bevel.term.x1") if n == 1 else "")
        self.delta = self.angle("δ", "", gear.delta)
        self.delta_a = self.angle("δ", "a", gear.delta_a)
        self.delta_f = self.angle("δ", "f", gear.delta_f)
        self.theta_a = self.angle("ϑ", "a", gear.theta_a)
        self.theta_f = self.angle("ϑ", "f", gear.theta_f)
        self.de = self.length("d", "e", gear.de)
        self.dae = self.length("d", "ae", gear.dae)
        self.hae = self.length("h", "ae", gear.hae)
        self.hfe = self.length("h", "fe", gear.hfe)
        self.zv = Symbol(f"z_[v{n}]", gear.zv)
        self.rv = self.length("r", "v", gear.virtual.r)
        self.rvb = self.length("r", "vb", gear.virtual.rb)
        self.rva = self.length("r", "va", gear.virtual.ra)
        self.alpha_a = self.angle("α", "a", float(gear.virtual.alpha_a))


class BevelSymbols:
    def __init__(self, pair: BevelPair, words: Words) -> None:
        self.pair = pair
        self.rack = RackSymbols(pair.rack, words)
        self.gears = GearSymbols(pair.pinion, 1, words), GearSymbols(pair.wheel, 2, words)
        self.m = Symbol("m_[e]", pair.m, "mm", words("bevel.term.m"))
        self.sigma = Symbol("Σ", pair.sigma, "deg", words("bevel.term.sigma"))
        self.b = Symbol("b", pair.b, "mm", words("bevel.term.b"))
        self.u = Symbol("u", pair.u)
        self.re = Symbol("R_[e]", pair.re, "mm")
        self.mm = Symbol("m_[m]", pair.module(pair.rm), "mm")
        self.mi = Symbol("m_[i]", pair.module(pair.ri), "mm")
        self.eps = Symbol("ε_[α]", float(pair.virtual.pair.eps_alpha))
