"""The crank and the Assur groups drawn apart, and the structural formula."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.kinematics.symbols import KinematicScheme, turning_arrow
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Text
from drawgear.layout.shapes.layers import THIN
from drawgear.mechanisms.linkage.geometry.model import CRANK, Chain, Group
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.sheets.figure import Pose, links_drawing, name_points, number_links, symbol_size

# In heights of the small text.
_MARGIN = 2.0  # for a group's letters
_CAPTION = 4.4
_LEAST_WIDTH = 15.5  # of its cell
_LEAST_HEIGHT = 21.0
_LONGEST = 26.0  # of a group's figure
_CRANK = 9.0

_LEAST_SPREAD = 0.4  # of the whole linkage: a smaller group is not enlarged further
_TRIALS = 6


def formula_terms(chain: Chain) -> list[str]:
    """The crank, then each group by its class and links."""
    return ["I (0, 1)", *("II ({}, {})".format(*group.links) for group in chain.groups)]


def draw_groups(canvas: Canvas, box: Box, study: Study, words: Words, text: float) -> float:
    """In the order of their joining, each with its caption; not to scale. Returns the level of their foot."""
    chain = study.design.chain
    parts: list[Group | None] = [None, *chain.groups]
    rows, columns = _grid(chain, box.width, text)
    height = min(box.height / rows, (_LONGEST + 2 * _MARGIN + _CAPTION) * text)
    top = box.centre.imag + rows * height / 2
    sizes = TextSizes(text, text, text)
    pose = Pose(study.design, study.constructions[study.worked].motion, 1.0, size=symbol_size(sizes))
    for number, (group, term) in enumerate(zip(parts, formula_terms(chain), strict=True)):
        row, column = divmod(number, columns)
        width = box.width / columns
        indent = max(columns * (row + 1) - len(parts), 0) / 2  # a short last row is centred
        cell = Box.sized(complex(box.left + (column + indent) * width, top - (row + 1) * height), width, height)
        room = cell._replace(bottom=cell.bottom + _CAPTION * text)
        own = Canvas(room.grown(-0.5), sizes)
        if group is None:
            _crank(own, pose)
            caption = words("linkage_sheet.initial")
        else:
            _group(own, pose, group)
            caption = words("linkage_sheet.group", kind=group.KIND, pairs=words(f"linkage.pairs.{group.CODE}"))
        with canvas.group("group"):
            canvas.paste(own.finished())
            for line, markup in enumerate((caption, term)):
                squeeze = min(1.0, 0.95 * width / lettering.width(markup, text))
                at = complex(cell.centre.real, cell.bottom + (2.2 - 1.7 * line) * text)
                canvas.add(Text(at, markup, text, 0.5, squeeze=squeeze))
    return top - rows * height


def groups_height(chain: Chain, width: float, text: float) -> float:
    """The least in which they are still clear."""
    rows, _ = _grid(chain, width, text)
    return rows * (_LEAST_HEIGHT + _CAPTION) * text


def _grid(chain: Chain, width: float, text: float) -> tuple[int, int]:
    """Rows and columns."""
    parts = len(chain.groups) + 1
    rows = math.ceil(parts / max(int(width / (_LEAST_WIDTH * text)), 1))
    return rows, math.ceil(parts / rows)


def draw_formula(canvas: Canvas, box: Box, terms: Sequence[str], height: float) -> None:
    """The lettering has no arrow, so they are drawn."""
    height = min(height, box.width / (sum(lettering.width(term, 1) for term in terms) + 3.2 * len(terms)))
    arrow = 3.2 * height
    widths = [lettering.width(term, height) for term in terms]
    at = box.centre - (sum(widths) + arrow * (len(terms) - 1)) / 2
    for number, (term, width) in enumerate(zip(terms, widths, strict=True)):
        if number:
            canvas.arrow(at - 0.85 * arrow, at - 0.15 * arrow, THIN)
        canvas.add(Text(at, term, height, 0, 0.5))
        at += width + arrow


def _crank(canvas: Canvas, pose: Pose) -> None:
    chain = pose.design.chain
    text = canvas.sizes.small
    points = np.array([pose.at(name) for name in chain.links[CRANK].points])
    reach = float(np.abs(points - points[:, None]).max())
    length = min(_CRANK * text, max(min(canvas.area.size) - 6 * text, 2 * text))
    pose = replace(pose, scale=length / reach)
    pose = replace(pose, origin=canvas.area.centre - Box.around(points * pose.scale).centre)
    pivot = pose.at(chain.crank.pivot)
    support = KinematicScheme(pose.size)
    along = pose.direction(CRANK)
    support.pivot(pivot, 1j if along.imag < -0.7 and len(points) == 2 else -1j)
    canvas.paste(links_drawing(pose, [CRANK]))
    canvas.paste(support.drawing())
    radius = 0.6 * chain.crank.length * pose.scale
    canvas.paste(turning_arrow(pivot, radius, float(np.angle(along)), pose.design.cycle.sense, head=text))
    name_points(canvas, pose, chain.links[CRANK].points)
    number_links(canvas, pose, [CRANK])


def _group(canvas: Canvas, pose: Pose, group: Group) -> None:
    text = canvas.sizes.small
    room = canvas.area.grown(-min(_MARGIN * text, min(canvas.area.size) / 4))
    chain = pose.design.chain
    names = list(dict.fromkeys(name for link in group.links for name in chain.links[link].points))
    spread = Box.around([pose.at(name) for name in names]).size.diagonal
    whole = Box.around([pose.at(name) for name in chain.by_name]).size.diagonal
    pose = replace(pose, scale=_LONGEST * text / max(spread, _LEAST_SPREAD * whole))
    pose = _fitted(pose, group, room)
    pose = replace(pose, origin=room.centre - links_drawing(pose, group.links).bounds().centre)
    canvas.paste(links_drawing(pose, group.links))
    name_points(canvas, pose, names)
    number_links(canvas, pose, group.links)


def _fitted(pose: Pose, group: Group, room: Box) -> Pose:
    """Symbols do not shrink with the scale, so it is found by trial; they give way only if that fails."""
    for trial in range(_TRIALS):
        size = links_drawing(pose, group.links).bounds().size
        excess = max(size.width / room.width, size.height / room.height)
        if excess <= 1:
            break
        pose = replace(pose, scale=0.97 * pose.scale / excess)
        if trial > 1:
            pose = replace(pose, size=pose.size / excess)
    return pose
