"""The plan of forces of a group or of the crank."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.kinematics.plan import COMPONENTS, Vector, VectorPlan
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import RESULT_WEIGHT, Layer
from drawgear.mechanisms.linkage.dynamics.geometry.free_body import NOTHING, FreeBody, has_force
from drawgear.mechanisms.linkage.dynamics.geometry.machine import Action
from drawgear.mechanisms.linkage.dynamics.sheets.detail import Detail
from drawgear.mechanisms.linkage.dynamics.sheets.load_chart import per_mm
from drawgear.mechanisms.linkage.dynamics.sheets.names import BEARING_WITH_FORCE, force_name

POLYGON = Layer("FORCE-POLYGON", RESULT_WEIGHT)  # the vectors that close, each once
SHORT = 2.0  # mm; neighbours shorter than this are named on one leader
_APART = 1.5  # mm; vectors nearer than this lie on one another


def name_on(body: FreeBody, action: Action, words: Words) -> str:
    return BEARING_WITH_FORCE if body.group is None and action is body.outer[1] else force_name(action, words)


@dataclass(frozen=True)
class Polygon:
    """In newtons from its first corner."""

    sides: list[Vector]
    parts: list[Vector]  # the components of hinges' reactions, and the inner reaction

    @classmethod
    def of(cls, body: FreeBody, words: Words) -> Polygon:
        actions = body.polygon
        corners = np.cumsum([0j, *(complex(action.force) for action in actions)])
        sides = [
            Vector(start, end, name_on(body, action, words) + ("" if has_force(action) else " = 0"), POLYGON)
            for action, start, end in zip(actions, corners, corners[1:], strict=False)
        ]
        parts = []
        for (reaction, normal, tangential), side in zip(body.resolved, (sides[0], sides[-1]), strict=False):
            if min(abs(normal), abs(tangential)) > NOTHING:
                is_first = side is sides[0]
                corner = side.start + (normal if is_first else tangential)
                names = [force_name(reaction, words, mark) for mark in ("nτ" if is_first else "τn")]
                parts += [Vector(side.start, corner, names[0], COMPONENTS)]
                parts += [Vector(corner, side.end, names[1], COMPONENTS)]
        if body.inner:
            count = sum(action.link == body.links[0] for action in actions)
            parts.append(Vector(0j, corners[count], force_name(body.inner, words), COMPONENTS))
        return cls(sides, parts)

    @property
    def plan(self) -> VectorPlan:
        return VectorPlan([*self.sides, *self.parts])

    def draw(self, canvas: Canvas, pole: complex, factor: float, words: Words, marks: Iterator[str]) -> None:
        """Every vector is named: beside it, in an enlargement, or on a leader with its short neighbours."""

        def on_paper(vector: Vector) -> Vector:
            return replace(vector, start=pole + vector.start / factor, end=pole + vector.end / factor)

        self.plan.draw(canvas, pole, factor)
        canvas.dot(pole)
        sides = [on_paper(one) for one in self.sides]
        parts = [on_paper(one) for one in self.parts]
        if detail := Detail.of(canvas, [*sides, *parts], factor):
            mark = next(marks)
            scale = per_mm(words, "F", detail.factor, words("unit.newton"))
            detail.draw(canvas, [*sides, *parts], mark, f"{mark} ({scale})")
            _letter_all(canvas, detail.enlarged(sides), detail.enlarged(parts))
            canvas.reserve(Box.around([detail.centre]).grown(0.85 * detail.radius))
            sides = [one for one in sides if not detail.holds(one)]
            parts = [one for one in parts if not detail.holds(one)]
        _letter_all(canvas, sides, parts)


def _letter_all(canvas: Canvas, sides: list[Vector], parts: list[Vector]) -> None:
    vectors = _merged(sides, parts)
    middle = complex(np.mean([vector.start + vector.end for vector in vectors])) / 2
    for vector in sorted(vectors, key=lambda one: _length(one) < 2 * canvas.sizes.normal):
        _letter(canvas, vector, middle, is_overlaid=any(_overlay(vector, other) for other in vectors))


def _length(vector: Vector) -> float:
    return abs(vector.end - vector.start)


def _merged(sides: list[Vector], parts: list[Vector]) -> list[Vector]:
    """Vectors that cannot be told apart on the paper share a label."""
    vectors: list[Vector] = []
    for side in sides:
        last = vectors[-1] if vectors else None
        if last and max(_length(last), _length(side), abs(side.start - last.end)) < SHORT:
            vectors[-1] = Vector(last.start, side.end, f"{last.label}, {side.label}")
        else:
            vectors.append(side)
    for part in parts:
        twins = (one for one in vectors if max(abs(one.start - part.start), abs(one.end - part.end)) < SHORT)
        if twin := next(twins, None):
            vectors[vectors.index(twin)] = Vector(twin.start, twin.end, f"{twin.label}, {part.label}")
        else:
            vectors.append(part)
    return vectors


def _overlay(vector: Vector, other: Vector) -> bool:
    """Whether another vector runs through the middle of this one."""
    if other is vector or _length(other) < SHORT:
        return False
    local = ((vector.start + vector.end) / 2 - other.start) / (other.end - other.start)
    return 0 < local.real < 1 and abs(local.imag) * _length(other) < 2 * _APART


def _letter(canvas: Canvas, vector: Vector, middle: complex, *, is_overlaid: bool) -> None:
    """A vector that shares its line is named at its own arrowhead."""
    text = canvas.sizes.normal
    step = vector.end - vector.start
    centre = vector.start + step / 2
    if abs(step) < 2 * text:
        canvas.label(centre, vector.label, prefer=centre - middle, leader=True)
        return
    outwards = 1j * step * (np.sign(((centre - middle) * np.conj(1j * step)).real) or 1)
    anchors = vector.start + step * np.array([0.5, 0.58, 0.42, 0.66, 0.34])
    if is_overlaid:
        anchors = vector.end - step / abs(step) * text * np.array([0.8, 1.0, 1.2])
    canvas.label(anchors, vector.label, prefer=outwards)
