"""Where dimensions stand on the gears' bodies: in lanes under the roots, and in a chain beside the line of action."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.layout.shapes.drawing import Box
from drawgear.mechanisms.cylindrical.sheets.mesh.scene import NUMBERED_TOOTH, TOUCHING_TOOTH, Member, Scene

ARC_LANE, ANGLE_LANE, PITCH_LANE, ROTATION_LANE = range(4)

# In heights of the text.
_FIRST_LANE = (7.2, 3.5)  # under the pinion's roots, where the clearance is written, and under the wheel's
_LANE = 2.8
_CHAIN_GAP = 2.6  # from the last lane
_ROOT_LABEL = 3.5  # the depth left for the value of λ at the root
_PART_TEXT = 9.0
_WHOLE_PATH = 2.8  # from the parts to the whole, in heights of the text and of a part's name together

_DEEPEST_LANE = 0.7  # of a small gear's root radius


def lane(member: Member, number: int, size: float) -> float:
    """The height of a lane."""
    first = _FIRST_LANE[member.index]
    closing = min(1, _DEEPEST_LANE * member.body / ((first + ROTATION_LANE * _LANE) * size))
    return member.root - closing * (first + number * _LANE) * size


@dataclass(frozen=True)
class Chain:
    """The dimensions of the approach and the recess, with that of the whole path beyond them."""

    host: Member
    offset: float  # of the parts, to the left of the line of action
    step: float  # on from them to the whole
    extent: Box  # of the paper that they take: along the line of action from the pole, and to its left

    @classmethod
    def on(cls, host: Member, size: float, name_size: float, farther: float) -> "Chain":
        """Just past the host's lanes, or nearly as deep in a small host as it gets; then `farther` mm on."""
        scene = host.scene
        first, last = _written_ends(scene, size)
        line = scene.along(np.linspace(first, last, 12))[:, None]
        deepest = scene.tooth_height - lane(host, ROTATION_LANE, size)
        offsets = host.facing * np.linspace(0, 2 * deepest, 150)
        heights, runs = host.locate(line + 1j * scene.heading * offsets)
        too_high = (heights - _lowest_lane(host, runs, size) + _CHAIN_GAP * size).max(axis=0)
        enough = too_high.min() + _CHAIN_GAP * size if too_high.min() > -size else 0.0
        offset = float(offsets[np.argmax(too_high <= enough)]) + host.facing * farther
        step = host.facing * _WHOLE_PATH * (size + name_size)
        near, far = sorted((offset - host.facing * size, offset + step + host.facing * size))
        return cls(host, offset, step, Box(first * scene.scale, near, last * scene.scale, far))

    @property
    def outline(self) -> Points:
        scene = self.host.scene
        points = np.array([self.extent.point(across, up) for across in np.linspace(0, 1, 5) for up in (0, 1)])
        return scene.pole + scene.heading * points

    def covers(self, points: Points, margin: float) -> Any:
        scene = self.host.scene
        return self.extent.grown(margin).holds((points - scene.pole) / scene.heading)

    @property
    def last_run(self) -> float:
        """How far it reaches towards its host's radii."""
        return float(self.host.locate(self.outline)[1].max())


def pitch_runs(member: Member) -> tuple[float, float]:
    """The axes between which the pitches are dimensioned: on both gears, above the line of centres."""
    first = NUMBERED_TOOTH if member.index else TOUCHING_TOOTH
    return member.axis(first), member.axis(first + 1)


def _lowest_lane(member: Member, runs: Floats, size: float) -> Floats:
    """At each run, the height of the deepest lane that is in use there, or else of the roots."""
    margin = _CHAIN_GAP * size
    lowest = np.full(runs.shape, member.root - _ROOT_LABEL * size)
    arc = sorted(member.rolled(at) for at in member.active_ends)
    for number, (start, end) in ((ARC_LANE, arc), (PITCH_LANE if member.index else ANGLE_LANE, pitch_runs(member))):
        in_use = (runs > start - margin) & (runs < end + margin)
        lowest[in_use] = np.minimum(lowest[in_use], lane(member, number, size))
    return lowest


def _written_ends(scene: Scene, size: float) -> tuple[float, float]:
    """The l to which the texts reach: that of a short part stands beyond it."""
    text = _PART_TEXT * size / scene.scale
    start = scene.mesh.start
    end = scene.mesh.end
    return start - text if -text < start < 0 else start, end + text if 0 < end < text else end
