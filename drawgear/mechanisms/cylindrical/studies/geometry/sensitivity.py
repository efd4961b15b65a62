"""What an error in the centre distance does to a pair, along its path of contact. A singular figure is nan."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from drawgear.core.errors import DrawgearError, refusal
from drawgear.core.messages import Message, message
from drawgear.core.numeric import Flags, Floats
from drawgear.geometry.involute import inv
from drawgear.geometry.mesh import Mesh
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.gears.four_bar import INDICES, Displaced, Linkage
from drawgear.mechanisms.gears.path_points import PathPoints

_INVOLUTE_POINTS = 41
# Where ρ1 + ρ2 falls to zero, as at a cycloid's pole, no Δaw closes the four-bar. With a coupler of fewer modules than
# this, that is a singularity of the profiles and no fault of Δaw.
_SHORT_COUPLER = 0.25
_LEVEL = math.radians(2)  # a pressure angle so small that the radial force all but vanishes


class Spread(NamedTuple):
    min: float
    max: float
    mean: float


@dataclass(frozen=True, eq=False)
class Sensitivity:
    """The indices of one pair of profiles."""

    solved: Displaced[Floats]
    tau: float
    m: float
    is_involute: bool = False

    @classmethod
    def of_involute(cls, mesh: Mesh, delta_aw: float) -> "Sensitivity":
        pair = mesh.pair
        at: Floats = np.linspace(mesh.start, mesh.end, _INVOLUTE_POINTS)
        alpha = np.full_like(at, pair.alpha_w)
        linkage = Linkage(float(pair.aw), pair.u, at, alpha, pair.n1p + at, pair.pn2 - at)
        return replace(cls._of(pair, linkage, delta_aw), is_involute=True)

    @classmethod
    def of_path(cls, pair: Pair, path: PathPoints, delta_aw: float) -> "Sensitivity":
        """Other profiles on the pair's centre distance and numbers of teeth."""
        linkage = Linkage(
            float(pair.aw),
            pair.u,
            at=np.array(path.at),
            alpha=np.radians(path.alpha),
            rho1=np.array(path.rho1),
            rho2=np.array(path.rho2),
        )
        return cls._of(pair, linkage, delta_aw)

    @classmethod
    def _of(cls, pair: Pair, linkage: Linkage[Floats], delta_aw: float) -> "Sensitivity":
        solved = linkage.displaced(delta_aw)
        coupler = np.abs(linkage.coupler)
        if not coupler.any():
            raise refusal("sensitivity.path", "cylindrical.sensitivity.no_coupler")
        closes = np.asarray(solved.closes)
        stuck = ~closes & ((coupler >= _SHORT_COUPLER * pair.m) | ~closes.any())
        if stuck.any():
            at = float(linkage.at[stuck][0])
            raise _too_large(message("cylindrical.sensitivity.stuck", at=at))
        return cls(solved, pair.pinion.tau, pair.m)

    @property
    def linkage(self) -> Linkage[Floats]:
        return self.solved.linkage

    @cached_property
    def local(self) -> dict[str, Floats]:
        """An involute keeps its ratio exactly; the four-bar, whose flanks are arcs, would give it a small change."""
        exact = {"k_i": np.zeros_like(self.linkage.at)} if self.is_involute else {}
        return self.solved.indices | exact

    @property
    def _near_vanishing(self) -> Flags:
        """The points beside one where both radii of curvature vanish, as they do where α is zero at the pole."""
        linkage = self.linkage
        near = _SHORT_COUPLER * self.m
        level_at_pole = (np.abs(linkage.alpha) < _LEVEL) & (np.abs(linkage.at) < near)
        return (np.abs(linkage.coupler) < near) | level_at_pole

    @property
    def unbounded(self) -> tuple[str, ...]:
        """The indices that grow without bound here: their extremes would only show the spacing of the points."""
        if self.is_involute:
            return ()
        if self._near_vanishing.any():
            return "k_alpha", "k_fr"
        return ("k_fr",) if (np.abs(self.linkage.alpha) < _LEVEL).any() else ()

    @cached_property
    def _weights(self) -> Floats:
        """The length of path that each point stands for."""
        steps = np.abs(np.diff(self.linkage.at * np.exp(1j * self.linkage.alpha)))
        return (np.r_[0, steps] + np.r_[steps, 0]) / 2

    def spread(self, name: str) -> Spread:
        """The global indices, away from singular points; nan for one that is unbounded."""
        regular = np.isfinite(self.local[name]) & (self.is_involute | ~self._near_vanishing)
        if name in self.unbounded or not regular.any():
            return Spread(math.nan, math.nan, math.nan)
        values = self.local[name][regular]
        weights = self._weights[regular]
        mean = np.average(values, weights=weights if weights.any() else None)
        least = float(values.min())
        most = float(values.max())
        return Spread(least, most, float(np.clip(mean, least, most)))

    @property
    def eps_alpha(self) -> float:
        """The pinion turns by dL / (rw1 cos α) while the contact moves along the normal."""
        linkage = self.linkage
        return float(np.trapezoid(1 / (linkage.rw1 * np.cos(linkage.alpha)), linkage.at)) / self.tau

    @property
    def k_eps(self) -> float:
        """The change of the transverse contact ratio per mm of Δaw."""
        index = -self.solved.lost_turn() / (self.tau * self.solved.delta_aw)
        return index if math.isfinite(index) else math.nan

    @property
    def singular(self) -> list[tuple[float, list[str]]]:
        """The L of each point that has singular indices, and their names."""
        missing = np.isnan([self.local[name] for name in INDICES])
        found = []
        for point in np.flatnonzero(missing.any(axis=0)):
            names = [name for name, gone in zip(INDICES, missing[:, point], strict=True) if gone]
            found.append((float(self.linkage.at[point]), names))
        return found

    @property
    def not_conjugate(self) -> list[float]:
        """The L of each point that fails Euler–Savary."""
        return self.linkage.at[np.logical_not(self.linkage.conjugate)].tolist()


@dataclass(frozen=True)
class Moved:
    """The involute pair at aw + Δaw, by the involute's own exact formulas, in the transverse section."""

    mesh: Mesh
    delta_aw: float

    @classmethod
    def of(cls, mesh: Mesh, delta_aw: float) -> "Moved":
        moved = cls(mesh, delta_aw)
        if moved.aw <= moved.base_radii:
            raise _too_large(message("cylindrical.sensitivity.overlap"))
        if moved.eps_usable <= 0:
            raise _too_large(message("cylindrical.sensitivity.apart"))
        return moved

    @property
    def base_radii(self) -> float:
        return self.mesh.pair.pinion.rb + self.mesh.pair.wheel.rb

    @property
    def aw(self) -> float:
        return float(self.mesh.pair.aw + self.delta_aw)

    @property
    def alpha_w(self) -> float:
        if not self.delta_aw:
            return float(self.mesh.pair.alpha_w)
        return math.acos(self.base_radii / self.aw)

    @property
    def backlash(self) -> float:
        """Of both flanks along the line of action: j = 2 (rb1 + rb2)(inv αw′ − inv αw); negative if the teeth jam."""
        return float(2 * self.base_radii * (inv(self.alpha_w) - inv(self.mesh.pair.alpha_w)))

    @property
    def n1n2(self) -> float:
        return self.aw * math.sin(self.alpha_w)

    @property
    def eps_alpha(self) -> float:
        pair = self.mesh.pair
        return float(pair.eps_alpha - (self.n1n2 - pair.n1n2) / pair.pb)

    @property
    def eps_usable(self) -> float:
        """Between the real ends of the involutes."""
        first, second = self.mesh.flanks
        start = max(first.roll_form, self.n1n2 - second.roll_tip)
        end = min(first.roll_tip, self.n1n2 - second.roll_form)
        return (end - start) / self.mesh.pair.pb


@dataclass(frozen=True)
class CentreDistanceStudy:
    """The variant's involute pair and, if a path file is given, other profiles beside it."""

    involute: Sensitivity
    moved: Moved
    other: Sensitivity | None = None
    file_name: str = ""

    @classmethod
    def of(cls, mesh: Mesh, delta_aw: float, path: PathPoints | None = None) -> "CentreDistanceStudy":
        other = Sensitivity.of_path(mesh.pair, path, delta_aw) if path else None
        involute = Sensitivity.of_involute(mesh, delta_aw)
        return cls(involute, Moved.of(mesh, delta_aw), other, path.name if path else "")

    @property
    def subject(self) -> Sensitivity:
        """The profiles that the variant asks about."""
        return self.other or self.involute

    @property
    def profiles(self) -> tuple[Sensitivity, ...]:
        return (self.other, self.involute) if self.other else (self.involute,)


def _too_large(reason: Message) -> DrawgearError:
    return refusal("sensitivity.delta_aw", "cylindrical.sensitivity.too_large", reason=reason)
