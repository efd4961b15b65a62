"""The end of the chapter on the shifts: why this point was chosen, or where the given one lies."""

from collections.abc import Iterable

from drawgear.core.checks import Check
from drawgear.core.wording import Words, uncapitalised
from drawgear.geometry.gear import INTERNAL, STRAIGHT
from drawgear.mechanisms.cylindrical.chapters.shifts_given import wheel_shift
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.geometry.choice import Choice
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.geometry.region import LINE_OF
from drawgear.mechanisms.cylindrical.schema import MAX_SHIFT
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_tables import point_name
from drawgear.note.document import Document
from drawgear.note.shared import check_line


def decision(doc: Document, design: Design, s: PairSymbols) -> None:
    words = doc.words
    choice = design.choice
    pair = design.pair
    is_rack = pair.sign == STRAIGHT
    doc.section(words("shifts.decision.title" if choice or is_rack else "shifts.decision.title_given"))
    sliding = words("shifts.decision.sliding", of=s.wheel.of, sliding=words(f"sliding.{pair.sliding}"))
    if choice:
        doc.paragraph(words("shifts.decision.goal", goal=words(f"goal.{design.goal_named}")), sliding)
        reasons = _rack_reasons(words, choice) if is_rack else _reasons(words, design, choice)
        doc.paragraph(*reasons, _deciding(words, design, choice))
    else:
        doc.paragraph(_rack_position(words, design) if is_rack else _position(words, design), sliding)
    if choice and design.on_line_10:
        doc.formula(words("shifts.decision.wheel_shift", x1=doc.stated(s.pinion.x)), wheel_shift(s))
    lambda1, lambda2 = map(words.number, design.mesh.root_sliding)
    shifts = "; ".join(doc.stated(gear.x) for gear in s.round_gears)
    doc.paragraph(
        words("shifts.decision.taken", shifts=shifts, lambda1=lambda1, lambda2=lambda2),
        "" if design.mesh.pole_is_active else words("shifts.decision.off_pole"),
    )


def shifts_text(words: Words, point: complex) -> str:
    return f"$x_[1]$\u00a0=\u00a0{words.short(point.real)}; $x_[2]$\u00a0=\u00a0{words.short(point.imag)}"


def _reasons(words: Words, design: Design, choice: Choice) -> list[str]:
    refused = "" if choice.refused is None else shifts_text(words, choice.refused)
    reasons = [words(f"shifts.fallback.{name}", shifts=refused) for name in choice.fallbacks]
    if "unequal_sliding" in choice.fallbacks:
        return reasons
    where = "free" if choice.track is None else "distance" if choice.track.fixed == "sum" else "typed"
    rule = "strength" if choice.goal_followed.endswith("strength") else choice.goal_followed
    if design.pair.sign == INTERNAL and where == "free" and rule != "strength":
        where = "ring"
    shift = "$x_[1]$" if choice.goal == "pinion-strength" else "$x_[2]$"
    return [*reasons, words(f"shifts.rule.{rule}.{where}", shift=shift)]


def _rack_reasons(words: Words, choice: Choice) -> list[str]:
    """A rack pair has one shift and no contour, so nothing here speaks of its lines."""
    if choice.goal_followed == "pinion-strength":
        return [words("shifts.rule.strength.free", shift="$x_[1]$")]
    if choice.goal_followed == "table":
        return []
    return [
        words("shifts.rule.rack.other_goal") if choice.goal in ("wheel-strength", "table") else "",
        words("shifts.rule.rack.equal" if choice.balanced else "shifts.rule.rack.nearest"),
    ]


def _deciding(words: Words, design: Design, choice: Choice) -> str:
    if not choice.deciding:
        return words("shifts.decision.no_limit_rack" if design.pair.sign == STRAIGHT else "shifts.decision.no_limit")
    checks = [check for check in design.checks if check.name in choice.deciding]
    parts = [conditions_text(words, design, checks)]
    if "shift_range" in choice.deciding:
        parts.append(words("shifts.decision.shift_range", most=MAX_SHIFT))
    key = "shifts.decision.deciding_one" if len(choice.deciding) == 1 else "shifts.decision.deciding"
    return words(key, limits="; ".join(filter(None, parts)))


def conditions_text(words: Words, design: Design, checks: Iterable[Check]) -> str:
    """Each with its line and its figures."""
    key = "shifts.decision.condition_plain" if design.pair.sign == STRAIGHT else "shifts.decision.condition"
    parts = []
    for check in checks:
        title = uncapitalised(words(f"check.{check.name}.title"))
        parts.append(words(key, title=title, line=LINE_OF[check.name], figures=check_line(words, check)))
    return "; ".join(parts)


def _failed(design: Design) -> list[Check]:
    return [check for check in design.checks if check.name in LINE_OF and not check.passed]


def _position(words: Words, design: Design) -> str:
    point = point_name(design)
    if failed := _failed(design):
        key = "outside" if design.contour.edges else "no_region"
        limits = conditions_text(words, design, failed)
        return words(f"shifts.decision.{key}{'_one' if len(failed) == 1 else ''}", point=point, limits=limits)
    if forgiven := [check for check in design.checks if check.actual_relation == "≈"]:
        key = "shifts.decision.on_edge_one" if len(forgiven) == 1 else "shifts.decision.on_edge"
        return words(key, point=point, limits=conditions_text(words, design, forgiven))
    return words("shifts.decision.inside", point=point)


def _rack_position(words: Words, design: Design) -> str:
    if failed := _failed(design):
        key = "shifts.decision.rack_fails_one" if len(failed) == 1 else "shifts.decision.rack_fails"
        return words(key, limits=conditions_text(words, design, failed))
    return words("shifts.decision.rack_holds")
