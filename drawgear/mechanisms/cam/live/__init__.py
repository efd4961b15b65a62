"""The cam on the web page."""

from __future__ import annotations

from typing import TYPE_CHECKING

from drawgear.layout.shapes.drawing import Item, Polyline
from drawgear.layout.shapes.layers import CENTRE
from drawgear.mechanisms.cam.clashes import FOLLOWERS_TAKING, SHAPES_TAKING
from drawgear.mechanisms.cam.live.running import cam_running
from drawgear.mechanisms.live import Animation, Live, Picture, Relevance, Typed

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.mechanisms.cam.mechanism import Cam


class CamLive(Live):
    def relevance(self, typed: Typed) -> Relevance:
        follower = typed.get("cam.follower")
        shape = typed.get("cam.shape", "disc")
        idle = {name for name, followers in FOLLOWERS_TAKING.items() if follower and follower not in followers}
        idle |= {name for name, shapes in SHAPES_TAKING.items() if shape not in shapes}
        if typed.get("cam.closure") != "fluid":
            idle.add("fluid_pressure")
        leading = []
        if follower == "rocker":
            leading.append("cam.arm")
        if "diagram" in (*typed.get("cam.law", ()), *typed.get("cam.fall_law", ())):
            leading.append("cam.acceleration")
        return Relevance(frozenset(f"cam.{name}" for name in idle), tuple(leading))

    def animation(self, mechanism: Cam, words: Words) -> Animation:
        return cam_running(mechanism.design, words)

    def picture(self, mechanism: Cam, words: Words) -> Picture:
        layers = self.animation(mechanism, words).scenes[0].first_frame()
        return Picture.fitted(*(layer.mapped(_unless_pitch_curve) for layer in layers))


def _unless_pitch_curve(item: Item) -> list[Item]:
    return [] if isinstance(item, Polyline) and item.layer == CENTRE else [item]


LIVE = CamLive()
