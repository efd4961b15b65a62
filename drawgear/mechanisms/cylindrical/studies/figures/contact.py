"""The field of action, and charts of contact length and pressure."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas
from drawgear.layout.annotation.dimensions import linear
from drawgear.layout.charts.chart import Chart, Range, round_range
from drawgear.layout.charts.plot import clipped_curve, middle_first, readable_range, wide_chart
from drawgear.layout.shapes.drawing import Box, Drawing, Segments, Text
from drawgear.layout.shapes.layers import CENTRE, CURVE, CURVE_CHAIN, CURVE_DASHED, DASHED, OUTLINE, RESULT, THIN
from drawgear.mechanisms.cylindrical.studies.geometry.contact import Contact
from drawgear.mechanisms.cylindrical.studies.geometry.contact_turn import Passage

# Paper mm across the face and along the path.
_FIELD_LARGEST = (118, 42)
_FIELD_SMALLEST = (45, 18)
_BETWEEN_CHARTS = 20  # mm
_MOST_LINES = 200  # more would merge into solid black


def pressure_digits(p: float) -> int:
    """One decimal, or three significant digits of a small pressure."""
    return min(2 - math.floor(math.log10(p)), 9) if 0 < p < 10 else 1


def pressure_text(words: Words, p: float) -> str:
    return words.number(p, pressure_digits(p))


def field_size(contact: Contact) -> tuple[float, float, bool]:
    """Width and height on paper, and whether they are to one scale."""
    true = np.array([contact.b, contact.end - contact.start])
    scaled = true * (_FIELD_LARGEST / true).min()
    width, height = np.maximum(scaled, _FIELD_SMALLEST)
    return width, height, bool((scaled >= _FIELD_SMALLEST).all())


def field_turns(contact: Contact) -> list[float]:
    """One position for each number of pairs."""
    change = contact.field.n_gamma
    return [change / 2, (1 + change) / 2] if change else [0.5]


def field_figure(words: Words, contact: Contact) -> Drawing:
    """The face width runs across and the path upwards, one rectangle under another."""
    width, height, _ = field_size(contact)
    figure = Drawing()
    for number, turn in enumerate(field_turns(contact)):
        figure.paste(_field(words, contact, Box(0, 0, width, height), turn, number == 0), -1j * number * (height + 22))
    return figure


def _field(words: Words, contact: Contact, box: Box, turn: float, dimensioned: bool) -> Drawing:
    field = contact.field
    path = contact.end - contact.start
    canvas = Canvas(Box(-24, -9, box.right + 24, box.top + 16), FIGURE_SIZES)
    canvas.rectangle(box, OUTLINE)
    if lines := field.lines(turn):
        ends = np.array(lines[:: 1 + len(lines) // _MOST_LINES])
        ends = ends.imag * box.width + 1j * ends.real / field.eps_alpha * box.height
        canvas.add(Segments(ends[:, 0], ends[:, 1], RESULT))
    names = {"A": 0.0, "E": 1.0}
    if 0 < (pole := -contact.start / path) < 1:
        canvas.line(box.point(0, pole), box.point(1, pole) + 3, CENTRE)
        names["P"] = pole
    canvas.arrow(box.point(0, 0.2) - 15, box.point(0, 0.8) - 15, THIN)
    state = words(
        "contact.field.state",
        phi=words.angle(turn * contact.tau, 2),
        pairs=field.pairs(turn),
        length=words.number(float(field.length(turn)), 2),
    )
    canvas.add(Text(box.point(0.5, 0) - 3.5j, state, FIGURE_SIZES.normal, 0.5, 1))
    if dimensioned:
        linear(canvas, box.point(0, 1), box.point(1, 1), f"$b$ = {words.short(contact.b)}", [7])
        linear(canvas, box.point(1, 0), box.point(1, 1), f"$g$ = {words.number(path, 2)}", [-10])
    for up in names.values():
        canvas.dot(box.point(0, up))
    for name, up in names.items():
        canvas.label(box.point(0, up), f"${name}$", prefer=-1)
    return canvas.finished()


def turn_figure(words: Words, contact: Contact, passage: Passage) -> Drawing:
    """The total length above the pressure, against the same turn, with the number of pairs over each stretch."""
    field = contact.field
    phi = np.degrees(passage.turn * contact.tau)
    lengths = wide_chart(words, 42, (0, phi[-1]), round_range(0, field.l_max * 1.25))
    lengths.axes("", words("contact.axis.length"), grid=False)
    lengths.curve(phi, passage.length)
    least = lengths.level(field.l_min, DASHED)
    pressures = wide_chart(words, 65, (0, phi[-1]), readable_range([passage.p], 10))
    pressures.axes(words("contact.axis.phi"), words("contact.axis.pressure"), grid=False)
    curves = [clipped_curve(pressures, phi, passage.p)]
    if field.helical and contact.has_pole:
        curves.append(clipped_curve(pressures, phi, passage.p_pole, CURVE_DASHED))
    edges = [0, *phi[np.flatnonzero(np.diff(passage.pairs))], phi[-1]]
    for first, last in pairwise(edges):
        lengths.upright(last)
        pressures.upright(last)
        middle = (first + last) / 2
        pairs = field.pairs(math.radians(middle) / contact.tau)
        text = Text(lengths.at(middle, lengths.y[1]) - 1.5j, f"$w$ = {pairs}", 2.5, 0.5, 1)
        if text.width + 2 < (last - first) / lengths.x_scale:
            lengths.canvas.add(text)
    lengths.canvas.label(least, f"$l_[min]$ = {words.number(field.l_min)}", prefer=-1j if field.l_min else 1j)
    if len(curves) > 1:
        _name_curves(pressures, curves, "12")
    figure = lengths.canvas.finished()
    figure.paste(pressures.canvas.finished(), -1j * (pressures.box.height + _BETWEEN_CHARTS))
    return figure


def _pressure_range(contact: Contact) -> Range:
    return readable_range([contact.pressures.p, contact.pressures.estimate], 10)


def runs_off_chart(contact: Contact) -> bool:
    return contact.p_max > _pressure_range(contact)[1]


def pressure_figure(words: Words, contact: Contact) -> Drawing:
    """Along the path, the highest over the face width."""
    along = contact.pressures
    chart = wide_chart(words, 75, (contact.start, contact.end), _pressure_range(contact))
    chart.axes(words("contact.column.l"), words("contact.axis.pressure"))
    curves = [clipped_curve(chart, along.at, along.p)]
    if contact.field.l_min:
        curves.append(clipped_curve(chart, along.at, along.estimate, CURVE_DASHED))
    marks = {"A": contact.start, "E": contact.end}
    if contact.start < 0 < contact.end:
        marks["P"] = 0.0
    for at in marks.values():
        chart.canvas.dot(chart.at(at, 0))
    for name, at in marks.items():
        chart.canvas.label(chart.at(at, 0), f"${name}$", prefer=-1 + 1j if name == "E" else 1 + 1j)
    named = {"max": (along.at[contact.peak], contact.p_max)}
    if contact.p_pole <= chart.y[1]:
        named["P"] = (0.0, contact.p_pole)
    for index, (at, p) in named.items():
        point = chart.at(at, min(p, chart.y[1]))
        if p <= chart.y[1]:
            chart.canvas.dot(point)
        chart.canvas.label(point, f"$p_[{index}]$ = {pressure_text(words, p)}", prefer=1 + 1j)
    _name_curves(chart, curves, "12")
    return chart.canvas.finished()


def widths_figure(words: Words, contacts: Sequence[Contact]) -> Drawing:
    """The pressure along the path, a curve for each face width."""
    path = contacts[0].start, contacts[0].end
    chart = wide_chart(words, 80, path, readable_range([each.pressures.p for each in contacts], 10))
    chart.axes(words("contact.column.l"), words("contact.axis.pressure"))
    curves = [
        clipped_curve(chart, each.pressures.at, each.pressures.p, layer)
        for each, layer in zip(contacts, (CURVE_DASHED, CURVE, CURVE_CHAIN), strict=True)
    ]
    _name_curves(chart, curves, [f"$b$ = {words.short(each.b)}" for each in contacts])
    return chart.canvas.finished()


def peaks_figure(words: Words, contact: Contact, tabled: Sequence[Contact]) -> Drawing:
    """The highest pressure and the estimate at entry against the face width, with dots at the tabled widths."""
    widths = np.union1d(np.linspace(tabled[0].b, tabled[-1].b, 120), [each.b for each in tabled])
    others = [contact.with_width(b) for b in widths.tolist()]
    peaks, estimates = np.array([(each.p_max, each.p_entry_estimate) for each in others]).T
    chart = wide_chart(words, 65, round_range(widths[0], widths[-1], 12), readable_range([peaks, estimates], 10))
    chart.axes(words("contact.axis.width"), words("contact.axis.pressure"))
    curves = [clipped_curve(chart, widths, peaks), chart.curve(widths, estimates, CURVE_DASHED)]
    own = chart.upright(contact.b, CENTRE)
    for each in tabled:
        if each.p_max <= chart.y[1]:
            chart.canvas.dot(chart.at(each.b, each.p_max))
    chart.canvas.label(own[::-1], f"$b$ = {words.short(contact.b)}", prefer=1)
    _name_curves(chart, curves, "12")
    return chart.canvas.finished()


def _name_curves(chart: Chart, curves: Sequence[Points], names: Sequence[str]) -> None:
    for points, name in zip(curves, names, strict=False):
        if len(points):
            chart.canvas.label(middle_first(points), name, leader=True)
