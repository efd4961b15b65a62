"""The section on what the number of pairs does to the pressure as the gears turn."""

import numpy as np

from drawgear.mechanisms.cylindrical.studies.chapters.contact_lines import turn_text
from drawgear.mechanisms.cylindrical.studies.figures.contact import pressure_text, turn_figure
from drawgear.mechanisms.cylindrical.studies.geometry.contact import Contact
from drawgear.mechanisms.cylindrical.studies.geometry.contact_turn import Passage
from drawgear.note.document import Document

_EVEN_ROWS = 6  # of the table, beside those at the changes
_NEAREST_ROW = 3  # points between an even row and any other


def turn_section(doc: Document, contact: Contact) -> None:
    words = doc.words
    field = contact.field
    passage = Passage.of(contact)
    doc.section(words("contact.turn.title"))
    doc.paragraph(
        words("contact.turn.see", table=doc.next_table, figure=doc.next_figure),
        words("contact.turn.helical") if field.helical else words("contact.turn.spur"),
    )
    if field.l_min and field.l_max > field.l_min:
        gain = 100 * ((field.l_max / field.l_min) ** 0.5 - 1)
        doc.paragraph(words("contact.turn.swing", percent=words.number(gain, 1)))
    rows = [
        (
            turn_text(words, contact, passage.turn[point]),
            str(passage.pairs[point]),
            words.number(passage.length[point]),
            words.number(passage.at[point]),
            words.number(passage.rho[point]),
            pressure_text(words, passage.p[point]),
        )
        for point in _tabled(passage)
    ]
    head = [words(f"contact.column.{name}") for name in ("phi", "w", "length", "l", "rho", "p")]
    doc.table(words("contact.turn.caption"), head, rows)
    legend = words("contact.turn.legend_pole") if field.helical and contact.has_pole else ""
    doc.figure(words("contact.turn.caption"), turn_figure(words, contact, passage), legend=legend)


def _tabled(passage: Passage) -> list[int]:
    """The ends, both sides of each change in the number of pairs, and evenly spread points between."""
    last = len(passage.turn) - 1
    changes = np.flatnonzero(np.diff(passage.pairs))
    marked = {0, last, *changes, *(changes + 1)}
    even = np.linspace(0, last, _EVEN_ROWS + 1).astype(int)
    return sorted(marked | {point for point in even if all(abs(point - other) > _NEAREST_ROW for other in marked)})
