"""The quantities of a crossed pair that more than one formula uses."""

from drawgear.core.wording import Words
from drawgear.mechanisms.crossed.geometry.pair import CrossedPair, Member
from drawgear.mechanisms.gears.spatial_chapters import NumberedSymbols, RackSymbols
from drawgear.note.formula import Symbol


class MemberSymbols(NumberedSymbols):
    def __init__(self, member: Member, n: int, words: Words) -> None:
        gear = member.gear
        self.member = member
        self.n = n
        self.z = Symbol(f"z_[{n}]", gear.z, meaning=words(f"skew.term.z{n}"))
        self.x = Symbol(f"x_[{n}]", gear.x, meaning=words(f"crossed.term.x{n}"))
        self.beta = Symbol(f"β_[{n}]", gear.beta, "deg", words(f"crossed.term.beta{n}"))
        self.beta_b = self.angle("β", "b", gear.beta_b)
        self.beta_w = self.angle("β", "w", member.beta_w)
        self.alpha_t = self.angle("α", "t", gear.alpha_t)
        self.alpha_wt = self.angle("α", "wt", member.alpha_wt)
        self.alpha_a = self.angle("α", "a", float(gear.alpha_a))
        self.d = self.length("d", "", 2 * gear.r)
        self.db = self.length("d", "b", 2 * gear.rb)
        self.dw = self.length("d", "w", 2 * member.rw)
        self.da = self.length("d", "a", 2 * gear.ra)
        self.reach = self.length("g", "", member.tip_reach)


class CrossedSymbols:
    def __init__(self, pair: CrossedPair, words: Words) -> None:
        self.pair = pair
        self.rack = RackSymbols(pair.rack, words)
        self.gears = MemberSymbols(pair.pinion, 1, words), MemberSymbols(pair.wheel, 2, words)
        self.m = Symbol("m", pair.m, "mm", words("crossed.term.m"))
        self.sigma = Symbol("Σ", pair.sigma, "deg", words("skew.term.sigma"))
        self.b = Symbol("b", pair.b, "mm", words("crossed.term.b"))
        self.phi = Symbol("φ", pair.phi, "deg", words("crossed.term.phi"))
        self.u = Symbol("u", pair.u)
        self.aw = Symbol("a_[w]", pair.aw, "mm")
        self.alpha_wn = Symbol("α_[wn]", pair.setting.alpha_wn, "deg")
        self.eps = Symbol("ε", pair.eps_usable)
        self.eta = Symbol("η_[12]", pair.efficiency)
