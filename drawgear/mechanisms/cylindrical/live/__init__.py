"""The spur or helical pair on the web page."""

from __future__ import annotations

from typing import TYPE_CHECKING

from drawgear.core.messages import Message, message
from drawgear.geometry.gear import STRAIGHT
from drawgear.mechanisms.cylindrical.live.meshing import meshing, whole_pair
from drawgear.mechanisms.cylindrical.live.shifts import shift_plane
from drawgear.mechanisms.live import Animation, Live, Picture, Plane, Relevance, Typed

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.mechanisms.cylindrical.mechanism import Cylindrical

_NOT_FOR_RACK = ("gear.internal", "gear.u", "gear.x2", "gear.da2", "gear.cutter_teeth")


class CylindricalLive(Live):
    def relevance(self, typed: Typed) -> Relevance:
        if isinstance(typed.get("gear.z2"), str):
            return Relevance(idle=frozenset(_NOT_FOR_RACK))
        if not typed.get("gear.internal"):
            return Relevance(idle=frozenset({"gear.cutter_teeth"}))
        return Relevance()

    def animation(self, mechanism: Cylindrical, words: Words) -> Animation:
        return meshing(mechanism.mesh, words)

    def picture(self, mechanism: Cylindrical, words: Words) -> Picture:
        return whole_pair(mechanism.mesh)

    def plane_title(self, mechanism: Cylindrical) -> Message | None:
        """A rack has no shift of its own."""
        return None if mechanism.mesh.pair.sign == STRAIGHT else message("live.cylindrical.plane")

    def plane(self, mechanism: Cylindrical, words: Words) -> Plane | None:
        return shift_plane(mechanism.design, words) if self.plane_title(mechanism) else None


LIVE = CylindricalLive()
