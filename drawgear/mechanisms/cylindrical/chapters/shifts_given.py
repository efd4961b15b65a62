"""What the choice of shifts starts from: the code's row, the tooth numbers and the shifts that aw asks for."""

import math

from drawgear.geometry.gear import INTERNAL, STRAIGHT
from drawgear.mechanisms.cylindrical.chapters import derivations
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols, signed
from drawgear.mechanisms.cylindrical.codes import code_digits, code_keys, code_ratio
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.schema import INCH
from drawgear.note.document import Document
from drawgear.note.formula import Equation, Symbol, arccos, cos, inv, tan

_EXAMPLE_DIGIT = 4  # the guide's worked example reads its own table wrongly for this last but one digit
_EXAMPLE_TEETH = 14


def opening(doc: Document, design: Design, s: PairSymbols) -> None:
    """What a shift means for a ring or a rack, and a module that was given in inches."""
    words = doc.words
    if design.pair.sign == INTERNAL:
        source = doc.cite(words("pair_note.standard.internal"))
        doc.paragraph(words("shifts.opening.ring", source=source, iso=doc.cite(words("pair_note.standard.iso"))))
    elif design.pair.sign == STRAIGHT:
        doc.paragraph(words("shifts.opening.rack", m=s.m.name))
    if design.diametral_pitch:
        pitch = Symbol("P", design.diametral_pitch, meaning=words("shifts.opening.pitch"))
        doc.formula(words("shifts.opening.module"), s.m.equals(INCH / pitch))


def code_row(doc: Document, design: Design, s: PairSymbols) -> None:
    if design.code is None:
        return
    words = doc.words
    say = doc.wording("shifts.code")
    tens, units = code_digits(design.code)
    keys = code_keys(design.code)
    own = keys["gear"]
    goal = keys["design"]["goal"]
    pair = design.pair
    same_goal = design.choice is not None and design.choice.goal == goal
    followed = same_goal and (pair.m, pair.z1, pair.z2) == (own["m"], own["z1"], own["z2"])
    misread = tens == _EXAMPLE_DIGIT and own["z1"] != _EXAMPLE_TEETH
    doc.section(say("title"))
    doc.paragraph(
        say("table", source=doc.cite(words("source.contour_guide"))),
        say("tens", digit=tens, z1=own["z1"], m=words.short(own["m"])),
        say("units", digit=units, u=words.short(code_ratio(design.code)), goal=words(f"goal.{goal}")),
        say("example", z1=_EXAMPLE_TEETH) if misread else "",
        "" if followed else say("overridden"),
    )


def tooth_numbers(doc: Document, design: Design, s: PairSymbols) -> None:
    if design.u is None:
        return
    say = doc.wording("shifts.teeth")
    z1 = s.pinion.z
    z2 = s.wheel.z
    u = Symbol("u′", design.u, meaning=say("u"))
    doc.section(say("title"))
    if design.teeth_from_distance and design.aw:
        twice = 2 * s.symbol("a_[w]", design.aw, "mm")
        radii = u - 1 if design.pair.sign == INTERNAL else u + 1
        unrounded = (twice * cos(s.beta) if s.helical else twice) / (radii * s.m)
        doc.formula(say("pinion"), Symbol("z′_[1]", unrounded.evaluate()).equals(unrounded))
        doc.paragraph(say("round_down", z=doc.stated(z1)))
    doc.formula(say("wheel"), Symbol("z′_[2]", z1.value * design.u).equals(z1 * u))
    if math.isclose(s.u.value, design.u):
        doc.paragraph(say("exact", z=doc.stated(z2)))
        return
    derivations.ratio(doc, s, say("rounded", z=doc.stated(z2)))
    error = 100 * abs(s.u.value / design.u - 1)
    doc.paragraph(say("error", error=doc.words.short(error, 1 if error >= 0.1 else 2)))


def centre_distance(doc: Document, design: Design, s: PairSymbols) -> None:
    if design.aw is None or all(design.typed):
        return
    if design.pair.sign == STRAIGHT:
        _rack_distance(doc, design, s)
        return
    is_ring = design.pair.sign == INTERNAL
    say = doc.wording("shifts.distance")
    named = doc.wording("shifts.difference") if is_ring else say
    teeth = s.joined(s.pinion.z, s.wheel.z)
    doc.section(named("title"))
    doc.formula(named("reference"), s.a.equals(s.transverse(s.m * teeth, 2)))
    if design.distance_from_code:
        doc.formula(say("code"), s.aw.equals(round(s.aw.value / s.a.value, 4) * s.a))
    derivations.transverse_angle(doc, s)
    doc.formula(say("angle"), s.alpha_w.equals(arccos(s.a * cos(s.alpha_t) / s.aw)))
    derivations.involute_of_alpha(doc, s)
    doc.formula(named("sum"), s.x_sum.equals(teeth * (inv(s.alpha_w) - s.inv_alpha_t) / (2 * tan(s.alpha))))
    x2 = s.wheel.x
    if design.typed[0]:
        doc.formula(named("other"), wheel_shift(s))
    elif design.typed[1]:
        doc.formula(named("other"), s.pinion.x.equals(x2 - s.x_sum if is_ring else s.x_sum - x2))


def wheel_shift(s: PairSymbols) -> Equation:
    """The x2 that meets the centre distance."""
    return s.wheel.x.equals(signed(s.x_sum, -s.wheel.outward, s.pinion.x))


def _rack_distance(doc: Document, design: Design, s: PairSymbols) -> None:
    if design.typed[0]:
        return
    say = doc.wording("shifts.rack_distance")
    doc.section(say("title"))
    doc.formula(say("radius"), s.pinion.r.equals(s.transverse(s.m * s.pinion.z, 2)))
    doc.formula(say("shift"), s.pinion.x.equals((s.aw - s.pinion.r) / s.m))
