"""The radii of one gear, fanned out beyond its last tooth. Each circle ends at its own radius, so none is crossed."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from drawgear.core.numeric import Points
from drawgear.mechanisms.cylindrical.sheets.mesh.lanes import Chain
from drawgear.mechanisms.cylindrical.sheets.mesh.scene import DIAGRAM_TOOTH, NUMBERED_TOOTH, Member

# In heights of the text.
_TEXT_LENGTH = 8.0
_TEXT_GAP = 1.6  # from the nearest circle
_SPACING = 1.9  # of neighbouring radii, where their texts are closest
_CLEAR_OF_TEETH = 2.0
_CLEAR_OF_CHAIN = 1.8
_CLEAR_OF_MATE = 5.5  # leaves room for the dimensions of its first tooth
_LEAST_BODY = 15  # of a gear that has the texts inside it

# In pitches.
_PAST_LAST_AXIS = 0.58  # clears the circular diagram
_SHORT_PUSH = 0.4


def past_teeth(member: Member, size: float) -> float:
    """The run at which its radii begin if nothing else is in their way."""
    return member.axis(DIAGRAM_TOOTH + _PAST_LAST_AXIS) + _CLEAR_OF_TEETH * size


class Ray(NamedTuple):
    name: str  # the index of the circle's symbol
    radius: float  # true size
    height: float
    run: float
    text_from: float  # the height at which its text begins
    text_side: int  # −1 if the text goes on from there into the body, +1 if towards the tips


def in_row(rays: list[Ray]) -> list[Ray]:
    """Without that of a base circle far under the teeth, which may be off the paper."""
    return [ray for ray in rays if ray.text_side == rays[-1].text_side]


@dataclass(frozen=True)
class Fan:
    member: Member
    size: float  # of the text
    limit: float  # how far from the line of centres a radius may reach
    chain: Chain
    gives_way: bool = False  # leaves the body to the chain

    @cached_property
    def rays(self) -> list[Ray]:
        """From the body outwards."""
        member = self.member
        rays = [self._ray(name, radius) for name, radius in member.circles().items()]
        rays.sort(key=lambda ray: ray.height)
        outermost = rays[-1]
        narrowest = min(member.stretch(outermost.text_from), member.stretch(self._text_end(outermost)))
        step = min(_SPACING * self.size / narrowest, member.half_turn / 10)
        rays = [ray._replace(run=place * step) for place, ray in enumerate(rays)]
        first = self._first_run(rays)
        return [ray._replace(run=first + ray.run) for ray in rays]

    def _ray(self, name: str, radius: float) -> Ray:
        """The texts stand in a row on the body or, if that is taken or too small, beyond its tips."""
        member = self.member
        height = float(member.height(radius))
        gap = _TEXT_GAP * self.size
        heights = member.height(np.array(list(member.circles().values())))
        if self.gives_way or member.body < _LEAST_BODY * self.size:
            return Ray(name, radius, height, 0.0, heights.max() + gap, 1)
        near = member.root - (_TEXT_LENGTH + 2 * _TEXT_GAP) * self.size
        if height <= near:  # a base circle far under the teeth
            return Ray(name, radius, height, 0.0, height + gap, 1)
        return Ray(name, radius, height, 0.0, heights[heights > near].min() - gap, -1)

    def _first_run(self, rays: list[Ray]) -> float:
        """Clear of its own teeth, the mate's and the chain, or as near to that as the paper allows."""
        member = self.member
        mate = member.mate
        pitch = member.scene.pitch
        least = past_teeth(member, self.size)
        runs = np.linspace(0, min(least + pitch, member.half_turn - rays[-1].run), 120)
        points = np.concatenate([self.footprint(ray, runs[:, None]) for ray in in_row(rays)], axis=1)
        on_paper = np.abs((points - member.scene.pole).imag).max(axis=1) <= self.limit
        on_paper = np.logical_and.accumulate(on_paper)
        heights, along = mate.locate(points)
        among_teeth = (heights < mate.tip + _CLEAR_OF_MATE * self.size) & (heights > mate.root - self.size)
        on_mate = among_teeth & (along > mate.axis(NUMBERED_TOOTH - 0.5) - _CLEAR_OF_MATE * self.size)
        every_ray = np.concatenate([self.footprint(ray, runs[:, None]) for ray in rays], axis=1)
        on_chain = self.chain.covers(every_ray, _CLEAR_OF_CHAIN * self.size)
        good = on_paper & (runs >= least) & ~on_mate.any(axis=1) & ~on_chain.any(axis=1)
        if not good.any():
            return float(runs[on_paper].max(initial=0))
        # A little farther on, whole radii from the centre may miss the chain too.
        better = good & (runs > self.chain.last_run) & (runs < least + _SHORT_PUSH * pitch)
        is_host = self.chain.host.index == member.index
        return float(runs[better if is_host and better.any() else good][0])

    @property
    def meets_chain(self) -> bool:
        points = np.concatenate([self.footprint(ray) for ray in self.rays])
        return bool(self.chain.covers(points, _CLEAR_OF_CHAIN * self.size).any())

    def _text_end(self, ray: Ray) -> float:
        return ray.text_from + ray.text_side * _TEXT_LENGTH * self.size

    def footprint(self, ray: Ray, turned: Any = 0.0) -> Points:
        """Points of the radius that must be on free paper."""
        return self.member.at(np.linspace(ray.height, self._text_end(ray), 8), ray.run + turned)
