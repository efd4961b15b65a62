"""Student codes: the last two digits stand for a whole assignment, by templates/courses/student-codes.toml."""

import math
import re
import tomllib
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from typing import Any

from drawgear.core.errors import DrawgearError, Problem, problem
from drawgear.core.resources import TEMPLATES

_LAST_DIGITS = re.compile(r"([0-9])([0-9])\s*\Z")


@cache
def _course() -> dict[str, Any]:
    return tomllib.loads((TEMPLATES / "courses" / "student-codes.toml").read_text(encoding="utf-8"))


@cache
def starter_gears() -> frozenset[tuple[Any, ...]]:
    """The m, z1 and z2 of the examples in the starters that offer a code."""
    found = set()
    for kind in ("cylindrical", "project"):
        for file in (TEMPLATES / "starters").glob(f"{kind}.*.toml"):
            gear = tomllib.loads(file.read_text(encoding="utf-8")).get("gear", {})
            if {"m", "z1", "z2"} <= gear.keys():
                found.add((gear["m"], gear["z1"], gear["z2"]))
    return frozenset(found)


def code_problem(code: str) -> Problem | None:
    if _LAST_DIGITS.search(code):
        return None
    return replace(problem("gear.code", "schema.cylindrical.bad_code"), value=f'"{code}"')


def wheel_teeth(z1: int, u: float) -> int:
    """z1·u rounded half up, in decimal as a student would.

    >>> wheel_teeth(15, 1.9), wheel_teeth(15, 1.5)
    (29, 23)
    """
    return int((z1 * Decimal(repr(u))).to_integral_value(ROUND_HALF_UP))


def code_distance(m: float, z1: float, z2: float, beta: float = 0.0) -> float:
    """The centre distance that a code asks for; `beta` is in degrees."""
    distance = _course()["distance_factor"] * m * (z1 + z2) / (2 * math.cos(math.radians(beta)))
    return round(distance, 6)


def code_ratio(code: str) -> float:
    """The ratio that the code assigns, before z2 is rounded."""
    return float(_course()["last_digit"]["u"][code_digits(code)[1]])


def code_keys(code: str) -> dict[str, dict[str, Any]]:
    """The keys that a code stands for, by table.

    >>> code_keys("2013-Л-146")["gear"]
    {'m': 4, 'z1': 18, 'z2': 25, 'aw': 90.3}
    """
    course = _course()
    tens, units = code_digits(code)
    m = course["last_but_one_digit"]["m"][tens]
    z1 = course["last_but_one_digit"]["z1"][tens]
    z2 = wheel_teeth(z1, code_ratio(code))
    return {
        "gear": {"m": m, "z1": z1, "z2": z2, "aw": code_distance(m, z1, z2)},
        "design": {"goal": course["last_digit"]["goal"][units], **course["design"]},
    }


def code_digits(code: str) -> tuple[int, int]:
    """The last but one, and the last."""
    if mistake := code_problem(code):
        raise DrawgearError(mistake)
    return divmod(int(code.rstrip()[-2:]), 10)
