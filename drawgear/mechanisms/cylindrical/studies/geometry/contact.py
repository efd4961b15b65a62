"""The Hertz pressure along the path of contact, with the load spread evenly over the contact lines."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from drawgear.core.errors import refusal
from drawgear.core.numeric import Floats, Real, where
from drawgear.geometry.flank import Flank
from drawgear.geometry.mesh import Mesh
from drawgear.mechanisms.cylindrical.studies.geometry.contact_field import Field
from drawgear.mechanisms.cylindrical.studies.schema import LoadTable

_POINTS = 60  # along the whole path
_LEAST_PATH = 1e-3  # in modules
_LEAST_RHO = 1e-7  # in modules; below it, contact is on a base circle
_WIDTH_STEPS = (0.5, 2 / 3, 5 / 6, 1.25, 1.5, 1.75, 2)


def hertz(q: Real, theta: float, rho: Real) -> Real:
    """p = √(q / (π θ ρ)) in MPa, for q in N/mm, θ in 1/MPa and ρ in mm; infinite at ρ = 0.

    >>> round(float(hertz(100, 2 * 0.91 / 210000, 10)))
    606
    """
    with np.errstate(divide="ignore"):
        return np.sqrt(np.divide(q, math.pi * theta * rho))


def _roll_below_tip(flank: Flank, depth: float) -> float:
    radius = max(flank.r_tip - depth, 0)
    return math.sqrt(max(radius**2 - flank.gear.rb**2, 0))


@dataclass(frozen=True, eq=False)
class Pressures:
    """Points along the path; where the number of pairs changes there are two, one for either side."""

    at: Floats  # l, from the pole
    phi: Floats  # the pinion's turn since entry, on the leading face
    pairs: Floats  # in contact at that turn
    length: Floats  # of the contact lines, the least that this point of the path meets
    rho: Floats
    p: Floats  # the highest over the face width
    estimate: Floats


@dataclass(frozen=True)
class Contact:
    """`start` and `end` are the l of the ends of contact between the rounded tips."""

    mesh: Mesh
    load: LoadTable
    b: float
    start: float
    end: float

    @classmethod
    def of(cls, mesh: Mesh, load: LoadTable) -> "Contact":
        pair = mesh.pair
        if pair.b is None:
            raise refusal("gear.b", "cylindrical.load.no_width")
        rounding = load.tip_rounding * pair.m
        first, second = (_roll_below_tip(flank, rounding) for flank in mesh.flanks)
        start = float(max(mesh.start, pair.pn2 - second))
        end = float(min(mesh.end, first - pair.n1p))
        if end - start <= _LEAST_PATH * pair.m:
            raise refusal("load.tip_rounding", "cylindrical.load.no_contact")
        return cls(mesh, load, pair.b, start, end)

    @cached_property
    def field(self) -> Field:
        pair = self.mesh.pair
        eps_beta = self.b * math.sin(pair.beta) / (math.pi * pair.m)
        return Field.of((self.end - self.start) / pair.pb, eps_beta, self.b, pair.pinion.beta_b)

    @property
    def tau(self) -> float:
        return self.mesh.pair.pinion.tau

    @property
    def torque(self) -> float:
        """T1 = 30000 P / (π n1), N·m."""
        return 30000 * self.load.power / (math.pi * self.load.n1)

    @property
    def force(self) -> float:
        """N = T1 k_dynamic / rb1 in newtons, along the transverse line of action."""
        return 1000 * self.torque * self.load.k_dynamic / self.mesh.pair.pinion.rb

    @property
    def theta(self) -> float:
        """θ = Σ (1 − ν²) / E, 1/MPa."""
        return (1 - self.load.nu1**2) / self.load.e1 + (1 - self.load.nu2**2) / self.load.e2

    def rho(self, at: Real) -> Real:
        """ρ = ρ1 ρ2 / ((ρ1 + ρ2) cos βb) at l = `at`, normal to the contact line; 0 at N1 and N2."""
        pair = self.mesh.pair
        rho = (pair.n1p + at) * (pair.pn2 - at) / (pair.n1n2 * math.cos(self.field.beta_b))
        return where(rho > _LEAST_RHO * pair.m, rho, 0.0)

    def intensity(self, length: Real) -> Real:
        """q = N / (l cos βb), N/mm."""
        with np.errstate(divide="ignore"):
            return np.divide(self.force, length * math.cos(self.field.beta_b))

    def estimated_intensity(self, pairs: Real) -> Real:
        """The paper's q = N / (l_min w), which divides by the w pairs that l_min already holds."""
        with np.errstate(divide="ignore"):
            return np.divide(self.force, self.field.l_min * pairs)

    @cached_property
    def pressures(self) -> Pressures:
        field = self.field
        pair = self.mesh.pair
        stretches = self.stretches(field.eps_alpha)
        along = np.concatenate(stretches)
        counts = [field.pairs(float(stretch.mean())) for stretch in stretches]
        pairs = np.repeat(counts, [len(stretch) for stretch in stretches])
        length = field.least_length(along) if field.helical else field.b * pairs
        at = self.start + along * pair.pb
        rho = self.rho(at)
        p = hertz(self.intensity(length), self.theta, rho)
        estimate = hertz(self.estimated_intensity(pairs), self.theta, rho)
        return Pressures(at, along * self.tau, pairs, length, rho, p, estimate)

    def stretches(self, path: float) -> list[Floats]:
        """Turns from 0 to `path`, in pitches, parted where the number of pairs changes."""
        parts = (0.0, self.field.n_gamma)
        changes = {whole + part for whole in range(math.ceil(path)) for part in parts}
        edges = [0.0, *sorted(turn for turn in changes if 0 < turn < path - 1e-12), path]
        return [np.linspace(a, b, 2 + int(_POINTS * (b - a) / path)) for a, b in pairwise(edges)]

    @cached_property
    def peak(self) -> int:
        """Which point has the highest pressure, the first of equals. ρ is concave, so it is the end of a stretch."""
        p = self.pressures.p
        return int(np.argmax(p >= p.max() * (1 - 1e-12)))

    @property
    def p_max(self) -> float:
        """Infinite where contact reaches a base circle, or a lone helical contact line shrinks to a point."""
        return float(self.pressures.p[self.peak])

    @property
    def has_pole(self) -> bool:
        return self.start <= 0 <= self.end

    @property
    def pole_length(self) -> float:
        """The least total length of the contact lines while one of them crosses the pitch line."""
        turn = -self.start / self.mesh.pair.pb
        field = self.field
        return float(field.least_length(np.array([turn]))[0] if field.helical else field.length(turn))

    @property
    def p_pole(self) -> float:
        """nan if the contact never reaches the pole."""
        return float(hertz(self.intensity(self.pole_length), self.theta, self.rho(0.0))) if self.has_pole else math.nan

    @property
    def reaches_base_circle(self) -> bool:
        return bool(self.pressures.rho[self.peak] == 0)

    @property
    def p_entry_estimate(self) -> float:
        return float(self.pressures.estimate[0])

    @property
    def peak_place(self) -> str:
        """Is "entry", "exit", or "change" for a point at which the number of pairs changes."""
        return {0: "entry", len(self.pressures.p) - 1: "exit"}.get(self.peak, "change")

    @property
    def peak_phi(self) -> float:
        """The pinion's turn since the pair entered; a helical pair leaves by the far face."""
        if self.peak_place == "exit":
            return self.field.eps_gamma * self.tau
        return float(self.pressures.phi[self.peak])

    def with_width(self, b: float) -> "Contact":
        return replace(self, b=b)

    def over_widths(self) -> list["Contact"]:
        """The same pair at round face widths from half to twice its own, which is among them."""
        decade = 10.0 ** math.floor(math.log10(self.b / 7))
        grain = max(decade * digit for digit in (1, 2, 5) if decade * digit <= self.b / 6)
        widths = {round(round(self.b * step / grain) * grain, 9) for step in _WIDTH_STEPS}
        others = {b for b in widths if abs(b - self.b) > grain / 3}
        return [self.with_width(b) for b in sorted({self.b} | others)]
