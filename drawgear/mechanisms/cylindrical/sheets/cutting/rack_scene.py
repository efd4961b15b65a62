"""The view of the pinion and its rack, as its outlines and its dimensions share it."""

from dataclasses import dataclass

from drawgear.core.numeric import Planar
from drawgear.core.wording import Words
from drawgear.geometry.flank import Flank
from drawgear.geometry.generation import Generation
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.shapes.drawing import Box
from drawgear.mechanisms.cylindrical.sheets.figures import figure_text


@dataclass(frozen=True)
class Scene:
    canvas: Canvas
    words: Words
    flank: Flank
    cut: Generation
    scale: float
    pole: complex
    window: Box  # the part of the paper that the outlines may take

    def at(self, point: Planar) -> Planar:
        return self.pole + point * self.scale

    def length(self, symbol: str, value: float) -> str:
        return f"{symbol} = {figure_text(self.words, value)}"

    @property
    def transverse(self) -> str:
        """The index of a value that differs from the normal one."""
        return "_[t]" if self.flank.gear.beta else ""
