"""What a drawing knows about its items: their groups, and whether one states a scale."""

import numpy as np
import pytest

from drawgear.core.wording import words_of
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.chart import Chart
from drawgear.layout.charts.factors import round_factor, stating_scale
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing, Grouped, Text
from drawgear.layout.shapes.hatch import hatch
from drawgear.layout.shapes.layers import THIN


def outline(members):
    return [(one.name, outline(one.members)) if isinstance(one, Grouped) else type(one).__name__ for one in members]


def view():
    drawing = Drawing()
    with drawing.group("view"):
        drawing.line(0, 100, THIN)
        drawing.add(hatch(Box(0, 20, 30, 40).corners))
    return drawing


VIEW = ("view", ["Polyline", ("hatch", ["Segments"])])


def test_groups_nest_and_each_pasted_copy_is_its_own():
    drawing = Drawing()
    original = view()
    drawing.paste(original)
    with drawing.group("turned"):
        drawing.paste(original, 5, 1j)
    drawing.circle(0, 1, THIN)
    assert outline(drawing.by_group()) == [VIEW, ("turned", [VIEW]), "Arc"]


def test_groups_survive_placing_breaking_and_clipping():
    canvas = Canvas(Box(0, 0, 200, 200))
    canvas.place(view(), 50 + 50j)
    canvas.add(Text(100 + 50j, "000", 5, 0.5, 0.5))
    canvas.label(100 + 150j, "A", leader=True)
    assert outline(inside_box(canvas.finished(), Box(60, 0, 200, 200)).by_group()) == [
        ("view", ["Polyline", "Polyline", ("hatch", ["Segments"])]),
        "Text",
        ("label", ["Polyline", "Text"]),
    ]


def test_a_chart_is_one_group_though_drawn_in_steps():
    canvas = Canvas(Box(0, 0, 200, 200))
    chart = Chart(canvas, words_of("en"), Box(30, 30, 170, 170), (0, 1), (0, 1))
    chart.axes("x", "y")
    canvas.add(loose := Text(5 + 5j, "loose"))
    chart.curve(np.array([0, 1]), np.array([0, 1]))
    group, other = canvas.by_group()
    assert (group.name, other) == ("chart", loose)
    assert list(group.items()) == [item for item in canvas.items if item is not loose]


def test_a_stated_scale_is_a_mark_and_not_a_spelling():
    assert not Drawing([Text(0, "μ_[v] = 2")]).states_scale
    moved = Drawing()
    moved.paste(Drawing([stating_scale(Text(0, "k = 2"))]), 10, 2j)
    assert moved.states_scale
    canvas = Canvas(Box(0, 0, 100, 100))
    canvas.label(50 + 50j, "k = 2", states_scale=True)
    assert canvas.finished().states_scale


@pytest.mark.parametrize(
    ("least", "factor"), [(1, 1), (2.01, 2.5), (0.00031, 0.0004), (41, 50), (0.6, 1), (0.1 + 0.3, 0.4)]
)
def test_round_factors(least, factor):
    assert round_factor(least) == factor
