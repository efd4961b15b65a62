"""A Drawing as vector PDF, lettered with the same strokes that LibreCAD uses."""

import cmath
import io
import math
import zlib
from collections import defaultdict
from collections.abc import Iterable
from functools import cache, lru_cache

import numpy as np
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from drawgear.core import markup
from drawgear.export.pdf.fonts import has_letter, serif
from drawgear.export.pdf.glyph_codes import Encoder
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Arc, Box, Drawing, Polyline, Segments, Shape, Sheet, Solid, Text
from drawgear.layout.shapes.layers import PATTERNS, Layer

_SMALL_RADIUS = 20  # mm
_SMALL_ARC_STEP = 1.6  # radians that one Bézier curve may span
_LARGE_ARC_STEP = 0.6
_PEN = lettering.CAPITAL / 14  # the width of a letter's strokes
_SERIF_SIZE = 1.5  # for capitals of height 1: those of Liberation Serif are two thirds of its size
_BEZIER = "%.3f " * 6 + "c"
_MATRIX = " ".join(["%.4f"] * 6)


class _QuickFlate:
    """A filter of streams. zlib's quickest level takes a third of the usual time, for a slightly larger file."""

    pdfname = "FlateDecode"

    def encode(self, content: str | bytes) -> bytes:
        return zlib.compress(content.encode(), 1) if isinstance(content, str) else _packed_font(content)


@lru_cache(maxsize=4)
def _packed_font(content: bytes) -> bytes:
    return zlib.compress(content, 1)


def new_canvas(buffer: io.BytesIO, size_mm: tuple[float, float]) -> Canvas:
    """Without dates or random IDs, and naming no font that is not embedded."""
    size = size_mm[0] * mm, size_mm[1] * mm
    canvas = Canvas(buffer, size, invariant=True, pageCompression=0, initialFontName=serif().fontName)
    # reportlab's page compression adds ASCII85, which is a quarter larger and slow,
    # unless a global setting forbids it. The document's own filters do not.
    canvas._doc.setCompression(False)
    canvas._doc.defaultStreamFilters = [_QuickFlate()]
    canvas.setCreator("drawgear")
    canvas.setAuthor("")
    canvas.setSubject("")
    return canvas


def sheet_pdf(sheet: Sheet) -> bytes:
    return drawing_pdf(sheet.drawing, Box(0, 0, *sheet.size), markup.plain(sheet.title))


def sheets_pdf(sheets: Iterable[Sheet], title: str) -> bytes:
    """A bookmarked page for each sheet, at the sheet's own size. `title` is plain text."""
    buffer = io.BytesIO()
    canvas = new_canvas(buffer, (0, 0))
    canvas.setTitle(title)
    canvas.setViewerPreference("PrintScaling", "None")
    for number, sheet in enumerate(sheets, 1):
        width, height = sheet.size
        canvas.setPageSize((width * mm, height * mm))
        key = f"sheet{number}"
        canvas.bookmarkPage(key)
        canvas.addOutlineEntry(f"{number}. {markup.plain(sheet.title)}", key)
        canvas.scale(mm, mm)
        paint(canvas, sheet.drawing)
        canvas.showPage()
    canvas.save()
    return buffer.getvalue()


def drawing_pdf(drawing: Drawing, box: Box, title: str = "") -> bytes:
    """One page that shows `box` at true size."""
    buffer = io.BytesIO()
    canvas = new_canvas(buffer, (box.width, box.height))
    canvas.setTitle(title)
    canvas.setViewerPreference("PrintScaling", "None")
    canvas.scale(mm, mm)
    canvas.translate(-box.left, -box.bottom)
    paint(canvas, drawing)
    canvas.save()
    return buffer.getvalue()


def paint(canvas: Canvas, drawing: Drawing) -> None:
    """Onto a canvas whose unit is the millimetre."""
    canvas.addLiteral(operators(Encoder(canvas), drawing))


def operators(encoder: Encoder, drawing: Drawing) -> str:
    paths: dict[Layer, list[str]] = defaultdict(list)
    texts: list[Text] = []
    code = ["q 0 G 0 g 1 J 1 j"]
    for shape in drawing.shapes():
        if isinstance(shape, Text):
            texts.append(shape)
        elif isinstance(shape, Solid):
            code.append(f"{_path(shape)} f")
        else:
            paths[shape.layer].append(_path(shape))
    for layer, lines in paths.items():
        code += [_pen(layer), *lines, "S"]
    code += ["[] 0 d", *map(_strokes, texts), *_searchable(encoder, texts), "Q"]
    return "\n".join(code)


def _pen(layer: Layer) -> str:
    lengths = []
    for index, length in enumerate(PATTERNS[layer.pattern]):
        # Round caps lengthen a dash at the cost of the gaps.
        caps = layer.weight / 2
        lengths.append(length + caps if index % 2 else length - caps)
    pattern = " ".join(f"{length:.2f}" for length in lengths)
    return f"{layer.weight} w [{pattern}] 0 d"


def _path(shape: Shape) -> str:
    if isinstance(shape, Arc):
        start = shape.centre + cmath.rect(shape.radius, shape.start)
        curve = _curve(shape.centre, start, shape.end - shape.start)
        return f"{start.real:.3f} {start.imag:.3f} m {curve}"
    if isinstance(shape, Segments):
        points = np.stack([shape.starts, shape.ends], axis=1)
        pattern = "%.3f %.3f m %.3f %.3f l " * len(shape.starts)
    else:
        points = shape.trace()
        closing = " h" if isinstance(shape, Polyline) and shape.closed else ""
        pattern = "%.3f %.3f m" + " %.3f %.3f l" * (len(points) - 1) + closing
    return pattern % tuple(np.ascontiguousarray(points, complex).view(float).ravel().tolist())


def _curve(centre: complex, start: complex, sweep: float) -> str:
    """An arc as Bézier curves, short enough to stay within a hundredth of a millimetre."""
    step = _SMALL_ARC_STEP if abs(start - centre) < _SMALL_RADIUS else _LARGE_ARC_STEP
    count = math.ceil(abs(sweep) / step) or 1
    turn = cmath.rect(1, sweep / count)
    handle = 4j / 3 * math.tan(sweep / count / 4)
    code = []
    ray = start - centre
    for _ in range(count):
        first = centre + ray * (1 + handle)
        second = centre + ray * turn * (1 - handle)
        end = centre + ray * turn
        code.append(_BEZIER % (first.real, first.imag, second.real, second.imag, end.real, end.imag))
        ray *= turn
    return " ".join(code)


@cache
def _glyph(letter: str) -> str:
    """Strokes one letter in the font's units and steps to the next."""
    code = []
    for stroke in lettering.strokes(letter):
        last = None
        for x, y, bulge in stroke:
            point = complex(x, y)
            if last is not None and bulge:
                centre, sweep = lettering.bend(last, point, bulge)
                code.append(_curve(centre, last, sweep))
            else:
                code.append(f"{x:.2f} {y:.2f} {'m' if last is None else 'l'}")
            last = point
    if not code and letter != " " and not has_letter(letter):
        code.append(f"0 0 {lettering.MISSING_WIDTH} {lettering.CAPITAL} re")
    return " ".join([*code, "S"] if code else []) + f" 1 0 0 1 {lettering.advance(letter):.3f} 0 cm"


@lru_cache(maxsize=1024)
def _line_of_letters(text: str) -> str:
    """For a height of 1."""
    code = []
    for piece in lettering.pieces(text):
        unit = piece.size / lettering.CAPITAL
        place = f"{unit:.5f} 0 0 {unit:.5f} {piece.x:.4f} {piece.y:.4f} cm"
        glyphs = " ".join(map(_glyph, piece.text))
        code.append(f"q {place} {_PEN:.2f} w {glyphs} Q")
    return " ".join(code)


def _matrix(text: Text, stretch: float = 1.0) -> tuple[float, ...]:
    up = cmath.rect(text.height, text.angle) * 1j
    origin = complex(text.origin)  # numpy's numbers are slow to print
    along = -1j * up * text.squeeze * stretch
    return along.real, along.imag, up.real, up.imag, origin.real, origin.imag


def _strokes(text: Text) -> str:
    return f"q {_MATRIX % _matrix(text)} cm {_line_of_letters(text.markup)} Q"


def _searchable(encoder: Encoder, texts: list[Text]) -> list[str]:
    """An invisible copy of the words, and visible stand-ins for letters the lettering lacks."""
    visible = []
    hidden = []
    for text in texts:
        if lettering.missing(text.markup):
            for letter, x in _stand_ins(text.markup):
                a, b, c, d, left, base = _matrix(text)
                narrow = 1 / max(1.0, serif().stringWidth(letter, _SERIF_SIZE))
                matrix = _MATRIX % (a * narrow, b * narrow, c, d, left + a * x, base + b * x)
                visible.append(f"{matrix} Tm {encoder.shown(letter, 'Regular', _SERIF_SIZE)}")
        words, stretch = _in_serif(text.markup)
        if stretch:
            hidden.append(f"{_MATRIX % _matrix(text, stretch)} Tm {encoder.shown(words, 'Regular', _SERIF_SIZE)}")
    return ["BT", *visible, "3 Tr", *hidden, "ET"]


@lru_cache(maxsize=2048)
def _in_serif(text: str) -> tuple[str, float]:
    """The plain words of that markup, and the stretch that makes them as wide as its lettering."""
    words = markup.plain(text)
    natural = serif().stringWidth(words, _SERIF_SIZE)
    return words, lettering.width(text, 1) / natural if natural else 0.0


def _stand_ins(text: str) -> list[tuple[str, float]]:
    found = []
    for piece in lettering.pieces(text):
        x = piece.x
        for letter in piece.text:
            if letter != " " and not lettering.strokes(letter) and has_letter(letter):
                found.append((letter, x))
            x += lettering.advance(letter) * piece.size / lettering.CAPITAL
    return found
