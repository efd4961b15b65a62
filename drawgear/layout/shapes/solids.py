"""Cylinders, cones and hyperboloids in parallel projection, with their hidden lines found exactly."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Flags, Floats, Points, thin_out
from drawgear.layout.shapes.drawing import Drawing
from drawgear.layout.shapes.layers import Layer

_AROUND = np.linspace(0, math.tau, 721)
_ALONG = 241  # points of a line
_GRAZE = 1e-7  # of a body's size squared: a ray that goes no deeper only touches it
_SMOOTH = 1e-4  # of a curve's size: how far its chords may stray


@dataclass(frozen=True, eq=False)
class Revolution:
    """A solid whose radius at s along its unit axis is √(throat² + (s · slope)²), from `start` to `end`."""

    origin: Floats
    axis: Floats
    start: float
    end: float
    throat: float = 0.0
    slope: float = 0.0

    def radius(self, along: Floats) -> Floats:
        return np.hypot(self.throat, along * self.slope)

    def circle(self, along: float, radius: float) -> Floats:
        return self._points(np.full_like(_AROUND, along), np.full_like(_AROUND, radius), _AROUND, _square_to(self.axis))

    def rims(self) -> list[Floats]:
        return [self.circle(along, float(self.radius(np.array(along)))) for along in (self.start, self.end)]

    def silhouettes(self, eye: Floats) -> Iterator[Floats]:
        """The curves along which rays in that direction touch its side."""
        lengthwise = float(eye @ self.axis)
        across = eye - lengthwise * self.axis
        size = float(np.linalg.norm(across))
        if size < 1e-9:
            return
        along = np.linspace(self.start, self.end, 4 * _ALONG)
        radius = np.maximum(self.radius(along), 1e-12)
        cosine = along * self.slope**2 / radius * lengthwise / size
        for run in _runs(np.abs(cosine) <= 1):
            angle = np.arccos(cosine[run])
            for side in (angle, -angle):
                yield self._points(along[run], radius[run], side, across / size)

    def hides(self, points: Floats, eye: Floats) -> Flags:
        """Whether the ray from each point towards the eye passes through the solid."""
        relative = points - self.origin
        along = relative @ self.axis
        climb = float(eye @ self.axis) or 1e-12
        size = float(self.radius(np.array([self.start, self.end])).max()) + self.end - self.start
        skin = 1e-6 * size
        ends = np.array([(self.start + skin - along) / climb, (self.end - skin - along) / climb])
        first = np.maximum(ends.min(axis=0), 0)
        last = np.minimum(ends.max(axis=0), 100 * size)
        # Along a ray, the squared distance from the axis less the squared radius is a t² + 2 b t + c.
        spread = 1 + self.slope**2
        a = 1 - spread * climb**2 or 1e-12
        b = relative @ eye - spread * along * climb
        c = (relative**2).sum(axis=1) - spread * along**2 - self.throat**2
        trials = np.array([first, last, np.clip(-b / a, first, last)])
        depth = (a * trials**2 + 2 * b * trials + c).min(axis=0)
        return (first < last) & (depth < -_GRAZE * size**2)

    def _points(self, along: Floats, radius: Floats, angle: Floats, first: Floats) -> Floats:
        outwards = np.outer(np.cos(angle), first) + np.outer(np.sin(angle), np.cross(self.axis, first))
        return self.origin + np.outer(along, self.axis) + radius[:, None] * outwards


@dataclass(frozen=True, eq=False)
class Projection:
    """`right` and `up` are the unit vectors of space that run along the paper's x and y."""

    right: Floats
    up: Floats

    @classmethod
    def seen_from(cls, azimuth: float, elevation: float) -> "Projection":
        """With z upright on the paper."""
        right = np.array([-math.sin(azimuth), math.cos(azimuth), 0])
        level = np.array([math.cos(azimuth), math.sin(azimuth), 0])
        return cls(right, np.array([0, 0, math.cos(elevation)]) - math.sin(elevation) * level)

    @property
    def eye(self) -> Floats:
        return np.cross(self.right, self.up)

    def of(self, points: Floats) -> Points:
        return points @ self.right + 1j * (points @ self.up)

    def hidden(self, points: Floats, bodies: Sequence[Revolution]) -> Flags:
        flags = np.zeros(len(points), bool)
        for body in bodies:
            flags |= body.hides(points, self.eye)
        return flags

    def draw(self, drawing: Drawing, curve: Floats, shown: Flags, layer: Layer) -> None:
        flat = self.of(curve)
        tolerance = _SMOOTH * float(np.abs(flat - flat[0]).max())
        for run in _runs(shown):
            drawing.polyline(thin_out(flat[run], tolerance), layer)

    def outlines(self, parts: Sequence[Sequence[Revolution]], seen: Layer, covered: Layer | None = None) -> Drawing:
        """In true size. A part is one or more solids; what another part covers of its first goes on `covered`."""
        drawing = Drawing()
        for part in parts:
            others = [body for other in parts if other is not part for body in other]
            for body in part:
                for curve in (*self._rims(body), *body.silhouettes(self.eye)):
                    in_front = ~self.hidden(curve, part)
                    behind = self.hidden(curve, others)
                    self.draw(drawing, curve, in_front & ~behind, seen)
                    if covered and body is part[0]:
                        self.draw(drawing, curve, in_front & behind, covered)
        return drawing

    def _rims(self, body: Revolution) -> list[Floats]:
        """Each line once: of a rim seen edge on its near half, of a cylinder seen end on its near rim."""
        facing = float(self.eye @ body.axis)
        rims = body.rims()
        if abs(facing) > 1 - 1e-9 and not body.slope:
            return [rims[facing > 0]]
        if abs(facing) > 1e-9:
            return rims
        half = np.linspace(-math.pi / 2, math.pi / 2, len(_AROUND))
        ends = (np.full_like(half, along) for along in (body.start, body.end))
        return [body._points(along, body.radius(along), half, self.eye) for along in ends]


def straight(start: Floats, end: Floats) -> Floats:
    """A line in enough points to be cut where it goes out of sight."""
    return np.linspace(start, end, _ALONG)


def _square_to(axis: Floats) -> Floats:
    other = np.cross(axis, np.eye(3)[np.abs(axis).argmin()])
    return other / np.linalg.norm(other)


def _runs(flags: Flags) -> list[slice]:
    edges = np.flatnonzero(np.diff(np.r_[False, flags, False]))
    return [slice(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if end - start > 2]
