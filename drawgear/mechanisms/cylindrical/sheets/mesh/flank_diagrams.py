"""Circular diagrams of specific sliding, laid off from the working flank of each gear's last tooth."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.factors import round_factor
from drawgear.layout.shapes.drawing import Drawing
from drawgear.layout.shapes.layers import HATCH, RESULT_WEIGHT, Layer
from drawgear.mechanisms.cylindrical.sheets.mesh.charts import SLIDING_LIMIT
from drawgear.mechanisms.cylindrical.sheets.mesh.names import Named
from drawgear.mechanisms.cylindrical.sheets.mesh.parameters import round_places
from drawgear.mechanisms.cylindrical.sheets.mesh.scene import DIAGRAM_TOOTH, NUMBERED_TOOTH, Member, Scene
from drawgear.mechanisms.cylindrical.sheets.mesh.steady import steady_leader
from drawgear.mechanisms.cylindrical.sheets.mesh.view import CONSTRUCTION

DIAGRAM = Layer("SLIDING-DIAGRAMS", RESULT_WEIGHT)

# In pitches.
_LONGEST_ORDINATE = 0.36
_SHORTEST_TIP_ORDINATE = 0.12  # it may stand out of a tip that is thinner
_CLEAR_OF_MATE = 0.005
_LEGIBLE_ORDINATE = 0.06
_ALONG = np.linspace(0, 1, 60) ** 1.5  # closer at the root end, where λ is steep


@dataclass(frozen=True)
class FlankDiagrams:
    """Positive sliding is laid off into the tooth; negative into the gap or, when `folded`, into the tooth too."""

    scene: Scene
    factor: float  # λ per millimetre of arc
    folded: bool = False

    @classmethod
    def of(cls, scene: Scene) -> "FlankDiagrams":
        """As large as the gaps and the tips allow; folded where the mating tooth fills the gap."""
        least = 0.0
        for member in scene.members:
            at_root, at_tip = np.minimum(np.abs(_sliding(member, np.array(member.active_ends))), SLIDING_LIMIT)
            height = member.profile(member.active_ends[1])[0] - _CLEAR_OF_MATE * scene.pitch
            tooth = 2 * member.half_width(height) * member.stretch(height)
            tip_room = np.clip(tooth, _SHORTEST_TIP_ORDINATE * scene.pitch, _LONGEST_ORDINATE * scene.pitch)
            least = max(least, at_root / (_LONGEST_ORDINATE * scene.pitch), at_tip / tip_room)
        diagrams = cls(scene, round_factor(least))
        return replace(diagrams, folded=any(map(diagrams._meets_mate, scene.members)))

    def _ordinates(self, member: Member, at: Any) -> tuple[Any, Any, Any]:
        """For places on the line of action: the heights, and the runs of the flank and of the diagram's curve."""
        heights, feet = member.profile(at, DIAGRAM_TOOTH)
        values = np.clip(_sliding(member, at), -SLIDING_LIMIT, SLIDING_LIMIT)
        into_tooth = np.abs(values) if self.folded else values
        return heights, feet, feet - into_tooth / (self.factor * member.stretch(heights))

    def _meets_mate(self, member: Member) -> bool:
        heights, feet, heads = self._ordinates(member, _places(member))
        in_gap = heads - feet > _CLEAR_OF_MATE * self.scene.pitch
        mate = member.mate
        levels, runs = mate.locate(member.at(heights, heads)[in_gap])
        return bool((np.abs(runs - mate.axis(NUMBERED_TOOTH)) < mate.half_width(levels)).any())

    def traced(self) -> tuple[Member, float]:
        """The gear and the l of the ordinate whose construction stays on the sheet.

        The first that is long enough to read, starting with those whose arc keeps away from the pole.
        """
        pinion, wheel = self.scene.members
        places = round_places(self.scene.mesh)
        options = [(wheel, places[0]), (pinion, places[-1]), (pinion, places[0]), (wheel, places[-1])]
        legible = _LEGIBLE_ORDINATE * self.scene.pitch * self.factor
        return max(options, key=lambda option: min(abs(float(_sliding(*option))), legible))

    def drawing(self, unit: float) -> Drawing:
        drawing = Drawing()
        for member in self.scene.members:
            places = _places(member)
            heights, _, heads = self._ordinates(member, places)
            drawing.polyline(member.at(heights, heads), DIAGRAM)
            count = max(round((heights[-1] - heights[0]) / (0.65 * unit)), 2)
            even = np.interp(np.linspace(heights[0], heights[-1], count + 1), heights, places)
            for row, (height, foot, head) in enumerate(zip(*self._ordinates(member, even), strict=True)):
                drawing.add(member.level(height, foot, head, DIAGRAM if row in (0, count) else HATCH))
        member, at = self.traced()
        height, foot, head = self._ordinates(member, at)
        drawing.add(member.level(height, member.locate(self.scene.along(at))[1], foot, CONSTRUCTION))
        drawing.add(member.level(height, foot, head, DIAGRAM))
        return drawing

    def points(self) -> list[Named]:
        """m on the line of action, m2 on the flank and m1 on the diagram, as the guide names them."""
        member, at = self.traced()
        height, foot, head = self._ordinates(member, at)
        onward = 1j * member.up(foot) * (1 if head > foot else -1)
        return [
            Named("m", self.scene.along(at), 1j * self.scene.heading * (1 if at < 0 else -1)),
            Named("m_[2]", member.at(height, foot), -onward),
            Named("m_[1]", member.at(height, head), onward),
        ]

    def label(self, canvas: Canvas, words: Words, size: float) -> None:
        """The signed values at both ends."""
        for member in self.scene.members:
            for at in member.active_ends:
                height, foot, head = self._ordinates(member, at)
                value = float(_sliding(member, at))
                sign = "+" if value > 0 else ""
                text = f"λ_[{member.number}] = {sign}{words.number(value)}"
                up = member.up(foot)
                if at == member.active_ends[0]:  # to the body
                    middle = member.at(height, (foot + head) / 2)
                    steady_leader(canvas, middle, text, size, up * (-1 - 0.3j), height - member.root)
                else:  # into the gap
                    steady_leader(canvas, member.at(height, foot), text, size, up * (-0.3 + 1j))


def _sliding(member: Member, at: Any) -> Any:
    pair = member.scene.mesh.pair
    return pair.lambda2(at) if member.index else pair.lambda1(at)


def _places(member: Member) -> Floats:
    root, tip = member.active_ends
    return root + (tip - root) * _ALONG
