"""The chapter on the structure: links, pairs, mobility and groups."""

from functools import partial

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.mechanisms.linkage.geometry.model import Chain, Link
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.sheets.names import point_name
from drawgear.mechanisms.linkage.sheets.structure import draw_groups, formula_terms
from drawgear.note.document import FIGURE_HEIGHT, FIGURE_WIDTH, Document
from drawgear.note.formula import Symbol
from drawgear.note.shared import NOTHING

_GROUPS_IN_ROW = 3
_ROW_HEIGHT = 64.0


def structure_chapter(doc: Document, study: Study) -> None:
    say = doc.wording("linkage_note.structure")
    chain = study.design.chain
    doc.chapter(say("title"))
    doc.paragraph(say("links", table=doc.next_table))
    _links(doc, chain)
    hinges = [joint.point for joint in chain.joints if not joint.sliding and not chain.is_fixed(joint.point)]
    compound = [name for name in dict.fromkeys(hinges) if hinges.count(name) > 1]
    doc.paragraph(say("pairs", table=doc.next_table), *(say("compound", point=point_name(name)) for name in compound))
    _pairs(doc, chain)

    links = Symbol("n", len(chain.links), meaning=say("n"))
    lower = Symbol("p_[5]", len(chain.joints), meaning=say("p5"))
    higher = Symbol("p_[4]", 0, meaning=say("p4"))
    lead = say("mobility", source=doc.cite(doc.words("linkage_note.source")))
    doc.formula(lead, Symbol("W", chain.mobility).equals(3 * links - 2 * lower - higher))
    doc.paragraph(say("one_driver"), say("groups", figure=doc.next_figure))
    lines = [
        say(
            "group",
            first=group.links[0],
            second=group.links[1],
            kind=group.KIND,
            pairs=doc.words(f"linkage.pairs.{group.CODE}"),
        )
        for group in reversed(chain.groups)
    ]
    doc.items([*lines, say("initial")])
    doc.figure(say("figure"), partial(_groups_figure, study, doc.words))
    doc.paragraph(say("formula", formula=structural_formula(chain)))


def _groups_figure(study: Study, words: Words) -> Drawing:
    rows = len(study.design.chain.groups) // _GROUPS_IN_ROW + 1
    box = Box(0, 0, FIGURE_WIDTH - 2, min(rows * _ROW_HEIGHT, FIGURE_HEIGHT))
    canvas = Canvas(box, FIGURE_SIZES)
    draw_groups(canvas, box, study, words, FIGURE_SIZES.normal)
    return canvas.finished()


def structural_formula(chain: Chain) -> str:
    return " → ".join(term.replace(" ", "\u00a0") for term in formula_terms(chain))


def _links(doc: Document, chain: Chain) -> None:
    say = doc.wording("linkage_note.structure")
    rows = [("0", doc.words("linkage.role.frame"), NOTHING)]
    for link in chain.links.values():
        motion = doc.words(f"linkage.motion.{_motion(chain, link)}")
        rows.append((str(link.number), doc.words(f"linkage.role.{link.role}"), motion))
    doc.table(say("links_caption"), [say("link"), say("name"), say("motion")], rows, align="cll")


def _motion(chain: Chain, link: Link) -> str:
    if link.role in ("slider", "ram"):
        return "sliding"
    if chain.is_fixed(link.points[0]):
        return "turning"
    if link.role == "block" and chain.links[link.number + 1].role == "ram":
        return "translation"
    return "plane"


def _pairs(doc: Document, chain: Chain) -> None:
    say = doc.wording("linkage_note.structure")
    rows = [
        (
            f"${point_name(joint.point)}$",
            "{}–{}".format(*joint.links),
            say("sliding") if joint.sliding else say("turning"),
            "5",
        )
        for joint in chain.joints
    ]
    doc.table(say("pairs_caption"), [say("point"), say("joins"), say("pair"), say("class")], rows)
