"""A department's frame is read as a CAD program would plot it."""

import ezdxf
import pytest
import shapely

from drawgear.core.markup import plain
from drawgear.layout.shapes.drawing import Polyline, Solid, Text
from drawgear.layout.sheet.custom_frame import read_frame
from drawgear.layout.sheet.frame_file import read_shapes
from tests.support.pairs import xy
from tests.support.variants import rendering_of

BORDER = [(20, 5), (836, 5), (836, 589), (20, 589)]


@pytest.fixture
def document():
    document = ezdxf.new("R2010", units=4)
    document.linetypes.add("K5LT_BASIC", [0.0])
    document.layers.add("THICK", lineweight=70)
    document.layers.add("KOMPAS", linetype="K5LT_BASIC")
    document.layers.add("DRAFT", plot=False)
    document.layers.add("FROZEN").freeze()
    document.layers.add("OFF").off()
    return document


@pytest.fixture
def read(document, tmp_path):
    def read(kind=object):
        document.saveas(tmp_path / "own.dxf")
        drawing, remarks = read_shapes(tmp_path / "own.dxf")
        return [shape for shape in drawing.shapes() if isinstance(shape, kind)], " ".join(map(str, remarks))

    return read


def nested(document, line, inner, outer):
    document.blocks.new("INNER").add_line((0, 0), (9, 0), dxfattribs=line)
    document.blocks.new("OUTER").add_blockref("INNER", (0, 0), dxfattribs=inner)
    document.modelspace().add_blockref("OUTER", (0, 0), dxfattribs=outer)


@pytest.mark.parametrize(
    ("line", "inner", "outer", "is_main"),
    [
        ({}, {}, {}, False),
        ({}, {}, {"layer": "THICK"}, True),
        ({"layer": "OTHER"}, {}, {"layer": "THICK"}, False),
        ({"lineweight": -2}, {"lineweight": -2}, {"lineweight": 60}, True),
        ({"lineweight": -2}, {"layer": "THICK"}, {}, True),
        ({}, {}, {"lineweight": 60}, False),
        ({"linetype": "K5LT_BASIC"}, {}, {}, True),
        ({}, {}, {"layer": "KOMPAS"}, True),
        ({"linetype": "BYBLOCK"}, {"linetype": "K5LT_BASIC"}, {}, True),
    ],
)
def test_layer_0_and_byblock_inherit_from_the_insert(document, read, line, inner, outer, is_main):
    nested(document, line, inner, outer)
    (shape,), _ = read()
    assert shape.layer.is_main == is_main


def test_a_polyline_s_width_makes_a_main_line(document, read):
    space = document.modelspace()
    space.add_lwpolyline([(0, 0), (9, 0)], dxfattribs={"const_width": 0.6})
    space.add_lwpolyline([(0, 1, 0.6, 0.6), (9, 1)])
    space.add_polyline2d([(0, 2), (9, 2)], dxfattribs={"default_start_width": 0.6, "default_end_width": 0.6})
    space.add_lwpolyline([(0, 3), (9, 3)], dxfattribs={"const_width": 0.2})
    assert [shape.layer.is_main for shape in read()[0]] == [True, True, True, False]


@pytest.mark.parametrize(
    ("line", "outer", "named"),
    [
        ({"invisible": 1}, {}, "1 invisible entity"),
        ({}, {"invisible": 1}, "1 invisible entity"),
        ({"layer": "DRAFT"}, {}, "DRAFT (1)"),
        ({"layer": "Defpoints"}, {}, "Defpoints (1)"),
        ({}, {"layer": "OFF"}, "OFF (1)"),
        ({"layer": "THICK"}, {"layer": "FROZEN"}, "FROZEN (1)"),
    ],
)
def test_what_would_not_plot_is_left_out_and_named(document, read, line, outer, named):
    nested(document, line, {}, outer)
    shapes, remarks = read()
    assert shapes == [] and named in remarks


def test_an_insert_s_layer_being_off_leaves_its_other_layers_shown(document, read):
    nested(document, {"layer": "THICK"}, {}, {"layer": "OFF"})
    assert len(read()[0]) == 1


def test_constant_attributes_are_drawn_and_invisible_ones_are_not(document, read):
    block = document.blocks.new("STAMP")
    block.add_attdef("SCHOOL", (1, 2), "Кафедра").is_const = True
    block.add_attdef("WHO", (1, 9), "default")
    insert = document.modelspace().add_blockref("STAMP", (100, 50))
    insert.add_attrib("WHO", "{student}", (101, 59))
    insert.add_attrib("ID", "hidden", (101, 70)).is_invisible = True
    texts, _ = read(Text)
    assert {plain(text.markup): text.at for text in texts} == {"Кафедра": 101 + 52j, "{student}": 101 + 59j}


def test_hatches_are_drawn(document, read):
    solid = document.modelspace().add_hatch()
    solid.paths.add_polyline_path([(0, 0), (10, 0), (10, 10), (0, 10)])
    solid.paths.add_polyline_path([(2, 2), (6, 2), (6, 6), (2, 6)], flags=0)
    ruled = document.modelspace().add_hatch()
    ruled.set_pattern_fill("ANSI31")
    ruled.paths.add_polyline_path([(20, 0), (40, 0), (40, 20), (20, 20)])
    assert sum(shapely.Polygon(xy(shape.trace())).area for shape in read(Solid)[0]) == pytest.approx(100 - 16)
    length = sum(abs(line.points[1] - line.points[0]) for line in read(Polyline)[0])
    assert length == pytest.approx(400 / 3.175, rel=0.1)  # the pattern's lines are 1/8 inch apart


@pytest.mark.parametrize("in_block", [False, True])
def test_an_mtext_with_a_zero_direction_is_level(document, tmp_path, in_block):
    space = document.blocks.new("STAMP") if in_block else document.modelspace()
    space.add_mtext("Аркуш", {"insert": (5, 5), "text_direction": (7.25, 0, 0)})
    if in_block:
        document.modelspace().add_blockref("STAMP", (10, 0))
    path = tmp_path / "own.dxf"
    document.saveas(path)
    data = path.read_bytes()
    assert b"7.25" in data
    path.write_bytes(data.replace(b"7.25", b"0.0"))
    (text,) = read_shapes(path)[0].shapes()
    assert (text.markup, text.angle) == ("Аркуш", 0)


def test_a_hidden_second_border_does_not_get_the_frame_refused(document, tmp_path):
    space = document.modelspace()
    space.add_lwpolyline(BORDER, close=True)
    space.add_lwpolyline([(900, 0), (2089, 0), (2089, 841), (900, 841)], close=True, dxfattribs={"layer": "DRAFT"})
    space.add_point((30, 30))
    document.paperspace().add_line((0, 0), (1, 1))
    document.saveas(tmp_path / "own.dxf")
    assert read_frame(tmp_path / "own.dxf", "A1").borders.inner == (20, 5, 836, 589)
    rendering = rendering_of('kind = "planetary"\n[planetary]\nu = 7\n[sheet]\nframe = "own.dxf"\n', tmp_path)
    remarks = " ".join(map(str, rendering.notices))
    assert all(named in remarks for named in ("POINT (1)", "DRAFT (1)", "1 entity in the layouts"))
