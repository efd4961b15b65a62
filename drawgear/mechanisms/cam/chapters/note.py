"""The explanatory note of a cam."""

from functools import partial

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.page import scale_text
from drawgear.mechanisms.cam.chapters import track
from drawgear.mechanisms.cam.chapters.holding import holding_chapter
from drawgear.mechanisms.cam.chapters.motion import motion_chapter
from drawgear.mechanisms.cam.chapters.profile import profile_chapter
from drawgear.mechanisms.cam.chapters.sizes import sizes_chapter
from drawgear.mechanisms.cam.chapters.symbols import listed, symbols
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.track_design import TrackDesign
from drawgear.mechanisms.cam.sheets.parameters import given_names, given_words, parameter_table
from drawgear.mechanisms.cam.sheets.quantities import quantities
from drawgear.note import shared
from drawgear.note.document import Chapter, Document
from drawgear.note.flow_chart import Data, Decision, Step
from drawgear.note.parts import NotePart

AnyDesign = CamDesign | TrackDesign


def cam_note(design: AnyDesign, words: Words, sheet: Sheet, *, turns_with_crank: bool = False) -> NotePart:
    chapters: list[Chapter] = [
        partial(_data, design=design, turns_with_crank=turns_with_crank),
        partial(_algorithm, design=design),
        partial(motion_chapter, design=design),
    ]
    if isinstance(design, CamDesign):
        chapters += [partial(sizes_chapter, design=design), partial(profile_chapter, design=design)]
    else:
        chapters += [partial(track.sizes_chapter, design=design), partial(track.profile_chapter, design=design)]
    if design.holding or design.n_max:
        chapters.append(partial(holding_chapter, design=design))
    chapters += [
        partial(shared.checks_chapter, checks=design.checks),
        partial(_constructions, design=design, sheet=sheet),
        partial(shared.parameters, table_in=partial(parameter_table, design)),
    ]
    return NotePart(words("cam.name"), words("cam.aim"), chapters, partial(_findings, design=design), design.checks)


def _data(doc: Document, design: AnyDesign, turns_with_crank: bool) -> None:
    words = doc.words
    given = design.given
    of = symbols(design, words)
    follower = words(f"cam.follower.{given.follower}")
    task = [words("cam_note.task", follower=follower)]
    if given.shape != "disc":
        task = [words("cam_note.task_shaped", cam=words(f"cam.with_shape.{given.shape}"), follower=follower)]
    task.append(words("cam_note.terms", source=doc.cite(words("source.lecture"))))
    if turns_with_crank:
        task.append(words("cam_note.crank_speed", n=doc.stated(of["n"])))
    movement = words("cam.meaning.rotation"), words(f"cam.rotation.{given.rotation}")
    if given.shape == "sliding":
        movement = words("cam.meaning.travel"), words(f"cam.travel.{given.rotation}")
    figures = [of[name] for name in given_names(design, quantities(design, words))]
    shared.initial_data(doc, " ".join(task), [*given_words(design, words), movement, *figures])


def _algorithm(doc: Document, design: AnyDesign) -> None:
    def text(name: str) -> str:
        return doc.words(f"cam_note.flow.{name}")

    least = text("track")
    if isinstance(design, CamDesign):
        least = text("convexity") if design.disc.flat else text("region")
    steps: list[Step] = [Data(text("given")), text("motion"), least, text("sizes")]
    if "roller" in quantities(design, doc.words):
        steps.append(text("pitch"))
    steps += [text("profile"), Decision(text("question"), text("remedy"), back_to=3)]
    if design.holding:
        steps.append(text(design.given.closure))
    shared.algorithm(doc, [*steps, Data(text("result"))])


def _constructions(doc: Document, design: AnyDesign, sheet: Sheet) -> None:
    words = doc.words
    given = design.given
    of = symbols(design, words)

    def text(name: str, **values: str | int) -> str:
        return words(f"cam_note.sheet.{name}", **values)

    last = len(design.motion.positions.phi) - 1
    steps = [text("angular_charts", last=last) if design.is_rocker else text("charts", last=last)]
    steps += _disc_steps(doc, design) if isinstance(design, CamDesign) else _track_steps(doc, design)
    if "roller" in of:
        profile = [text("circles", roller=doc.stated(of["roller"]))]
    elif given.follower == "flat-rocker":
        profile = [text("swinging_faces")]
    else:
        profile = [text("faces") if given.follower == "flat" else text("through")]
    if given.closure == "groove":
        profile.append(text("groove"))
    if given.closure == "two-disc":
        profile.append(text("second"))
    if given.shape == "conoid":
        profile.append(text("sections"))
    steps.append(" ".join(profile))
    if isinstance(design, TrackDesign) and given.shape != "sliding":
        steps.append(text("views"))
    charts = [text("pressure") if design.limits else text("curvature")]
    if design.holding:
        charts.append(text("spring") if given.closure == "spring" else text("holding"))
    doc.chapter(text("title"))
    doc.paragraph(text("intro", format=sheet.format, scale=scale_text(sheet.scale, words)))
    doc.items([*steps, " ".join(charts)], numbered=True)


def _disc_steps(doc: Document, design: CamDesign) -> list[str]:
    text = doc.wording("cam_note.sheet")
    of = symbols(design, doc.words)
    inversion = text("inversion", r0=doc.stated(of["r0"]))
    if design.given.follower == "flat-rocker":
        return [text("convexity"), inversion, text("pivots", a=doc.stated(of["pivot_distance"]))]
    if design.is_rocker:
        return [text("centre"), inversion, text("rocker", a=doc.stated(of["pivot_distance"]))]
    if design.disc.flat:
        return [text("centre_flat"), inversion, text("central")]
    return [text("centre"), inversion, text("offset") if design.offset else text("central")]


def _track_steps(doc: Document, design: TrackDesign) -> list[str]:
    text = doc.wording("cam_note.sheet")
    if design.given.shape == "sliding":
        length = doc.stated(symbols(design, doc.words)["length"])
        return [text("sliding", length=length), text("arms") if design.is_rocker else text("ordinates")]
    return [text(design.given.shape), text("generators")]


def _findings(doc: Document, design: AnyDesign) -> list[str]:
    words = doc.words
    given = design.given
    of = symbols(design, words)

    def text(name: str, **values: str) -> str:
        return words(f"cam_note.conclusions.{name}", **values)

    def amount(name: str) -> str:
        return doc.quantity(of[name])

    names = [
        "length" if given.shape == "sliding" else "r0",
        "guide_angle",
        "offset",
        "pivot_distance",
        "roller",
        "span",
    ]
    sizes = [of[name] for name in names if name in of and of[name].value]
    findings = [text("made", follower=words(f"cam.follower.{given.follower}"), sizes=listed(doc, *sizes))]
    if design.limits:
        limit = amount("limit")
        if "fall_limit" in of:
            limit = text("limits", rise=limit, fall=amount("fall_limit"))
        findings.append(text("angles", rise=amount("theta_rise"), fall=amount("theta_fall"), limit=limit))
        if "rho_min" in of:
            findings.append(text("rho", rho=amount("rho_min")))
    else:
        findings.append(text("flat", rho=amount("rho_min"), width=amount("face_width")))
    if isinstance(design, CamDesign) and design.sweeps_pivot:
        findings.append(words("cam_sheet.sweeps_pivot"))
    if design.crosses_arm:
        findings.append(words("cam_sheet.crosses_arm"))
    if design.motion.has_shocks:
        findings.append(text("shocks"))
    if "a_max" in of:
        findings.append(text("true", n=amount("n"), speed=amount("v_max"), acceleration=amount("a_max")))
    if "stiffness" in of:
        findings.append(text("spring", n=amount("n"), stiffness=amount("stiffness"), force=amount("force_min")))
    if "piston" in of:
        findings.append(text("fluid", pressure=amount("fluid_pressure"), piston=amount("piston")))
    if "n_max" in of:
        findings.append(text("weight", n=amount("n_max")))
    return findings
