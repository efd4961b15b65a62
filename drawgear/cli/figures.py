"""The figures and checks of a calculation, as `drawgear calc` prints them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from drawgear.core import markup
from drawgear.core.checks import Check
from drawgear.core.wording import flatten, words_of

_LONGEST_LIST = 6  # longer ones are left to --json


def figures_text(results: Mapping[str, Any], checks: Sequence[Check]) -> str:
    sections = {name: section for name, section in results.items() if isinstance(section, dict)}
    blocks = [[f"kind: {results['kind']}; lengths in mm, angles in degrees"]]
    members = [name for name in ("pinion", "worm", "wheel") if name in sections]
    for name in sections:
        if name not in members[1:]:
            blocks.append(_side_by_side({each: sections[each] for each in (members if name in members else [name])}))
    verdicts = [["passed" if check.passed else "FAILED", _title(check), _comparison(check)] for check in checks]
    blocks.append(["checks", *_aligned(verdicts)])
    return "\n\n".join("\n".join(block) for block in blocks)


def failure_text(check: Check) -> str:
    return f"check {check.name} failed: {_title(check)}: {_comparison(check)}"


def _title(check: Check) -> str:
    return markup.plain(words_of("en")(f"check.{check.name}.title"))


def _comparison(check: Check) -> str:
    words = words_of("en")
    symbol, unit = (markup.plain(words(f"check.{check.name}.{part}")) for part in ("symbol", "unit"))
    # A near miss needs more digits, or it would read 1.2 < 1.2.
    enough = (digits for digits in range(4, 10) if _text(check.value, digits) != _text(check.limit, digits))
    digits = 4 if check.passed else next(enough, 4)
    return (
        f"{symbol} = {_text(check.value, digits)} {check.actual_relation} {_text(check.limit, digits)} {unit}".strip()
    )


def _side_by_side(sections: Mapping[str, Mapping[str, Any]]) -> list[str]:
    columns = [{name: value for name, value in flatten(one).items() if _is_shown(value)} for one in sections.values()]
    names = dict.fromkeys(name for column in columns for name in column)
    rows = [[name, *(_text(column.get(name, "")) for column in columns)] for name in names]
    if len(sections) == 1:
        return [*sections, *_aligned(rows)]
    return [" and ".join(sections), *_aligned([["", *sections], *rows])]


def _is_shown(value: Any) -> bool:
    if isinstance(value, list):
        return 0 < len(value) <= _LONGEST_LIST and not any(isinstance(item, list | dict) for item in value)
    return value is not None


def _text(value: Any, digits: int = 4) -> str:
    if isinstance(value, list):
        return ", ".join(map(_text, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return "" if value is None else str(value)
    if math.isnan(value):
        return "undefined"
    if 1e-9 < abs(value) < 0.01:
        return f"{value:.{digits - 1}g}"
    return f"{value:z.{digits}f}".rstrip("0").rstrip(".") if math.isfinite(value) else str(value).replace("inf", "∞")


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield ("  " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))).rstrip()
