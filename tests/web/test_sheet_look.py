"""The page's sheet is the sheet that is printed."""

import io

import numpy as np
import pypdfium2
from PIL import Image
from scipy.ndimage import binary_dilation

from drawgear.export.pdf.drawing import sheet_pdf
from drawgear.export.svg import sheet_svg
from tests.support.variants import rendering_of

PIXELS_PER_MM = 3


def test_the_ink_of_the_svg_and_of_the_pdf_coincide(browser):
    sheet = rendering_of('[gear]\ncode = "146"\n[title]\nstudent = "Ґудзь Є. Ї."').sheet("mesh")
    width, height = (round(PIXELS_PER_MM * side) for side in sheet.size)
    page = browser.new_page(viewport={"width": width, "height": height})
    page.set_content(f'<body style="margin: 0">{sheet_svg(sheet)}')
    shown = Image.open(io.BytesIO(page.screenshot()))
    printed = pypdfium2.PdfDocument(sheet_pdf(sheet))[0].render(scale=PIXELS_PER_MM * 25.4 / 72).to_pil()
    inks = [np.asarray(picture.convert("L"))[:height, :width] for picture in (shown, printed)]
    for one, other in (inks, inks[::-1]):
        dark = one < 160
        near_other = binary_dilation(other < 230, iterations=2)
        assert dark.sum() > 50_000
        assert (dark & ~near_other).sum() < 0.002 * dark.sum()
