"""Where dimensions stand on the gears' bodies: in lanes under the roots, and in a chain beside the line of action."""

from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Points
from drawgear.mechanisms.cylindrical.sheets.mesh.scene import Member, Scene

ARC_LANE, ANGLE_LANE, PITCH_LANE, ROTATION_LANE = range(4)

# In heights of the text.
_FIRST_LANE = (7.2, 3.5)  # under the pinion's roots, where the clearance is written, and under the wheel's
_LANE = 2.8
_CHAIN_GAP = 2.6  # from the last lane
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
    outline: Points  # of the paper that they take

    @classmethod
    def on(cls, host: Member, size: float, name_size: float) -> "Chain":
        """Just past the host's lanes, or as deep in a small host as it gets."""
        scene = host.scene
        mesh = scene.mesh
        numbers = (ARC_LANE, PITCH_LANE) if host.index else (ARC_LANE, ANGLE_LANE)
        wanted = np.array([[lane(host, number, size)] for number in numbers]) - _CHAIN_GAP * size
        ends = scene.along(np.array([[mesh.start], [mesh.end]]))
        left = 1j * scene.heading
        offsets = host.facing * np.linspace(0, 2 * (scene.tooth_height - wanted.min()), 150)
        too_high = (host.locate(ends + left * offsets)[0] - wanted).max(axis=0)
        offset = float(offsets[np.maximum(too_high, 0).argmin()])
        step = host.facing * _WHOLE_PATH * (size + name_size)
        along = np.linspace(*_written_ends(scene, size), 5)[:, None]
        across = offset + np.array([-host.facing * size, step + host.facing * size])
        return cls(host, offset, step, (scene.along(along) + left * across).ravel())

    @property
    def last_run(self) -> float:
        """How far it reaches towards its host's radii."""
        return float(self.host.locate(self.outline)[1].max())


def _written_ends(scene: Scene, size: float) -> tuple[float, float]:
    """The l to which the texts reach: that of a short part stands beyond it."""
    text = _PART_TEXT * size / scene.scale
    start = scene.mesh.start
    end = scene.mesh.end
    return start - text if -text < start < 0 else start, end + text if 0 < end < text else end
