"""The title page and the contents."""

from typing import NamedTuple

from drawgear.core.markup import escape
from drawgear.export.typeset import style, text
from drawgear.export.typeset.boxes import Box, Link, Stroke, overlay, stacked
from drawgear.export.typeset.flow import ROOM, Body
from drawgear.export.typeset.strips import heading_text
from drawgear.layout.sheet.frame import note_designation
from drawgear.note.document import Document, Heading

TITLE_BOTTOM = 12 * style.MM
TITLE_ROOM = style.PAGE_HEIGHT - style.TOP - TITLE_BOTTOM
SIGNERS_LEFT = 65 * style.MM
SIGNATURE_WIDTH = 30 * style.MM
SUBSECTION_INDENT = 7 * style.MM
PAGE_NUMBER_WIDTH = 12 * style.MM
# Sizes and leadings to try.
_CONTENTS_TYPE = (14.0, 20.0), (14.0, 18.0), (14.0, 16.5), (13.0, 15.0), (12.0, 14.0)
_TITLE_SPARE = 10  # so that Word too keeps the title on one page
_LEAST_TITLE_SIZE = 4
_SIGNATURE_RISE = 4  # of its line, over the foot of the text
_SIGNATURE_GAP = 6


class TitleLine(NamedTuple):
    text: str
    size: float = style.SIZE
    bold: bool = False
    aside: bool = False  # in the block at the right
    signed: bool = False  # with a line for a signature
    before: float = 0.0

    @property
    def leading(self) -> float:
        return round(self.size * style.LEADING / style.SIZE)


def _title_box(line: TitleLine) -> Box:
    def wrapped(room: float, across: float, bold: bool = False) -> Box:
        lines = text.paragraph(line.text, line.size, line.leading, room, across=across, bold=bold)
        return stacked(lines)

    if not line.aside:
        return wrapped(style.WIDTH, 0.5, line.bold)
    room = style.WIDTH - SIGNERS_LEFT - SIGNATURE_WIDTH
    box = overlay((complex(SIGNERS_LEFT), wrapped(room, 0)))
    if not line.signed:
        return box
    end = complex(style.WIDTH, _SIGNATURE_RISE - box.height)
    return box.marked(Stroke((end - SIGNATURE_WIDTH + _SIGNATURE_GAP, end), style.RULE))


def title_lines(document: Document) -> list[TitleLine]:
    """Spaced out to fill the page; very long names make the type smaller."""
    words = document.words
    title = document.title
    student, supervisor, group = map(escape, (title.student, title.supervisor, title.group))
    group = group and words("note.group", group=group)
    year = str(title.date.year) if title.date else ""
    place = " – ".join(filter(None, (escape(title.city), year)))
    heading = TitleLine(words("note.title").upper(), 16, bold=True)

    def signer(role: str, name: str) -> TitleLine:
        return TitleLine(f"{words(f'note.{role}')} {name}".rstrip(), aside=True, signed=True)

    # Each part has its share of the free height above it.
    parts = [
        (0, [TitleLine(escape(title.institution)), TitleLine(escape(title.department))]),
        (5, [TitleLine(document.name, 18, bold=True)]),
        (0.5, [heading, TitleLine(words("note.purpose"))]),
        (0.4, [TitleLine(escape(note_designation(words, title.designation)))]),
        (3, [signer("student", student), TitleLine(group, aside=True)]),
        (0.3, [signer("supervisor", supervisor)]),
        (4, [TitleLine(place)]),
    ]
    lines = [(0 if index else share, line) for share, part in parts for index, line in enumerate(part)]
    while True:
        free = TITLE_ROOM - _TITLE_SPARE - sum(_title_box(line).height for _, line in lines)
        if free >= 0 or lines[0][1].size <= _LEAST_TITLE_SIZE:
            break
        lines = [(share, line._replace(size=line.size - 1)) for share, line in lines]
    unit = max(free, 0) / sum(share for share, _ in lines)
    return [line._replace(before=share * unit) for share, line in lines]


def title_page(document: Document) -> Box:
    boxes = []
    for line in title_lines(document):
        boxes += [Box(descent=line.before), _title_box(line)]
    return stacked(boxes)


class Contents(NamedTuple):
    pages: list[Box]
    entries: list[tuple[Heading, int]]  # each heading with the number of its page
    size: float
    leading: float


def _entry(heading: Heading, page: int, size: float, leading: float) -> Box:
    indent = SUBSECTION_INDENT * (heading.level - 1)
    room = style.WIDTH - indent
    title = heading_text(heading)
    *lines, last = text.paragraph(title, size, leading, room - PAGE_NUMBER_WIDTH, across=0)
    used = max(part.width for _, part in last.parts if isinstance(part, Box))
    used += text.line(str(page), size).width
    dots = "." * int((room - used) / text.line(".", size).width - 1)
    last = overlay((0j, last), (0j, text.line(dots + str(page), size).aligned(room, 1)))
    entry = stacked([*lines, last])
    return overlay((complex(indent), entry.marked(Link(heading.target, room, 0.0, entry.height))))


def contents(document: Document, body: Body) -> Contents:
    """Set closer, and then smaller, if that keeps it to one page."""
    for size, leading in _CONTENTS_TYPE:
        if len((found := _contents(document, body, size, leading, 1)).pages) == 1:
            return found
    return _contents(document, body, size, leading, len(found.pages))


def _contents(document: Document, body: Body, size: float, leading: float, count: int) -> Contents:
    """Numbered as if it took `count` pages."""
    name = document.words("note.contents")
    title = text.paragraph(name, style.SIZE, style.LEADING, style.WIDTH, across=0.5, bold=True)
    entries = [
        (block, 2 + count + page)
        for block, page in body.order
        if isinstance(block, Heading) and block.level in style.LISTED_LEVELS
    ]
    pages = [[*title, Box(descent=style.AFTER_HEADING[1])]]
    room = ROOM - (style.FIRST_BOTTOM - style.BOTTOM if document.framed else 0.0)
    for box in (_entry(heading, page, size, leading) for heading, page in entries):
        if sum(each.height for each in pages[-1]) + box.height > room:
            pages.append([])
            room = ROOM
        pages[-1].append(box)
    return Contents([stacked(page) for page in pages], entries, size, leading)
