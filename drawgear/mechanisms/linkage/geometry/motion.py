"""The linkage solved group by group, in closed form, for any array of crank angles.

Derivatives are by the crank's angle φ, anticlockwise: mm/rad and mm/rad² for points and slides.
Where a group cannot be assembled its figures are nan.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.mechanisms.linkage.geometry.model import (
    CRANK,
    FRAME,
    Chain,
    Crank,
    Fixed,
    Guide,
    Hinge,
    Lever,
    OnLink,
    Slider,
    Slot,
    Yoke,
)

MM_PER_M = 1000.0
MIDDLE = 0.5  # the share of a link's length at which its centre of mass lies, unless given


@dataclass(frozen=True)
class Varying:
    """A point, an angle or a distance, with its first and second derivatives by φ."""

    value: Any
    first: Any
    second: Any

    def rate(self, omega: Any) -> Any:
        """Per second, when the crank turns at `omega` rad/s."""
        return self.first * omega

    def acceleration(self, omega: Any, eps: Any = 0.0) -> Any:
        return self.second * omega**2 + self.first * eps

    def __add__(self, other: Varying) -> Varying:
        return Varying(self.value + other.value, self.first + other.first, self.second + other.second)

    def __sub__(self, other: Varying) -> Varying:
        return self + other * -1

    def __mul__(self, factor: complex) -> Varying:
        return Varying(self.value * factor, self.first * factor, self.second * factor)


@dataclass(frozen=True)
class Motion:
    """`angles` are by link: from a bar's first point to its second, along a guide, or along a block's slot.

    `slides` are by the links of a sliding joint, as in `Joint.links`. Each is the distance of the block or
    slider along its own angle: from the guide's given point, the lever's pivot, a slot's first point, or the
    ram's point.
    """

    chain: Chain
    phi: Floats
    points: dict[str, Varying] = field(default_factory=dict)
    angles: dict[int, Varying] = field(default_factory=dict)
    slides: dict[tuple[int, int], Varying] = field(default_factory=dict)

    def carried(self, link: int, at: Any) -> Varying:
        """The point of a link that is passing through `at`."""
        if link == FRAME:
            return _still(at, self.phi)
        origin = self.points[self.chain.links[link].points[0]]
        return origin + _turning(at - origin.value, self.angles[link])

    def ends(self, link: int) -> tuple[str, str]:
        """A link's first point and the one farthest from it: its whole length."""
        names = self.chain.links[link].points
        origin = self.points[names[0]].value
        return names[0], max(names, key=lambda name: np.abs(self.points[name].value - origin).max())

    def centre(self, link: int, share: float = MIDDLE) -> Varying:
        """The point at that share of the link's whole length. A slider's or a block's is its own point."""
        first, last = (self.points[name] for name in self.ends(link))
        return first + (last - first) * share


def solve(chain: Chain, phi: Any) -> Motion:
    """`phi` is one crank angle or an array of them, in radians from +x; the figures have its shape."""
    motion = Motion(chain, np.asarray(phi, dtype=float))
    motion.angles[FRAME] = _still(0.0, motion.phi)
    with np.errstate(invalid="ignore", divide="ignore"):
        for point in chain.points:
            motion.points[point.name] = _SOLVERS[type(point)](point, motion)
    return motion


def _still(value: Any, phi: Floats) -> Varying:
    zero = np.zeros_like(phi) * value
    return Varying(value + zero, zero, zero)


def _turning(arm: Any, angle: Varying) -> Varying:
    """A vector that is fixed in a turning link."""
    return Varying(arm, 1j * angle.first * arm, (1j * angle.second - angle.first**2) * arm)


def _resolve(vector: Any, one: Any, other: Any) -> tuple[Any, Any]:
    """The real x and y of x·one + y·other = vector.

    >>> [float(part) for part in _resolve(3 + 4j, 1, 2j)]
    [3.0, 2.0]
    """
    area = (np.conj(one) * other).imag
    return (np.conj(vector) * other).imag / area, (np.conj(one) * vector).imag / area


def _guided(guide: Guide, slide: Varying, link: int, motion: Motion) -> Varying:
    motion.angles[link] = _still(guide.angle, motion.phi)
    motion.slides[FRAME, link] = slide
    return _still(guide.through, motion.phi) + slide * guide.direction


def _fixed(point: Fixed, motion: Motion) -> Varying:
    return _still(point.at, motion.phi)


def _crank(point: Crank, motion: Motion) -> Varying:
    phi = motion.phi
    motion.angles[CRANK] = Varying(phi, np.ones_like(phi), np.zeros_like(phi))
    return motion.points[point.pivot] + _turning(point.length * np.exp(1j * phi), motion.angles[CRANK])


def _on_link(point: OnLink, motion: Motion) -> Varying:
    first = motion.points[point.first]
    towards = motion.points[point.second].value - first.value
    arm = towards / np.abs(towards) * point.length * np.exp(1j * point.angle)
    return first + _turning(arm, motion.angles[point.link])


def _hinge(group: Hinge, motion: Motion) -> Varying:
    start = motion.points[group.first]
    base = motion.points[group.second] - start
    near, far = group.lengths
    distance = np.abs(base.value)
    along = (near**2 - far**2 + distance**2) / (2 * distance)
    across = group.side * np.sqrt(near**2 - along**2)
    one = (along + 1j * across) * base.value / distance
    other = one - base.value
    rates = _resolve(base.first, 1j * one, -1j * other)
    known = base.second + rates[0] ** 2 * one - rates[1] ** 2 * other
    changes = _resolve(known, 1j * one, -1j * other)
    for link, bar, rate, change in zip(group.links, (one, other), rates, changes, strict=True):
        motion.angles[link] = Varying(np.angle(bar), rate, change)
    return start + _turning(one, motion.angles[group.links[0]])


def _slider(group: Slider, motion: Motion) -> Varying:
    pin = motion.points[group.pin]
    direction = group.guide.direction
    local = (pin.value - group.guide.through) / direction
    ahead = group.side * np.sqrt(group.length**2 - local.imag**2)
    rod = (ahead - 1j * local.imag) * direction
    speed, rate = _resolve(pin.first, direction, -1j * rod)
    gain, change = _resolve(pin.second - rate**2 * rod, direction, -1j * rod)
    motion.angles[group.links[0]] = Varying(np.angle(rod), rate, change)
    return _guided(group.guide, Varying(local.real + ahead, speed, gain), group.links[1], motion)


def _lever(group: Lever, motion: Motion) -> Varying:
    pivot = motion.points[group.pivot]
    reach = motion.points[group.block] - pivot
    distance = np.abs(reach.value)
    direction = reach.value / distance
    speed, rate = _resolve(reach.first, direction, 1j * reach.value)
    known = reach.second + rate**2 * reach.value - 2j * rate * speed * direction
    gain, change = _resolve(known, direction, 1j * reach.value)
    angle = Varying(np.angle(direction), rate, change)
    for link in group.links:
        motion.angles[link] = angle
    motion.slides[group.links] = Varying(distance, speed, gain)
    return pivot + _turning(group.length * direction, angle)


def _slot(group: Slot, motion: Motion) -> Varying:
    start = motion.points[group.first]
    line = motion.points[group.second].value - start.value
    line = line / np.abs(line)
    turn = motion.angles[group.carrier]
    direction = group.guide.direction
    travel, distance = _resolve(start.value - group.guide.through, direction, -line)
    under = start + _turning(distance * line, turn)
    speed, slip = _resolve(under.first, direction, -line)
    gain, slip_gain = _resolve(under.second + 2j * turn.first * slip * line, direction, -line)
    block, slider = group.links
    motion.angles[block] = Varying(np.angle(line), turn.first, turn.second)
    motion.slides[group.carrier, block] = Varying(distance, slip, slip_gain)
    return _guided(group.guide, Varying(travel, speed, gain), slider, motion)


def _yoke(group: Yoke, motion: Motion) -> Varying:
    pin = motion.points[group.pin] - _still(group.guide.through, motion.phi)
    axes = (group.guide.direction, group.slot_direction)
    parts = [_resolve(vector, *axes) for vector in (pin.value, pin.first, pin.second)]
    block, ram = group.links
    motion.angles[block] = _still(group.guide.angle + group.slant, motion.phi)
    motion.slides[group.links] = Varying(*(part[1] for part in parts))
    return _guided(group.guide, Varying(*(part[0] for part in parts)), ram, motion)


_SOLVERS: dict[type, Any] = {
    Fixed: _fixed,
    Crank: _crank,
    OnLink: _on_link,
    Hinge: _hinge,
    Slider: _slider,
    Lever: _lever,
    Slot: _slot,
    Yoke: _yoke,
}
