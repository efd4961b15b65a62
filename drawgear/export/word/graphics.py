"""Figures as SVG over a sharp bitmap, and frames as Word's own lines and positioned paragraphs."""

import io
from collections import defaultdict
from collections.abc import Iterator
from html import escape

import pypdfium2
from docx.opc.part import Part
from docx.parts.document import DocumentPart

from drawgear.export.pdf.drawing import drawing_pdf
from drawgear.export.svg import drawing_svg
from drawgear.export.typeset import style, text
from drawgear.export.typeset.frames import Blank
from drawgear.export.word.runs import emu, field, paragraph, runs, spacing, twips
from drawgear.export.word.styles import align
from drawgear.layout.shapes.drawing import Box, Drawing, Segments, Text

_DOTS_PER_INCH = 400
_CAPITAL = 0.76  # the lettering's height over the size of a serif that looks as large
_OVERRUN = 0.6  # mm by which a text may be wider than the lettering that it stands for
_FRAME_SPARE = 6  # mm more in a text's frame, so that it never wraps
_LEADING = 1.15  # in sizes
_SHAPES = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
_SVG = "http://schemas.microsoft.com/office/drawing/2016/SVG/main"
_SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"
_PICTURES = "http://schemas.openxmlformats.org/drawingml/2006/picture"


def png(drawing: Drawing, box: Box, scale: float) -> io.BytesIO:
    pdf = pypdfium2.PdfDocument(drawing_pdf(drawing, box))
    buffer = io.BytesIO()
    image = pdf[0].render(scale=scale * _DOTS_PER_INCH / 72, grayscale=True).to_pil()
    image.save(buffer, "PNG", compress_level=3, dpi=(_DOTS_PER_INCH, _DOTS_PER_INCH))
    pdf.close()
    return buffer


def svg_part(owner: DocumentPart, drawing: Drawing, box: Box) -> Part:
    """In plain black and with its size, since an office program has no page style to take them from."""
    size = f'<svg width="{box.width:.3f}mm" height="{box.height:.3f}mm" '
    picture = drawing_svg(drawing, box).replace('="currentColor"', '="#000"').replace("<svg ", size, 1)
    name = owner.package.next_partname("/word/media/figure%d.svg")
    return Part(name, "image/svg+xml", picture.encode(), owner.package)


def _extent(width: float, height: float) -> str:
    return f'cx="{emu(width)}" cy="{emu(height)}"'


def _placed(extent: str, outline: str = '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>') -> str:
    return f'<a:xfrm><a:off x="0" y="0"/><a:ext {extent}/></a:xfrm>{outline}'


def picture(bitmap: str, vector: str, number: int, width: float, height: float, description: str) -> str:
    """From the relations of its two files. A program that does not know SVG shows the bitmap."""
    extent = _extent(width, height)
    names = f'id="{number}" name="Figure {number}" descr="{escape(description)}"'
    return (
        f"<w:r><w:drawing><wp:inline><wp:extent {extent}/><wp:docPr {names}/>"
        f'<a:graphic><a:graphicData uri="{_PICTURES}"><pic:pic>'
        f"<pic:nvPicPr><pic:cNvPr {names}/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>"
        f'<a:blip r:embed="{bitmap}"><a:extLst><a:ext uri="{_SVG_EXTENSION}">'
        f'<asvg:svgBlip xmlns:asvg="{_SVG}" r:embed="{vector}"/></a:ext></a:extLst></a:blip>'
        f"<a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr>{_placed(extent)}</pic:spPr></pic:pic>"
        "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )


def frame(blank: Blank, numbers: Iterator[int], page: int, pages: int) -> str:
    """The paragraphs of a header. `numbers` gives each shape its id."""
    lines: dict[float, list[list[complex]]] = defaultdict(list)
    texts = [(place, "PAGE", str(page)) for place in blank.page]
    texts += ((place, "NUMPAGES", str(pages)) for place in blank.pages)
    for shape in blank.drawing.shapes():
        if isinstance(shape, Text):
            texts.append((shape, "", shape.markup))
        elif isinstance(shape, Segments):
            lines[shape.layer.weight] += map(list, zip(shape.starts, shape.ends, strict=True))
        else:
            lines[shape.layer.weight].append(shape.trace().tolist())
    shapes = ""
    for weight, paths in lines.items():
        if paths:
            shapes += _anchored(*_lines(paths, weight), next(numbers))
    return "".join(_text(*each) for each in texts) + paragraph("Header", shapes)


def _anchored(box: Box, shape: str, number: int) -> str:
    """Behind the text, at that place of the page."""
    left = emu(box.left * style.MM)
    top = emu(style.PAGE_HEIGHT - box.top * style.MM)
    return (
        f'<w:r><w:drawing><wp:anchor simplePos="0" relativeHeight="{number}" behindDoc="1" locked="0" layoutInCell="1" '
        'allowOverlap="1"><wp:simplePos x="0" y="0"/>'
        f'<wp:positionH relativeFrom="page"><wp:posOffset>{left}</wp:posOffset></wp:positionH>'
        f'<wp:positionV relativeFrom="page"><wp:posOffset>{top}</wp:posOffset></wp:positionV>'
        f'<wp:extent {_size(box)}/><wp:wrapNone/><wp:docPr id="{number}" name="Frame {number}"/>'
        f'<a:graphic><a:graphicData uri="{_SHAPES}"><wps:wsp>{shape}</wps:wsp></a:graphicData></a:graphic>'
        "</wp:anchor></w:drawing></w:r>"
    )


def _size(box: Box) -> str:
    return _extent(box.width * style.MM, box.height * style.MM)


def _lines(paths: list[list[complex]], weight: float) -> tuple[Box, str]:
    box = Box.around([point for path in paths for point in path]).grown(weight)

    def step(kind: str, point: complex) -> str:
        x = emu((point.real - box.left) * style.MM)
        y = emu((box.top - point.imag) * style.MM)
        return f'<a:{kind}><a:pt x="{x}" y="{y}"/></a:{kind}>'

    steps = ""
    for path in paths:
        for index, point in enumerate(path):
            steps += step("lnTo" if index else "moveTo", point)
    outline = (
        '<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/><a:pathLst>'
        f'<a:path w="{emu(box.width * style.MM)}" h="{emu(box.height * style.MM)}" fill="none">{steps}</a:path>'
        "</a:pathLst></a:custGeom>"
    )
    black = '<a:solidFill><a:srgbClr val="000000"/></a:solidFill>'
    pen = f'<a:ln w="{emu(weight * style.MM)}" cap="sq">{black}</a:ln>'
    return box, f"<wps:cNvSpPr/><wps:spPr>{_placed(_size(box), outline)}<a:noFill/>{pen}</wps:spPr><wps:bodyPr/>"


def _text(place: Text, instruction: str, markup: str) -> str:
    """No wider than the lettering that it stands for, which was fitted to its cell."""
    if instruction:
        size = style.FRAME_NUMBER_SIZE
        content = field(instruction, markup)
    else:
        size = max(int(2 * place.height * style.MM / _CAPITAL) / 2, 1)
        room = (place.width + _OVERRUN) * style.MM
        content = runs(markup, size=size, squeeze=room / max(text.line(markup, size).width, 1))
    leading = _LEADING * size
    left = (place.origin.real - _FRAME_SPARE * place.across) * style.MM
    top = style.PAGE_HEIGHT - (place.origin.imag + place.height / 2) * style.MM - leading / 2
    width = (place.width + _FRAME_SPARE) * style.MM
    position = (
        f'<w:framePr w:w="{twips(width)}" w:wrap="around" w:hAnchor="page" w:vAnchor="page" '
        f'w:x="{twips(left)}" w:y="{twips(top)}"/>'
    )
    side = align("center" if place.across else "left")
    return paragraph("Header", content, position + spacing(leading) + side)
