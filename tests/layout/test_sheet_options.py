"""The [sheet] table and the title block."""

import math
import re

import ezdxf
import pytest
from ezdxf.enums import TextEntityAlignment

from drawgear import DrawgearError
from drawgear.core.markup import plain
from drawgear.layout.shapes.drawing import Box, Text
from tests.support.dxf_reading import lettering_of, reopened
from tests.support.sheet_faults import faults, sheets_of

PAIR = "[gear]\nm = 16\nz1 = 12\nz2 = 18\nx1 = 0.643\nx2 = 0.35\n"


def texts(sheet):
    return [shape for shape in sheet.drawing.shapes() if isinstance(shape, Text)]


@pytest.mark.parametrize(("paper", "size"), [("A0", (1189, 841)), ("A2", (594, 420)), ("A3", (420, 297))])
def test_formats(paper, size):
    for sheet in sheets_of(PAIR + f'[sheet]\nformat = "{paper}"\n').values():
        assert sheet.drawing.bounds() == pytest.approx((0, 0, *size))
        assert faults(sheet) == []


def test_a_small_format_says_what_it_drops():
    sheet = sheets_of(PAIR + '[sheet]\nformat = "A3"\n')["mesh"]
    assert "quality chart" in str(sheet.remarks[0])
    assert "НаформатіA3непоказано" in lettering_of(reopened(sheet))


def test_a_forced_scale_is_used():
    sheet = sheets_of(PAIR + '[sheet]\nscale = "1:1"\n')["mesh"]
    assert math.dist(sheet.facts["o1"], sheet.facts["o2"]) == pytest.approx(253.467, abs=0.001)
    assert faults(sheet) == []


def test_a_scale_too_large_names_one_that_fits():
    with pytest.raises(DrawgearError, match="does not fit on A1 at 10:1") as refusal:
        sheets_of(PAIR + '[sheet]\nscale = "10:1"\n')
    named = re.search(r'largest scale that fits is "([\d.]+):1"', str(refusal.value))[1]
    assert sheets_of(PAIR + f'[sheet]\nscale = "{named}:1"\n')["mesh"].scale == float(named) >= 2


def test_native_dimensions_measure_what_they_say():
    sheet = sheets_of(PAIR)["mesh"]
    assert not reopened(sheet).modelspace().query("DIMENSION")
    document = reopened(sheet, native=True)
    found = {
        re.sub(r"\\S\^ |[; ]", "", d.dxf.text): d.get_measurement() for d in document.modelspace().query("DIMENSION")
    }
    assert found["ra1=119,867"] / sheet.scale == pytest.approx(119.867, abs=0.001)
    assert found["h=33,579"] / sheet.scale == pytest.approx(33.579, abs=0.001)
    assert found["τ1=30°"] == pytest.approx(30)
    assert document.dimstyles.get("ESKD").dxf.dimlfac == 1 / sheet.scale


@pytest.mark.parametrize("length", [20, 60, 200])
def test_long_names_stay_whole_and_inside_their_cells(length):
    name = ("Щедрівський-Довгий ім’я " * 10)[:length].strip()
    keys = ("designation", "name", "student", "supervisor", "institution", "department", "group")
    sheet = sheets_of(PAIR + "[title]\n" + "".join(f'{key} = "{name}"\n' for key in keys))["mesh"]
    assert faults(sheet) == []
    student_cell = Box(668, 30, 691, 35)
    in_cell = [plain(text.markup) for text in texts(sheet) if student_cell.holds(text.trace()).all()]
    assert " ".join(in_cell) == name


def test_a_letter_the_lettering_lacks_is_kept_with_a_warning():
    sheet = sheets_of(PAIR + '[title]\nstudent = "Әли"\n')["mesh"]
    assert "lacks Ә" in str(sheet.remarks[0])
    assert "Әли" in lettering_of(reopened(sheet))


def write_frame(folder, placeholder="{department}", size=(841, 594), origin=(0, 0)):
    document = ezdxf.new("R2010", units=4)
    block, (width, height) = document.blocks.new("FRAME"), size
    right = width - 10
    heavy = {"lineweight": 70}
    block.add_lwpolyline([(25, 10), (right, 10), (right, height - 10), (25, height - 10)], close=True, dxfattribs=heavy)
    block.add_lwpolyline([(right - 210, 10), (right - 210, 80), (right, 80)], dxfattribs=heavy)
    block.add_line((right - 210, 40), (right, 40))
    block.add_line((right - 150, 10), (right - 150, 40))
    block.add_text(placeholder, height=5).set_placement((right - 207, 22))
    block.add_text("М {scale}", height=5).set_placement((right - 75, 25), align=TextEntityAlignment.MIDDLE_CENTER)
    block.add_mtext("Кафедра\\P{name}", {"insert": (right - 200, 75), "char_height": 5})
    document.modelspace().add_blockref("FRAME", origin)
    document.saveas(folder / "own.dxf")


OWN_FRAME = PAIR + '[sheet]\nframe = "own.dxf"\n[title]\ndepartment = "Дуже-Дуже-Довге-Прізвище {name} Ім’я"\n'


@pytest.mark.parametrize("origin", [(0, 0), (5000, -300)])
def test_a_departments_frame_is_filled_and_kept_clear(tmp_path, origin):
    write_frame(tmp_path, origin=origin)
    for sheet in sheets_of(OWN_FRAME, tmp_path).values():
        written = lettering_of(reopened(sheet))
        assert "Дуже-Дуже-Довге-Прізвище{name}Ім’я" in written
        assert f"Кафедра{sheet.title}".replace(" ", "") in written and "Розроб." not in written
        assert faults(sheet) == []


@pytest.mark.parametrize(
    ("frame", "cause"),
    [
        ({"placeholder": "{studnet}"}, "unknown placeholder {studnet}"),
        ({"size": (420, 297)}, "385 × 277 mm, and A1 is"),
    ],
)
def test_a_wrong_frame_is_refused(tmp_path, frame, cause):
    write_frame(tmp_path, **frame)
    with pytest.raises(DrawgearError, match=re.escape(cause)):
        sheets_of(OWN_FRAME, tmp_path)


@pytest.mark.parametrize(
    ("data", "cause"), [(b"not a drawing", "DXF|no lines"), (b"0" * 2_000_001, "past the limit")], ids=["text", "large"]
)
def test_an_unreadable_frame_is_refused(tmp_path, data, cause):
    (tmp_path / "own.dxf").write_bytes(data)
    with pytest.raises(DrawgearError, match=cause):
        sheets_of(OWN_FRAME, tmp_path)


def test_a_frame_whose_blocks_multiply_is_refused(tmp_path):
    document = ezdxf.new()
    document.blocks.new("B0").add_line((0, 0), (1, 1))
    for level in range(1, 8):
        block = document.blocks.new(f"B{level}")
        for _ in range(10):
            block.add_blockref(f"B{level - 1}", (0, 0))
    document.modelspace().add_blockref("B7", (0, 0))
    document.saveas(tmp_path / "own.dxf")
    with pytest.raises(DrawgearError, match="past the limit of 20000 entities"):
        sheets_of(OWN_FRAME, tmp_path)
