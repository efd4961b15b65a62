"""A person's name as the narrow cell of a title block can hold it."""

import re

from drawgear.core.markup import escape
from drawgear.layout.shapes import lettering

_HEIGHT = 2.5
_ROOM = 30.0  # mm of lettering that fit the cell of 23 mm when narrowed
_NAME = re.compile(r"[^\W\d_]{2,}(?:[-’ʼ'][^\W\d_]+)*|[^\W\d_][’ʼ'][^\W\d_]+")
_INITIALS = re.compile(r"(?:[^\W\d_]\.)+")
_PATRONYMIC = re.compile(r".*(?:ич|вна|чна|v[iy]ch|vna)", re.IGNORECASE)


def signed_name(typed: str, *, surname_last: bool = False) -> str:
    """As typed if that fits; else the surname and initials, without a rank or a degree.

    The surname is the word in capitals, or the one after a patronymic, or else where the language puts it.

    >>> signed_name("Шевченко Тарас Григорович"), signed_name("доц. Тарас Григорович Шевченко")
    ('Шевченко Т. Г.', 'Шевченко Т. Г.')
    """
    words = typed.split()
    whole = " ".join(words)
    if _fits(whole):
        return whole
    parts = [word.rstrip(",") for word in words if not word[0].islower()]
    names = [part for part in parts if _NAME.fullmatch(part)]
    is_one_person = 2 <= len(parts) <= 3 and all(part in names or _INITIALS.fullmatch(part) for part in parts)
    if not (names and is_one_person):
        return whole
    surname = _surname(names, surname_last)
    parts.remove(surname)
    initials = [f"{part[0]}." if part in names else part for part in parts]
    spaced = f"{surname} {' '.join(initials)}"
    return spaced if _fits(spaced) else f"{surname} {''.join(initials)}"


def _fits(text: str) -> bool:
    return lettering.width(escape(text), _HEIGHT) <= _ROOM


def _surname(names: list[str], surname_last: bool) -> str:
    in_capitals = [name for name in names if name.isupper()]
    if len(in_capitals) == 1:
        return in_capitals[0]
    if len(names) == 3 and _PATRONYMIC.fullmatch(names[1]):
        return names[2]
    if len(names) == 3 and _PATRONYMIC.fullmatch(names[2]):
        return names[0]
    return names[-1] if surname_last else names[0]
