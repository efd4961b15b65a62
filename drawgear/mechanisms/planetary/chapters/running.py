"""The chapters on speeds and efficiency, and on the plans that confirm them."""

from functools import partial

from drawgear.core.wording import Words
from drawgear.geometry.gear import EXTERNAL, INTERNAL
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.page import scale_text
from drawgear.mechanisms.planetary.chapters.figures import picture_figure, plan_figure
from drawgear.mechanisms.planetary.chapters.symbols import TrainSymbols, signed
from drawgear.mechanisms.planetary.geometry.train import MESH_EFFICIENCY
from drawgear.mechanisms.planetary.sheets.plans import MM_PER_M, Plans
from drawgear.note.document import Document
from drawgear.note.formula import PI, Symbol

_RULER_DIGITS = 1  # a segment is read to a tenth of a millimetre
_SHORTEST_READ = 1.0  # mm


def speeds_chapter(doc: Document, s: TrainSymbols) -> None:
    say = doc.wording("planetary.note")
    doc.chapter(say("speeds_title"))
    if s.design.speed_is_assumed:
        doc.paragraph(say("speed_assumed", speed=doc.stated(s.n_input)))
    elif s.design.given.n1 is None:
        doc.paragraph(say("speed_from_output", speed=doc.stated(s.n_input)))
    doc.formula(say("output_speed"), s.n_output.equals(s.n_input / s.u))
    rolled = (s.n1 - s.nh) * (s.z1 / s.z2)
    doc.formula(say("planet_speed"), s.n2.equals(signed(s.nh, -s.scheme.first, rolled)))
    relative = Symbol("n_[2]^[H]", s.design.speeds.planet_on_carrier, "rpm", digits=s.n2.digits)
    doc.formula(say("relative_speed"), relative.equals(s.n2 - s.nh))
    doc.paragraph(say("signs", fixed=s.fixed))
    _efficiency(doc, s)


def _efficiency(doc: Document, s: TrainSymbols) -> None:
    say = doc.wording("planetary.note")
    inverted = Symbol("η^[H]", s.design.inverted_efficiency, meaning=say("inverted_efficiency"), digits=4)
    if s.design.given.inverted_efficiency is None:
        first, second = (
            Symbol(f"η_[{name}]", MESH_EFFICIENCY[sign])
            for name, sign in zip(s.meshes, (s.scheme.first, s.scheme.second), strict=True)
        )
        external = doc.words.short(MESH_EFFICIENCY[EXTERNAL])
        internal = doc.words.short(MESH_EFFICIENCY[INTERNAL])
        doc.formula(say("mesh_efficiency", external=external, internal=internal), inverted.equals(first * second))
    passed = s.u_inverted * inverted if s.train.wheel_drives_inverted else s.u_inverted / inverted
    efficiency = s.u_1h / (1 - passed) if s.scheme.carrier_drives else (1 - passed) / s.u_1h
    driver = 1 if s.train.wheel_drives_inverted else s.fixed
    doc.formula(say("efficiency", number=driver), s.efficiency.equals(efficiency))


def plans_of(s: TrainSymbols, sheet: Sheet) -> Plans:
    return Plans(s.design, sheet.scale, sheet.facts["mu_v"], sheet.facts["mu_omega"])


def read_ratio(plans: Plans) -> float | None:
    """From the plan's segments as a ruler gives them; None if one is too short to read."""
    wheel, carrier = (round(plans.segments[name], _RULER_DIGITS) for name in "1H")
    if min(abs(wheel), abs(carrier)) < _SHORTEST_READ:
        return None
    return carrier / wheel if plans.design.train.scheme.carrier_drives else wheel / carrier


def reading_error(s: TrainSymbols, ratio: float) -> Symbol:
    return Symbol("δ", 100 * abs((ratio - s.u.value) / s.u.value), "planetary.unit.percent", digits=2)


def plans_chapter(doc: Document, s: TrainSymbols, sheet: Sheet) -> None:
    say = doc.wording("planetary.note")
    plans = plans_of(s, sheet)
    scale = scale_text(sheet.scale, doc.words)
    doc.chapter(say("plans_title"))
    doc.paragraph(say("sheet", number=doc.sheet_numbers["planetary"], scale=scale, fixed=s.fixed))
    point, member = ("B", "H") if s.scheme.carrier_drives else ("A", "1")
    omega = Symbol(f"ω_[{member}]", plans.omegas[member], "rad_per_s")
    radius = Symbol(f"r_[{point}]", plans.heights[point] / sheet.scale, "mm", say("radius", point=point))
    velocity = Symbol(f"v_[{point}]", plans.velocities[point], "m_per_s")
    doc.formula(
        say("input_velocity", point=point),
        omega.equals(PI * s.n_input / 30),
        velocity.equals(omega * radius / MM_PER_M),
    )
    mu_v = _factor("μ_[v]", plans.mu_v, "planetary.unit.mu_v")
    vector = Symbol(point + point.lower(), plans.ends[point], "mm", digits=_RULER_DIGITS)
    doc.formula(say("vector", factor=doc.stated(mu_v)), vector.equals(velocity / mu_v))
    lines = say("picture_from_carrier") if s.scheme.carrier_drives else say("picture_from_wheel")
    doc.paragraph(lines, say("see_picture", figure=doc.next_figure))
    doc.figure(doc.words("planetary.sheet.picture"), partial(picture_figure, plans))
    mu_l = _factor("μ_[l]", 1 / (MM_PER_M * sheet.scale), "planetary.unit.mu_l", say("mu_l"))
    distance = Symbol("h", plans.pole_distance, "mm")
    mu_omega = _factor("μ_[ω]", plans.mu_omega, "planetary.unit.mu_omega")
    doc.formula(say("plan", distance=doc.stated(distance)), mu_omega.equals(mu_v / (mu_l * distance)))
    doc.paragraph(say("see_plan", figure=doc.next_figure))
    doc.figure(doc.words("planetary.sheet.plan"), partial(plan_figure, plans))
    _compare(doc, s, plans)


def _factor(name: str, value: float, unit: str, meaning: str = "") -> Symbol:
    places = next((n for n in range(12) if abs(round(value, n) - value) < 1e-9 * value), 9)
    return Symbol(name, value, unit, meaning, places)


def _compare(doc: Document, s: TrainSymbols, plans: Plans) -> None:
    say = doc.wording("planetary.note")
    words = doc.words
    doc.paragraph(say("see_segments", table=doc.next_table))
    head = [say("column_link"), say("column_segment"), say("column_read"), say("column_exact")]
    doc.table(say("segments"), head, [_segment_row(words, plans, name) for name in plans.segments])
    ratio = read_ratio(plans)
    if ratio is None:
        doc.paragraph(say("too_short"))
        return
    wheel, carrier = (
        Symbol(f"l_[{name}]", round(plans.segments[name], _RULER_DIGITS), "mm", say("segment"), _RULER_DIGITS)
        for name in "1H"
    )
    read = Symbol("u′", ratio)
    doc.formula(
        say("read_ratio"),
        read.equals(carrier / wheel if s.scheme.carrier_drives else wheel / carrier),
        reading_error(s, ratio).equals(100 * abs((read - s.u) / s.u)),
    )


def _segment_row(words: Words, plans: Plans, name: str) -> list[str]:
    segment = round(plans.segments[name], _RULER_DIGITS)
    read = segment * plans.mu_omega
    return [f"${name}$", words.number(segment, _RULER_DIGITS), words.number(read), words.number(plans.omegas[name])]
