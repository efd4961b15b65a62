"""Units as people spell them, and what one is in another of its dimension."""

import math
import re
import unicodedata
from functools import cache

from drawgear.core.messages import Message, message
from drawgear.reading.text.lenient import INVISIBLE, MINUSES
from drawgear.reading.text.spelling import folded

PLAIN_SIGNS = str.maketrans(dict.fromkeys(MINUSES, "-") | dict.fromkeys(INVISIBLE))

# The units that keys are in.
UNITS = {
    "mm": ("mm", "мм", "millimetres", "millimeters", "міліметрів", "миллиметров"),
    "°": ("°", "º", "˚", "deg", "degree", "degrees", "гр", "град", "градус", "градуси",
          "градуса", "градусів", "градусы", "градусов"),
    "kW": ("kW", "кВт"),
    "rpm": ("rpm", "r/min", "rev/min", "1/min", "min-1", "min^-1", "об/хв", "об/мин",
            "хв-1", "мин-1", "1/хв", "1/мин"),
    "MPa": ("MPa", "МПа", "N/mm2", "N/mm^2", "Н/мм2", "Н/мм^2"),
    "kg": ("kg", "кг"),
    "m/s": ("m/s", "м/с"),
    "rad/s": ("rad/s", "1/s", "s-1", "s^-1", "рад/с", "1/с", "с-1", "с^-1"),
    "N": ("N", "Н"),
    "N·m": ("Nm", "Нм"),
    "kg·m²": ("kgm2", "kgm^2", "кгм2", "кгм^2"),
    "%": ("%",),
}  # fmt: skip
_STANDARD_GRAVITY = 9.80665  # m/s²
_RPM_IN_RADIANS_PER_SECOND = 30 / math.pi
# By a key's unit: the size in it of other units, and their spellings.
_OTHERS: dict[str, list[tuple[float, tuple[str, ...]]]] = {
    "mm": [
        (1000, ("m", "м")),
        (100, ("dm", "дм")),
        (10, ("cm", "см")),
        (0.001, ("µm", "um", "мкм")),
        (25.4, ("in", "inch", "inches", '"', "″", "дюйм", "дюйми", "дюйма", "дюймів", "дюймов")),
    ],
    "°": [(180 / math.pi, ("rad", "рад", "радіан", "радиан"))],
    "kW": [(0.001, ("W", "Вт"))],
    "rpm": [
        # 1/s is left out: as a speed of rotation it may be turns or radians.
        (_RPM_IN_RADIANS_PER_SECOND, ("rad/s", "рад/с")),
        (60, ("rev/s", "r/s", "rps", "об/с")),
    ],
    "rad/s": [
        (1 / _RPM_IN_RADIANS_PER_SECOND, UNITS["rpm"]),
        (math.tau, ("rev/s", "r/s", "rps", "об/с")),
    ],
    "MPa": [(1000, ("GPa", "ГПа")), (0.001, ("kPa", "кПа")), (1e-6, ("Pa", "Па"))],
    "kg": [(0.001, ("g", "г")), (1000, ("t", "т"))],
    "m/s": [(0.001, ("mm/s", "мм/с")), (1 / 60, ("m/min", "м/хв", "м/мин"))],
    "N": [(1000, ("kN", "кН")), (_STANDARD_GRAVITY, ("kgf", "кгс"))],
    "N·m": [(1000, ("kNm", "кНм")), (0.001, ("Nmm", "Нмм"))],
    "kg·m²": [(1e-4, ("kgcm2", "kgcm^2", "кгсм2", "кгсм^2"))],
}
_UNIT_NAMES = {
    "mm": message("number.unit.mm"),
    "°": message("number.unit.degrees"),
    "kW": message("number.unit.kw"),
    "rpm": message("number.unit.rpm"),
    "MPa": message("number.unit.mpa"),
    "kg": message("number.unit.kg"),
    "m/s": message("number.unit.metres_per_second"),
    "rad/s": message("number.unit.radians_per_second"),
    "N": message("number.unit.newtons"),
    "N·m": message("number.unit.newton_metres"),
    "kg·m²": message("number.unit.kg_m2"),
    "%": message("number.unit.per_cent"),
}


def unit_named(text: str) -> str | None:
    """Which of the keys' units this spells, if one."""
    return _own_spellings().get(_form(text))


def factor(text: str, unit: str) -> float | None:
    """The size in `unit` of the unit that `text` spells. None if it is of another dimension.

    >>> factor("см", "mm"), factor("мм", "mm"), factor("кг", "mm")
    (10, 1, None)
    """
    if unit_named(text) == unit:
        return 1
    return _other_spellings(unit).get(_form(text))


def is_unit(text: str) -> bool:
    form = _form(text)
    return form in _own_spellings() or any(form in _other_spellings(unit) for unit in _OTHERS)


def unit_name(unit: str) -> Message | str:
    """As it follows "is in". A unit that has no words of its own stays a symbol."""
    return _UNIT_NAMES.get(unit, unit)


@cache
def _own_spellings() -> dict[str, str]:
    return {_form(text): unit for unit, spellings in UNITS.items() for text in spellings}


@cache
def _other_spellings(unit: str) -> dict[str, float]:
    return {_form(text): size for size, spellings in _OTHERS.get(unit, ()) for text in spellings}


def _form(text: str) -> str:
    """Without the dots of an abbreviation or a product."""
    plain = unicodedata.normalize("NFKC", text).translate(PLAIN_SIGNS)
    return folded(re.sub("[.·⋅∙•×]", "", plain))
