"""Figures along the path of contact, each beside the involute pair's."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.chart import Chart, round_range
from drawgear.layout.charts.plot import clipped_curve, readable_range
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import CURVE, CURVE_DASHED
from drawgear.mechanisms.non_involute.geometry.design import INDICES, Design, indices
from drawgear.mechanisms.non_involute.geometry.path import Contacts
from drawgear.mechanisms.non_involute.geometry.strength import Loading
from drawgear.mechanisms.non_involute.sheets.four_bar import curvature_radii

CHARTS = ("rho", "stress", *INDICES)
_RADII = ("ρ_[1]", "ρ_[2]")
_STRESS_SHOWN = 2  # times the middle value of a curve


class _Curve(NamedTuple):
    values: Floats
    name: str = ""


def _curves(design: Design, name: str, contacts: Contacts) -> Iterator[_Curve]:
    if name == "rho":
        yield from (_Curve(rho, symbol) for rho, symbol in zip(curvature_radii(contacts), _RADII, strict=True))
    elif name != "stress":
        yield _Curve(indices(contacts)[name])
    elif design.loading:
        yield _Curve(design.loading.stress(contacts))
    else:
        any_load = Loading(1, 1, 1)
        involute = design.involute
        yield _Curve(any_load.stress(contacts) / np.interp(0, involute.at, any_load.stress(involute)))


def _away_from_crossings(points: Points, label: str) -> Points:
    """Each radius is named where it is the larger of the two: the pinion's late in the contact, the wheel's early."""
    along = points[np.linspace(0, len(points) - 1, 21).astype(int)]
    return along[-3:10:-1] if label == _RADII[0] else along[2:10]


def draw_chart(canvas: Canvas, room: Box, design: Design, name: str, words: Words) -> None:
    size = canvas.sizes.small
    box = Box(room.left + 6 * size, room.bottom + 4.5 * size, room.right - 3 * size, room.top - 3 * size)
    pairs = (design.teeth.contacts, CURVE), (design.involute, CURVE_DASHED)
    curves = [(contacts.at, curve, layer) for contacts, layer in pairs for curve in _curves(design, name, contacts)]
    places = np.concatenate([at for at, _, _ in curves])
    span = round_range(places.min(), places.max(), 10)
    values = [curve.values for _, curve, _ in curves]
    if name == "stress":  # an involute's peak near its base circle would flatten the rest
        values = [np.minimum(each, _STRESS_SHOWN * np.median(each)) for each in values]
    chart = Chart(canvas, words, box, span, readable_range(values, 5))
    axis = "relative" if name == "stress" and not design.loading else name
    chart.axes(words("non_involute.axis.l"), words(f"non_involute.axis.{axis}"), grid=False)
    chart.upright(0)
    if chart.y[0] < 0:
        chart.level(0)
    drawn = [(clipped_curve(chart, at, curve.values, layer), curve.name) for at, curve, layer in curves]
    with chart.group():
        for points, label in drawn:
            if label and len(points) > 1:
                canvas.label(_away_from_crossings(points, label), label, size)
