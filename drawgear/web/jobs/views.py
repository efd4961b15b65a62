"""The sheets and the note as the page shows them, and the list of files."""

import base64
import io
from typing import Any

from drawgear.project.rendering import Rendering
from drawgear.web.jobs.downloads import build_options
from drawgear.web.jobs.running import told
from drawgear.web.jobs.variants import calculation_of, chosen
from drawgear.web.order import Order

_PIXELS_PER_POINT = 2
_GREYS = 16  # enough to smooth the letters, in a quarter of the bytes


def sheet(order: Order) -> dict[str, Any]:
    from drawgear.export.svg import sheet_svg

    rendering = Rendering(calculation_of(order))
    made = rendering.sheet(chosen(order, "sheet", list(rendering.sheet_names)))
    remarks = (*rendering.words.remarks, *made.remarks)
    return {"svg": sheet_svg(made), "remarks": [told(remark, order) for remark in remarks]}


def files(order: Order) -> dict[str, list[str]]:
    return {"files": list(Rendering(calculation_of(order)).makers(**build_options(order)))}


def note(order: Order) -> dict[str, Any]:
    """The pages of note.pdf as pictures, with their text: a phone's browser shows no PDF inside a page."""
    import pypdfium2

    rendering = Rendering(calculation_of(order))
    with pypdfium2.PdfDocument(rendering.makers()["note.pdf"]()) as document:
        pages = [_page(page) for page in document]
    return {"pages": pages, "remarks": [told(notice, order) for notice in rendering.notices]}


def _page(page: Any) -> dict[str, Any]:
    picture = page.render(scale=_PIXELS_PER_POINT, grayscale=True).to_pil()
    picture = picture.point([level * _GREYS // 256 for level in range(256)])
    picture.putpalette([grey * 255 // (_GREYS - 1) for grey in range(_GREYS) for _ in "RGB"])
    buffer = io.BytesIO()
    picture.save(buffer, "PNG", compress_level=1)
    return {
        "png": base64.b64encode(buffer.getvalue()).decode(),
        "width": picture.width,
        "height": picture.height,
        "text": page.get_textpage().get_text_bounded(),
    }
