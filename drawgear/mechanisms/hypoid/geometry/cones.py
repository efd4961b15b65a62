"""Two pitch cones on skew axes that touch at one point, and the search for those of a given offset."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from drawgear.core.errors import DrawgearError, refusal
from drawgear.core.messages import message
from drawgear.core.numeric import Floats, Real, bisect
from drawgear.mechanisms.hypoid.schema import FLATTEST_CONE, HypoidTable

_SHARPEST = math.radians(1)
_FLATTEST = math.radians(FLATTEST_CONE) + 1e-9
_TRIALS = np.radians(np.linspace(0, 80, 1601))  # of the angle between the generators
_LEAST_OFFSET = 1e-4  # of d2


@dataclass(frozen=True)
class ConeSearch:
    """Everything follows from ε = β1 − β2, the angle between the two generators through the design point."""

    given: HypoidTable

    def r1(self, between: Real) -> Real:
        """From u = r2 cos β2 / (r1 cos β1)."""
        given = self.given
        beta1 = math.radians(given.beta1)
        return given.d2 / 2 * given.z1 / given.z2 * np.cos(beta1 - between) / math.cos(beta1)

    def delta2(self, between: Real) -> Real:
        """Unless typed, that of a bevel pair with the same mean diameters."""
        given = self.given
        if given.delta2 is not None:
            return math.radians(given.delta2) + 0 * between
        sigma = math.radians(given.sigma)
        return np.arctan2(math.sin(sigma), 2 * self.r1(between) / given.d2 + math.cos(sigma))

    def delta1(self, between: Real) -> Real:
        """From cos ε cos δ1 cos δ2 − sin δ1 sin δ2 = cos Σ; nan where there is no such cone."""
        delta2 = self.delta2(between)
        along = np.cos(between) * np.cos(delta2)
        across = np.sin(delta2)
        with np.errstate(invalid="ignore"):
            whole = np.arccos(math.cos(math.radians(self.given.sigma)) / np.hypot(along, across))
        return whole - np.arctan2(across, along)

    def offset(self, between: Real) -> Real:
        spread = self.r1(between) * np.cos(self.delta2(between)) + self.given.d2 / 2 * np.cos(self.delta1(between))
        return spread * np.sin(between) / math.sin(math.radians(self.given.sigma))

    def workable(self) -> Floats:
        """The first run of trial angles that give two external cones and a growing offset."""
        cones = np.array([self.delta1(_TRIALS), self.delta2(_TRIALS)])
        sound = ((cones >= _SHARPEST) & (cones <= _FLATTEST)).all(axis=0)
        sound &= np.r_[True, np.diff(self.offset(_TRIALS)) > 0]
        first = int(sound.argmax())
        return _TRIALS[first : first + int(np.r_[sound[first:], False].argmin())]

    def reaches_offset(self) -> bool:
        offsets = self.offset(self.workable())
        return len(offsets) > 1 and bool(offsets[0] <= self.given.offset <= offsets[-1])

    def solve(self) -> float:
        """ε for the given offset. Refuses data with no solution, and names the range that has one."""
        if self.given.offset < _LEAST_OFFSET * self.given.d2:
            raise refusal("gear.offset", "hypoid.no_offset")
        if not self.reaches_offset():
            raise self._no_solution()
        trials = self.workable()
        return float(bisect(lambda angle: self.given.offset - self.offset(angle), float(trials[0]), float(trials[-1])))

    def _no_solution(self) -> DrawgearError:
        given = self.given
        keys = ("gear.offset", "gear.d2", "gear.sigma", "gear.beta1", "gear.z1", "gear.z2")
        angles = [] if given.delta2 is None else self._working("delta2", range(1, int(FLATTEST_CONE) + 1))
        if angles:
            return refusal("gear.delta2", "hypoid.delta2_out_of_reach", keys=keys, least=angles[0], largest=angles[-1])
        offsets = self.offset(self.workable())
        if len(offsets) > 1:
            largest = math.floor(offsets[-1] * 100) / 100
            least = math.ceil(offsets[0] * 100) / 100
            advice = message("hypoid.advice.offset_up_to", largest=largest)
            if least:
                advice = message("hypoid.advice.offset_between", least=least, largest=largest)
            return refusal("gear.offset", "hypoid.offset_out_of_reach", keys=keys[1:], advice=advice)
        advice = message("hypoid.advice.usual_data")
        if angles := self._working("sigma", range(10, 171)):
            advice = message("hypoid.advice.sigma_between", least=angles[0], largest=angles[-1])
        return refusal("gear.sigma", "hypoid.no_cones", keys=keys, advice=advice)

    def _working(self, key: str, values: range) -> list[int]:
        """Those values of one key that give a solution."""
        changes: list[dict[str, Any]] = [{key: value} for value in values]
        return [change[key] for change in changes if ConeSearch(replace(self.given, **change)).reaches_offset()]
