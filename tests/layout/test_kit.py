"""The parts that every sheet is made of."""

import math

import numpy as np
import pytest

from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import linear
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.clip import break_around_text, inside_box, inside_circle
from drawgear.layout.shapes.drawing import Arc, Box, Drawing, Polyline, Text
from drawgear.layout.shapes.hatch import hatch
from drawgear.layout.shapes.layers import LEADERS, OUTLINE, THIN
from tests.support.sheet_faults import faults


def length(drawing):
    lines = (shape.trace() for shape in drawing.shapes() if not isinstance(shape, Text))
    return sum(np.abs(np.diff(points)).sum() for points in lines)


def line(start, end, layer=THIN):
    return Polyline(np.array([start, end], complex), layer)


def test_text_is_measured_past_the_bow_of_a_letter():
    # In the font file a 0 is two uprights 3.6 apart joined by half circles; a 3 has no vertex right of 3.6 either.
    assert lettering.width("00 0", 9) == pytest.approx(3 * 3.6 + 2 * 2.7 + 5.4, abs=0.01)
    assert lettering.advance("B") > max(x for stroke in lettering.strokes("B") for x, _, _ in stroke) + 2.7


def test_clipping_keeps_exactly_the_part_inside():
    assert length(inside_box(Drawing([line(-5 - 5j, 20 + 20j)]), Box(0, 0, 10, 10))) == pytest.approx(10 * math.sqrt(2))
    assert length(inside_circle(Drawing([line(-9 + 3j, 9 + 3j)]), 0, 5)) == pytest.approx(8)
    (arc,) = inside_box(Drawing([Arc(0, 100, 0, math.pi, THIN)]), Box(-200, 50, 200, 200)).items
    assert (arc.start, arc.end) == pytest.approx((math.pi / 6, 5 * math.pi / 6), abs=1e-3)


def test_thin_lines_break_around_text_and_main_ones_do_not():
    text = Text(50, "000", 5, 0.5, 0.5)
    assert length(break_around_text(Drawing([line(0, 100), text]))) == pytest.approx(100 - text.width - 1)
    assert length(break_around_text(Drawing([line(0, 100, OUTLINE), text]))) == pytest.approx(100)


def test_hatching_covers_the_area_and_spares_a_hole():
    lines = hatch(Box(0, 0, 40, 30).corners, Box(10, 10, 20, 20).corners, spacing=0.25)
    assert np.abs(lines.ends - lines.starts).sum() * 0.25 == pytest.approx(40 * 30 - 10 * 10, rel=0.005)


def test_crowded_labels_go_out_on_leaders():
    canvas = Canvas(Box(0, 0, 200, 200))
    for angle in np.linspace(0, math.pi, 7):
        canvas.line(100 + 100j - 15 * np.exp(1j * angle), 100 + 100j + 15 * np.exp(1j * angle), OUTLINE)
    for number in range(12):
        canvas.label(100 + 100j + number / 4, f"K_[{number}]")
    assert faults(canvas) == []
    assert any(shape.layer == LEADERS for shape in canvas.shapes())


def test_a_dimension_takes_the_free_side():
    canvas = Canvas(Box(0, 0, 200, 200))
    canvas.add(Text(100 + 110j, "a long text in the way", 7, 0.5, 0.5))
    linear(canvas, 70 + 100j, 130 + 100j, "60", [10, -10])
    assert canvas.items[-1].points[2].imag == pytest.approx(90)


def test_the_largest_free_box_is_found():
    canvas = Canvas(Box(0, 0, 300, 200))
    canvas.line(100, 100 + 200j, THIN)
    box = canvas.occupancy.free_box(Box(10, 10, 290, 190), 2, 1000, 2)
    assert box.left > 100 and box.width > 170 and box.width == 2 * box.height


def test_the_fault_finder_finds_faults():
    crossed = Drawing([Text(0, "one"), Text(2, "two"), line(-5 + 1j, 1 + 1j, OUTLINE)])
    assert len(faults(crossed)) == 2
