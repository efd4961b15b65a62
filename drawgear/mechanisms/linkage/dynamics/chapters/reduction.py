"""The machine reduced to its crank: one position worked through, and the table of all of them."""

import numpy as np

from drawgear.mechanisms.linkage.dynamics.chapters.symbols import JOULE, quantity
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.mechanisms.linkage.dynamics.geometry.flywheel import Running
from drawgear.mechanisms.linkage.dynamics.geometry.free_body import NOTHING as ZERO
from drawgear.mechanisms.linkage.dynamics.geometry.free_body import has_force
from drawgear.mechanisms.linkage.dynamics.sheets.names import (
    couple_name,
    digits_of,
    figure,
    force_name,
    force_size,
    position_text,
)
from drawgear.mechanisms.linkage.dynamics.sheets.running import Roles, speed_digits
from drawgear.mechanisms.linkage.dynamics.sheets.wittenbauer import NUMBERED
from drawgear.mechanisms.linkage.geometry.model import CRANK
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M
from drawgear.note.digits import adding_up
from drawgear.note.document import Document
from drawgear.note.formula import PI, Symbol, cos
from drawgear.note.shared import NOTHING


def reduced_moment(doc: Document, analysis: Analysis, roles: Roles) -> None:
    words = doc.words
    say = doc.wording("flywheel_note.moment")
    crank = Symbol("ω_[1]")
    angle = Symbol("α_[i]", meaning=say("angle"))
    power = Symbol("ΣF_[i]") * Symbol("v_[i]", meaning=say("velocity")) * cos(angle)
    if analysis.design.cycle.output.is_angular:
        power = power + Symbol("ΣM_[i]") * Symbol("ω_[i]")
    reduced = Symbol(f"M_[{roles.varying}]")
    if roles.is_engine:
        doc.formula(say("driving"), reduced.defined_as(power / crank))
    else:
        doc.formula(say("resisting"), reduced.defined_as(-(power / crank)))
    sign = roles.sign * analysis.design.cycle.sense
    terms = []
    for action in analysis.chosen.applied:
        moment = sign * float(action.reduced(analysis.chosen.motion))
        if action.kind != "inertia" and abs(moment) > ZERO:
            name_of, size = (force_name, force_size(action)) if has_force(action) else (couple_name, action.couple)
            terms.append((f"${name_of(action, words)}$", abs(size), moment))
    if terms:
        shares = [moment for *_, moment in terms]
        digits = digits_of(np.abs(roles.moments).max())
        places = adding_up(shares, digits)
        rows = [
            [name, figure(words, size), figure(words, moment / size), words.number(moment, places)]
            for name, size, moment in terms
        ]
        position = position_text(analysis, words)
        doc.paragraph(say("see", position=position, table=doc.next_table))
        last = [say("total"), NOTHING, NOTHING, words.number(sum(shares), digits)]
        head = [say("load"), say("size"), say("ratio"), say("share")]
        if analysis.design.cycle.output.is_angular:
            head[1:3] = say("size_or_moment"), say("ratio_or_rate")
        doc.table(say("caption", position=position), head, [*rows, last], bold=[len(rows)])


def reduced_inertia(doc: Document, analysis: Analysis, roles: Roles) -> None:
    words = doc.words
    say = doc.wording("flywheel_note.inertia")
    crank = Symbol("ω_[1]")
    moving = Symbol("Σm_[i]") * (Symbol("v_[Si]") / crank) ** 2
    turning = Symbol("ΣJ_[Si]") * (Symbol("ω_[i]") / crank) ** 2
    doc.formula(say("lead"), Symbol(roles.inertia_name).defined_as(moving + turning))
    motion = analysis.chosen.motion
    rows = []
    shares = []
    for link, body in analysis.machine.bodies.items():
        if link != CRANK:
            speed = float(abs(body.centre(motion).first)) / MM_PER_M
            rate = abs(float(motion.angles[link].first))
            shares.append(body.mass * speed**2 + body.inertia * rate**2)
            rows.append([str(link), figure(words, speed), figure(words, rate)])
    if rows:
        digits = digits_of(roles.running.reduced.inertia.max())
        places = adding_up(shares, digits)
        rows = [[*row, words.number(share, places)] for row, share in zip(rows, shares, strict=True)]
        position = position_text(analysis, words)
        doc.paragraph(say("see", position=position, table=doc.next_table))
        last = [say("total"), NOTHING, NOTHING, words.number(sum(shares), digits)]
        head = [say("link"), say("speed"), say("rate"), say("share")]
        doc.table(say("caption", position=position), head, [*rows, last], bold=[len(rows)])


def constant_symbol(roles: Roles) -> Symbol:
    return quantity(f"M_[{roles.constant}]", abs(roles.running.constant_moment), "newton_metre")


def work_and_energy(doc: Document, running: Running, roles: Roles, omega: Symbol) -> None:
    words = doc.words
    say = doc.wording("flywheel_note.work")
    period = running.machine.period
    constant = constant_symbol(roles)
    work = quantity("A", constant.value * period, JOULE, say("cycle"))
    doc.paragraph(say("integrated", work=f"$A_[{roles.varying}]$", moment=f"$M_[{roles.varying}]$"))
    lead = say("resisting" if roles.is_engine else "driving")
    doc.formula(lead, constant.equals(work / (round(period / np.pi) * PI)))
    power = quantity("P", constant.value * running.omega / 1000, "kw")
    doc.formula(say("power"), power.equals(constant * omega / 1000))
    driving, resisting = (Symbol(f"A_[{words(f'dynamics.index.{role}')}]") for role in ("driving", "resisting"))
    doc.formula(say("energy"), Symbol("ΔT").defined_as(driving - resisting))

    joule = words(JOULE)
    columns = {
        f"$M_[{roles.varying}]$, {words('unit.newton_metre')}": roles.moments,
        f"$A_[{roles.varying}]$, {joule}": roles.works,
        f"$A_[{roles.constant}]$, {joule}": constant.value * running.turn,
        f"$ΔT$, {joule}": running.energy,
        f"${roles.inertia_name}$, {words('dynamics.unit.inertia')}": running.reduced.inertia,
    }
    digits = [digits_of(np.abs(values).max()) for values in columns.values()]
    digits[1:4] = [min(digits[1:4])] * 3  # so that the works subtract to ΔT
    columns[f"$ω_[1]$, {words('unit.rad_per_s')}"] = running.speeds
    digits.append(speed_digits(running))
    numbered = zip(*(values[:: NUMBERED.step] for values in columns.values()), strict=True)
    rows = [[str(number), *map(words.number, row, digits)] for number, row in enumerate(numbered)]
    doc.paragraph(say("see", table=doc.next_table))
    doc.table(say("caption"), [say("position"), *columns], rows, label="running")
