"""All sheets in one PDF."""

from pathlib import Path

import pypdfium2

from drawgear.core.markup import plain
from drawgear.export.pdf.drawing import sheet_pdf, sheets_pdf
from tests.support.sheet_faults import sheets_of

SAMPLES = Path(__file__).parents[2] / "samples"


def picture(page):
    return page.render(scale=0.4, grayscale=True).to_numpy()


def test_each_sheet_is_a_bookmarked_page_of_its_own_size():
    cam = (SAMPLES / "cam-flat.toml").read_text(encoding="utf-8").partition("[sheet]")[0]
    sheets = [sheets_of(f'{cam}\n[sheet]\nformat = "{name}"\n')["cam"] for name in ("A1", "A2")]
    pdf = pypdfium2.PdfDocument(sheets_pdf(iter(sheets), "Проєкт"))
    sizes = [tuple(round(side * 25.4 / 72) for side in page.get_size()) for page in pdf]
    assert sizes == [(841, 594), (594, 420)]
    assert pdf.get_metadata_value("Title") == "Проєкт"
    bookmarks = [(mark.get_title(), mark.get_dest().get_index()) for mark in pdf.get_toc()]
    title = plain(sheets[0].title)
    assert bookmarks == [(f"1. {title}", 0), (f"2. {title}", 1)]
    for page, sheet in zip(pdf, sheets, strict=True):
        assert (picture(page) == picture(pypdfium2.PdfDocument(sheet_pdf(sheet))[0])).all()
