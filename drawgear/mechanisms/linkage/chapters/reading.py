"""A plan as a student reads it: segments measured on the sheet, and the values that follow from them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M
from drawgear.mechanisms.linkage.geometry.plans import POLE, Plan, Similar, Spot
from drawgear.mechanisms.linkage.sheets.names import image_name, pole_name, spot_index, spot_name
from drawgear.note.document import Document
from drawgear.note.formula import Equation, Expr, Symbol

SEGMENT_DIGITS = 1  # segments are measured to a tenth of a millimetre
_BARS = {"v": "v\u0304", "a": "a\u0304"}
# The note gives more decimals to an exact figure, as half of 30.3 is, and to one that equals another, as a segment
# does at μ = 1. A segment that is a hair longer is neither.
_NUDGE = 1 + 9e-8
_STRAIGHT = 1e-9


@dataclass
class Reading:
    """`letter` is "v" or "a". `found` gathers each result with its exact value, for the comparison."""

    doc: Document
    plan: Plan
    letter: str
    factor: Symbol
    unit: str
    digits: Mapping[str, int]  # by unit, as in the tables of all positions
    found: list[tuple[Symbol, float]] = field(default_factory=list)
    _segments: dict[frozenset[str], Symbol] = field(default_factory=dict)

    def image(self, spot: Spot) -> str:
        """A fixed point lies at the pole."""
        construction = self.plan.construction
        if spot == POLE or (spot in construction.spots and construction.is_fixed(spot)):
            return pole_name(construction.motion.chain, accelerations=self.letter == "a")
        return image_name(spot)

    def name(self, spot: Spot) -> str:
        return f"{self.letter}_[{spot_index(spot)}]"

    def vector(self, name: str) -> Symbol:
        return Symbol(_BARS[self.letter] + name[1:])

    def segment(self, start: Spot, end: Spot) -> Symbol:
        """As it was laid off, or else as it measures."""
        names = (self.image(start), self.image(end))
        length = abs(self.plan.images[end] - self.plan.images[start]) / self.factor.value
        measured = Symbol("({}{})".format(*names), round(length, SEGMENT_DIGITS), "mm", digits=SEGMENT_DIGITS)
        return self._segments.setdefault(frozenset(names), measured)

    def laid_off(self, start: Spot, end: Spot, expression: Expr) -> Equation:
        """Later formulas take the segment as a ruler lays it off."""
        segment = replace(self.segment(start, end), value=expression.evaluate() * _NUDGE)
        drawn = replace(segment, value=round(segment.value, SEGMENT_DIGITS))
        self._segments[frozenset((self.image(start), self.image(end)))] = drawn
        return segment.equals(expression)

    def length(self, one: Spot, other: Spot) -> Symbol:
        """On the linkage, in metres."""
        metres = self.plan.construction.distance(one, other) / MM_PER_M
        return Symbol(f"l_[{spot_index(one)}{spot_index(other)}]", metres, "linkage.unit.m", digits=4)

    def result(self, name: str, expression: Expr, exact: float | None = None, unit: str = "") -> Equation:
        """With `exact`, it goes into the comparison."""
        value = expression.evaluate()
        unit = unit or self.unit
        symbol = Symbol(name, value, unit, digits=self.digits[unit])
        if exact is not None:
            self.found.append((symbol, abs(exact)))
        return symbol.equals(expression)

    def measured(self, name: str, start: Spot, end: Spot) -> Equation:
        exact = abs(self.plan.images[end] - self.plan.images[start])
        return self.result(name, self.segment(start, end) * self.factor, exact)

    def similar(self, step: Similar) -> None:
        say = self.doc.wording("linkage_note.plans")
        construction = self.plan.construction
        first, second, third = (construction.place(spot) for spot in (step.first, step.second, step.spot))
        spots = (step.first, step.second, step.spot)
        point = spot_name(step.spot)
        if abs(((third - first) / (second - first)).imag) > _STRAIGHT:
            figure = "".join(map(spot_name, spots))
            lead = say("triangle", point=point, link=step.link, figure=figure, image="".join(map(self.image, spots)))
        else:
            line = self.image(step.first) + self.image(step.second)
            lead = say("centre" if step.is_centre else "in_line", point=point, link=step.link, line=line)
        known = self.segment(step.first, step.second)
        share = self.length(step.first, step.spot) / self.length(step.first, step.second)
        laid = self.laid_off(step.first, step.spot, known * share)
        self.doc.formula(lead, laid, self.measured(self.name(step.spot), POLE, step.spot))

    def sense(self, name: str, rate: float) -> str:
        """A sentence on which way a link turns or gains speed."""
        say = self.doc.wording("linkage_note.plans")
        if abs(rate) < 1e-6:
            return ""
        return say("sense", symbol=name, way=self.doc.words("linkage.ccw" if rate > 0 else "linkage.cw"))
