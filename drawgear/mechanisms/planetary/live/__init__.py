"""The planetary train on the web page."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.shapes.drawing import Box
from drawgear.mechanisms.live import SIZE, Animation, Live, Picture, Relevance, Typed
from drawgear.mechanisms.planetary.geometry.schemes import SCHEMES, Teeth
from drawgear.mechanisms.planetary.geometry.train import Train
from drawgear.mechanisms.planetary.live.running import train_running
from drawgear.mechanisms.planetary.schema import PlanetaryTable
from drawgear.mechanisms.planetary.sheets.scheme import Scheme

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.mechanisms.planetary.mechanism import Planetary

# Coaxial trains of proportions that read well when small.
_SKETCHED_TEETH = {
    "simple": (24, 27, 78),
    "stepped": (22, 38, 22, 82),
    "two-external": (40, 22, 32, 30),
    "two-internal": (84, 34, 24, 74),
}
_PICTURED_TEETH = (12, 12, 36)
_SKETCH_TEXT = TextSizes(7, 7, 7)
_SKETCH_RADIUS = 48.0


class PlanetaryLive(Live):
    def relevance(self, typed: Typed) -> Relevance:
        if SCHEMES[_scheme(typed)].one_row:
            return Relevance(idle=frozenset({"planetary.z4", "planetary.x4"}))
        return Relevance()

    def sketch(self, typed: Typed, words: Words) -> Picture:
        return _sketch(_scheme(typed))

    def animation(self, mechanism: Planetary, words: Words) -> Animation:
        return train_running(mechanism.design.train, words)

    def picture(self, mechanism: Planetary, words: Words) -> Picture:
        """With fewer teeth than a real train has, so that they show."""
        scene = train_running(_example("simple", _PICTURED_TEETH), words).scenes[0]
        return Picture(scene.first_frame(), scene.view)


def _scheme(typed: Typed) -> str:
    return str(typed.get("planetary.scheme", PlanetaryTable.scheme))


def _example(scheme: str, teeth: tuple[int, ...]) -> Train:
    return Train(Teeth.listed(SCHEMES[scheme], teeth), 3, 1.0, (0.0,) * len(teeth))


@cache
def _sketch(scheme: str) -> Picture:
    train = _example(scheme, _SKETCHED_TEETH[scheme])
    canvas = Canvas(Box(0, -SIZE / 2, SIZE, SIZE / 2), _SKETCH_TEXT)
    Scheme(canvas, train, _SKETCH_RADIUS / train.outer_radius).side_view(0j)
    return Picture.fitted(canvas.finished())


LIVE = PlanetaryLive()
