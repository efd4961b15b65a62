"""A Drawing as SVG. How it looks in a browser is held against the PDF in tests/web/test_sheet_look.py."""

import math
import re
from xml.etree import ElementTree

from drawgear.core.markup import escape
from drawgear.export.svg import drawing_svg
from drawgear.layout.shapes.drawing import Box, Drawing, Text
from drawgear.layout.shapes.layers import CENTRE, OUTLINE


def parsed(drawing, title=""):
    return ElementTree.fromstring(drawing_svg(drawing, Box(0, 0, 100, 50), title))


def test_y_runs_down_and_each_layer_has_its_pen():
    drawing = Drawing()
    drawing.line(1 + 2j, 3 + 4j, OUTLINE)
    drawing.arc(10 + 10j, 5, 0, math.pi / 2, CENTRE)
    root = parsed(drawing)
    line, arc = root
    assert [float(number) for number in root.get("viewBox").split()] == [0, -50, 100, 50]
    assert line.get("d") == "M1.00 -2.00 3.00 -4.00"
    assert float(line.get("stroke-width")) == OUTLINE.weight
    assert [float(number) for number in re.findall(r"[-\d.]+", arc.get("d"))] == [15, -10, 5, 5, 0, 0, 0, 10, -15]
    assert arc.get("stroke-dasharray")
    assert line.get("stroke-dasharray") is None


def test_a_user_s_text_stays_text():
    typed = '"/><script>&漢</script> a_[1]'
    root = parsed(Drawing([Text(0, escape(typed))]), typed)
    assert {element.tag.rpartition("}")[2] for element in root.iter()} == {"svg", "g", "path", "text"}
    assert root.get("aria-label") == typed
    assert root[0].get("aria-label") == typed
    assert "漢" in "".join(root.itertext())
