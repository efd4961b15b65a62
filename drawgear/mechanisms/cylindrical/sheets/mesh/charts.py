"""The charts along the line of action: specific sliding, specific pressure and the pairs in contact."""

import math
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.core.wording import Words
from drawgear.geometry.mesh import Mesh
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas
from drawgear.layout.annotation.dimensions import dimension, straight_track
from drawgear.layout.charts.chart import Chart
from drawgear.layout.charts.factors import round_factor
from drawgear.layout.shapes.drawing import Box, Drawing, Text
from drawgear.layout.shapes.layers import AXES, CURVE, CURVE_DASHED, RESULT, THIN, Layer
from drawgear.layout.sheet.blocks import fitted
from drawgear.mechanisms.cylindrical.sheets.mesh.names import Named, write_names
from drawgear.mechanisms.cylindrical.sheets.mesh.notation import Notation
from drawgear.mechanisms.cylindrical.sheets.mesh.ruler import Ruler
from drawgear.mechanisms.cylindrical.sheets.mesh.steady import steady_leader

SLIDING_LIMIT = 10.0  # λ grows without bound towards N1 and N2; diagrams stop here
_PRESSURE_LIMIT = 6.0  # likewise for ϑ, in multiples of its value in the middle of the path

# In heights of small text.
_LEFT_MARGIN = 4.2
_RIGHT_MARGIN = 3.0
_ABOVE = 2.8
_NAMES = 2.6
_STRIP_LANES = (2.7, 5.5)
_STRIP_HEIGHT = 10.5


def sliding_figure(mesh: Mesh, words: Words) -> Drawing:
    """The same charts for the note, one under the other."""
    box = Box(0, 0, 165, 150)
    canvas = Canvas(box, FIGURE_SIZES)
    split = 0.48 * box.height
    sliding_chart(canvas, words, mesh, box._replace(bottom=split))
    pressure_chart(canvas, words, mesh, box._replace(top=split - FIGURE_SIZES.small))
    return canvas.finished()


def ruler_in(mesh: Mesh, box: Box, unit: float) -> Ruler:
    return Ruler.fitted(mesh, box.left + _LEFT_MARGIN * unit, box.right - _RIGHT_MARGIN * unit)


def sliding_chart(canvas: Canvas, words: Words, mesh: Mesh, box: Box) -> float:
    """Fills the box. Returns μ of λ."""
    pair = mesh.pair
    ruler = ruler_in(mesh, box, canvas.sizes.small)
    plot = _plot_box(ruler, box, canvas.sizes.small)
    low = max(1.15 * min(*mesh.root_sliding, -0.2), -SLIDING_LIMIT)
    at_ends = [float(function(at)) for function in (pair.lambda1, pair.lambda2) for at in (mesh.start, mesh.end)]
    high = max(1.25 * max(at_ends), -0.2 * low, min(1.0, 3 * max(at_ends)))
    factor = round_factor((high - low) / plot.height)
    spare = factor * plot.height - (high - low)
    high += spare * high / (high - low)
    chart = _chart(canvas, words, ruler, plot, (high - factor * plot.height, high), "λ")
    ends = mesh.start, mesh.end
    first = _curve(chart, ruler, pair.lambda1, CURVE, ends)
    second = _curve(chart, ruler, pair.lambda2, CURVE_DASHED, ends)
    _values(chart, ruler, pair.lambda1, "λ_[1]", ends)
    _values(chart, ruler, pair.lambda2, "λ_[2]", ends)
    _mark_infinity(chart, ruler, pair.lambda1, first)
    _mark_infinity(chart, ruler, pair.lambda2, second)
    return factor


def pressure_chart(canvas: Canvas, words: Words, mesh: Mesh, box: Box) -> float:
    """Fills the box, with the strip of pairs in contact at its foot. Returns μ of ϑ."""
    pair = mesh.pair
    unit = canvas.sizes.small
    ruler = ruler_in(mesh, box, unit)
    strip_top = box.bottom + _STRIP_HEIGHT * unit
    plot = _plot_box(ruler, box._replace(bottom=strip_top), unit)
    places = mesh.start, mesh.end, 0.0
    values = [float(pair.theta(at)) for at in places]
    middle = float(pair.theta((mesh.start + mesh.end) / 2))
    factor = round_factor(np.clip(1.1 * max(values), 1.5 * middle, _PRESSURE_LIMIT * middle) / plot.height)
    chart = _chart(canvas, words, ruler, plot, (0, factor * plot.height), "ϑ")
    curve = _curve(chart, ruler, pair.theta, CURVE, places)
    _pair_strip(canvas, words, ruler, box._replace(top=strip_top))
    _values(chart, ruler, pair.theta, "ϑ", (mesh.start, mesh.end))
    at_pole = chart.at(ruler.pole, min(values[-1], chart.y[1]))
    falling = 1 if values[0] > values[1] else -1
    steady_leader(canvas, at_pole, f"ϑ = {words.number(values[-1])}", unit, 0.3 * falling + 1j)
    _mark_infinity(chart, ruler, pair.theta, curve)
    return factor


def _plot_box(ruler: Ruler, box: Box, unit: float) -> Box:
    return Box(ruler.left, box.bottom + _NAMES * unit, ruler.right, box.top - _ABOVE * unit)


def _chart(canvas: Canvas, words: Words, ruler: Ruler, box: Box, span: tuple[float, float], title: str) -> Chart:
    """The axes, and an upright through each named point of the line of action."""
    size = canvas.sizes.small
    chart = Chart(canvas, words, box, (box.left, box.right), span)
    chart.y_axis(title, grid=False)
    zero = chart.at(box.right, 0.0)
    canvas.polyline(ruler.level(zero.imag), AXES)
    canvas.arrow(zero, zero + 2.6 * size, AXES)
    canvas.add(Text(zero + size * (2.6 + 0.7j), "l", size, 1))
    stations = ruler.stations()
    for (name, x), place in zip(stations.items(), _spread(list(stations.values()), 2 * size), strict=True):
        if x > box.left:
            canvas.line(complex(x, box.bottom), complex(x, box.top), THIN)
        canvas.add(Text(complex(place, box.bottom - 0.8 * size), name, size, 0.5, 1))
    canvas.reserve(Box(box.left, box.bottom - _NAMES * size, box.right, box.bottom - 1))
    return chart


def _spread(places: list[float], gap: float) -> Floats:
    """Rising places moved apart, evenly both ways, until they are `gap` from each other."""
    steps = gap * np.arange(len(places))
    slack = np.array(places) - steps
    return (np.maximum.accumulate(slack) + np.minimum.accumulate(slack[::-1])[::-1]) / 2 + steps


def _curve(
    chart: Chart, ruler: Ruler, function: Callable[[Any], Any], layer: Layer, marked: tuple[float, ...]
) -> Points:
    """With ordinates over the path of contact, and dots at the `marked` places."""
    mesh = ruler.mesh
    x, at = ruler.samples()
    curve = chart.curve(x, function(at), layer)
    active = np.linspace(mesh.start, mesh.end, 120)
    chart.ordinates(ruler.pole + active / ruler.factor, function(active), spacing=0.8 * chart.canvas.sizes.small)
    for place in marked:
        chart.canvas.dot(chart.at(ruler.x(place), np.clip(function(place), *chart.y)))
    return curve


def _values(chart: Chart, ruler: Ruler, function: Callable[[Any], Any], name: str, places: tuple[float, ...]) -> None:
    mesh = ruler.mesh
    points = []
    for place in places:
        value = float(function(place))
        point = chart.at(ruler.x(place), np.clip(value, *chart.y))
        side = -1 if place == mesh.start else 1
        points.append(Named(f"{name} = {chart.words.number(value)}", point, side))
    write_names(chart.canvas, points, chart.canvas.sizes.small, np.array([point.at for point in points]))


def _mark_infinity(chart: Chart, ruler: Ruler, function: Callable[[Any], Any], curve: Points) -> None:
    """The sign ∞ where a curve leaves its chart for good."""
    if len(curve) < 2:
        return
    values = function(ruler.samples()[1][[0, -1]])
    for value, end, side in zip(values, curve[[0, -1]], (-1, 1), strict=True):
        leaves = not chart.box.bottom + 0.1 < end.imag < chart.box.top - 0.1
        if leaves and abs(value) > SLIDING_LIMIT * np.abs(chart.y).max():
            sign = "∞" if value > 0 else "−∞"
            chart.canvas.label(end, sign, 1.4 * chart.canvas.sizes.small, prefer=side, leader=False, optional=True)


def _pair_strip(canvas: Canvas, words: Words, ruler: Ruler, box: Box) -> None:
    """How many pairs touch while one of them is at each point of B1B2, with pb and gα under it."""
    mesh = ruler.mesh
    notation = Notation(mesh, words)
    size = canvas.sizes.small
    pb = mesh.pair.pb
    strip = Box(ruler.x(mesh.start), box.top - 2 * size, ruler.x(mesh.end), box.top)
    canvas.rectangle(strip, RESULT)
    steps = pb * np.arange(1, math.ceil(mesh.length / pb))
    narrow = []
    for start, end in pairwise(np.unique(np.r_[0, steps, mesh.length - steps, mesh.length])):
        zone = strip._replace(left=strip.left + start / ruler.factor, right=strip.left + end / ruler.factor)
        at = (start + end) / 2
        pairs = str(1 + math.floor(at / pb) + math.floor((mesh.length - at) / pb))
        if start:
            canvas.line(zone.point(0, 0), zone.point(0, 1), RESULT)
        if zone.width > size:
            canvas.add(Text(zone.centre, pairs, size, 0.5, 0.5))
        elif not start or end == mesh.length:
            narrow.append((zone.centre, pairs))
    caption = words("mesh_sheet.pairs_in_section") if mesh.pair.beta else words("mesh_sheet.pairs_in_contact")
    half = min(strip.centre.real - box.left, box.right - strip.centre.real)
    half = max(half, min(0.4 * box.width, 20 * size))
    middle = float(np.clip(strip.centre.real, box.left + half, box.right - half))
    canvas.add(*fitted(caption, Box(middle - half, box.bottom, middle + half, box.bottom + 2 * size), size))
    corner = strip.point(0, 0)
    lengths = (notation.length(notation.symbol("pb"), pb), pb), (notation.path_text, mesh.length)
    for (text, value), drop in zip(lengths, _STRIP_LANES, strict=True):
        length = min(value / ruler.factor, box.right - corner.real - size)
        track = straight_track(corner, corner + length, -drop * size)
        if length < value / ruler.factor:  # a base pitch far longer than the path
            track = replace(track, kind="broken", breaks=(length - 4 * size,), extensions=track.extensions[:1])
        dimension(canvas, text, [track], size)
    for centre, pairs in narrow:
        canvas.label(centre, pairs, size, prefer=centre - strip.centre or 1, leader=True)
