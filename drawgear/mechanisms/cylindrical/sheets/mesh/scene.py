"""A pair on the paper: the line of centres is horizontal, the pinion is on the left and drives anticlockwise.

A place on a gear is a `height` above its working pitch circle, towards its tips, and a `run` along that circle
from the pole, towards the side of its working flanks. Both are in mm of paper, and both stay finite for a rack,
so one drawing serves an external wheel, a ring and a rack.
"""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from drawgear.core.numeric import Points
from drawgear.geometry.flank import Flank
from drawgear.geometry.gear import STRAIGHT, Gear
from drawgear.geometry.mesh import Mesh
from drawgear.layout.shapes.drawing import Arc, Polyline
from drawgear.layout.shapes.layers import Layer

# The teeth that are drawn of each gear, in the order of rising run.
NUMBERED_TOOTH = -1  # carries the points of the note's table, and the thicknesses
TOUCHING_TOOTH = 0
DIAGRAM_TOOTH = 1  # carries the circular diagram
TEETH_DRAWN = (NUMBERED_TOOTH, TOUCHING_TOOTH, DIAGRAM_TOOTH)


@dataclass(frozen=True)
class Scene:
    mesh: Mesh
    pole: complex
    scale: float

    @cached_property
    def heading(self) -> complex:
        """Of the line of action, from B1 to B2."""
        return cmath.rect(1, math.pi / 2 - self.mesh.pair.alpha_w)

    def along(self, at: Any) -> Any:
        """The point of the line of action at l = `at`."""
        return self.pole + self.scale * at * self.heading

    @property
    def contact(self) -> float:
        """The l at which the teeth touch: the pole, unless the path of contact misses it."""
        mesh = self.mesh
        return 0.0 if mesh.pole_is_active else (mesh.start + mesh.end) / 2

    @cached_property
    def pitch(self) -> float:
        """On the working pitch circles."""
        pair = self.mesh.pair
        return float(self.scale * pair.pb / math.cos(pair.alpha_w))

    @property
    def tooth_height(self) -> float:
        return float(self.mesh.pair.h * self.scale)

    @cached_property
    def members(self) -> tuple["Member", "Member"]:
        return Member(self, 0), Member(self, 1)


@dataclass(frozen=True)
class Member:
    """The pinion (index 0), or the wheel, ring or rack (1)."""

    scene: Scene
    index: int

    @property
    def number(self) -> int:
        return self.index + 1

    @property
    def flank(self) -> Flank:
        return self.scene.mesh.flanks[self.index]

    @property
    def gear(self) -> Gear:
        return self.flank.gear

    @property
    def mate(self) -> "Member":
        return self.scene.members[1 - self.index]

    @property
    def facing(self) -> int:
        """Where its teeth point at the pole: +1 to the right. Its run rises with l if +1, and falls if −1."""
        return -1 if self.index else 1

    @property
    def is_rack(self) -> bool:
        return self.gear.sign == STRAIGHT

    @cached_property
    def rw(self) -> float:
        return float(self.scene.mesh.pair.rw(self.gear))

    @cached_property
    def curvature(self) -> float:
        """Of its working pitch circle on the paper: negative for a ring, zero for a rack."""
        return 0.0 if self.is_rack else self.gear.sign / (self.rw * self.scene.scale)

    @property
    def centre(self) -> complex | None:
        return None if self.is_rack else self.scene.pole - self.facing / self.curvature

    @property
    def tangent_at(self) -> float:
        """The l of its point N; infinite for a rack."""
        pair = self.scene.mesh.pair
        return float(pair.wheel_outward * pair.pn2 if self.index else -pair.n1p)

    @cached_property
    def root(self) -> float:
        return float(self.height(self.gear.rf))

    @cached_property
    def tip(self) -> float:
        return float(self.height(self.gear.ra))

    @property
    def body(self) -> float:
        """How deep its metal is under the roots."""
        return self.root + 1 / self.curvature if self.curvature > 0 else math.inf

    @property
    def half_turn(self) -> float:
        """The run of half a revolution."""
        return math.pi / abs(self.curvature) if self.curvature else math.inf

    @property
    def active_ends(self) -> tuple[float, float]:
        """The l at which L and M, the root and tip ends of its active profile, are in contact."""
        mesh = self.scene.mesh
        return (mesh.end, mesh.start) if self.index else (mesh.start, mesh.end)

    def circles(self) -> dict[str, float]:
        """True radii by the index of their symbol. A rack has lines, and no base one."""
        gear = self.gear
        radii = {"f": float(gear.rf), "": gear.r, "w": self.rw, "a": float(gear.ra)}
        if math.isclose(gear.r, self.rw, abs_tol=1e-6 * gear.m):
            del radii[""]
        if not self.is_rack:
            radii["b"] = gear.rb
        return radii

    def height(self, radius: Any) -> Any:
        return self.gear.outward * (radius - self.rw) * self.scene.scale

    def stretch(self, height: Any) -> Any:
        """Millimetres of arc at that height for one of run."""
        return 1 + self.curvature * height

    def at(self, height: Any, run: Any) -> Any:
        k = self.curvature
        local = ((1 + k * height) * np.exp(1j * k * run) - 1) / k if k else height + 1j * run
        return self.scene.pole + self.facing * local

    def up(self, run: float) -> complex:
        """The direction of rising height there; times i, that of rising run."""
        return self.facing * cmath.rect(1, self.curvature * run)

    def locate(self, point: Any) -> tuple[Any, Any]:
        """The height and the run of a point of the paper."""
        k = self.curvature
        local = (point - self.scene.pole) * self.facing
        if not k:
            return np.real(local), np.imag(local)
        return (np.abs(1 + k * local) - 1) / k, np.angle(1 + k * local) / k

    def level(self, height: float, start: float, end: float, layer: Layer) -> Arc | Polyline:
        """An arc about its centre between two runs; for a rack, a straight line."""
        if self.centre is None:
            return Polyline(self.at(height, np.array([start, end])), layer)
        low, high = self.angles(start, end)
        return Arc(self.centre, self.paper_radius(height), low, high, layer)

    def paper_radius(self, height: float) -> float:
        return float(abs(height + 1 / self.curvature))

    def angles(self, start: float, end: float) -> tuple[float, float]:
        """Of two runs about its centre, the smaller first."""
        to_pole = 0.0 if self.facing * self.curvature > 0 else math.pi
        low, high = sorted(float(to_pole + self.curvature * run) for run in (start, end))
        return low, min(high, low + math.tau)

    def from_tooth(self, points: Any) -> tuple[Any, Any]:
        """The heights of points given as the Flank gives them, and their runs from the tooth's axis."""
        scale = self.scene.scale
        if self.is_rack:
            return self.height(np.imag(points)), np.real(points) * scale
        return self.height(np.abs(points)), np.angle(1j / points) * self.rw * scale

    @cached_property
    def _touching_axis(self) -> float:
        scene = self.scene
        touching = self.flank.involute_at(scene.mesh.roll(self.index, scene.contact))
        return float(self.locate(scene.along(scene.contact))[1] - self.from_tooth(touching)[1])

    def axis(self, tooth: float) -> float:
        """The run of a tooth's axis."""
        return self._touching_axis + tooth * self.scene.pitch

    def profile(self, at: Any, tooth: int = TOUCHING_TOOTH) -> tuple[Any, Any]:
        """The height and the run of the point of a working flank that is in contact at l = `at`."""
        height, run = self.locate(self.scene.along(at))
        return height, run + self.rolled(at) + tooth * self.scene.pitch

    def rolled(self, at: Any) -> Any:
        """The run of the point of its pitch circle that is at the pole when the touching tooth works at l = `at`."""
        scene = self.scene
        return -self.facing * (at - scene.contact) * scene.scale / math.cos(scene.mesh.pair.alpha_w)

    def base_point(self, at: float) -> tuple[float, float]:
        """The height and the run at which the normal through that point of the profile touches the base circle."""
        height, run = self.locate(self.scene.along(self.tangent_at))
        return float(height), float(run + self.rolled(at))

    def active_profile(self) -> Points:
        heights, sides = self.from_tooth(self.flank.involute(*self.scene.mesh.active_rolls(self.index)))
        return self.at(heights, self.axis(TOUCHING_TOOTH) + sides)

    def outline(self) -> Points:
        heights, sides = self.from_tooth(self.flank.tooth)
        teeth = [self.at(heights, self.axis(tooth) - sides) for tooth in TEETH_DRAWN]
        return np.concatenate([teeth[0][:1], *(tooth[1:] for tooth in teeth)])

    def half_width(self, heights: Any) -> Any:
        """Of a tooth, as a run; negative above its tip."""
        levels, sides = self.from_tooth(np.r_[self.flank.fillet, self.flank.table()[1]])
        return np.interp(heights, levels, sides, right=-math.inf)
