"""The quantities of a pair as Symbols, each with the geometry's value and its meaning."""

import math

from drawgear.core.wording import Words
from drawgear.geometry.gear import INTERNAL, STRAIGHT
from drawgear.geometry.involute import inv
from drawgear.geometry.mesh import Mesh
from drawgear.note.formula import Expr, Operand, Symbol, cos

INVOLUTE_DIGITS = 6


def signed(first: Expr, sign: int, second: Operand) -> Expr:
    """first ± second: one formula serves external and internal teeth."""
    return first + second if sign > 0 else first - second


class _Quantities:
    def __init__(self, mesh: Mesh, words: Words) -> None:
        self.mesh = mesh
        self.words = words
        self.helical = bool(mesh.pair.beta)
        self.t = "t" if self.helical else ""  # the index of the transverse section

    def symbol(self, name: str, value: float, unit: str = "", meaning: str = "", digits: int = 3) -> Symbol:
        """`meaning` is a key of [pair_note.meaning]. Fine-pitch gears get one more digit in their lengths."""
        if unit == "mm" and self.mesh.pair.m < 1:
            digits += 1
        return Symbol(name, float(value), unit, meaning and self.words(f"pair_note.meaning.{meaning}"), digits)


class GearSymbols(_Quantities):
    """A rack has no radii: `addendum` and `dedendum` stand for them."""

    def __init__(self, mesh: Mesh, words: Words, index: int) -> None:
        super().__init__(mesh, words)
        self.flank = mesh.flanks[index]
        gear = self.flank.gear
        symbol = self.symbol
        self.n = n = index + 1
        self.member = ("pinion", "wheel")[index]
        self.is_ring = gear.sign == INTERNAL
        self.is_rack = gear.sign == STRAIGHT
        self.outward = gear.outward
        self.of = words("pair_note.of.rack" if self.is_rack else f"pair_note.of.{self.member}")
        self.title = words("pair_note.rack_title" if self.is_rack else f"member.{self.member}")
        self.z = symbol(f"z_[{n}]", gear.z, "", f"z{n}", 0)
        self.x = symbol(f"x_[{n}]", gear.x, "", f"x{n}")
        self.r = symbol(f"r_[{n}]", gear.r, "mm")
        self.rb = symbol(f"r_[b{n}]", gear.rb, "mm")
        self.rw = symbol(f"r_[w{n}]", mesh.pair.rw(gear), "mm")
        self.ra = symbol(f"r_[a{n}]", gear.ra, "mm")
        self.rf = symbol(f"r_[f{n}]", gear.rf, "mm")
        typed_tip = (mesh.pair.da1, mesh.pair.da2)[index]
        self.typed_da = symbol(f"d_[a{n}]", typed_tip, "mm", f"da{n}") if typed_tip else None
        self.addendum = symbol(f"h_[a{n}]", gear.outward * (gear.ra - gear.r), "mm")
        self.dedendum = symbol(f"h_[f{n}]", gear.outward * (gear.r - gear.rf), "mm")
        self.h = symbol(f"h_[{n}]", gear.h, "mm")
        self.tau = symbol(f"τ_[{n}]", gear.tau, "deg")
        self.s = symbol(f"s_[{self.t}{n}]", gear.s, "mm")
        self.alpha_a = symbol(f"α_[a{self.t}{n}]", gear.alpha_a, "deg")
        self.beta_a = symbol("β" if self.is_rack else f"β_[a{n}]", gear.beta_a, "deg")
        self.sa = symbol(f"s_[a{self.t}{n}]", gear.sa, "mm")
        self.sa_star = symbol(f"s_[a{n}]^[*]", gear.sa_star)
        self.x_min = symbol(f"x_[{n}min]", gear.x_min)
        self.rho_l = symbol(f"ρ_[l{n}]", gear.rho_l, "mm")
        self.rho_form = symbol(f"ρ_[G{n}]", self.flank.roll_form, "mm", "rho_form")
        self.rho_tip = symbol(f"ρ_[H{n}]", self.flank.roll_tip, "mm", "rho_tip")
        self.root_sliding = symbol(f"λ_[{n}]", mesh.root_sliding[index])


class PairSymbols(_Quantities):
    """For a spur pair `alpha_t` and `m_t` are the rack's α and m, so one formula serves both kinds of teeth."""

    def __init__(self, mesh: Mesh, words: Words) -> None:
        super().__init__(mesh, words)
        pair = mesh.pair
        rack = pair.rack
        symbol = self.symbol
        self.pinion = GearSymbols(mesh, words, 0)
        self.wheel = GearSymbols(mesh, words, 1)
        self.gears = (self.pinion, self.wheel)
        self.round_gears = tuple(gear for gear in self.gears if not gear.is_rack)
        self.external_gears = tuple(gear for gear in self.round_gears if not gear.is_ring)
        self.m = symbol("m_[n]", pair.m, "mm", "m_normal") if self.helical else symbol("m", pair.m, "mm", "m")
        self.m_t = symbol("m_[t]", pair.m / math.cos(pair.beta), "mm") if self.helical else self.m
        self.u = symbol("u", pair.u)
        self.beta = symbol("β", pair.beta, "deg", "beta")
        self.beta_b = symbol("β_[b]", pair.pinion.beta_b, "deg")
        self.b = None if pair.b is None else symbol("b", pair.b, "mm", "b")
        self.alpha = symbol("α", rack.alpha, "deg", "alpha")
        self.ha = symbol("h_[a]^[*]", rack.ha, "", "ha")
        self.c = symbol("c^[*]", rack.c, "", "c")
        self.rho = symbol("ρ_[f]^[*]", rack.rho, "", "rho")
        self.hl = symbol("h_[l]^[*]", rack.hl)
        self.alpha_t = symbol("α_[t]", pair.alpha_t, "deg") if self.helical else self.alpha
        self.inv_alpha_t = symbol(f"inv {self.alpha_t.name}", inv(pair.alpha_t), digits=INVOLUTE_DIGITS)
        self.x_sum = symbol("x_[d]" if self.wheel.is_ring else "x_[Σ]", pair.shift_sum)
        self.alpha_w = symbol(f"α_[{self.t}w]", pair.alpha_w, "deg")
        self.inv_alpha_w = symbol(f"inv {self.alpha_w.name}", pair.inv_alpha_w, digits=INVOLUTE_DIGITS)
        self.a = symbol("a", pair.a, "mm")
        self.aw = symbol("a_[w]", pair.aw, "mm")
        self.y = symbol("y", pair.y, digits=4)
        self.delta_y = symbol("Δy", pair.delta_y, digits=4)
        self.h = symbol("h", pair.h, "mm")
        self.clearance = symbol("c", pair.clearance, "mm")
        self.p = symbol("p_[t]" if self.helical else "p", pair.p, "mm")
        self.pb = symbol(f"p_[b{self.t}]", pair.pb, "mm")
        self.n1n2 = symbol("N_[1]N_[2]", pair.n1n2, "mm")
        self.n1p = symbol("N_[1]P", pair.n1p, "mm")
        self.pn2 = symbol("PN_[2]", pair.pn2, "mm")
        self.pb1 = symbol("PB_[1]", -pair.l_b1, "mm")
        self.pb2 = symbol("PB_[2]", pair.l_b2, "mm")
        self.start = symbol("l_[B1]", mesh.start, "mm")
        self.end = symbol("l_[B2]", mesh.end, "mm")
        self.g_alpha = symbol("g_[α]", pair.g_alpha, "mm")
        self.eps_alpha = symbol("ε_[α]", pair.eps_alpha)
        self.g_usable = symbol("g′_[α]", mesh.length, "mm") if mesh.cut_short else self.g_alpha
        self.eps_usable = symbol("ε′_[α]", mesh.eps_usable) if mesh.cut_short else self.eps_alpha
        self.eps_beta = symbol("ε_[β]", pair.eps_beta) if pair.eps_beta else None
        self.eps_gamma = symbol("ε_[γ]", self.eps_usable.value + (pair.eps_beta or 0))
        self.theta_pole = symbol("ϑ_[P]", pair.theta_pole)

    def joined(self, of_pinion: Expr, of_wheel: Expr) -> Expr:
        """Their sum, or for a ring the wheel's less the pinion's."""
        return of_wheel - of_pinion if self.wheel.is_ring else of_pinion + of_wheel

    def transverse(self, above: Expr, below: Expr | float = 1) -> Expr:
        """above / (below · cos β), written without whichever factor is 1."""
        if self.helical:
            return above / (cos(self.beta) if below == 1 else below * cos(self.beta))
        return above if below == 1 else above / below
