"""The follower's travel s and its derivatives by the cam's angle φ, over one turn."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from drawgear.core.numeric import Floats
from drawgear.mechanisms.cam.geometry.diagram import diagram_law
from drawgear.mechanisms.cam.geometry.laws import LAWS, Law
from drawgear.mechanisms.cam.schema import CamTable

RISE, FAR_DWELL, FALL, NEAR_DWELL = range(4)

_STEPS = 1000  # of a phase
_JUMP = np.linspace(0, 1, 120, endpoint=False)
# The least phase angle in degrees, and the parts that it is divided into: with one rise, and with several.
_PARTS = ((60, 8), (45, 6), (24, 4), (0, 2))
_FEWER_PARTS = ((75, 6), (36, 4), (0, 2))


@dataclass(frozen=True)
class States:
    """Instants of the motion, one array element each. A rocker's s is the arc l·ψ of its roller's centre."""

    phi: Floats
    s: Floats
    ds: Floats  # s′, mm/rad
    dds: Floats  # s″, mm/rad²; infinite within a shock
    phase: NDArray[np.int_]  # its kind, RISE to NEAR_DWELL
    lobe: NDArray[np.int_]  # which rise of the turn it is or follows, from 0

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

    def within(self, phase: Phase) -> States:
        return self[(self.phase == phase.kind) & (self.lobe == phase.lobe)]

    def sparse(self, step: int) -> States:
        """Every so many, and both sides of each jump in s″."""
        kept = np.arange(len(self.phi)) % step == 0
        seams = np.flatnonzero(np.abs(np.diff(self.phi)) < 1e-9)
        kept[np.r_[seams, seams + 1, -1]] = True
        return self[kept]


@dataclass(frozen=True)
class Phase:
    kind: int
    lobe: int
    start: float
    span: float
    level: float  # s at its start
    travel: float = 0.0  # negative on a fall
    law: Law = LAWS["uniform"]  # a dwell's is that of no travel

    @property
    def end(self) -> float:
        return self.start + self.span

    @property
    def has_shocks(self) -> bool:
        return bool(self.travel) and self.law.has_shocks

    def during(self, k: Floats) -> States:
        """After the shares k of it: s = s₀ + travel·f, with d/dφ = (1/Φ)·d/dk."""
        f, df, ddf = self.law.shares(k)
        return States(
            self.start + k * self.span,
            self.level + self.travel * f,
            self.travel * df / self.span,
            self.travel * ddf / self.span**2,
            np.full(len(k), self.kind),
            np.full(len(k), self.lobe),
        )

    @property
    def dense(self) -> States:
        """A jump of s″ is taken from both sides. In a shock s′ runs through its jump while φ and s stand."""
        shares = [
            np.linspace(low + 1e-12 * bool(low), high, max(round(_STEPS * (high - low)), _STEPS // 10) + 1)
            for low, high in pairwise((0, *self.law.breaks, 1))
        ]
        states = self.during(np.concatenate(shares))
        if not self.has_shocks:
            return states
        return States.joined([_shock(states, 0, _JUMP, 1), states, _shock(states, -1, _JUMP[::-1], -1)])


@dataclass(frozen=True)
class Motion:
    every_phase: tuple[Phase, ...]  # four for each rise, some of which may not last

    @classmethod
    def given(cls, cam: CamTable, arm: float = 0.0) -> Motion:
        """A rocker's swing becomes the arc at `arm`. A fall goes all the way down; one of 0° is no fall."""
        diagram = {"diagram": diagram_law(cam.acceleration)} if cam.acceleration else {}
        laws = {name: law.skewed(cam.acceleration_ratio or 1) for name, law in (LAWS | diagram).items()}
        phases: list[Phase] = []
        start = 0.0
        level = 0.0
        for lobe, near_dwell in enumerate(_near_dwells(cam)):
            stroke, rise, dwell, fall, law, fall_law = (
                cam.each(name)[lobe] for name in ("stroke", "rise", "dwell", "fall", "law", "fall_law")
            )
            lift = arm * math.radians(stroke) if arm else stroke
            drop = level + lift if fall else 0.0
            for kind, degrees, travel, name in (
                (RISE, rise, lift, law),
                (FAR_DWELL, dwell, 0.0, "uniform"),
                (FALL, fall, -drop, fall_law),
                (NEAR_DWELL, near_dwell, 0.0, "uniform"),
            ):
                phases.append(Phase(kind, lobe, start, math.radians(degrees), level, travel, laws[name]))
                start = phases[-1].end
                level += travel
        return cls(tuple(phases))

    @cached_property
    def phases(self) -> tuple[Phase, ...]:
        """Those that last."""
        return tuple(phase for phase in self.every_phase if phase.span)

    @cached_property
    def strokes(self) -> tuple[Phase, ...]:
        """The rises and the falls."""
        return tuple(phase for phase in self.phases if phase.travel)

    @property
    def rises(self) -> int:
        return self.every_phase[-1].lobe + 1

    @property
    def h(self) -> float:
        """The largest s."""
        return max(phase.level for phase in self.every_phase)

    @property
    def has_shocks(self) -> bool:
        return any(phase.has_shocks for phase in self.strokes)

    @property
    def top_speed(self) -> float:
        """The largest |s′|."""
        return max(phase.law.speed * abs(phase.travel) / phase.span for phase in self.strokes)

    @property
    def top_acceleration(self) -> float:
        """The largest |s″|."""
        return max(phase.law.acceleration * abs(phase.travel) / phase.span**2 for phase in self.strokes)

    @property
    def separation(self) -> float:
        """The largest −s″: it slows a rise, or speeds up a fall."""
        return max(phase.law.peaks()[phase.travel > 0] * abs(phase.travel) / phase.span**2 for phase in self.strokes)

    def mapped(self, factor: float, shift: float = 0.0) -> Motion:
        """With factor·s + shift for s. The phases keep their names, whichever way they now go."""
        return Motion(
            tuple(
                replace(phase, level=factor * phase.level + shift, travel=factor * phase.travel)
                for phase in self.every_phase
            )
        )

    def at(self, phi: Floats) -> States:
        """At ascending angles from 0 to 2π; a boundary belongs to the phase that it begins."""
        owner = np.searchsorted([phase.start - 1e-9 for phase in self.phases], phi) - 1
        return States.joined(
            phase.during((phi[owner == index] - phase.start) / phase.span) for index, phase in enumerate(self.phases)
        )

    @cached_property
    def turn(self) -> States:
        """The whole turn, densely."""
        return States.joined(phase.dense for phase in self.phases)

    @cached_property
    def sparse_turn(self) -> States:
        """Enough of it to sift sizes by."""
        return self.turn.smooth.sparse(10)

    def parts(self, phase: Phase) -> int:
        """Into how many equal parts the sheet divides a stroke."""
        degrees = round(math.degrees(phase.span), 6)
        return next(parts for least, parts in (_PARTS if self.rises == 1 else _FEWER_PARTS) if degrees >= least)

    @cached_property
    def first_numbers(self) -> tuple[int, ...]:
        """The number of the position that begins each stroke. Strokes with no dwell between them share one."""
        numbers = [0]
        for before, after in pairwise(self.strokes):
            numbers.append(numbers[-1] + self.parts(before) + (after.start > before.end))
        return tuple(numbers)

    @cached_property
    def positions(self) -> States:
        """The numbered positions, from 0 at the start of the first rise to the end of the last fall."""
        parts = []
        count = 0
        for phase, first in zip(self.strokes, self.first_numbers, strict=True):
            parts.append(phase.during(np.linspace(0, 1, self.parts(phase) + 1))[count - first :])
            count = first + self.parts(phase) + 1
        return States.joined(parts)

    @property
    def distinct_positions(self) -> States:
        """Less the last, where it is the first again."""
        return self.positions if self.every_phase[-1].span else self.positions[:-1]


def _near_dwells(cam: CamTable) -> list[float]:
    """In degrees. Unless they are typed, the falls share what is left of the turn equally."""
    rest = 360 - sum(sum(cam.each(name)) for name in ("rise", "dwell", "fall"))
    if cam.near_dwell is None:
        falls = cam.each("fall")
        dwells = [rest / np.count_nonzero(falls) if fall else 0.0 for fall in falls]
    else:
        dwells = list(cam.each("near_dwell")[: cam.rises - 1])
        dwells.append(rest - sum(dwells))
    return [float(dwell) if dwell > 1e-7 else 0.0 for dwell in dwells]


def _shock(states: States, index: int, shares: Floats, sign: int) -> States:
    held = states[np.full(len(shares), index)]
    return replace(held, ds=held.ds * shares, dds=np.copysign(np.inf, sign * held.ds))
