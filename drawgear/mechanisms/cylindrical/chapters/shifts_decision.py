"""The end of the chapter on the shifts: why this point was chosen, or where the given one lies."""

from drawgear.core.wording import Words, uncapitalised
from drawgear.mechanisms.cylindrical.geometry.choice import Choice
from drawgear.mechanisms.cylindrical.geometry.contour import LINE_OF
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.schema import MAX_SHIFT
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_figure import POINT_NAME
from drawgear.note.document import Document
from drawgear.note.shared import check_line


def decision(doc: Document, design: Design) -> None:
    words, choice = doc.words, design.choice
    doc.section(words("shifts.decision.title" if choice else "shifts.decision.title_given"))
    sliding = words("shifts.decision.sliding", sliding=words(f"sliding.{design.pair.sliding}"))
    if choice:
        doc.paragraph(words("shifts.decision.goal", goal=words(f"goal.{choice.goal}")), sliding)
        doc.paragraph(*_reasons(words, design, choice))
    else:
        doc.paragraph(_position(words, design), sliding)
    lambda1, lambda2 = map(words.number, design.mesh.root_sliding)
    shifts = _shifts(words, complex(design.pair.x1, design.pair.x2))
    doc.paragraph(
        words("shifts.decision.taken", shifts=shifts, lambda1=lambda1, lambda2=lambda2),
        words("shifts.decision.rounded_x1") if choice and design.aw else "",
        "" if design.mesh.pole_is_active else words("shifts.decision.off_pole"),
    )


def _shifts(words: Words, point: complex) -> str:
    return f"$x_[1]$\u00a0=\u00a0{words.number(point.real)}; $x_[2]$\u00a0=\u00a0{words.number(point.imag)}"


def _reasons(words: Words, design: Design, choice: Choice) -> list[str]:
    refused = "" if choice.refused is None else _shifts(words, choice.refused)
    reasons = [words(f"shifts.fallback.{name}", shifts=refused) for name in choice.fallbacks]
    where = "free" if choice.track is None else "distance" if choice.track.fixed == "sum" else "typed"
    if "unequal_sliding" not in choice.fallbacks:
        rule = "strength" if choice.goal_followed.endswith("strength") else choice.goal_followed
        shift = "$x_[1]$" if choice.goal == "pinion-strength" else "$x_[2]$"
        reasons.append(words(f"shifts.rule.{rule}.{where}", shift=shift))
    if not choice.deciding:
        return [*reasons, words("shifts.decision.no_limit")]
    return [*reasons, words("shifts.decision.deciding", limits=_conditions(words, design, choice.deciding))]


def _conditions(words: Words, design: Design, names: tuple[str, ...]) -> str:
    """Each with its line and its figures."""
    checks = {check.name: check for check in design.checks}
    parts = []
    for name in names:
        if name not in checks:
            parts.append(words("shifts.decision.shift_range", most=MAX_SHIFT))
            continue
        title, figures = uncapitalised(words(f"check.{name}.title")), check_line(words, checks[name])
        parts.append(words("shifts.decision.condition", title=title, line=LINE_OF[name], figures=figures))
    return "; ".join(parts)


def _position(words: Words, design: Design) -> str:
    on_lines = [check for check in design.checks if check.name in LINE_OF]
    if failed := tuple(check.name for check in on_lines if not check.passed):
        key = "outside" if design.contour.edges else "no_region"
        return words(f"shifts.decision.{key}", point=POINT_NAME, limits=_conditions(words, design, failed))
    if forgiven := tuple(check.name for check in on_lines if check.actual_relation == "≈"):
        return words("shifts.decision.on_edge", point=POINT_NAME, limits=_conditions(words, design, forgiven))
    return words("shifts.decision.inside", point=POINT_NAME)
