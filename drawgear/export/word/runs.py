"""Paragraphs, runs and fields."""

import re
from html import escape

from drawgear.export.typeset.text import spans
from drawgear.note.spaces import STANDARDS

FONT = "Times New Roman"  # Liberation Serif has its measures, so lines break as in the PDF
NAMESPACES = " ".join(
    f'xmlns:{prefix}="http://schemas.{address}"'
    for prefix, address in {
        "w": "openxmlformats.org/wordprocessingml/2006/main",
        "m": "openxmlformats.org/officeDocument/2006/math",
        "r": "openxmlformats.org/officeDocument/2006/relationships",
        "a": "openxmlformats.org/drawingml/2006/main",
        "pic": "openxmlformats.org/drawingml/2006/picture",
        "wp": "openxmlformats.org/drawingml/2006/wordprocessingDrawing",
        "wps": "microsoft.com/office/word/2010/wordprocessingShape",
    }.items()
)
TAB = "<w:r><w:tab/></w:r>"
KEEP = "<w:keepNext/><w:keepLines/>"
HIDDEN = "<w:vanish/>"
_END = '<w:fldChar w:fldCharType="end"/>'
FIELD_END = f"<w:r>{_END}</w:r>"
_STANDARD_HYPHEN = re.compile(rf"((?:{STANDARDS})\u00a0[\d.]+)-(?=\d)")
_SCRIPTS = {-1: '<w:vertAlign w:val="subscript"/>', 0: "", 1: '<w:vertAlign w:val="superscript"/>'}


def twips(points: float) -> int:
    return round(points * 20)


def emu(points: float) -> int:
    return round(points * 12700)


def size_of(points: float) -> str:
    return f'<w:sz w:val="{max(round(2 * points), 2)}"/>'


def spacing(leading: float | None = None, rule: str = "exact", **gaps: float) -> str:
    """`gaps` are `before` and `after`."""
    line = "" if leading is None else f' w:line="{twips(leading)}" w:lineRule="{rule}"'
    sides = "".join(f' w:{side}="{twips(gap)}"' for side, gap in gaps.items())
    return f"<w:spacing{sides}{line}/>"


def runs(markup: str, *, bold: bool = False, size: float | None = None, squeeze: float = 1.0) -> str:
    """A cross-reference in the markup becomes a REF field."""
    weight = "<w:b/>" if bold else ""
    measures = ""
    if squeeze < 1:
        measures += f'<w:w w:val="{max(int(100 * squeeze), 1)}"/>'
    if size:
        measures += size_of(size)
    written = []
    for span in spans(markup):
        slant = "<w:i/>" if span.italic else ""
        run = f"<w:r><w:rPr>{weight}{slant}{measures}{_SCRIPTS[span.level]}</w:rPr>{_text(span.text)}</w:r>"
        written.append(field_start(_reference(span.target)) + run + FIELD_END if span.target else run)
    return "".join(written)


def _text(text: str) -> str:
    """Word would break a line at the hyphen in a standard's number."""
    pieces = _STANDARD_HYPHEN.sub("\\1\n", text).split("\n")
    return "<w:noBreakHyphen/>".join(f'<w:t xml:space="preserve">{escape(piece)}</w:t>' for piece in pieces)


def bookmark_name(target: str) -> str:
    """One that begins with "_Ref" is hidden from the user, as Word's own are."""
    return "_Ref_" + re.sub(r"\W", "_", target)


def _reference(target: str) -> str:
    """A heading and a source are numbered paragraphs; the other numbers are bookmarked text."""
    switch = "\\r " if target.startswith(("heading:", "source:")) else ""
    return f"REF {bookmark_name(target)} {switch}\\h"


def kept(keep: bool) -> str:
    """The properties of a paragraph that may have to stay on the page of the next."""
    return KEEP if keep else ""


def paragraph(style: str, content: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def field_start(instruction: str, look: str = "") -> str:
    parts = (
        '<w:fldChar w:fldCharType="begin"/>',
        f'<w:instrText xml:space="preserve"> {escape(instruction)} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
    )
    return "".join(f"<w:r>{look}{part}</w:r>" for part in parts)


def field(instruction: str, result: str, *, hidden: bool = False) -> str:
    look = f"<w:rPr>{HIDDEN}</w:rPr>" if hidden else ""
    return f"{field_start(instruction, look)}<w:r>{look}{_text(result)}</w:r><w:r>{look}{_END}</w:r>"
