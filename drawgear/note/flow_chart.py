"""A flow chart in the symbols of GOST 19.701, from a list of steps."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from drawgear.core.wording import Words
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Drawing, Solid, Text
from drawgear.layout.shapes.layers import AXES, THIN

_HEIGHT = 2.8  # of text
_LEADING = 4.5
_PADDING = 1.1
_WIDTH = 116.0  # of a step
_SIDE_WIDTH = 42.0  # of a remedy
_GAP = 4.0


@dataclass(frozen=True)
class Data:
    """An input or an output."""

    text: str


@dataclass(frozen=True)
class Decision:
    """On "no", `remedy` is done; the flow then returns to the step with index `back_to`, or else goes on."""

    question: str
    remedy: str
    back_to: int | None = None


Step: TypeAlias = str | Data | Decision


def flow_chart(words: Words, steps: Sequence[Step]) -> Drawing:
    """Adds the start and the end. Loops must not overlap."""
    drawing = Drawing()
    boxes = [_terminator(drawing, words("note.flow.start"), 0.0)]
    for step in steps:
        above = boxes[-1].point(0.5, 0)
        top = above.imag - _GAP
        _arrow(drawing, above, 1j * top)
        boxes.append(
            _decision(drawing, words, step, top, boxes) if isinstance(step, Decision) else _step(drawing, step, top)
        )
    _arrow(drawing, boxes[-1].point(0.5, 0), 1j * (boxes[-1].bottom - _GAP))
    _terminator(drawing, words("note.flow.end"), boxes[-1].bottom - _GAP)
    return drawing


def _lines(text: str, room: float) -> tuple[list[str], float]:
    lines = lettering.wrap(text, _HEIGHT, room)
    return lines, len(lines) * _LEADING + 2 * _PADDING


def _write(drawing: Drawing, lines: list[str], centre: complex) -> None:
    for index, line in enumerate(lines):
        drawing.add(Text(centre + 1j * _LEADING * ((len(lines) - 1) / 2 - index), line, _HEIGHT, 0.5, 0.45))


def _arrow(drawing: Drawing, *points: complex) -> None:
    tip = points[-1]
    back = (points[-2] - tip) / abs(points[-2] - tip)
    drawing.polyline(points, THIN)
    drawing.add(Solid((tip, tip + back * (2.2 + 0.6j), tip + back * (2.2 - 0.6j)), THIN))


def _terminator(drawing: Drawing, text: str, top: float) -> Box:
    radius = 3.5
    half = max(lettering.width(text, _HEIGHT) / 2, 14)
    centre = 1j * (top - radius)
    for side in (-1, 1):
        drawing.line(centre - half + 1j * side * radius, centre + half + 1j * side * radius, AXES)
        drawing.arc(centre + side * half, radius, math.pi / 2, math.pi / 2 - side * math.pi, AXES)
    _write(drawing, [text], centre)
    return Box(-half - radius, top - 2 * radius, half + radius, top)


def _step(drawing: Drawing, step: str | Data, top: float) -> Box:
    slant = 2.0 if isinstance(step, Data) else 0.0
    lines, height = _lines(step.text if isinstance(step, Data) else step, _WIDTH - 6 - 2 * slant)
    box = Box(-_WIDTH / 2, top - height, _WIDTH / 2, top)
    drawing.polyline(box.corners + [-slant, -slant, slant, slant], AXES, closed=True)  # noqa: RUF005
    _write(drawing, lines, box.centre)
    return box


def _decision(drawing: Drawing, words: Words, step: Decision, top: float, earlier: list[Box]) -> Box:
    lines, height = _lines(step.question, _WIDTH * 0.52)
    widest = max(lettering.width(line, _HEIGHT) for line in lines)
    # The text's corners stay inside the diamond.
    box = Box(-_WIDTH / 2, top - max(13.0, (height - _PADDING) / max(1 - widest / _WIDTH, 0.4)), _WIDTH / 2, top)
    right = box.point(1, 0.5)
    foot = box.point(0.5, 0)
    drawing.polyline([box.point(0.5, 1), right, foot, box.point(0, 0.5)], AXES, closed=True)
    _write(drawing, lines, box.centre)

    lines, height = _lines(step.remedy, _SIDE_WIDTH - 4)
    side = Box.sized(right + 11 - 0.5j * height, _SIDE_WIDTH, height)
    drawing.rectangle(side, AXES)
    _write(drawing, lines, side.centre)
    _arrow(drawing, right, side.point(0, 0.5))
    drawing.add(Text(right + 3.5 + 1.5j, words("note.flow.no"), _HEIGHT, 0.5))
    drawing.add(Text(foot - 3 - 1.5j, words("note.flow.yes"), _HEIGHT, 1, 1))
    if step.back_to is None:
        start = side.point(0.5, 0)
        level = min(box.bottom, side.bottom) - 3
    else:
        start = side.point(0.5, 1)
        level = earlier[step.back_to + 1].top + _GAP * 0.65
    _arrow(drawing, start, complex(start.real, level), 1j * level)
    bottom = min(level, box.bottom - 1.5)
    drawing.line(foot, 1j * bottom, THIN)
    return box._replace(bottom=bottom)
