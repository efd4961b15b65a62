"""Names of output folders: safe on Windows, inside the output folder, and all different."""

import re
import unicodedata
from collections.abc import Iterable

MAX_NAME = 80  # leaves room in Windows' 260-character paths, and fits 255 bytes in any common alphabet
_MAX_BYTES = 200  # of the 255 that a file system allows, so that a number still fits
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)


def safe_name(name: str) -> str:
    """
    >>> safe_name("../Прізвище І. Б."), safe_name("NUL"), safe_name(" ? ")
    ('Прізвище І. Б', '_NUL', 'variant')
    """
    name = unicodedata.normalize("NFC", name)
    name = "".join(letter if letter.isprintable() else " " for letter in name)
    name = " ".join(re.sub(r'[<>:"/\\|?*]', " ", name).split()).lstrip(". ")
    name = name[:MAX_NAME].encode()[:_MAX_BYTES].decode(errors="ignore").rstrip(". ")
    if _DEVICE.match(name):
        return f"_{name}"
    return name or "variant"


def folder_names(names: Iterable[str], reserved: Iterable[str] = ()) -> list[str]:
    """A name that is taken, in any letter case, gets a number; one that is unique never changes.

    >>> folder_names(["a", "A", "a-2"])
    ['a', 'A-3', 'a-2']
    """
    wanted = [safe_name(name) for name in names]
    used = {_caseless(name) for name in reserved}
    taken = used | set(map(_caseless, wanted))
    numbers: dict[str, int] = {}
    given = []
    for name in wanted:
        key = _caseless(name)
        free = name
        while key in used and _caseless(free) in taken:
            numbers[key] = numbers.get(key, 1) + 1
            free = f"{name}-{numbers[key]}"
        used.add(key)
        taken.add(_caseless(free))
        given.append(free)
    return given


def _caseless(name: str) -> str:
    return name.upper().casefold()
