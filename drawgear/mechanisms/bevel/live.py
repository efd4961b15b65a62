"""The bevel pair on the web page."""

from typing import Any

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Drawing
from drawgear.mechanisms.gears.pictogram import shaft, side_view
from drawgear.mechanisms.live import DRIVEN, DRIVER, Live, Picture


class BevelLive(Live):
    def picture(self, mechanism: Any, words: Words) -> Picture:
        """The cones have their apex at the origin."""
        drawing = Drawing()
        for radius, distance, teeth, heading, layer in ((24, 44, 12, -1, DRIVER), (44, 24, 22, -1j, DRIVEN)):
            gear = side_view(0.55 * radius, radius, 0.45 * distance, layer, teeth=teeth)
            gear.paste(shaft(0.45 * distance, 0.45 * distance + 20, 5, layer))
            drawing.paste(gear, 0.55 * distance * heading, heading)
        return Picture.fitted(drawing)


LIVE = BevelLive()
