"""Numbers that Word keeps itself: sequences, the bookmarks around them, and references to those.

A number is "chapter.item". LibreOffice reads neither STYLEREF nor SEQ's switch that restarts at a heading,
so each chapter's heading is followed by a hidden paragraph that steps the chapters and restarts the rest.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count

from drawgear.core.wording import Words
from drawgear.export.word import runs
from drawgear.note.blocks import Figure, Formula, Table

_CHAPTERS = "Chapter"


@dataclass
class Numbers:
    words: Words
    _bookmark_ids: Iterator[int] = field(default_factory=count)

    def bookmarked(self, name: str, content: str) -> str:
        key = next(self._bookmark_ids)
        return f'<w:bookmarkStart w:id="{key}" w:name="{name}"/>{content}<w:bookmarkEnd w:id="{key}"/>'

    def of(self, block: Formula | Table | Figure) -> str:
        chapter, item = block.number.split(".")
        number = runs.field(f"SEQ {_CHAPTERS} \\c", chapter) + runs.runs(".")
        number += runs.field(f"SEQ {self._sequences[type(block)]} \\* ARABIC", item)
        return self.bookmarked(runs.bookmark_name(block.target), number)

    def new_chapter(self, number: str) -> str:
        """The hidden paragraph."""
        fields = runs.field(f"SEQ {_CHAPTERS} \\* ARABIC", number, hidden=True)
        for sequence in self._sequences.values():
            fields += runs.field(f"SEQ {sequence} \\r 0", "0", hidden=True)
        return runs.paragraph("Counters", fields, f"<w:rPr>{runs.HIDDEN}</w:rPr>")

    @property
    def _sequences(self) -> dict[type, str]:
        """Named by the captions' own words, as Word's command for a caption names them."""
        labels = {
            Formula: self.words("note.formula"),
            Table: self.words("note.table"),
            Figure: self.words("note.figure"),
        }
        return {kind: re.sub(r"\W", "_", label) or kind.__name__ for kind, label in labels.items()}
