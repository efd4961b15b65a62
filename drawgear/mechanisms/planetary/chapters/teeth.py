"""The chapters on the scheme, the choice of the teeth, and each condition in numbers."""

import math
from functools import partial

from drawgear.geometry.gear import INTERNAL
from drawgear.mechanisms.planetary.chapters.figures import scheme_figure
from drawgear.mechanisms.planetary.chapters.symbols import TrainSymbols, signed
from drawgear.mechanisms.planetary.geometry import schemes
from drawgear.mechanisms.planetary.geometry.search import MOST_TEETH
from drawgear.mechanisms.planetary.sheets.table import RATIO_DIGITS
from drawgear.note.document import Document
from drawgear.note.formula import Symbol, cos, degrees, inv, sin, tan
from drawgear.note.shared import check_line


def scheme_chapter(doc: Document, s: TrainSymbols) -> None:
    say = doc.wording("planetary.note")
    doc.chapter(say("scheme_title"))
    doc.paragraph(doc.words(f"planetary.described.{s.scheme.name}"), say("see_scheme", figure=doc.next_figure))
    doc.figure(say("scheme_caption"), partial(scheme_figure, s.train))
    links = Symbol("n", 3, meaning=say("links"))
    lower = Symbol("p_[5]", 3, meaning=say("lower_pairs"))
    higher = Symbol("p_[4]", 2, meaning=say("higher_pairs"))
    doc.formula(say("mobility"), Symbol("W", 1).equals(3 * links - 2 * lower - higher))
    design = s.design
    if design.given.u is None and design.wanted is not None:
        if design.drive.crank_speed is None:
            speed = Symbol(say("n_out_symbol"), design.given.n_out or 0, "rpm", say("n_out"))
            doc.formula(say("ratio_from_speeds"), s.wanted.equals(s.n_input / speed))
        else:
            _ratio_from_drive(doc, s)


def _ratio_from_drive(doc: Document, s: TrainSymbols) -> None:
    say = doc.wording("planetary.note")
    drive = s.design.drive
    crank = Symbol(say("crank_symbol"), drive.crank_speed or 0, "rpm", say("crank"))
    if drive.pair_ratio is None:
        doc.formula(say("ratio_from_crank"), s.wanted.equals(s.n_input / crank))
    else:
        pair = Symbol(say("pair_symbol"), drive.pair_ratio, meaning=say("pair"))
        doc.formula(say("ratio_from_drive"), s.wanted.equals(s.n_input / (crank * pair)))


def choice_chapter(doc: Document, s: TrainSymbols) -> None:
    say = doc.wording("planetary.note")
    words = doc.words
    design = s.design
    doc.chapter(say("choice_title"))
    doc.paragraph(say("choice_lead"))
    limits = say("limit_undercut", least=schemes.LEAST_TEETH)
    if s.scheme.second == INTERNAL:
        limits = say(
            "limit_ring",
            least=schemes.LEAST_TEETH,
            planet=schemes.LEAST_IN_RING,
            ring=schemes.LEAST_RING,
            difference=schemes.LEAST_DIFFERENCE,
        )
    conditions = [say("need_ratio", tolerance=doc.quantity(s.tolerance)), say("need_coaxial")]
    if s.train.planets > 1:
        conditions += [say("need_neighbours"), say("need_assembly")]
    doc.items([*conditions, limits])
    doc.paragraph(say("search", most=MOST_TEETH, table=doc.next_table))
    head = [say("column_number"), *(z.markup for z in s.z), s.u.markup, "$Δu$, %", say("column_size")]
    rows = [
        [
            str(number),
            *map(str, teeth.numbers),
            doc.number(s.u) if number == 1 else words.short(teeth.u, RATIO_DIGITS),
            words.short(teeth.error(s.wanted.value)),
            words.short(teeth.size * s.train.m),
        ]
        for number, teeth in enumerate(design.candidates, 1)
    ]
    doc.table(say("candidates"), head, rows, bold=[0])
    doc.paragraph(say("accepted", teeth="; ".join(map(doc.stated, s.z))))


def conditions_chapter(doc: Document, s: TrainSymbols) -> None:
    doc.chapter(doc.words("planetary.note.conditions_title"))
    _ratio(doc, s)
    _coaxiality(doc, s)
    _sizes(doc, s)
    if s.train.planets > 1:
        _neighbourhood(doc, s)
        _assembly(doc, s)
    else:
        doc.paragraph(doc.words("planetary.note.one_planet"))


def _verdict(doc: Document, s: TrainSymbols, name: str) -> None:
    check = next(check for check in s.design.checks if check.name == name)
    line = check_line(doc.words, check)
    if check.passed:
        doc.paragraph(doc.words("planetary.note.holds", line=line))
    else:
        doc.paragraph(doc.words("planetary.note.fails", line=line))


def _ratio(doc: Document, s: TrainSymbols) -> None:
    say = doc.wording("planetary.note")
    doc.section(say("ratio_title"))
    ratio = s.z4 / s.z1 if s.scheme.one_row else s.z2 * s.z4 / (s.z1 * s.z3)
    doc.formula(say("inverted"), s.u_inverted.equals(ratio if s.scheme.sense > 0 else -ratio))
    doc.formula(say("willis", fixed=s.fixed), s.u_1h.equals(1 - s.u_inverted))
    if s.scheme.carrier_drives:
        doc.formula(say("from_carrier"), s.u.equals(1 / s.u_1h))
    if s.design.wanted is not None:
        error = Symbol("Δu", s.train.teeth.error(s.wanted.value), "planetary.unit.percent")
        doc.formula(say("error"), error.equals(100 * abs((s.u - s.wanted) / s.wanted)))
        _verdict(doc, s, "train_ratio")


def _coaxiality(doc: Document, s: TrainSymbols) -> None:
    say = doc.wording("planetary.note")
    doc.section(say("coaxial_title"))
    if not s.train.is_shifted:
        doc.formula(say("coaxial"), *(aw.equals(s.m * span / 2) for aw, span in zip(s.aw, s.spans, strict=True)))
        doc.paragraph(say("equal_distances"))
        return
    shifts = "; ".join(map(doc.stated, s.x))
    doc.paragraph(say("shifts_given", shifts=shifts) if s.design.given.shifts else say("shifts_chosen", shifts=shifts))
    alpha = Symbol("α", s.train.pairs[0].rack.alpha, "deg", say("alpha"))
    sums = signed(s.x[0], s.scheme.first, s.x[1]), signed(s.x[-1], s.scheme.second, s.x[-2])
    for name, pair, aw, span, total in zip(s.meshes, s.train.pairs, s.aw, s.spans, sums, strict=True):
        involute = Symbol(f"inv α_[w{name}]", float(pair.inv_alpha_w), digits=6)
        angle = Symbol(f"α_[w{name}]", float(pair.alpha_w), "deg")
        doc.formula(say("mesh", mesh="–".join(name)), involute.equals(inv(alpha) + 2 * total * tan(alpha) / span))
        distance = aw.equals(s.m * span * cos(alpha) / (2 * cos(angle)))
        doc.formula(say("distance", angle=doc.stated(angle)), distance)
    _verdict(doc, s, "coaxiality")


def _sizes(doc: Document, s: TrainSymbols) -> None:
    say = doc.wording("planetary.note")
    doc.section(say("sizes_title"))
    diameters = [
        Symbol(f"d_[{number}]", 2 * gear.r, "mm").equals(s.m * z)
        for number, (gear, z) in enumerate(zip(s.train.gears, s.z, strict=True), 1)
    ]
    doc.formula(say("diameters"), *diameters)


def _neighbourhood(doc: Document, s: TrainSymbols) -> None:
    say = doc.wording("planetary.note")
    train = s.train
    doc.section(say("neighbours_title"))
    spacing = Symbol("l", train.planet_spacing, "mm")
    doc.formula(say("spacing"), spacing.equals(2 * s.aw[0] * sin(degrees(180) / s.k)))
    index = max(range(1, s.fixed - 1), key=lambda index: train.gears[index].ra)
    teeth = s.z[index] + 2
    if train.is_shifted:
        teeth += 2 * s.x[index]
        if not math.isclose(shortening := train.gears[index].delta_y, 0, abs_tol=1e-9):
            teeth -= 2 * Symbol("Δy", float(shortening), meaning=say("shortening"))
    doc.formula(say("tip"), Symbol("d_[a]", train.planet_tip_diameter, "mm").equals(s.m * teeth))
    _verdict(doc, s, "neighbourhood")


def _assembly(doc: Document, s: TrainSymbols) -> None:
    say = doc.wording("planetary.note")
    teeth = s.train.teeth
    planets = s.train.planets
    doc.section(say("assembly_title"))
    number = Symbol("C", abs(teeth.assembly_number(planets)))
    if s.scheme.one_row:
        doc.formula(say("assembly"), number.equals((s.z1 + s.z4) / s.k))
    else:
        divisor = Symbol("D", math.gcd(teeth.z2, teeth.z3), meaning=say("divisor"))
        lead = signed(s.z1 * s.z3, -s.scheme.sense, s.z2 * s.z4)
        doc.formula(say("assembly"), number.equals((lead if s.scheme.sense < 0 else abs(lead)) / (s.k * divisor)))
    if not teeth.assembles(planets):
        doc.paragraph(say("not_whole"))
        return
    doc.paragraph(say("whole"))
    if s.scheme.one_row:
        return
    extra = teeth.extra_turns(planets)
    if extra is None:
        doc.paragraph(say("textbook_fails"))
        return
    turns = Symbol("p", extra, meaning=say("turns"))
    whole = Symbol("C′", teeth.lead * (1 + planets * extra) // (planets * teeth.z3))
    doc.formula(say("textbook"), whole.equals(s.u_1h * s.z1 * (1 + s.k * turns) / s.k))
