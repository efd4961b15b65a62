"""A Drawing as SVG, lettered with the same strokes as the PDF.

A unit is a millimetre, and y runs down as SVG has it: the point x + iy is at (x, −y).
Each path carries its layer's name in `data-layer`, so that a page may colour it.
"""

import cmath
import math
from collections import defaultdict
from functools import cache
from html import escape

import numpy as np

from drawgear.core import markup
from drawgear.core.numeric import Points
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Arc, Box, Drawing, Polyline, Segments, Sheet, Solid, Text
from drawgear.layout.shapes.layers import PATTERNS, Layer

_ROOT = 'xmlns="http://www.w3.org/2000/svg" fill="none" stroke="currentColor"'
_ROUND = 'stroke-linecap="round" stroke-linejoin="round"'
_PEN = lettering.CAPITAL / 14  # the width of a letter's strokes
_STAND_IN_SIZE = 1.4 * lettering.CAPITAL  # of a system font whose capitals are as high as ours


def sheet_svg(sheet: Sheet) -> str:
    return drawing_svg(sheet.drawing, Box(0, 0, *sheet.size), markup.plain(sheet.title))


def drawing_svg(drawing: Drawing, box: Box, title: str = "") -> str:
    """A document that shows `box`. `title` is plain text."""
    return document(elements(drawing), box, title)


def document(content: str, box: Box, title: str = "") -> str:
    """Around ready elements."""
    view = f"{box.left:.3f} {-box.top:.3f} {box.width:.3f} {box.height:.3f}"
    return f'<svg {_ROOT} {_ROUND} viewBox="{view}" role="img" aria-label="{escape(title)}">{content}</svg>'


def elements(drawing: Drawing) -> str:
    """One path for the lines of each layer, in the order in which the layers were begun; then the text."""
    lines: dict[Layer, list[str]] = defaultdict(list)
    solids: dict[Layer, list[str]] = defaultdict(list)
    texts = []
    for shape in drawing.shapes():
        if isinstance(shape, Text):
            texts.append(_text(shape))
        elif isinstance(shape, Solid):
            solids[shape.layer].append(_through(np.array(shape.corners)) + "Z")
        else:
            lines[shape.layer].append(_line(shape))
    drawn = [f'<path {_pen(layer)} d="{"".join(paths)}"/>' for layer, paths in lines.items()]
    for layer, paths in solids.items():
        filled = f'class="solid" data-layer="{escape(layer.name)}" fill="currentColor" stroke="none"'
        drawn.append(f'<path {filled} d="{"".join(paths)}"/>')
    return "".join(drawn + texts)


def _pen(layer: Layer) -> str:
    pen = f'class="line" data-layer="{escape(layer.name)}" stroke-width="{layer.weight}"'
    if dashes := PATTERNS[layer.pattern]:
        pen += f' stroke-linecap="butt" stroke-dasharray="{" ".join(map(str, dashes))}"'
    return pen


def _line(shape: Polyline | Segments | Arc) -> str:
    if isinstance(shape, Arc):
        return _arc(shape)
    if isinstance(shape, Segments):
        ends = np.stack([shape.starts, shape.ends], axis=1)
        return "M%.2f %.2f %.2f %.2f" * len(shape.starts) % _coordinates(ends)
    return _through(shape.points) + ("Z" if shape.closed else "")


def _through(points: Points) -> str:
    return "M" + " ".join(["%.2f %.2f"] * len(points)) % _coordinates(points)


def _coordinates(points: Points) -> tuple[float, ...]:
    return tuple(np.ascontiguousarray(np.conj(points), complex).view(float).ravel().tolist())


def _arc(arc: Arc) -> str:
    """By quarters at most: SVG finds an arc's centre from its ends, which is ill-conditioned near a half turn."""
    count = max(math.ceil((arc.end - arc.start) / (math.pi / 2) - 1e-9), 1)
    ends = arc.at(np.linspace(arc.start, arc.end, count + 1))
    piece = f"A{arc.radius:.3f} {arc.radius:.3f} 0 0 0 %.3f %.3f"
    return ("M%.3f %.3f" + piece * count) % _coordinates(ends)


def _text(text: Text) -> str:
    """Drawn in the font's units, y up. What it says is in `aria-label`."""
    unit = cmath.rect(text.height / lettering.CAPITAL, text.angle)
    along = unit * text.squeeze
    up = unit * 1j
    origin = text.origin
    turn = f"{along.real:.5g} {-along.imag:.5g} {up.real:.5g} {-up.imag:.5g}"
    place = f'transform="matrix({turn} {origin.real:.2f} {-origin.imag:.2f})"'
    label = f'class="words" data-layer="{escape(text.layer.name)}" aria-label="{escape(markup.plain(text.markup))}"'
    return f"<g {label} {place}>{''.join(map(_piece, lettering.pieces(text.markup)))}</g>"


def _piece(piece: lettering.Piece) -> str:
    x = piece.x * lettering.CAPITAL
    y = piece.y * lettering.CAPITAL
    strokes = []
    stand_ins = []
    for letter in piece.text:
        for start, rest in _glyph(letter, piece.size):
            strokes.append(f"M{x + start.real:.1f} {y + start.imag:.1f}{rest}")
        if letter != " " and not lettering.strokes(letter):
            stand_ins.append(_stand_in(letter, x, y, piece.size))
        x += lettering.advance(letter) * piece.size
    return f'<path stroke-width="{_PEN * piece.size:.2f}" d="{"".join(strokes)}"/>' + "".join(stand_ins)


def _stand_in(letter: str, x: float, y: float, size: float) -> str:
    """A letter that the lettering lacks, in the viewer's own font."""
    font = f'font-family="serif" font-size="{_STAND_IN_SIZE * size:.1f}" fill="currentColor" stroke="none"'
    return f'<text {font} transform="matrix(1 0 0 -1 {x:.1f} {y:.1f})">{escape(letter)}</text>'


@cache
def _glyph(letter: str, size: float) -> tuple[tuple[complex, str], ...]:
    """The start of each stroke, and the rest of it in relative steps."""
    strokes = []
    for stroke in lettering.strokes(letter):
        points = [complex(x, y) * size for x, y, _ in stroke]
        steps = []
        for start, end, (_, _, bulge) in zip(points, points[1:], stroke[1:], strict=False):
            step = end - start
            command = "l"
            if bulge:
                centre, sweep = lettering.bend(start, end, bulge)
                radius = f"{abs(start - centre):.3g}"
                command = f"a{radius} {radius} 0 {int(abs(sweep) > math.pi)} {int(sweep > 0)} "
            steps.append(f"{command}{round(step.real, 2):g} {round(step.imag, 2):g}")
        strokes.append((points[0], "".join(steps)))
    return tuple(strokes)
