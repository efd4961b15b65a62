"""The worm pair on the web page."""

import math
from typing import Any

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Drawing
from drawgear.mechanisms.gears.pictogram import toothed, toothed_edge
from drawgear.mechanisms.live import BLANK, DRIVEN, DRIVER, Live, Picture


class WormLive(Live):
    def picture(self, mechanism: Any, words: Words) -> Picture:
        drawing = Drawing()
        pitch = math.tau * 40 / 22
        thread = toothed_edge(-2.5 * pitch, pitch, 6) + 11j
        under = thread.conj()[::-1] + pitch / 2
        drawing.polyline(toothed(51j, 40, 22, -math.pi / 2), DRIVEN, closed=True)
        drawing.circle(51j, 9, BLANK)
        ends = np.array([-5j, -5j - 20, 5j - 20, 5j])
        outline = np.r_[thread, thread[-1].real + pitch / 2 - ends, under, thread[0].real + ends]
        drawing.polyline(outline, DRIVER, closed=True)
        for start, end in zip(thread, under[::-1], strict=True):
            if start.imag > 11:
                drawing.line(start, end, DRIVER)
        return Picture.fitted(drawing)


LIVE = WormLive()
