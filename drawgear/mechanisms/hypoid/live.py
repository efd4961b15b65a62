"""The hypoid pair on the web page."""

import math
from itertools import pairwise
from typing import Any

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Drawing
from drawgear.mechanisms.gears.pictogram import shaft, side_view
from drawgear.mechanisms.live import BLANK, DRIVEN, DRIVER, Live, Picture


class HypoidLive(Live):
    def picture(self, mechanism: Any, words: Words) -> Picture:
        """The pinion lies on the face of the wheel, and its axis misses the centre."""
        wheel = Drawing()
        wheel.circle(0, 46, DRIVEN)
        wheel.circle(0, 27, DRIVEN)
        shares = np.linspace(0, 1, 6)
        for tooth in range(24):
            spiral = (27 + 19 * shares) * np.exp(1j * (math.tau * tooth / 24 + 0.4 * shares**1.5))
            for start, end in pairwise(spiral):
                wheel.line(start, end, DRIVEN)
        wheel.circle(0, 7, BLANK)
        cone = side_view(10, 16, 25, DRIVER, teeth=9, twist=2)
        cone.paste(shaft(25, 58, 4.5, DRIVER))
        place = 20 - 15j
        blank = Drawing()
        blank.paste(side_view(10, 16, 25, BLANK, teeth=0), place)
        pinion = Drawing()
        pinion.paste(cone, place)
        return Picture.fitted(wheel, blank, pinion)


LIVE = HypoidLive()
