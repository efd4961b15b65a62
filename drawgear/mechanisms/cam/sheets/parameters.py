"""The table of the cam's given data and results."""

from drawgear.core.wording import Words, capitalised
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.cam.geometry.common import Design
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE
from drawgear.mechanisms.cam.sheets.quantities import PHASES, Quantity, quantities

_ALWAYS_GIVEN = ("swing", *PHASES[:3], "acceleration_ratio", "limit", "fall_limit", "n", "mass", "shaft")
_IF_TYPED = (
    *("arm", "pivot_distance", "r0", "base_radius", "roller"),
    *("length", "guide_angle", "end_stroke", "fluid_pressure"),
)


def given_names(design: Design, every: dict[str, Quantity]) -> list[str]:
    """Those of the quantities that the assignment sets."""
    given = design.given
    names = {*_ALWAYS_GIVEN, *(name for name in _IF_TYPED if getattr(given, name))}
    if not design.is_rocker:
        names.add("stroke")
    if design.motion.rises > 1:
        names -= {"stroke", "swing"}
    if given.offset != "auto":
        names.add("offset")
    if given.radius or (given.base_radius and "base_radius" not in every):
        names.add("r0")
    return [name for name in every if name in names]


def given_words(design: Design, words: Words) -> list[tuple[str, str]]:
    """The given data that are not single numbers: what each is, and its value."""
    given = design.given
    rows = []
    if given.shape != "disc":
        rows.append((words("cam.meaning.shape"), words(f"cam.shape.{given.shape}")))
    follower = words("cam.meaning.rocker") if design.is_rocker else words("cam.meaning.follower")
    rows.append((follower, words(f"cam.type.{given.follower}")))
    rows += _laws(design, words)
    rows.append((words("cam.meaning.closure"), words(f"cam.closure.{given.closure}")))
    if design.motion.rises > 1:
        rows += _lists(design, words)
    return rows


def _laws(design: Design, words: Words) -> list[tuple[str, str]]:
    strokes = design.motion.strokes
    if len({phase.law.name for phase in strokes}) == 1:
        return [(words("cam.meaning.law"), words(f"cam.law.{strokes[0].law.name}"))]
    rows = []
    for kind, meaning in ((RISE, words("cam.meaning.rise_law")), (FALL, words("cam.meaning.fall_law"))):
        laws = {phase.lobe + 1: words(f"cam.law.{phase.law.name}") for phase in strokes if phase.kind == kind}
        if len(set(laws.values())) == 1:
            rows.append((meaning, laws.popitem()[1]))
        else:
            rows += [(f"{meaning} {number}", law) for number, law in laws.items()]
    return rows


def _lists(design: Design, words: Words) -> list[tuple[str, str]]:
    """With several rises: a value for each."""
    strokes = design.given.each("stroke")
    if design.is_rocker:
        rows = [(words("cam.meaning.swings"), "; ".join(f"{words.short(swing, 2)}°" for swing in strokes))]
    else:
        rows = [(words("cam.meaning.strokes"), "; ".join(words.short(stroke, 2) for stroke in strokes))]
    for kind, name in enumerate(PHASES):
        angles = "; ".join(words.angle(phase.span, 2) for phase in design.motion.every_phase[kind :: len(PHASES)])
        rows.append((words(f"cam.meaning.{name}"), angles))
    return rows


def parameter_table(design: Design, words: Words) -> ParameterTable:
    every = quantities(design, words)
    given = given_names(design, every)

    def row(name: str, symbol: str, value: str) -> Row:
        return Row(capitalised(name), symbol, (value,))

    def figure(each: Quantity) -> Row:
        name = ", ".join(filter(None, (each.meaning, each.unit_word(words))))
        return row(name, f"${each.symbol}$", each.number(words))

    rows = (
        Row(words("cam_sheet.given")),
        *(row(name, "–", value) for name, value in given_words(design, words)),
        *(figure(every[name]) for name in given),
        Row(words("cam_sheet.found")),
        *(figure(each) for name, each in every.items() if name not in given),
    )
    head = Row(words("sheet.name"), words("sheet.symbol"), (words("sheet.value"),))
    return ParameterTable(head, rows)
