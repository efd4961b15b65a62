"""The charts along the line of action: pairs in contact, specific sliding and specific pressure."""

import math
from itertools import pairwise

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.core.wording import Words
from drawgear.geometry.mesh import Mesh
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas, arrowhead
from drawgear.layout.annotation.dimensions import dimension, straight_track
from drawgear.layout.charts.chart import SCALE_STEPS, Chart, round_range, round_step
from drawgear.layout.shapes.drawing import Box, Drawing, Text
from drawgear.layout.shapes.hatch import hatch
from drawgear.layout.shapes.layers import AXES, CURVE, CURVE_DASHED, THIN, Layer
from drawgear.mechanisms.cylindrical.sheets.mesh.ruler import Ruler

PROJECTION = Layer("PROJECTION-LINES", 0.18)
SLIDING_LIMIT = 10.0  # λ grows without bound towards N1 and N2; diagrams stop here
_PRESSURE_LIMIT = 6.0  # likewise for θ, in multiples of its least value


def sliding_figure(mesh: Mesh, words: Words) -> Drawing:
    """The same charts for the note, from N1 to N2 without a break."""
    canvas, box = Canvas(Box(0, 0, 165, 135), FIGURE_SIZES), Box(14, 1, 153, 133)
    scale = float(box.width / mesh.pair.n1n2)
    ruler = Ruler(mesh.pair, scale, box.left + mesh.pair.n1p * scale, box.left, box.right)
    path_charts(canvas, words, mesh, ruler, box, box.top - 8)
    return canvas.finished()


def path_charts(canvas: Canvas, words: Words, mesh: Mesh, ruler: Ruler, box: Box, source: float) -> tuple[float, float]:
    """Fills the box, under projection lines that start at the height `source`. Returns the scales of λ and θ."""
    unit = canvas.sizes.small
    floor, strip_top = box.bottom + 2.8 * unit, box.top - 6.5 * unit
    strip = Box(ruler.x(mesh.start), strip_top - 2 * unit, ruler.x(mesh.end), strip_top)
    height = strip.bottom - floor - 9 * unit
    lower = Box(box.left, floor, box.right, floor + 0.38 * height)
    upper = Box(box.left, lower.top + 5.5 * unit, box.right, lower.top + 5.5 * unit + 0.62 * height)
    stations = {"N_[1]": ruler.n1, "N_[2]": ruler.n2, "B_[1]": strip.left, "B_[2]": strip.right, "P": ruler.pole}
    for x in stations.values():
        canvas.line(complex(x, source), complex(x, floor), PROJECTION)
    sliding = _chart(canvas, words, ruler, upper, _sliding_range(mesh), "λ")
    pressure = _chart(canvas, words, ruler, lower, _pressure_range(mesh), "θ")
    _pair_strip(canvas, words, mesh, ruler, strip)
    size, names = canvas.sizes.normal, sorted(stations, key=stations.__getitem__)
    places = _spread([stations[name] for name in names], 1.9 * size)
    canvas.add(
        *(Text(complex(x, floor - 0.8 * unit), name, size, 0.5, 1) for name, x in zip(names, places, strict=True))
    )
    _curves(sliding, pressure, mesh, ruler)
    return sliding.y_scale, pressure.y_scale


def _spread(places: list[float], gap: float) -> Floats:
    """Rising places moved apart, evenly both ways, until they are `gap` from each other."""
    slack = np.array(places) - gap * np.arange(len(places))
    return (np.maximum.accumulate(slack) + np.minimum.accumulate(slack[::-1])[::-1]) / 2 + gap * np.arange(len(places))


def _sliding_range(mesh: Mesh) -> tuple[float, float]:
    pair = mesh.pair
    lowest = max(1.3 * min(*mesh.root_sliding, -0.4), -SLIDING_LIMIT)
    at_tips = max(pair.lambda1(mesh.end), pair.lambda2(mesh.start))
    return round_range(lowest, max(1.0, 1.1 * at_tips, min(pair.lambda2(-pair.n1p), 2 * at_tips)), 10)


def _pressure_range(mesh: Mesh) -> tuple[float, float]:
    least = float(4 * mesh.pair.m / mesh.pair.n1n2)
    at_ends = [float(mesh.pair.theta(at)) for at in (mesh.start, 0.0, mesh.end)]
    return round_range(0, max(2 * least, min(1.25 * max(at_ends), _PRESSURE_LIMIT * min(at_ends))))


def _chart(canvas: Canvas, words: Words, ruler: Ruler, box: Box, span: tuple[float, float], title: str) -> Chart:
    low, high = span
    height = round_step((high - low) / box.height, SCALE_STEPS) * box.height  # so that the stated scale is round
    chart = Chart(canvas, words, box, (box.left, box.right), (high - height, high) if low else (0, height))
    chart.y_axis(title, grid=False)
    canvas.polyline(ruler.level(chart.at(box.left, 0.0).imag), AXES)
    return chart


def _curves(sliding: Chart, pressure: Chart, mesh: Mesh, ruler: Ruler) -> None:
    pair, canvas = mesh.pair, sliding.canvas
    x, at = ruler.samples()
    active = np.linspace(mesh.start, mesh.end, 120)
    plots = [
        (sliding, pair.lambda1, CURVE, "λ_[1]", (mesh.start, mesh.end)),
        (sliding, pair.lambda2, CURVE_DASHED, "λ_[2]", (mesh.end, mesh.start)),
        (pressure, pair.theta, CURVE, "θ", (mesh.start, mesh.end, 0.0)),
    ]
    curves = [chart.curve(x, function(at), layer) for chart, function, layer, _, _ in plots]
    for chart, function, _, _, places in plots:
        chart.ordinates(ruler.pole + ruler.scale * active, function(active), spacing=0.8 * canvas.sizes.small)
        for place in places:
            canvas.dot(chart.at(ruler.x(place), np.clip(function(place), *chart.y)))
    for (chart, function, _, name, places), curve in zip(plots, curves, strict=True):
        for place in places:
            point = chart.at(ruler.x(place), np.clip(function(place), *chart.y))
            outward = np.sign(place - (mesh.start + mesh.end) / 2) + (0.6j if function(place) > 0 else 0)
            canvas.label(point, f"{name} = {chart.words.number(function(place))}", canvas.sizes.small, prefer=outward)
        _mark_infinity(chart, curve, function(at))


def _mark_infinity(chart: Chart, curve: Points, values: Floats) -> None:
    """An arrow and the sign ∞ where a curve leaves its chart for good."""
    size = chart.canvas.sizes.small
    for value, ends in ((values[0], curve[:2]), (values[-1], curve[:-3:-1])):
        if abs(value) > SLIDING_LIMIT * np.abs(chart.y).max() and len(ends) == 2 and ends[0] != ends[1]:
            heading = (ends[0] - ends[1]) / abs(ends[0] - ends[1])
            tip = ends[0] + heading * size
            if chart.canvas.occupancy.is_taken(np.array([tip, (tip + ends[0]) / 2])).any():
                tip = ends[0]
            else:
                chart.canvas.add(arrowhead(tip, heading, 1.2 * size, CURVE))
            chart.canvas.label(tip, "∞" if value > 0 else "−∞", 1.4 * size, prefer=heading, leader=False, optional=True)


def _pair_strip(canvas: Canvas, words: Words, mesh: Mesh, ruler: Ruler, strip: Box) -> None:
    """How many pairs touch while one of them is at each point of B1B2; the zones of more pairs are hatched."""
    size, pb, length = canvas.sizes.small, mesh.pair.pb, mesh.length
    steps = pb * np.arange(1, math.ceil(length / pb))
    zones = [
        Box(strip.left + a, strip.bottom, strip.left + b, strip.top)
        for a, b in _zones(steps, length, ruler)
        if b > a + 0.01
    ]
    canvas.rectangle(strip, AXES)
    for zone in zones:
        at = (zone.centre.real - strip.left) / ruler.scale
        pairs = 1 + math.floor(at / pb) + math.floor((length - at) / pb)
        canvas.line(zone.point(0, 0), zone.point(0, 1), THIN)
        gap = Box.around([zone.centre]).grown(size)._replace(bottom=zone.bottom, top=zone.top)
        if pairs > max(length / pb, 1):
            rings = [zone.corners, gap.corners] if zone.width > gap.width else [zone.corners]
            canvas.add(hatch(*rings, spacing=0.5 * size))
        if zone.width > size + 1:
            canvas.add(Text(zone.centre, str(pairs), size, 0.5, 0.5))
    start = strip.point(0, 1)
    for symbol, value, offset in (("p_[b]", pb, 1.8), (_path_symbol(mesh), length, 4.6)):
        track = straight_track(start, start + value * ruler.scale, offset * size)
        dimension(canvas, f"{symbol} = {words.short(value)}", [track], size)
    sides = np.array([strip.point(1, 0.5), strip.point(0, 0.5)])
    canvas.label(sides, words("mesh_sheet.pairs_in_contact"), size, prefer=1)


def _zones(steps: Floats, length: float, ruler: Ruler) -> list[tuple[float, float]]:
    return list(pairwise(np.unique(np.r_[0, steps, length - steps, length] * ruler.scale).tolist()))


def _path_symbol(mesh: Mesh) -> str:
    return "g′_[α]" if mesh.cut_short else "g_[α]"
