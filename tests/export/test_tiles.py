"""Sheets printed over small pages, and coordinates as a workbook."""

import csv
import io

import numpy as np
import openpyxl
import pypdfium2
import pytest

import drawgear
from drawgear.export.xlsx import workbook
from drawgear.layout.sheet.poster import Poster
from tests.support.notes import page_texts
from tests.support.variants import rendering_of

PAIR = "[gear]\nm = 6\nz1 = 13\nz2 = 26\nx1 = 0.4\nx2 = 0\n"
DOTS = 4  # to a millimetre


def ink(page):
    picture = page.render(scale=DOTS * 25.4 / 72, grayscale=True).to_numpy()
    return picture.reshape(picture.shape[:2]) < 200


def near(picture):
    """Within two dots of the ink: a page and a tile are each placed to the nearest dot."""
    return np.logical_or.reduce([np.roll(picture, (y, x), (0, 1)) for y in range(-2, 3) for x in range(-2, 3)])


@pytest.mark.parametrize(("paper", "size", "pages"), [("A4", {210, 297}, 15), ("A3", {297, 420}, 8)])
def test_the_tiles_pasted_together_equal_the_sheet(paper, size, pages):
    rendering = rendering_of(PAIR)
    makers = rendering.makers(tiles=paper)
    sheet = ink(pypdfium2.PdfDocument(makers["mesh.pdf"]())[0])
    pdf = makers["mesh.tiles.pdf"]()
    document = pypdfium2.PdfDocument(pdf)
    tiles = Poster.of(rendering.sheet("mesh"), paper).tiles
    assert len(document) - 1 == len(tiles) <= pages
    pasted = np.zeros_like(sheet)
    for number, tile in enumerate(tiles, 1):
        width, height = (points * 25.4 / 72 for points in document[number].get_size())
        assert {round(width), round(height)} == size
        page = ink(document[number])
        margin = 6 * DOTS
        assert page.sum() == page[margin:-margin, margin:-margin].sum()
        area, on_page = tile.area, tile.area.moved(tile.shift)
        top, bottom = round((594 - area.top) * DOTS), round((594 - area.bottom) * DOTS)
        left, right = round(area.left * DOTS), round(area.right * DOTS)
        y, x = round((height - on_page.top) * DOTS), round(on_page.left * DOTS)
        pasted[top:bottom, left:right] = page[y : y + bottom - top, x : x + right - left]
    inside = np.s_[DOTS:-DOTS, DOTS:-DOTS]  # half of the paper's edge line is off the paper
    sheet, pasted = sheet[inside], pasted[inside]
    assert (sheet & near(pasted)).sum() > 0.99 * sheet.sum()
    assert (pasted & near(sheet)).sum() > 0.99 * pasted.sum()
    texts = page_texts(pdf)
    assert all(tile.name in texts[0] and f"{tile.name} – " in text for tile, text in zip(tiles, texts[1:], strict=True))


def test_the_test_bar_is_100_mm_long():
    page = ink(pypdfium2.PdfDocument(rendering_of(PAIR).makers(tiles="A4")["mesh.tiles.pdf"]())[1])
    runs = "".join("#" if dot else " " for dot in page[-9 * DOTS : -7 * DOTS].any(axis=0)).split()
    assert max(map(len, runs)) / DOTS == pytest.approx(100, abs=1)


def test_tiles_are_rebuilt_as_our_own_files(tmp_path):
    path = tmp_path / "pair.toml"
    for x1 in ("0.4", "0.5"):
        path.write_text(PAIR.replace("0.4", x1), encoding="utf-8")
        built = drawgear.build(path, tmp_path, tiles="A3")
    assert built.kept == {}
    assert (built.folder / "cutting.tiles.pdf").is_file()


def test_a_decimal_comma_language_gets_its_coordinates_as_numbers_in_a_workbook():
    makers = rendering_of(PAIR).makers()
    head, *rows = csv.reader(io.StringIO(makers["profiles.csv"]().decode()))
    sheet = openpyxl.load_workbook(io.BytesIO(makers["coordinates.xlsx"]()))["profiles"]
    assert [list(row) for row in sheet.values] == [head, *([*row[:2], *map(float, row[2:])] for row in rows)]
    assert "coordinates.xlsx" not in rendering_of('language = "en"\n' + PAIR).makers()


def test_a_workbook_keeps_text_as_text():
    sheet = openpyxl.load_workbook(io.BytesIO(workbook({"t": [["a", "b"], ["=1+1", "07"]]}))).active
    assert [(cell.value, cell.data_type) for cell in sheet[2]] == [("=1+1", "s"), ("07", "s")]
