"""One position worked through: the vector equations of each group, and the segments of its two plans."""

from collections.abc import Callable, Iterator

from drawgear.mechanisms.linkage.chapters.reading import Reading
from drawgear.mechanisms.linkage.chapters.symbols import omega_symbol, speed_symbol
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.model import CRANK, Lever, Slot
from drawgear.mechanisms.linkage.geometry.motion import Varying
from drawgear.mechanisms.linkage.geometry.plans import POLE, Meeting, Part, Route, Similar, Spot
from drawgear.mechanisms.linkage.sheets.names import part_name, spot_name
from drawgear.note.formula import PI, Equation, Expr, Symbol


def work_velocities(reading: Reading, design: LinkageDesign) -> dict[str, Symbol]:
    """Returns the links' angular velocities and the sliding ones, by name, for the accelerations."""
    doc = reading.doc
    say = doc.wording("linkage_note.velocities")
    omega = omega_symbol(design, doc.words)
    if design.given.n is not None:
        doc.formula(say("omega"), omega.equals(PI * speed_symbol(design, doc.words) / 30))
    pivot, pin = _crank(design)
    speed = reading.result(reading.name(pin), omega * reading.length(pivot, pin))
    doc.formula(say("crank", point=spot_name(pin), crank=spot_name(pivot) + spot_name(pin)), speed)
    for step in _meetings(reading, say, pin, speed.result):
        parts = _equations(reading, step)
        doc.paragraph(*(_line(reading, step, route, route.base) for route in step.routes), _meet(reading, step))
        results = [reading.measured(reading.name(step.spot), POLE, step.spot)]
        turns = []
        for part in parts:
            speed = results[0]
            if part.kind == "sliding" or reading.image(part.start) != reading.image(POLE):
                speed = reading.measured(part_name(part, accelerations=False), part.start, part.end)
                results.append(speed)
            if part.kind == "relative":
                rate = float(_angle(reading, part).rate(design.omega))
                turns.append((_turning(reading, "ω", part, speed.result, rate, "unit.rad_per_s"), rate))
        doc.formula(say("measured"), *results)
        _state_turns(reading, say("turns"), say("senses"), turns)
    return {omega.name: omega} | {symbol.name: symbol for symbol, _ in reading.found}


def work_accelerations(reading: Reading, design: LinkageDesign, speeds: dict[str, Symbol]) -> None:
    doc = reading.doc
    say = doc.wording("linkage_note.accelerations")
    pivot, pin = _crank(design)
    gain = reading.result(reading.name(pin), speeds[f"ω_[{CRANK}]"] ** 2 * reading.length(pivot, pin))
    doc.formula(say("crank", point=spot_name(pin), pivot=spot_name(pivot)), gain)
    for step in _meetings(reading, say, pin, gain.result):
        parts = _equations(reading, step)
        for part in parts:
            if part.kind in ("normal", "coriolis"):
                _known_part(reading, design, part, speeds)
        lines = (_acceleration_line(reading, step, route, parts) for route in step.routes)
        doc.paragraph(*lines, _meet(reading, step))
        results = [reading.measured(reading.name(step.spot), POLE, step.spot)]
        turns = []
        for part in parts:
            if part.kind in ("tangential", "sliding"):
                results.append(reading.measured(part_name(part, accelerations=True), part.start, part.end))
            if part.kind == "tangential":
                rate = float(_angle(reading, part).acceleration(design.omega))
                turn = _turning(reading, "ε", part, results[-1].result, rate, "linkage.unit.rad_per_s2")
                turns.append((turn, rate))
        doc.formula(say("measured"), *results)
        _state_turns(reading, say("turns"), say("senses"), turns)


def _meetings(reading: Reading, say: Callable[..., str], pin: Spot, of_pin: Symbol) -> Iterator[Meeting]:
    """Lays off the crank pin's vector, then works the steps of similarity in their turn and yields each group's."""
    doc = reading.doc
    lead = say("factor", factor=doc.stated(reading.factor), pole=reading.image(POLE))
    doc.formula(lead, reading.laid_off(POLE, pin, of_pin / reading.factor))
    for step in reading.plan.construction.steps:
        if isinstance(step, Similar):
            reading.similar(step)
        else:
            yield step


def _crank(design: LinkageDesign) -> tuple[Spot, Spot]:
    return Spot(design.chain.crank.pivot), Spot(design.chain.crank.name)


def _angle(reading: Reading, part: Part) -> Varying:
    return reading.plan.construction.motion.angles[part.route.link]


def _equations(reading: Reading, step: Meeting) -> list[Part]:
    """Writes the group's vector equations, and returns their relative parts."""
    doc = reading.doc
    say = doc.wording("linkage_note.plans")
    parts = [part for part in reading.plan.parts if part.of == step.spot]
    equations = []
    remarks = []
    for route in step.routes:
        if route.base == POLE:
            remarks.append(say("on_guide", point=spot_name(step.spot)))
            continue
        total: Expr = reading.vector(reading.name(route.base))
        for part in parts:
            if part.route == route:
                total = total + reading.vector(part_name(part, accelerations=reading.letter == "a"))
        equations.append(reading.vector(reading.name(step.spot)).defined_as(total))
        if reading.image(route.base) == reading.image(POLE):
            remarks.append(say("fixed", point=spot_name(route.base), symbol=reading.name(route.base)))
    lead = [say("group", first=step.links[0], second=step.links[1])]
    if step.spot.link is not None and reading.letter == "v":
        lead.append(say("under", point=spot_name(step.spot), link=step.spot.link, pin=spot_name(Spot(step.spot.name))))
    doc.formula(" ".join([*lead, *remarks, say("equations", point=spot_name(step.spot))]), *equations)
    return parts


def _line(reading: Reading, step: Meeting, route: Route, start: Spot) -> str:
    """The line on which an unknown part lies."""
    say = reading.doc.wording("linkage_note.plans")
    through = reading.image(start)
    if route.base == POLE:
        return say("along_guide", through=through)
    if route.slides:
        return say("along_slot", through=through, link=route.link)
    return say("across", through=through, line=spot_name(route.base) + spot_name(step.spot))


def _acceleration_line(reading: Reading, step: Meeting, route: Route, parts: list[Part]) -> str:
    own = [part for part in parts if part.route == route]
    return _line(reading, step, route, own[-1].start if own else POLE)


def _meet(reading: Reading, step: Meeting) -> str:
    return reading.doc.words("linkage_note.plans.meet", image=reading.image(step.spot))


def _known_part(reading: Reading, design: LinkageDesign, part: Part, speeds: dict[str, Symbol]) -> None:
    """A normal or a Coriolis part follows from the plan of velocities."""
    say = reading.doc.wording("linkage_note.accelerations")
    omega = speeds[f"ω_[{_turning_link(design, part.route.link)}]"]
    start = reading.image(part.start)
    if part.kind == "normal":
        expression = omega**2 * reading.length(part.route.base, part.of)
        lead = say("normal", point=spot_name(part.of), centre=spot_name(part.route.base), start=start)
    else:
        sliding = speeds[part_name(part, accelerations=False)]
        expression = 2 * omega * sliding
        lead = say("coriolis", sliding=sliding.name, omega=omega.name, start=start)
    value = reading.result(part_name(part, accelerations=True), expression, abs(reading.plan.vector(part)))
    reading.doc.formula(lead, value, reading.laid_off(part.start, part.end, value.result / reading.factor))


def _turning_link(design: LinkageDesign, link: int) -> int:
    """A block turns with the link that it slides on."""
    for group in design.chain.groups:
        if isinstance(group, Lever) and group.links[0] == link:
            return group.links[1]
        if isinstance(group, Slot) and group.links[0] == link:
            return _turning_link(design, group.carrier)
    return link


def _turning(reading: Reading, letter: str, part: Part, linear: Symbol, exact: float, unit: str) -> Equation:
    length = reading.length(part.route.base, part.of)
    return reading.result(f"{letter}_[{part.route.link}]", linear / length, exact, unit)


def _state_turns(reading: Reading, lead: str, rule: str, turns: list[tuple[Equation, float]]) -> None:
    if not turns:
        return
    reading.doc.formula(lead, *(equation for equation, _ in turns))
    senses = list(filter(None, (reading.sense(equation.result.name, rate) for equation, rate in turns)))
    if senses:
        reading.doc.paragraph(f"{rule} {'; '.join(senses)}.")
