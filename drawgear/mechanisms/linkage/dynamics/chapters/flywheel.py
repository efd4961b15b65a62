"""The chapter on the flywheel."""

from drawgear.layout.shapes.drawing import Sheet
from drawgear.mechanisms.linkage.dynamics.chapters.reduction import (
    constant_symbol,
    reduced_inertia,
    reduced_moment,
    work_and_energy,
)
from drawgear.mechanisms.linkage.dynamics.chapters.symbols import INERTIA, JOULE, METRE, quantity
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.mechanisms.linkage.dynamics.geometry.flywheel import Running
from drawgear.mechanisms.linkage.dynamics.geometry.wheel import BORE_RATIOS, WIDTH_RATIO, Wheel
from drawgear.mechanisms.linkage.dynamics.sheets.running import Roles, angle_digits, speed_digits, tangent_angles
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M
from drawgear.note import shared
from drawgear.note.document import Document
from drawgear.note.formula import PI, Constant, Symbol, arctan, sqrt


def flywheel_chapter(doc: Document, analysis: Analysis, running: Running, sheet: Sheet) -> None:
    say = doc.wording("flywheel_note")
    roles = Roles(running, doc.words)
    omega = Symbol(roles.mean_speed_name, running.omega, "rad_per_s", digits=speed_digits(running))
    delta = quantity("δ", running.delta)
    doc.chapter(say("title"))
    task = say("task", delta=doc.stated(delta), omega=doc.stated(omega), cycle=doc.words.angle(running.turn[-1]))
    doc.paragraph(
        task, say("method", source=doc.cite(doc.words("linkage_note.source")), sheet=doc.sheet_numbers["flywheel"])
    )
    doc.section(say("reduction"))
    reduced_moment(doc, analysis, roles)
    reduced_inertia(doc, analysis, roles)
    doc.section(say("work.title"))
    work_and_energy(doc, running, roles, omega)
    doc.section(say("needed.title"))
    _wittenbauer(doc, roles, sheet, omega, delta)
    _mertsalov(doc, roles, omega, delta)
    _flywheel(doc, roles)
    doc.section(say("speed.title"))
    _true_speed(doc, roles, omega)
    if wheel := analysis.wheel:
        doc.section(say("wheel.title"))
        _sizes(doc, analysis, wheel, roles)
        shared.checks_table(doc, wheel.checks)


def _needed(running: Running) -> Symbol:
    return quantity("J_[I]", running.j_needed, INERTIA)


def _own(roles: Roles) -> Symbol:
    return quantity(roles.flywheel_name, roles.running.j_flywheel, INERTIA)


def _wittenbauer(doc: Document, roles: Roles, sheet: Sheet, omega: Symbol, delta: Symbol) -> None:
    say = doc.wording("flywheel_note.needed")
    running = roles.running
    mu_j = quantity("μ_[J]", sheet.facts["mu_j"], "dynamics.unit.mu_j")
    mu_t = quantity("μ_[T]", sheet.facts["mu_t"], "dynamics.unit.mu_t")
    doc.paragraph(say("diagram", inertia=f"${roles.inertia_name}$", mu_j=doc.stated(mu_j), mu_t=doc.stated(mu_t)))
    upper, lower = tangent_angles(running, mu_j.value, mu_t.value)
    places = angle_digits((upper, lower))
    half = mu_j * omega**2 / (2 * mu_t)
    doc.formula(
        say("angles"),
        Symbol("ψ_[max]", upper, "deg", digits=places).equals(arctan(half * (1 + delta / 2) ** 2)),
        Symbol("ψ_[min]", lower, "deg", digits=places).equals(arctan(half * (1 - delta / 2) ** 2)),
    )
    a, b = running.intercepts
    if a <= b:
        doc.paragraph(say("crossed"))
        return
    segment = quantity("ab", (a - b) / mu_t.value, "mm")
    lead = say("segment", segment=doc.stated(segment))
    doc.formula(lead, _needed(running).equals(segment * mu_t / (delta * omega**2)))


def _mertsalov(doc: Document, roles: Roles, omega: Symbol, delta: Symbol) -> None:
    say = doc.wording("flywheel_note.needed")
    running = roles.running
    doc.formula(say("mertsalov"), Symbol("ΔT_[I]").defined_as(Symbol("ΔT") - Symbol(roles.inertia_name) * omega**2 / 2))
    highest = quantity("ΔT_[I max]", running.shaft_energy.max(), JOULE)
    lowest = quantity("ΔT_[I min]", running.shaft_energy.min(), JOULE)
    estimate = quantity("J′_[I]", running.j_needed_mertsalov, INERTIA)
    doc.formula(say("range"), estimate.equals((highest - lowest) / (delta * omega**2)))
    if running.j_needed:
        gap = 100 * abs(running.j_needed_mertsalov / running.j_needed - 1)
        doc.paragraph(say("gap", gap=doc.words.number(gap, 2)))


def _flywheel(doc: Document, roles: Roles) -> None:
    say = doc.wording("flywheel_note.needed")
    running = roles.running
    present = quantity("J_[0]", running.j_present, INERTIA, say("present"))
    if not running.j_flywheel:
        doc.paragraph(say("not_needed", present=doc.stated(present)))
    elif running.j_present:
        doc.formula(say("own"), _own(roles).equals(_needed(running) - present))
    else:
        doc.paragraph(say("all", inertia=doc.stated(_own(roles))))


def _true_speed(doc: Document, roles: Roles, omega: Symbol) -> None:
    say = doc.wording("flywheel_note.speed")
    running = roles.running
    initial = quantity("T_[0]", running.initial_energy, JOULE)
    constant = Symbol("J_[I]" if running.j_flywheel else "J_[0]")
    speed = sqrt(2 * (Symbol("T_[0]") + Symbol("ΔT")) / (constant + Symbol(roles.inertia_name)))
    doc.formula(say("lead", energy=doc.stated(initial)), Symbol("ω_[1]").defined_as(speed))
    highest = Symbol("ω_[max]", float(running.speeds.max()), "rad_per_s", digits=omega.digits)
    lowest = Symbol("ω_[min]", float(running.speeds.min()), "rad_per_s", digits=omega.digits)
    lead = say("check", table=doc.labels["running"])
    doc.formula(lead, quantity("δ′", round(running.true_delta, 12)).equals((highest - lowest) / omega))


def _sizes(doc: Document, analysis: Analysis, wheel: Wheel, roles: Roles) -> None:
    words = doc.words
    say = doc.wording("flywheel_note.wheel")
    inertia = _own(roles)
    speed = Symbol("n_[1]", analysis.design.speed, "rpm", digits=2)
    if wheel.speed != speed.value:
        shaft = Symbol("n", wheel.speed, "rpm", say("shaft_speed"), 2)
        on_shaft = quantity("J", wheel.needed, INERTIA)
        doc.formula(say("shaft"), on_shaft.equals(inertia * (speed / shaft) ** 2))
        inertia = on_shaft
        speed = shaft
    density = Symbol("ρ", wheel.density, "dynamics.unit.density", digits=0)
    material = words(f"dynamics.material.{wheel.material}")
    doc.paragraph(say(wheel.shape), say("material", material=material, density=doc.stated(density)))
    if not (analysis.flywheel and analysis.flywheel.diameter):
        spread = Constant(WIDTH_RATIO) * PI * density
        if wheel.inner_diameter:
            spread = spread * (1 - Constant(BORE_RATIOS[wheel.shape]) ** 4)
        usual = quantity("D′", wheel.usual_diameter / MM_PER_M, METRE)
        lead = say("usual", ratio=words.short(WIDTH_RATIO))
        doc.formula(lead, usual.equals((32 * inertia / spread) ** 0.2))
    outer = Symbol("D", wheel.diameter / MM_PER_M, METRE)
    inner = Symbol("D_[1]", wheel.inner_diameter / MM_PER_M, METRE)
    taken = ", ".join(doc.stated(size) for size in (outer, inner) if size.value)
    is_reduced = wheel.diameter < wheel.usual_diameter and not (analysis.flywheel and analysis.flywheel.diameter)
    fourth = outer**4 - inner**4 if inner.value else outer**4
    exact = quantity("b′", wheel.exact_width / MM_PER_M, METRE)
    doc.formula(
        say("reduced" if is_reduced else "taken", sizes=taken), exact.equals(32 * inertia / (PI * density * fourth))
    )
    width = Symbol("b", wheel.width / MM_PER_M, METRE)
    square = outer**2 - inner**2 if inner.value else outer**2
    mass = quantity("m", wheel.mass, "kg")
    doc.formula(say("mass", width=doc.stated(width)), mass.equals(PI * density * width * square / 4))
    rim_speed = Symbol("v", wheel.rim_speed, "m_per_s", digits=1)
    doc.formula(say("rim_speed"), rim_speed.equals(PI * outer * speed / 60))


def flywheel_findings(doc: Document, analysis: Analysis, running: Running) -> list[str]:
    words = doc.words
    say = doc.wording("flywheel_note.findings")
    roles = Roles(running, words)
    moment = say("resisting" if roles.is_engine else "driving", moment=doc.stated(constant_symbol(roles)))
    delta = doc.stated(quantity("δ", running.delta))
    wheel = analysis.wheel
    if wheel is None:
        return [moment, say("none", delta=delta, true=doc.stated(quantity("δ′", round(running.true_delta, 12))))]
    sizes = {
        "diameter": doc.quantity(Symbol("D", wheel.diameter, "mm")),
        "width": doc.quantity(Symbol("b", wheel.width, "mm")),
        "mass": doc.quantity(quantity("m", wheel.mass, "kg")),
    }
    return [moment, say("wheel", delta=delta, inertia=doc.stated(_own(roles)), **sizes)]
