"""Formulas as boxes, and where a long one breaks."""

from collections.abc import Iterator
from itertools import pairwise

from drawgear.export.typeset import style
from drawgear.export.typeset.boxes import Box, Glyphs, Stroke, beside, overlay
from drawgear.export.typeset.text import SCRIPT, line
from drawgear.note.document import Formula
from drawgear.note.notation import Atom, Fence, Fraction, Function, Node, Power, Root, Row, Sign

# In sizes of the type.
_AXIS = 0.33  # the level of a minus and of a fraction's bar
_RULE = 0.045
_BESIDE_SIGN = {"": 0.04, "·": 0.1, "=": 0.28, "+": 0.22, "−": 0.22}

ROOM = style.WIDTH - style.NUMBER_WIDTH


def broken(formula: Formula) -> tuple[list[Row], list[Box]]:
    """Its lines, as written and as set. A sign at which it breaks is repeated on the next line."""
    whole = (*(node for side in formula.sides for node in (Sign("="), *side)), Atom(formula.stop))[1:]
    equals, sums, products = (
        [index for index, node in enumerate(whole) if isinstance(node, Sign) and node.text in signs]
        for signs in (("=",), ("+", "−"), ("·",))
    )
    # The symbol keeps its formula, and the result stays with its numbers as long as it can.
    breaks = [equals[1:-1], equals[1:], sums, products]
    size = style.SIZE
    while True:
        boxes = list(_node_boxes(whole, size))
        cuts = [slice(first, last + 1) for first, last in _fill(boxes, 0, len(whole), breaks)]
        lines = [beside(boxes[cut]) for cut in cuts]
        widest = max(each.width for each in lines)
        if widest <= ROOM:
            return [whole[cut] for cut in cuts], lines
        size = min(size - 0.5, max(size * ROOM / widest, size - 2))


def _fill(boxes: list[Box], start: int, end: int, breaks: list[list[int]]) -> list[tuple[int, int]]:
    """The first and last node of each line. `breaks` holds the places to break at, the best kind first."""

    def fits(first: int, last: int) -> bool:
        return sum(box.width for box in boxes[first : last + 1]) <= ROOM

    if not breaks or fits(start, end):
        return [(start, end)]
    lines: list[tuple[int, int]] = []
    for first, last in pairwise([start, *(cut for cut in breaks[0] if start < cut < end), end]):
        if lines and fits(lines[-1][0], last):
            lines[-1] = lines[-1][0], last
        else:
            lines += _fill(boxes, first, last, breaks[1:])
    return lines


def _node_boxes(row: Row, size: float) -> Iterator[Box]:
    for index, node in enumerate(row):
        is_factor = isinstance(node, Function) and index and row[index - 1] == Sign("")
        yield beside([Box(0.12 * size), _node(node, size)]) if is_factor else _node(node, size)


def row_box(row: Row, size: float) -> Box:
    return beside(_node_boxes(row, size))


def _node(node: Node, size: float) -> Box:
    match node:
        case Atom(text):
            return line(text, size)
        case Sign(text) if text in _BESIDE_SIGN:
            gap = Box(_BESIDE_SIGN[text] * size)
            return beside([gap, line(text, size), gap])
        case Sign(text):
            return line(text + " ", size)
        case Function(name, argument, exponent):
            head = _raised(line(name, size), exponent, size) if exponent else line(name, size)
            return beside(
                [head, Box(size * (0.05 if isinstance(argument[0], Fence) else 0.17)), row_box(argument, size)]
            )
        case Fraction(above, below):
            return _fraction(row_box(above, size), row_box(below, size), size)
        case Root(inside):
            return _root(row_box(inside, size), size)
        case Power((Atom(text),), (Atom(power),)):
            return line(f"{text}^[{power}]" if "$" not in power else f"{text}$^[{power.strip('$')}]$", size)
        case Power(base, exponent):
            return _raised(row_box(base, size), exponent, size)
        case Fence(marks, inside):
            box = row_box(inside, size)
            return beside([_fence(marks[0], box, size, 1), box, _fence(marks[1], box, size, -1)])


def _raised(base: Box, exponent: Row, size: float) -> Box:
    return overlay((0j, base), (complex(base.width, base.ascent - 0.34 * size), row_box(exponent, size * SCRIPT)))


def _fraction(above: Box, below: Box, size: float) -> Box:
    width = max(above.width, below.width) + 0.4 * size
    bar = _AXIS * size
    gap = 0.14 * size
    box = overlay(
        (1j * (bar + gap + above.descent), above.aligned(width, 0.5)),
        (1j * (bar - gap - 0.04 * size - below.ascent), below.aligned(width, 0.5)),
    )
    return box.marked(Stroke((complex(0.1 * size, bar), complex(width - 0.1 * size, bar)), _RULE * size))


def _root(inside: Box, size: float) -> Box:
    top = inside.ascent + 0.14 * size
    foot = -inside.descent
    sign = 0.5 * size + 0.1 * inside.height
    knee = complex(0.22 * sign, foot + min(0.5 * inside.height, 0.8 * size))
    vertex = complex(0.55 * sign, foot)
    end = complex(sign + inside.width + 0.2 * size, top)
    box = overlay((complex(sign + 0.1 * size), inside))._replace(width=end.real + 0.05 * size, ascent=top + 0.05 * size)
    outline = (knee - (0.18 * sign + 0.1j * size), knee, vertex, complex(sign, top), end)
    return box.marked(Stroke(outline, _RULE * size), Stroke((knee, vertex + 0.04j * size), 1.8 * _RULE * size))


def _fence(mark: str, inside: Box, size: float, facing: int) -> Box:
    if mark in "()[]" and inside.height < 1.25 * size:
        return line(mark, size)
    if mark in "()":
        # The glyph reaches from −0.21 to 0.69 of its size.
        stretch = inside.height / (0.9 * size)
        glyph = Glyphs(mark, "Regular", size, stretch=stretch)
        at = 1j * (0.21 * size * stretch - inside.descent)
        return Box(line(mark, size).width, inside.ascent, inside.descent, ((at, glyph),))
    width = (0.3 if mark == "|" else 0.4) * size
    x = width / 2 - (0 if mark == "|" else facing * 0.07 * size)
    serif = facing * 0.22 * size
    top = complex(x, inside.ascent + 0.05 * size)
    foot = complex(x, -inside.descent - 0.03 * size)
    points = (top + serif,) * (mark in "[]⌈⌉") + (top, foot) + (foot + serif,) * (mark in "[]⌊⌋")
    return Box(width, top.imag, -foot.imag).marked(Stroke(points, _RULE * size))


def formula_box(formula: Formula) -> Box:
    """Centred lines, with the number at the right of the last."""
    placed: list[tuple[complex, Box]] = []
    y = -style.AROUND_FORMULA
    for box in broken(formula)[1]:
        y -= box.ascent + (placed[-1][1].descent + style.WITHIN_FORMULA if placed else 0.0)
        placed.append((complex(min((style.WIDTH - box.width) / 2, ROOM - box.width), y), box))
    box = overlay(*placed, (1j * y, line(f"({formula.number})", style.SIZE).aligned(style.WIDTH, 1)))
    return box._replace(ascent=0.0, descent=box.descent + style.AROUND_FORMULA)
