"""The non-involute pair on the web page."""

import math
from typing import Any

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Drawing
from drawgear.mechanisms.live import BLANK, DRIVEN, DRIVER, Live, Picture, Relevance, Typed
from drawgear.mechanisms.non_involute.schema import CYCLOIDAL, EQUAL_STRENGTH, FROM_FILE, ProfileTable

_OWN_KEYS = {
    EQUAL_STRENGTH: ("gear.stress", "gear.end_stress"),
    CYCLOIDAL: ("gear.rolling",),
    FROM_FILE: ("gear.path", "sensitivity.path"),
}
_POINTS_PER_LOBE = 16


class NonInvoluteLive(Live):
    def relevance(self, typed: Typed) -> Relevance:
        chosen = typed.get("gear.profile", ProfileTable.profile)
        idle = [key for profile, keys in _OWN_KEYS.items() if profile != chosen for key in keys]
        return Relevance(frozenset(idle), leading=_OWN_KEYS[chosen][:1])

    def picture(self, mechanism: Any, words: Words) -> Picture:
        """Whole cycloids, which no one would take for involute teeth."""
        drawing = Drawing()
        for teeth, centre, layer in ((5, -10, DRIVER), (8, 16, DRIVEN)):
            turn = np.exp(-0.5j * math.pi / teeth) if layer is DRIVER else -np.exp(0.5j * math.pi / teeth)
            drawing.polyline(centre + turn * _cycloidal(teeth), layer, closed=True)
            drawing.circle(centre, 0.4 * teeth, BLANK)
        return Picture.fitted(drawing)


def _cycloidal(teeth: int) -> Points:
    """A circle of unit radius rolls outside the pitch circle for each tooth, and inside it for each gap."""
    radius = 2 * teeth
    steps = np.arange(2 * teeth * _POINTS_PER_LOBE)
    angles = math.tau * steps / len(steps)
    side = np.where(steps // _POINTS_PER_LOBE % 2, -1, 1)
    return np.exp(1j * angles) * (radius + side - side * np.exp(1j * side * radius * angles))


LIVE = NonInvoluteLive()
