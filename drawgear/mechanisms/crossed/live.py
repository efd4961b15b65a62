"""The crossed helical pair on the web page."""

from typing import Any

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Drawing
from drawgear.mechanisms.gears.pictogram import shaft, side_view
from drawgear.mechanisms.live import BLANK, DRIVEN, DRIVER, Live, Picture


class CrossedLive(Live):
    def picture(self, mechanism: Any, words: Words) -> Picture:
        """The upper gear hides the middle of the lower."""
        layers = []
        for radius, teeth, turn, layer in ((40, 22, 1, DRIVEN), (25, 14, 1j, DRIVER)):
            gear = side_view(radius, radius, 30, layer, teeth=teeth, twist=2.6)
            gear.paste(shaft(-28, 0, 4, layer))
            gear.paste(shaft(30, 58, 4, layer))
            layers += [Drawing(), Drawing()]
            layers[-2].paste(shaft(0, 30, radius, BLANK), -15 * turn, turn)
            layers[-2].paste(shaft(-28, 58, 4, BLANK) if layer is DRIVER else Drawing(), -15 * turn, turn)
            layers[-1].paste(gear, -15 * turn, turn)
        return Picture.fitted(*layers)


LIVE = CrossedLive()
