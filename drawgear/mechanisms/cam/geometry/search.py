"""The search for a centre that passes every check, when the pressure angle is not the only one that binds."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.mechanisms.cam.geometry.centre import STEPS, Placing, lowest
from drawgear.mechanisms.cam.geometry.common import ROLLER_OF_RHO, round_up
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.region import Region
from drawgear.mechanisms.cam.schema import MAX_RADIUS

_GROWTH = 1.02  # of r0 from one try to the next
_SPARSE = 10  # every so many instants serve to sift the centres
_DIRECTIONS = 48


@dataclass(frozen=True)
class Search:
    placing: Placing
    made: Callable[[complex], CamDesign]  # the cam about a centre
    roller: float  # 0 where it is yet to be chosen

    def least_from(self, least: float) -> CamDesign | None:
        """At the least whole r0 from `least` up."""
        failed = round_up(least) - 1
        while failed < MAX_RADIUS:
            r0 = max(failed + 1, math.floor(failed * _GROWTH))
            if design := self.at(r0):
                skipped = (self.at(each) for each in np.arange(failed + 1, r0).tolist())
                return next(filter(None, skipped), design)
            failed = r0
        return None

    def at(self, r0: float) -> CamDesign | None:
        for centre in self._centres(r0):
            if self._strain(np.array([centre]))[0] > 1 + 1e-9:
                continue
            design = self.made(centre)
            if design.base_radius < design.hub:
                return None
            if design.is_sound:
                return design
        return None

    def _centres(self, r0: float) -> Iterator[complex]:
        """Best first: that of the least pressure angle, then that with the most in hand, rounded ever finer."""
        placing = self.placing
        if placing.lateral is not None:
            if (centre := placing.centre_at(r0, placing.lateral)) is not None:
                yield centre
            return

        def strain(directions: Floats) -> Floats:
            return self._strain(r0 * np.exp(1j * directions))

        directions = np.linspace(-math.pi, 0, _DIRECTIONS + 1)
        near = int(strain(directions[1:-1]).argmin())
        best = r0 * np.exp(1j * lowest(strain, directions[near], directions[near + 2], rounds=3))
        if self._strain(np.array([best]))[0] > 1:
            return
        yield placing.at(r0)
        for step in STEPS:
            centre = placing.centre_at(r0, round(round(placing.lateral_of(best) / step) * step, 3))
            if centre is not None:
                yield centre

    @cached_property
    def _region(self) -> Region:
        region = self.placing.region
        return replace(region, states=region.states.sparse(_SPARSE))

    @cached_property
    def _sample(self) -> CamDesign:
        """Any one of these cams, for its motion and closure."""
        return self.made(-1j * MAX_RADIUS)

    def _strain(self, centres: Points) -> Floats:
        """The largest share of its limit that the pressure angle or the roller takes; at most 1 for a sound cam."""
        strain = self._region.worst_angle(centres) / self._region.limit
        if not self.roller:
            return strain
        first = self._sample.disc
        for disc in self._sample.discs[:2]:
            own = -centres.conj() if disc is self._sample.second else centres
            curvature = disc.guide.pitch_curvature(disc.motion.sparse_turn, own[:, None])
            strain = np.maximum(strain, self.roller * curvature.max(axis=1) / ROLLER_OF_RHO)
            if first.groove and not first.motion.has_shocks:
                strain = np.maximum(strain, -self.roller * curvature.min(axis=1))
        return strain
