"""A Document as a Word file: styles, native equations, real tables, contents and page numbers."""

import io
import itertools
import zipfile
from collections.abc import Iterator
from typing import Any

import docx
from docx.document import Document as WordFile
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.parts.hdrftr import FooterPart, HeaderPart

from drawgear.core import markup
from drawgear.export.typeset import flow, frames, front, style, text
from drawgear.export.word import body, graphics, runs, styles
from drawgear.export.word.numbers import Numbers
from drawgear.export.word.runs import NAMESPACES, paragraph, twips
from drawgear.note.document import Document

_EDGE = 5 * style.MM  # from the paper's edge to a header or a footer
_LONGEST_PROPERTY = 255
# Without it Word opens the file in its compatibility mode.
_SETTINGS = (
    f'<w:settings {NAMESPACES}><w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
    '<m:mathPr><m:mathFont m:val="Cambria Math"/></m:mathPr></w:settings>'
)


def note_docx(document: Document) -> bytes:
    poured = flow.pour(document, reflows=True)
    contents = front.contents(document, poured)
    file = _empty_file(document)
    shape_numbers = itertools.count(1)
    pages = 1 + len(contents.pages) + len(poured.pages)
    title_section, text_section = _sections(file, document, shape_numbers, pages)
    writer = body.BodyWriter(document, poured, file.part, shape_numbers, Numbers(document.words))
    parts = [
        *body.title_page(document, title_section),
        *body.contents(document, contents.entries),
        *writer.blocks(),
    ]
    _refill(file.element.body, f"<w:body {NAMESPACES}>{''.join(parts)}{text_section}</w:body>")
    _refill(file.styles.element, styles.styles(document.words, contents))
    _refill(file.part.numbering_part.element, styles.numbering(writer.lists))
    return _saved(file)


def _refill(element: Any, xml: str) -> None:
    element[:] = list(parse_xml(xml))


def _empty_file(document: Document) -> WordFile:
    """python-docx's template without its thumbnail, dates and author."""
    file = docx.Document()
    for owner in (file.part, file.part.package):
        for key, relation in list(owner.rels.items()):
            if relation.reltype.endswith(("thumbnail", "stylesWithEffects", "customXml")):
                del owner.rels[key]
    _refill(file.settings.element, _SETTINGS)
    properties = file.core_properties
    properties.title = text.printable(markup.plain(document.name))[:_LONGEST_PROPERTY]
    properties.author = text.printable(document.title.student)[:_LONGEST_PROPERTY]
    properties.comments = ""
    for date in properties._element.xpath("*[local-name() = 'created' or local-name() = 'modified']"):
        properties._element.remove(date)
    return file


def _sections(file: WordFile, document: Document, shape_numbers: Iterator[int], pages: int) -> tuple[str, str]:
    """That of the title page and that of the text."""

    def margin(kind: str, which: str, content: str) -> str:
        maker = HeaderPart if kind == "header" else FooterPart
        relation = RELATIONSHIP_TYPE.HEADER if kind == "header" else RELATIONSHIP_TYPE.FOOTER
        part = maker.new(file.part.package)
        _refill(part.element, f"<w:hdr {NAMESPACES}>{content}</w:hdr>")
        return f'<w:{kind}Reference w:type="{which}" r:id="{file.part.relate_to(part, relation)}"/>'

    def header(which: str, blank: frames.Blank, page: int) -> str:
        return margin("header", which, graphics.frame(blank, shape_numbers, page, pages))

    if not document.framed:
        folio = margin("footer", "default", paragraph("Footer", runs.field("PAGE", "2")))
        return _section("", front.TITLE_BOTTOM), _section(folio, style.BOTTOM, footer=style.FOLIO - 5)
    # An empty footer of the right height keeps the first page's text clear of the taller title block.
    spacer = runs.spacing(style.LEADING, before=style.FIRST_BOTTOM - _EDGE - style.LEADING)
    text_margins = (
        header("default", frames.blank_frame(document, first=False), 3)
        + header("first", frames.blank_frame(document, first=True), 2)
        + margin("footer", "default", paragraph("Footer", ""))
        + margin("footer", "first", paragraph("Footer", "", spacer))
    )
    title = _section(header("default", frames.title_frame(), 1), front.TITLE_BOTTOM)
    return title, _section(text_margins, style.BOTTOM, "<w:titlePg/>")


def _section(references: str, bottom: float, options: str = "", footer: float = _EDGE) -> str:
    right = style.PAGE_WIDTH - style.LEFT - style.WIDTH
    sides = {
        "top": style.TOP,
        "right": right,
        "bottom": bottom,
        "left": style.LEFT,
        "header": _EDGE,
        "footer": footer,
    }
    margins = " ".join(f'w:{side}="{twips(width)}"' for side, width in sides.items())
    paper = f'<w:pgSz w:w="{twips(style.PAGE_WIDTH)}" w:h="{twips(style.PAGE_HEIGHT)}"/>'
    return f'<w:sectPr>{references}{paper}<w:pgMar {margins} w:gutter="0"/>{options}</w:sectPr>'


def _saved(file: WordFile) -> bytes:
    """Packed again without the time and the system's name, so that the bytes repeat."""
    dated = io.BytesIO()
    undated = io.BytesIO()
    file.save(dated)
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            packing = zipfile.ZIP_STORED if name.endswith(".png") else zipfile.ZIP_DEFLATED
            target.writestr(entry, source.read(name), packing)
    return undated.getvalue()
