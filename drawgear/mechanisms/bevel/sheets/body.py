"""A bevel gear's half section in true size: x along its axis from the apex, y the radius.

The teeth are exact. The rim, hub and bore are in usual proportions and never leave the root cone.
"""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Points
from drawgear.mechanisms.bevel.geometry.pair import BevelGear, BevelPair


@dataclass(frozen=True)
class Body:
    """`pitch`, `tip` and `root` are at the outer end; times `inner` they are at the inner end."""

    pitch: complex
    tip: complex
    root: complex
    inner: float
    cut: Points  # the hatched ring: the root line, the back, the hub, the bore, the front
    front: complex  # the top of the front face
    hub_end: complex  # the edge of the bore there
    hub: float  # its outer radius

    @classmethod
    def of(cls, pair: BevelPair, gear: BevelGear) -> "Body":
        along = cmath.rect(1, gear.delta)
        inner = pair.ri / pair.re
        pitch, tip, root = (complex(pair.re, height) * along for height in (0, gear.hae, -gear.hfe))
        bore = min(0.55 * inner * root.imag, 0.09 * root.imag + 1.5 * pair.m)
        hub = min(1.7 * bore, 0.8 * root.imag)
        rim = max(2.5 * pair.m, 0.3 * pair.b, 0.06 * pair.re)
        back = root - 1j * along * min(rim, (root.imag - hub) / 2 / math.cos(gear.delta))
        above_bore = (inner * root.imag - bore) / 2 / math.cos(gear.delta)
        recess = min(0.35 * rim * inner, above_bore, 0.6 * abs(back - root))
        front = inner * root - 1j * along * recess
        end = max(back.real + 0.9 * bore, front.real + 2.2 * bore)
        steps = [(back.real, hub), (end, hub), (end, bore), (front.real, bore)]
        cut = np.array([inner * root, root, back, *(complex(*step) for step in steps), front])
        return cls(pitch, tip, root, inner, cut, front, complex(end, bore), hub)

    @property
    def tooth(self) -> Points:
        """From the root at the inner end over the tip to the root at the outer end."""
        return np.array([self.inner * self.root, self.inner * self.tip, self.tip, self.root])

    @property
    def back_apex(self) -> float:
        return abs(self.pitch) ** 2 / self.pitch.real
