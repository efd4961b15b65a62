"""Real tables: those of the note, and the unruled ones that put a number beside an equation."""

from collections.abc import Sequence

from drawgear.export.typeset import formulas, style, tables
from drawgear.export.word.equations import equation
from drawgear.export.word.runs import kept, paragraph, runs, spacing, twips
from drawgear.export.word.styles import align
from drawgear.note.document import Formula, Group, Table

_SIDES = {"l": "left", "c": "center", "r": "right"}
_UNRULED = '<w:tcBorders><w:top w:val="nil"/><w:left w:val="nil"/><w:right w:val="nil"/></w:tcBorders>'


def _table(widths: Sequence[float], rows: str, margin: float, padding: float, look: str = "") -> str:
    sides = {"top": padding, "left": margin, "bottom": padding, "right": margin}
    margins = "".join(f'<w:{side} w:w="{twips(width)}" w:type="dxa"/>' for side, width in sides.items())
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr>{look}<w:tblW w:w="{twips(style.WIDTH)}" w:type="dxa"/>{align("center")}'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"
    )


def _row(cells: str, *, head: bool = False, height: float = 0.0) -> str:
    least = f'<w:trHeight w:val="{twips(height)}"/>' if height else ""
    repeats = "<w:tblHeader/>" if head else ""
    return f"<w:tr><w:trPr><w:cantSplit/>{least}{repeats}</w:trPr>{cells}</w:tr>"


def _cell(widths: Sequence[float], content: str, merge: str = "", look: str = "") -> str:
    span = f'<w:gridSpan w:val="{len(widths)}"/>' if len(widths) > 1 else ""
    merged = merge and f'<w:vMerge w:val="{merge}"/>'
    width = f'<w:tcW w:w="{twips(sum(widths))}" w:type="dxa"/>'
    return f'<w:tc><w:tcPr>{width}{span}{merged}{look}<w:vAlign w:val="center"/></w:tcPr>{content}</w:tc>'


def numbered_equation(formula: Formula, number: str, keep: bool) -> str:
    """As high as planned, so that pages break where the contents say. `number` is its runs."""
    lines, _ = formulas.broken(formula)
    content = ""
    for index, line in enumerate(lines):
        gap = spacing(before=style.WITHIN_FORMULA) if index else ""
        content += paragraph("Equation", equation(line), kept(keep) + gap)
    label = paragraph("EquationNumber", runs("(") + number + runs(")"), kept(keep))
    cells = _cell([formulas.ROOM], content) + _cell([style.NUMBER_WIDTH], label)
    row = _row(cells, height=formulas.formula_box(formula).height + style.FORMULA_SPARE)
    return _table([formulas.ROOM, style.NUMBER_WIDTH], row, 0, 0)


def data_table(table: Table, caption: str = "") -> str:
    """It stays whole, unless it has a `caption` paragraph to repeat with its head on each page."""
    layout = tables.columns(table)
    size = None if layout.size == style.SMALL_SIZE else layout.size

    def cell(
        first: int,
        span: int,
        text: str,
        merge: str = "",
        side: str = "c",
        bold: bool = False,
        keep: bool = True,
    ) -> str:
        leading = spacing(layout.leading) if size else ""
        properties = kept(keep and not caption) + leading + align(_SIDES[side])
        content = paragraph("TableText", runs(text, bold=bold, size=size), properties)
        return _cell(layout.widths[first : first + span], content, merge)

    tiered = any(isinstance(head, Group) for head in table.head)
    upper = ""
    lower = ""
    column = 0
    for head in table.head:
        if isinstance(head, Group):
            upper += cell(column, len(head.columns), head.text)
            lower += "".join(cell(column + index, 1, leaf) for index, leaf in enumerate(head.columns))
            column += len(head.columns)
        else:
            upper += cell(column, 1, head, "restart" if tiered else "")
            lower += cell(column, 1, "", "continue")
            column += 1
    rows = [_row(_cell(layout.widths, caption, look=_UNRULED), head=True)] if caption else []
    rows.append(_row(upper, head=True))
    if tiered:
        rows.append(_row(lower, head=True))
    for row in range(len(table.rows)):
        keep = row < len(table.rows) - 1
        bold = row in table.bold or table.is_band(row)
        cells = (
            cell(first, each.span, each.text, side=side, bold=bold, keep=keep)
            for first, each, side in tables.placed_cells(table, row)
        )
        rows.append(_row("".join(cells)))
    grid = '<w:tblStyle w:val="TableGrid"/>'
    return _table(layout.widths, "".join(rows), style.CELL_MARGIN, style.CELL_PADDING, grid)
