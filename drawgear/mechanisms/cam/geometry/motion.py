"""The follower's travel s and its derivatives by the cam's angle φ, over one turn."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from drawgear.core.numeric import Floats
from drawgear.mechanisms.cam.geometry.laws import Law

RISE, FAR_DWELL, FALL, NEAR_DWELL = range(4)

# The middle is taken from both sides, as the parabolic law's s″ jumps there.
_DENSE = np.r_[np.linspace(0, 0.5, 501), np.linspace(0.5 + 1e-12, 1, 501)]
_JUMP = np.linspace(0, 1, 120, endpoint=False)
# The least phase angle in degrees, and the parts that it is divided into.
_PARTS = ((60, 8), (45, 6), (24, 4), (0, 2))


@dataclass(frozen=True)
class States:
    """Instants of the motion, one array element each. A rocker's s is the arc l·ψ of its roller's centre."""

    phi: Floats
    s: Floats
    ds: Floats  # s′, mm/rad
    dds: Floats  # s″, mm/rad²; infinite within a shock
    phase: NDArray[np.int_]

    def __getitem__(self, which: slice | list[int] | NDArray[np.int_] | NDArray[np.bool_]) -> States:
        return States(*(getattr(self, field.name)[which] for field in fields(self)))

    @classmethod
    def joined(cls, parts: Iterable[States]) -> States:
        parts = list(parts)
        return cls(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(cls)))

    @property
    def smooth(self) -> States:
        """Those outside the shocks."""
        return self[np.isfinite(self.dds)]


@dataclass(frozen=True)
class Motion:
    h: float
    rise: float
    dwell: float
    fall: float
    rise_law: Law
    fall_law: Law

    @property
    def spans(self) -> tuple[float, float, float, float]:
        """The four phase angles."""
        rest = math.tau - self.rise - self.dwell - self.fall
        return self.rise, self.dwell, self.fall, rest if rest > 1e-9 else 0.0

    @property
    def phases(self) -> tuple[int, ...]:
        """Those that last."""
        return tuple(phase for phase, span in enumerate(self.spans) if span)

    @property
    def has_shocks(self) -> bool:
        return self.rise_law.has_shocks or self.fall_law.has_shocks

    def start(self, phase: int) -> float:
        return sum(self.spans[:phase])

    def law(self, phase: int) -> Law:
        return self.rise_law if phase == RISE else self.fall_law

    def during(self, phase: int, k: Floats) -> States:
        """After the shares k of a phase Φ: s = h·f on the rise and h·(1 − f) on the fall, with d/dφ = (1/Φ)·d/dk."""
        span = self.spans[phase]
        still = np.zeros_like(k)
        s = still + (self.h if phase in (FAR_DWELL, FALL) else 0)
        ds = still
        dds = still
        if phase in (RISE, FALL):
            f, df, ddf = self.law(phase).shares(k)
            travel = self.h if phase == RISE else -self.h
            s = s + travel * f
            ds = travel * df / span
            dds = travel * ddf / span**2
        return States(self.start(phase) + k * span, s, ds, dds, np.full(len(k), phase))

    def at(self, phi: Floats) -> States:
        """At ascending angles from 0 to 2π; a boundary belongs to the phase that it begins."""
        owner = np.searchsorted([self.start(phase) - 1e-9 for phase in self.phases], phi) - 1
        return States.joined(
            self.during(phase, (phi[owner == index] - self.start(phase)) / self.spans[phase])
            for index, phase in enumerate(self.phases)
        )

    @cached_property
    def turn(self) -> States:
        """The whole turn, densely. In a shock s′ runs through every value of its jump while φ and s stand."""
        parts = []
        for phase in self.phases:
            states = self.during(phase, _DENSE)
            if phase in (RISE, FALL) and self.law(phase).has_shocks:
                parts += [_shock(states, 0, _JUMP, 1), states, _shock(states, -1, _JUMP[::-1], -1)]
            else:
                parts.append(states)
        return States.joined(parts)

    def parts(self, phase: int) -> int:
        """Into how many equal parts the sheet divides a stroke."""
        degrees = round(math.degrees(self.spans[phase]), 6)
        return next(parts for least, parts in _PARTS if degrees >= least)

    @cached_property
    def positions(self) -> States:
        """The numbered positions, from 0 at the start of the rise to the end of the fall."""
        rise = self.during(RISE, np.linspace(0, 1, self.parts(RISE) + 1))
        fall = self.during(FALL, np.linspace(0, 1, self.parts(FALL) + 1))
        return States.joined([rise, fall if self.dwell else fall[1:]])


def _shock(states: States, index: int, shares: Floats, sign: int) -> States:
    held = states[np.full(len(shares), index)]
    infinite = np.copysign(np.inf, sign * held.ds)
    return States(held.phi, held.s, held.ds * shares, infinite, held.phase)
