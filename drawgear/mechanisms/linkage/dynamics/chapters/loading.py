"""The masses, the load, and the forces that act in the chosen position."""

import numpy as np

from drawgear.core.wording import capitalised
from drawgear.mechanisms.linkage.dynamics.chapters.symbols import (
    ACCELERATION,
    ANGULAR_ACCELERATION,
    INERTIA,
    METRE,
    couple_symbol,
    force_symbol,
    quantity,
)
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.mechanisms.linkage.dynamics.geometry.free_body import has_couple, has_force
from drawgear.mechanisms.linkage.dynamics.geometry.loads import Load
from drawgear.mechanisms.linkage.dynamics.geometry.masses import GRAVITY, Body
from drawgear.mechanisms.linkage.dynamics.sheets.names import position_text
from drawgear.mechanisms.linkage.geometry.model import CRANK
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M
from drawgear.mechanisms.linkage.sheets.names import point_name
from drawgear.note.document import Document
from drawgear.note.formula import PI, Symbol
from drawgear.note.shared import NOTHING

_STROKE_OF_ROW = {"moment": "working", "idle_moment": "idle"}


def _mass(body: Body) -> Symbol:
    return quantity(f"m_[{body.link}]", body.mass, "kg")


def _inertia(body: Body) -> Symbol:
    return quantity(f"J_[S{body.link}]", body.inertia, INERTIA)


def _gravity(doc: Document) -> Symbol:
    return Symbol("g", GRAVITY, ACCELERATION, doc.words("forces_note.masses.g"), 2)


def masses(doc: Document, analysis: Analysis) -> None:
    say = doc.wording("forces_note.masses")
    bodies = analysis.machine.bodies.values()
    if not bodies:
        doc.paragraph(say("none"))
        return
    motion = analysis.chosen.motion
    gravity = _gravity(doc)
    weighed = [body for body in bodies if body.from_weight]
    if weighed:
        weights = (quantity(f"G_[{body.link}]", body.mass * GRAVITY, "newton") for body in weighed)
        found = (_mass(body).equals(weight / gravity) for body, weight in zip(weighed, weights, strict=True))
        doc.formula(say("from_weights"), *found)
    bars = []
    rows = []
    for body in bodies:
        first, last = motion.ends(body.link)
        if body.is_bar:
            length = quantity(f"l_[{first}{last}]", body.length / MM_PER_M, METRE)
            bars.append(_inertia(body).equals(_mass(body) * length**2 / 12))
        place = say("at", point=point_name(first))
        if body.length and body.share:
            place = f"$l_[{first}S{body.link}]$ = {doc.words.short(body.share)}·$l_[{first}{last}]$"
        inertia = doc.number(_inertia(body)) if body.inertia else NOTHING
        rows.append([str(body.link), doc.number(_mass(body)), inertia, place])
    if bars:
        doc.formula(say("bars"), *bars)
    massless = [str(link) for link in analysis.design.chain.links if link not in analysis.machine.bodies]
    neglected = say("massless_many" if len(massless) > 1 else "massless", links=", ".join(massless))
    weightless = not any(body.weight for body in bodies)
    doc.paragraph(
        say("see", table=doc.next_table), neglected if massless else "", say("weightless") if weightless else ""
    )
    doc.table(say("caption"), [say("link"), say("mass"), say("inertia"), say("centre")], rows)


def load(doc: Document, analysis: Analysis) -> None:
    say = doc.wording("forces_note.load")
    table = analysis.force
    loads = analysis.machine.loads
    if not loads:
        doc.paragraph(say("none"))
        return
    last = loads[-1]
    if table.cycle:
        doc.paragraph(say("indicator", machine=say(f"machine.{table.cycle}")), *_phases(doc, loads))
        bore = Symbol("d", table.bore or 0.0, "mm", say("bore"), 0)
        pressure = Symbol("p_[max]", table.pressure or 0.0, "mpa", say("pressure"), 1)
        doc.formula(say("peak"), _peak(last).equals(pressure * PI * bore**2 / 4))
    elif table.rows:
        doc.paragraph(say("moment" if last.output.is_angular else "force", link=last.output.link))
    if table.cycle or table.rows:
        _diagram(doc, analysis, last)
    friction = say("friction", force=doc.words.short(table.friction)) if table.friction else say("no_friction")
    doc.paragraph(say("arm", arm=doc.words.short(abs(table.arm))) if table.arm else "", friction)


def _peak(load: Load) -> Symbol:
    return quantity("F_[max]", load.peak or 0.0, "newton")


def _phases(doc: Document, loads: tuple[Load, ...]) -> list[str]:
    words = doc.words
    stroke = words(f"dynamics.stroke.{next(iter(loads[0].strokes))}")
    return [
        words("forces_note.load.phase", link=one.output.link, stroke=stroke, angle=words.angle(one.begins, 1))
        for one in loads
    ]


def _diagram(doc: Document, analysis: Analysis, load: Load) -> None:
    """As it was typed; a stroke with a single value keeps it throughout."""
    words = doc.words
    say = doc.wording("forces_note.load")
    table = analysis.force
    typed = {_STROKE_OF_ROW.get(name, name): row for name, row in table.rows.items()}
    count = max([2, len(table.travel or ()), *map(len, typed.values())])
    travel = table.travel or np.linspace(0, 1, count)
    columns = [np.broadcast_to(typed.get(name, diagram.values[:1]), count) for name, diagram in load.strokes.items()]
    rows = [[words.short(value, 4) for value in row] for row in zip(travel, *columns, strict=True)]
    caption = say("moments") if load.output.is_angular else say("forces")
    joined = say("smooth") if table.smooth else say("straight")
    origin = say("from_head") if table.cycle else say("from_start")
    doc.paragraph(say("see", table=doc.next_table), origin, joined if count > 2 else "")
    head = [say("share"), *(capitalised(words(f"dynamics.stroke.{name}")) for name in load.strokes)]
    doc.table(say("pressures") if table.cycle else caption, head, rows)


def position(doc: Document, analysis: Analysis) -> None:
    words = doc.words
    say = doc.wording("forces_note.position")
    omega, eps = map(float, analysis.crank_motion(analysis.turn))
    name = position_text(analysis, words)
    is_typed = analysis.design.given.position is not None
    chosen = say("typed" if is_typed else "largest", position=name)
    speed = doc.stated(Symbol("ω_[1]", abs(omega), "rad_per_s"))
    running = say("even", omega=speed)
    if analysis.is_true_speed:
        gain = doc.stated(quantity("ε_[1]", abs(eps), ANGULAR_ACCELERATION))
        running = say("faster" if eps * omega > 0 else "slower", omega=speed, eps=gain)
    doc.paragraph(chosen, running, say("plans", sheet=doc.sheet_numbers["forces"]))
    _useful(doc, analysis)
    _body_forces(doc, analysis, omega, eps)


def _useful(doc: Document, analysis: Analysis) -> None:
    words = doc.words
    say = doc.wording("forces_note.position")
    for one in analysis.machine.loads:
        state = one.state(analysis.turn, analysis.chosen.motion)
        link = one.output.link
        stroke = words(f"dynamics.stroke.{list(one.strokes)[int(state.stroke)]}")
        place = say("place", link=link, share=words.short(float(state.share)), stroke=stroke)
        size = abs(float(state.useful))
        if one.peak is not None:
            ratio = quantity(f"k_[{link}]", abs(float(state.value)), meaning=say("ratio"))
            doc.formula(f"{place} {say('gas')}", quantity(f"F_[{link}]", size, "newton").equals(ratio * _peak(one)))
        else:
            letter, unit = ("M", "newton_metre") if one.output.is_angular else ("F", "newton")
            doc.paragraph(place, say("read", load=doc.stated(quantity(f"{letter}_[{link}]", size, unit))))


def _body_forces(doc: Document, analysis: Analysis, omega: float, eps: float) -> None:
    words = doc.words
    say = doc.wording("forces_note.position")
    bodies = analysis.machine.bodies
    motion = analysis.chosen.motion
    weights = []
    forces = []
    couples = []
    for action in analysis.chosen.applied:
        link = action.link
        if action.kind == "weight" and not bodies[link].from_weight:
            weights.append(force_symbol(action, words).equals(_mass(bodies[link]) * _gravity(doc)))
        if action.kind == "inertia" and has_force(action):
            gain = abs(bodies[link].centre(motion).acceleration(omega, eps)) / MM_PER_M
            centre = quantity(f"a_[S{link}]", gain, ACCELERATION)
            forces.append(force_symbol(action, words).equals(_mass(bodies[link]) * centre))
        if action.kind == "inertia" and has_couple(action):
            gain = abs(float(motion.angles[link].acceleration(omega, eps)))
            inertia = quantity(f"J_[S{link}]", abs(action.couple) / gain, INERTIA)
            if link == CRANK:
                has_flywheel = analysis.running and analysis.running.j_flywheel
                inertia = quantity("J_[I]" if has_flywheel else "J_[0]", inertia.value, INERTIA, say("shaft"))
            turning = quantity(f"ε_[{link}]", gain, ANGULAR_ACCELERATION)
            couples.append(couple_symbol(action, words).equals(inertia * turning))
    for lead, equations in ((say("weights"), weights), (say("inertia"), forces), (say("couples"), couples)):
        if equations:
            doc.formula(lead, *equations)
