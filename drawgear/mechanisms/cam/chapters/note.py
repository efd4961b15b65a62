"""The explanatory note of a cam."""

from functools import partial

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.page import scale_text
from drawgear.mechanisms.cam.chapters.motion import motion_chapter
from drawgear.mechanisms.cam.chapters.profile import profile_chapter
from drawgear.mechanisms.cam.chapters.sizes import sizes_chapter
from drawgear.mechanisms.cam.chapters.spring import spring_chapter
from drawgear.mechanisms.cam.chapters.symbols import listed, symbols
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.sheets.parameters import given_names, given_words, parameter_table
from drawgear.note import shared
from drawgear.note.document import Chapter, Document
from drawgear.note.flow_chart import Data, Decision, Step
from drawgear.note.parts import NotePart


def cam_note(design: CamDesign, words: Words, sheet: Sheet) -> NotePart:
    chapters: list[Chapter] = [
        partial(chapter, design=design)
        for chapter in (_data, _algorithm, motion_chapter, sizes_chapter, profile_chapter)
    ]
    if design.spring:
        chapters.append(partial(spring_chapter, design=design, spring=design.spring))
    chapters += [
        partial(shared.checks_chapter, checks=design.checks),
        partial(_constructions, design=design, sheet=sheet),
        partial(shared.parameters, table=parameter_table(design, words)),
    ]
    return NotePart(words("cam.name"), words("cam.aim"), chapters, partial(_findings, design=design), design.checks)


def _data(doc: Document, design: CamDesign) -> None:
    words, given, of = doc.words, design.given, symbols(design, doc.words)
    task = words("cam_note.task", follower=words(f"cam.follower.{given.follower}"))
    rotation = words("cam.meaning.rotation"), words(f"cam.rotation.{given.rotation}")
    shared.initial_data(doc, task, [*given_words(design, words), rotation, *(of[name] for name in given_names(design))])


def _algorithm(doc: Document, design: CamDesign) -> None:
    def text(name: str) -> str:
        return doc.words(f"cam_note.flow.{name}")

    names = ["motion", "convexity" if design.disc.flat else "region", "sizes", *["pitch"] * bool(design.disc.roller)]
    steps: list[Step] = [Data(text("given")), *map(text, names), text("profile")]
    steps.append(Decision(text("question"), text("remedy"), back_to=3))
    shared.algorithm(doc, [*steps, *[text("spring")] * bool(design.spring), Data(text("result"))])


def _constructions(doc: Document, design: CamDesign, sheet: Sheet) -> None:
    words, disc, of = doc.words, design.disc, symbols(design, doc.words)

    def text(name: str, **values: str | int) -> str:
        return words(f"cam_note.sheet.{name}", **values)

    if design.is_rocker:
        positions = text("rocker", a=doc.stated(of["pivot_distance"]))
    else:
        positions = text("offset" if design.offset and not disc.flat else "central")
    if disc.roller:
        profile = text("circles", roller=doc.stated(of["roller"])) + f" {text('groove')}" * disc.groove
    else:
        profile = text("faces" if disc.flat else "through")
    doc.chapter(text("title"))
    doc.paragraph(text("intro", format=sheet.format, scale=scale_text(sheet.scale, words)))
    steps = [
        text("charts", last=len(design.motion.positions.phi) - 1),
        text("centre_flat" if disc.flat else "centre"),
        text("inversion", r0=doc.stated(of["r0"])),
        positions,
        profile,
        text("curvature" if disc.flat else "pressure") + f" {text('spring')}" * bool(design.spring),
    ]
    doc.items(steps, numbered=True)


def _findings(doc: Document, design: CamDesign) -> list[str]:
    words, of = doc.words, symbols(design, doc.words)

    def text(name: str, **values: str) -> str:
        return words(f"cam_note.conclusions.{name}", **values)

    def amounts(**names: str) -> dict[str, str]:
        return {place: doc.quantity(of[name]) for place, name in names.items()}

    sizes = [of[name] for name in ("r0", "offset", "pivot_distance", "roller") if name in of and of[name].value]
    findings = [text("made", follower=words(f"cam.follower.{design.given.follower}"), sizes=listed(doc, *sizes))]
    if design.disc.flat:
        findings.append(text("flat", **amounts(rho="rho_min", width="face_width")))
    else:
        findings.append(text("angles", **amounts(rise="theta_rise", fall="theta_fall", limit="limit")))
        findings.append(text("rho", **amounts(rho="rho_min")))
    if design.sweeps_pivot:
        findings.append(words("cam_sheet.sweeps_pivot"))
    if design.motion.has_shocks:
        findings.append(text("shocks"))
    if design.spring:
        findings.append(text("spring", **amounts(n="n", stiffness="stiffness", force="force_min")))
    return findings
