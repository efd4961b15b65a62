"""The ESKD frame and its title blocks, from templates/frames/."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from drawgear.core.markup import escape
from drawgear.core.resources import TEMPLATES
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Box, Drawing, Segments, Size
from drawgear.layout.shapes.layers import FRAME, TABLE
from drawgear.layout.sheet.blocks import fitted
from drawgear.layout.sheet.names import signed_name
from drawgear.reading.schema.common import TitleTable

FORMATS = {
    "A0": Size(1189, 841),
    "A1": Size(841, 594),
    "A2": Size(594, 420),
    "A3": Size(420, 297),
    "A4": Size(210, 297),
}
MARGIN = 5
_BINDING_MARGIN = 20
_DESIGNATION_BOX = Size(70, 14)
_SIGNERS = ("student", "supervisor")
_NOTE_CODE = "ПЗ"  # GOST 2.102's, which a user may type in any language
_TYPED_FIELDS = ("designation", "name", "student", "supervisor", "group", "institution", "department", "city")


@dataclass(frozen=True)
class Borders:
    """The room that a frame leaves: all of `inner` but the title block and the top left corner."""

    inner: Box
    title_block: Box
    corner: Box


@cache
def form(name: str) -> dict[str, Any]:
    return tomllib.loads((TEMPLATES / "frames" / f"{name}.toml").read_text(encoding="utf-8"))


def title_fields(words: Words, title: TitleTable, name: str) -> dict[str, str]:
    """What a title block may show, as markup; `name` stands in when the user gave none."""
    fields = {key: escape(" ".join(getattr(title, key).split())) for key in _TYPED_FIELDS}
    for key in _SIGNERS:
        fields[key] = escape(signed_name(getattr(title, key), surname_last=words.language == "en"))
    group = fields["group"] and words("frame.group", group=fields["group"])
    date = ""
    if title.date:
        day, month, year = title.date.strftime("%d %m %y").split()
        date = words("frame.date_format", day=day, month=month, year=year)
    return fields | {
        "name": fields["name"] or name,
        "subject": name if fields["name"] else "",
        "date": date,
        "organisation": ", ".join(filter(None, (fields["institution"], fields["department"], group))),
    }


def number_fields(words: Words, sheet: int, sheets: int) -> dict[str, str]:
    return {
        "sheet": str(sheet),
        "sheets": str(sheets),
        # ESKD leaves the number out on a document of one sheet.
        "sheet_number": f"{words('frame.sheet')} {sheet if sheets > 1 else ''}".strip(),
        "sheet_count": f"{words('frame.sheets')} {sheets}",
    }


def borders(paper: str, form_name: str = "form1") -> Borders:
    width, height = FORMATS[paper]
    inner = Box(_BINDING_MARGIN, MARGIN, width - MARGIN, height - MARGIN)
    block_width, block_height = form(form_name)["size"]
    block = Box(inner.right - block_width, inner.bottom, inner.right, inner.bottom + block_height)
    corner = Box(inner.left, inner.top - _DESIGNATION_BOX.height, inner.left + _DESIGNATION_BOX.width, inner.top)
    return Borders(inner, block, corner)


def _framed(paper: str, form_name: str, words: Words, fields: Mapping[str, str]) -> Drawing:
    room = borders(paper, form_name)
    template = form(form_name)
    drawing = Drawing()
    block = room.title_block
    origin = room.title_block.point(0, 0)
    drawing.rectangle(room.inner, FRAME)
    drawing.polyline([origin, block.point(0, 1), block.point(1, 1)], FRAME)
    for weight, layer in (("main", FRAME), ("thin", TABLE)):
        x1, y1, x2, y2 = np.array(template[weight], float).reshape(-1, 4).T
        drawing.add(Segments(origin + x1 + 1j * y1, origin + x2 + 1j * y2, layer))
    for cell in template["cells"]:
        text = words(f"frame.{cell['caption']}") if "caption" in cell else fields[cell["field"]]
        across = 0 if cell.get("align") == "left" else 0.5
        drawing.add(*fitted(text, Box(*cell["box"]).moved(origin).grown(-0.2), cell["height"], across))
    return drawing


def sheet_frame(paper: str, words: Words, fields: Mapping[str, str]) -> Drawing:
    """Form 1, with the designation repeated upside down at the top left."""
    drawing = _framed(paper, "form1", words, fields)
    corner = borders(paper).corner
    drawing.rectangle(Box(0, 0, *FORMATS[paper]), TABLE)
    drawing.polyline([corner.point(0, 0), corner.point(1, 0), corner.point(1, 1)], FRAME)
    drawing.add(*(text.moved(2 * corner.centre, -1) for text in fitted(fields["designation"], corner, 5)))
    return drawing


def note_designation(words: Words, designation: str) -> str:
    """The typed designation with the code of an explanatory note, unless it has that already."""
    code = words("note.document_code")
    letter_groups = re.findall(r"[^\W\d]+", designation.upper())
    if not designation.strip() or {code.upper(), _NOTE_CODE} & set(letter_groups):
        return designation
    return f"{designation.rstrip()} {code}"


def note_frame(words: Words, title: TitleTable, name: str, page: int, pages: int, first: bool) -> Drawing:
    """Form 2 on the first page of text, form 2a after it."""
    title = replace(title, designation=note_designation(words, title.designation))
    fields = title_fields(words, title, name) | number_fields(words, page, pages)
    return _framed("A4", "form2" if first else "form2a", words, fields)
