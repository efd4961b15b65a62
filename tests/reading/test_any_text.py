"""Names get pasted, so a build takes any Unicode text."""

import io
import random

import pypdfium2
import pytest

import drawgear
from drawgear.layout.shapes import lettering
from tests.support.mutations import built, with_any_texts

GEAR = "[gear]\nm = 4\nz1 = 20\nz2 = 30\nx1 = 0\nx2 = 0\n"


def test_a_pasted_name_reaches_the_sheet(write):
    name = "\u200eАндрі\u0301и\u0306 І\u0308\u200b."
    folder = drawgear.build(write(f'{GEAR}[title]\nstudent = "{name}"')).folder
    page = pypdfium2.PdfDocument(io.BytesIO((folder / "mesh.pdf").read_bytes()))[0]
    assert "Андрій Ї." in page.get_textpage().get_text_range().replace("\u0301", "")


def test_a_mark_takes_no_room_of_its_own():
    assert lettering.width("Андрі\u0301и\u0306\u200b", 5) == lettering.width("Андрій", 5)


@pytest.mark.parametrize("seed", range(2))
def test_any_text_is_built(seed):
    assert built(with_any_texts(random.Random(seed), [("cylindrical", GEAR)])) == "result"
