"""A note from the parts that its mechanisms bring: one introduction, their chapters, conclusions and sources."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from drawgear.core import markup
from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.note.blocks import target
from drawgear.note.document import Chapter, Document
from drawgear.note.shared import verdict
from drawgear.reading.schema.common import Variant


@dataclass(frozen=True)
class NotePart:
    """One mechanism's share of a note. Alone its chapters are the note's; in a project they are one chapter."""

    name: str  # of the work when it is alone, and of its chapter in a project
    aim: str  # for the introduction: what is done, as an item of a list, without its stop
    chapters: Sequence[Chapter]
    findings: Callable[[Document], Iterable[str]]  # for the conclusions: whole sentences drawn from the figures
    checks: Sequence[Check]
    sources: Sequence[str] = ()  # that the introduction cites for it; chapters cite with `Document.cite`
    subject: str = ""  # for its own introduction when it is alone: what such a mechanism is for
    closing: str = ""  # in place of the usual verdict on the checks

    @property
    def is_sound(self) -> bool:
        return not self.closing and all(check.passed for check in self.checks)

    def write(self, doc: Document) -> list[str]:
        """Appends the chapters and returns the conclusions. It runs twice, so a chapter must use nothing up."""
        for chapter in self.chapters:
            chapter(doc)
        return [*filter(None, self.findings(doc)), self.closing or verdict(doc, self.checks)]


def compose(variant: Variant, words: Words, parts: Sequence[NotePart], sheets: Mapping[str, Sheet]) -> Document:
    """`sheets` are those of all the parts, in the order of their numbers."""
    name = parts[0].name if len(parts) == 1 else words("note.project_name")
    doc = Document(words, markup.escape(variant.title.name) or name, variant.title, variant.note.frame)
    doc.sheet_numbers = {stem: number for number, stem in enumerate(sheets, 1)}
    _introduction(doc, parts, list(sheets.values()))
    findings = []
    for part in parts:
        with doc.part(part.name, alone=len(parts) == 1):
            findings.append(doc.keeping_digits(part.write))
    _conclusions(doc, parts, findings)
    _sources(doc, variant.note.references)
    return doc


def _introduction(doc: Document, parts: Sequence[NotePart], sheets: Sequence[Sheet]) -> None:
    words = doc.words
    doc.chapter(words("note.introduction.title"), numbered=False)
    doc.paragraph(words("note.introduction.subject"))
    aims = [_aim(doc, part) for part in parts]
    if len(parts) == 1:
        doc.paragraph(parts[0].subject)
        doc.paragraph(words("note.introduction.aim", aim=aims[0]))
    else:
        doc.paragraph(words("note.introduction.aims"))
        doc.items(_punctuated(aims))
    paper = sheets[0].format
    if len(sheets) == 1:
        doc.paragraph(words("note.introduction.sheet", format=paper, title=sheets[0].title))
    else:
        doc.paragraph(words("note.introduction.sheets", format=paper))
        titles = [
            words("note.introduction.sheet_item", number=number, title=sheet.title)
            for number, sheet in enumerate(sheets, 1)
        ]
        doc.items(_punctuated(titles))
    standards = {
        each: doc.cite(words(f"note.standard.{each}"))
        for each in ("formats", "scales", "lines", "title_blocks", "text_documents")
    }
    doc.paragraph(words("note.introduction.standards", **standards))
    doc.paragraph(words("note.introduction.digits"))


def _aim(doc: Document, part: NotePart) -> str:
    if not part.sources:
        return part.aim
    return doc.words("note.introduction.following", aim=part.aim, sources=doc.cite(*part.sources))


def _punctuated(items: Sequence[str]) -> list[str]:
    return [f"{item};" for item in items[:-1]] + [f"{items[-1]}."]


def _conclusions(doc: Document, parts: Sequence[NotePart], findings: Sequence[Sequence[str]]) -> None:
    doc.chapter(doc.words("note.conclusions.title"), numbered=False, new_page=True)
    is_one_verdict = len(parts) > 1 and all(part.is_sound for part in parts)
    for number, (part, sentences) in enumerate(zip(parts, findings, strict=True), 1):
        if len(parts) > 1:
            chapter = markup.reference(target("heading", str(number)), str(number))
            doc.paragraph(doc.words("note.conclusions.part", number=chapter, name=part.name))
        doc.items(sentences[:-1] if is_one_verdict else sentences, numbered=True)
    if is_one_verdict:
        doc.paragraph(doc.words("note.conclusions.all_passed"))


def _sources(doc: Document, references: Iterable[str]) -> None:
    doc.chapter(doc.words("note.references"), numbered=False, new_page=True)
    doc.list_sources(markup.escape(each) for each in references if each.strip())
