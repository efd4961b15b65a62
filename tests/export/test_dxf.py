"""DXF files that a student can edit and plot."""

import io
import re
from collections import Counter
from functools import cache
from pathlib import Path

import dxfgrabber
import ezdxf
import pytest
from ezdxf import disassemble

from drawgear.export.dxf.document import sheet_dxf, spliced, with_handle_seed
from drawgear.layout.shapes.drawing import Dimension
from tests.support.dxf_reading import reopened
from tests.support.variants import rendering_of

SAMPLES = Path(__file__).parents[2] / "samples"
PAIR = "[gear]\nm = 16\nz1 = 12\nz2 = 18\nx1 = 0.643\nx2 = 0.35\n"
CHECKED_LAYERS = {"PINION", "WHEEL", "ACTIVE-1", "ACTIVE-2", "ARC-1", "ARC-2"}
each_sample = pytest.mark.parametrize("sample", sorted(path.name for path in SAMPLES.glob("*.toml")))


@cache
def sheets_of(sample):
    return rendering_of((SAMPLES / sample).read_text(encoding="utf-8"), SAMPLES).sheets()


@cache
def mesh_sheet():
    return rendering_of(PAIR).sheet("mesh")


def test_each_dimension_is_one_block_with_its_text_on_its_layer():
    document = reopened(mesh_sheet())
    blocks = [block for block in document.blocks if block.name.startswith("DIMENSION_")]
    assert len(blocks) == sum(isinstance(item, Dimension) for item in mesh_sheet().drawing.items) > 20
    for block in blocks:
        assert block.query("TEXT") and block.query("SOLID")
        assert {entity.dxf.layer for entity in block} == {"DIMENSIONS"}


def test_the_teeth_are_plain_entities_of_one_named_group():
    document = reopened(mesh_sheet())
    teeth = [entity for entity in document.modelspace() if entity.dxf.layer in CHECKED_LAYERS]
    assert {entity.dxf.layer for entity in teeth} == CHECKED_LAYERS
    assert "INSERT" not in {entity.dxftype() for entity in teeth}
    (view,) = (group for _, group in document.groups if teeth[0] in group)
    assert view.dxf.selectable and not view.dxf.unnamed
    assert all(entity in view and view.dxf.handle in entity.get_reactors() for entity in teeth)


@each_sample
def test_few_lines_belong_to_no_block_or_group(sample):
    for name, sheet in sheets_of(sample).items():
        document = reopened(sheet)
        grouped = {entity.dxf.handle for _, group in document.groups for entity in group}
        loose = [
            e for e in document.modelspace() if e.dxf.handle not in grouped and e.dxftype() not in ("INSERT", "TEXT")
        ]
        assert len(loose) <= 5, (name, Counter(entity.dxf.layer for entity in loose))


@each_sample
def test_native_lengths_measure_true_in_every_view(sample):
    for name, sheet in sheets_of(sample).items():
        document = reopened(sheet, native=True)
        for dimension in document.modelspace().query("DIMENSION"):
            said = re.search(r"(?:^|[=⌀R] ?)(\d+(?:[.,](\d+))?)$", dimension.dxf.text)
            if said and dimension.dimtype != 2:
                measured = dimension.get_measurement() * document.dimstyles.get(dimension.dxf.dimstyle).dxf.dimlfac
                last_digit = 10.0 ** -len(said[2] or "00")
                assert measured == pytest.approx(float(said[1].replace(",", ".")), abs=last_digit), (name, said.string)


def test_the_current_style_measures_the_main_view_and_other_scales_have_their_own():
    sheet = sheets_of("bevel.toml")["bevel"]
    document = reopened(sheet)
    assert document.header["$DIMSTYLE"] == "ESKD"
    assert document.header["$DIMLFAC"] == document.dimstyles.get("ESKD").dxf.dimlfac == 1 / sheet.scale
    assert chr(document.dimstyles.get("ESKD").dxf.dimdsep) == ","
    scales = {sheet.scale, *filter(None, sheet.facts["views"].values())}
    assert len(scales) > 1
    assert {1 / s.dxf.dimlfac for s in document.dimstyles if s.dxf.name.startswith("ESKD")} == scales


def test_an_outline_has_its_current_style_too():
    document = ezdxf.read(io.StringIO(rendering_of(PAIR).makers()["pinion.dxf"]().decode()))
    assert document.dimstyles.get(document.header["$DIMSTYLE"]).dxf.dimlfac == 1


def test_both_tabs_plot_the_whole_sheet():
    document = reopened(mesh_sheet())
    model, layout = document.modelspace(), document.paperspace("Layout1")
    for tab in (model, layout):
        assert tab.dxf.paper_size == "ISO_full_bleed_A1_(841.00_x_594.00_MM)"
        assert (tab.dxf.paper_width, tab.dxf.paper_height, tab.dxf.left_margin) == (841, 594, 0)
        assert tab.dxf.scale_numerator == tab.dxf.scale_denominator
    assert (model.dxf.plot_type, model.dxf.limmax) == (2, (841, 594))  # by the limits
    (window,) = (viewport for viewport in layout.query("VIEWPORT") if viewport.dxf.id != 1)
    assert window.get_modelspace_limits() == pytest.approx((0, 0, 841, 594))
    assert (window.get_scale(), document.layers.get(window.dxf.layer).dxf.plot) == (1, 0)
    assert (document.header["$EXTMIN"], document.header["$EXTMAX"]) == ((0, 0, 0), (841, 594, 0))


@pytest.mark.parametrize("markers", [{"marker": "  0\nENDTAB\n"}, {"marker": "  0\n", "after": "BLOCKS"}])
def test_a_missing_marker_fails_loudly(markers):
    with pytest.raises(RuntimeError, match="wrote no"):
        spliced("  0\nEOF\n", tags="", **markers)


@pytest.mark.parametrize("sample", ["code-146.toml", "worm.toml", "cam-rocker.toml", "planetary.toml"])
def test_a_second_reader_agrees_with_ezdxf(sample):
    def spot(point):
        return round(point[0], 3), round(point[1], 3)

    for sheet in sheets_of(sample).values():
        other = dxfgrabber.read(io.StringIO(sheet_dxf(sheet).decode()))

        def flat(entities, other=other):
            for entity in entities:
                if entity.dxftype == "INSERT":
                    assert spot(entity.insert) == spot(other.blocks[entity.name].basepoint)
                    yield from flat(other.blocks[entity.name])
                else:
                    yield entity

        theirs = list(flat(other.modelspace()))
        ours = list(disassemble.recursive_decompose(reopened(sheet).modelspace()))
        assert [(e.dxftype, e.layer) for e in theirs] == [(e.dxftype(), e.dxf.layer) for e in ours]
        for one, own in zip(theirs, ours, strict=True):
            if one.dxftype == "LINE":
                assert (*one.start, *one.end) == pytest.approx((*own.dxf.start, *own.dxf.end), abs=1e-6)
            elif one.dxftype == "TEXT":
                assert (one.text, one.height) == (own.dxf.text, pytest.approx(own.dxf.height))
            elif one.dxftype == "LWPOLYLINE":
                assert len(one.points) == len(own)


@pytest.mark.parametrize("native", [False, True])
def test_handles_are_unique_and_below_the_seed_that_cad_goes_on_from(native):
    lines = sheet_dxf(sheets_of("guide-example.toml")["mesh"], native=native).decode().splitlines()
    tags = zip(lines[::2], lines[1::2], strict=True)
    seed, *handles = (int(value, 16) for code, value in tags if code.strip() in ("5", "105"))
    assert len(set(handles)) == len(handles) > 1000
    assert seed > max(handles)


def test_a_header_without_a_handle_seed_is_an_error():
    with pytest.raises(RuntimeError, match="HANDSEED"):
        with_handle_seed("  0\nEOF\n", "FF")
