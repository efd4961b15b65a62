"""Formulas as boxes, and where a long one breaks."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from drawgear.export.typeset import style
from drawgear.export.typeset.boxes import Box, Glyphs, Stroke, beside, overlay
from drawgear.export.typeset.text import SCRIPT, line
from drawgear.note.document import Formula
from drawgear.note.notation import Atom, Fence, Fraction, Function, Node, Power, Root, Row, Sign

# In sizes of the type.
_AXIS = 0.33  # the level of a minus and of a fraction's bar
_RULE = 0.045
_BEFORE_FUNCTION = 0.12  # where it is a factor
_BEFORE_BRACKET = 0.05  # after a function's name
_BEFORE_ARGUMENT = 0.17
_EXPONENT_DROP = 0.34  # from the top of its base
_CLEARANCE = 0.14  # of a fraction's or a root's bar
_PLAIN_FENCE = 1.25  # the tallest content that the font's own brackets hold
_BRACKET_HEIGHT = 0.9  # of the font's round bracket
_BRACKET_DESCENT = 0.21
_BESIDE_SIGN = {"": 0.04, "·": 0.1, "=": 0.28, "+": 0.22, "−": 0.22}

ROOM = style.WIDTH - style.NUMBER_WIDTH


def broken(formula: Formula) -> tuple[list[Row], list[Box]]:
    """Its lines, as written and as set. A sign at which it breaks is repeated on the next line."""
    nodes = [node for side in formula.sides for node in (Sign("="), *side)]
    whole = (*nodes, Atom(formula.stop))[1:]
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
        yield beside([Box(_BEFORE_FUNCTION * size), _node(node, size)]) if is_factor else _node(node, size)


def row_box(row: Row, size: float) -> Box:
    return beside(_node_boxes(row, size))


def _node(node: Node, size: float) -> Box:
    if isinstance(node, Atom):
        return line(node.markup, size)
    if isinstance(node, Sign):
        return _spaced_sign(node.text, size) if node.text in _BESIDE_SIGN else line(node.text + " ", size)
    return _built_up(node, size)


@lru_cache(maxsize=1024)  # the notes of a group share the side of each formula that is in symbols
def _built_up(node: Function | Fraction | Root | Power | Fence, size: float) -> Box:
    match node:
        case Function(name, argument, exponent):
            head = _raised(line(name, size), exponent, size) if exponent else line(name, size)
            space = _BEFORE_BRACKET if isinstance(argument[0], Fence) else _BEFORE_ARGUMENT
            return beside([head, Box(size * space), row_box(argument, size)])
        case Fraction(above, below):
            return _fraction(row_box(above, size), row_box(below, size), size)
        case Root(inside):
            return _root(row_box(inside, size), size)
        case Power((Atom(text),), (Atom(power),)):
            if "$" in power:
                return line(f"{text}$^[{power.strip('$')}]$", size)
            return line(f"{text}^[{power}]", size)
        case Power(base, exponent):
            return _raised(row_box(base, size), exponent, size)
        case Fence(marks, inside):
            box = row_box(inside, size)
            return beside([_fence(marks[0], box, size, 1), box, _fence(marks[1], box, size, -1)])


@lru_cache(maxsize=64)
def _spaced_sign(text: str, size: float) -> Box:
    gap = Box(_BESIDE_SIGN[text] * size)
    return beside([gap, line(text, size), gap])


def _raised(base: Box, exponent: Row, size: float) -> Box:
    at = complex(base.width, base.ascent - _EXPONENT_DROP * size)
    return overlay((0j, base), (at, row_box(exponent, size * SCRIPT)))


def _fraction(above: Box, below: Box, size: float) -> Box:
    width = max(above.width, below.width) + 0.4 * size
    bar = _AXIS * size
    gap = _CLEARANCE * size
    box = overlay(
        (1j * (bar + gap + above.descent), above.aligned(width, 0.5)),
        (1j * (bar - gap - 0.04 * size - below.ascent), below.aligned(width, 0.5)),
    )
    inset = 0.1 * size
    return box.marked(Stroke((complex(inset, bar), complex(width - inset, bar)), _RULE * size))


def _root(inside: Box, size: float) -> Box:
    top = inside.ascent + _CLEARANCE * size
    foot = -inside.descent
    sign = 0.5 * size + 0.1 * inside.height
    knee = complex(0.22 * sign, foot + min(0.5 * inside.height, 0.8 * size))
    vertex = complex(0.55 * sign, foot)
    end = complex(sign + inside.width + 0.2 * size, top)
    box = overlay((complex(sign + 0.1 * size), inside))
    box = box._replace(width=end.real + 0.05 * size, ascent=top + 0.05 * size)
    outline = (knee - (0.18 * sign + 0.1j * size), knee, vertex, complex(sign, top), end)
    downstroke = Stroke((knee, vertex + 0.04j * size), 1.8 * _RULE * size)
    return box.marked(Stroke(outline, _RULE * size), downstroke)


def _fence(mark: str, inside: Box, size: float, facing: int) -> Box:
    if mark in "()[]" and inside.height < _PLAIN_FENCE * size:
        return line(mark, size)
    if mark in "()":
        stretch = inside.height / (_BRACKET_HEIGHT * size)
        glyph = Glyphs(mark, "Regular", size, stretch=stretch)
        at = 1j * (_BRACKET_DESCENT * size * stretch - inside.descent)
        return Box(line(mark, size).width, inside.ascent, inside.descent, ((at, glyph),))
    width = (0.3 if mark == "|" else 0.4) * size
    x = width / 2 - (0 if mark == "|" else facing * 0.07 * size)
    serif = facing * 0.22 * size
    top = complex(x, inside.ascent + 0.05 * size)
    foot = complex(x, -inside.descent - 0.03 * size)
    points = [top, foot]
    if mark in "[]⌈⌉":
        points.insert(0, top + serif)
    if mark in "[]⌊⌋":
        points.append(foot + serif)
    return Box(width, top.imag, -foot.imag).marked(Stroke(tuple(points), _RULE * size))


def formula_box(formula: Formula) -> Box:
    """Centred lines, with the number at the right of the last."""
    placed: list[tuple[complex, Box]] = []
    y = -style.AROUND_FORMULA
    for box in broken(formula)[1]:
        y -= box.ascent + (placed[-1][1].descent + style.WITHIN_FORMULA if placed else 0.0)
        placed.append((complex(min((style.WIDTH - box.width) / 2, ROOM - box.width), y), box))
    number = line(f"({formula.number})", style.SIZE).aligned(style.WIDTH, 1)
    box = overlay(*placed, (1j * y, number))
    return box._replace(ascent=0.0, descent=box.descent + style.AROUND_FORMULA)
