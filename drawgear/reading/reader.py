"""A variant file on disk to a Reading."""

import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from drawgear.core.errors import DrawgearError, Problem, problem
from drawgear.core.messages import Message, message
from drawgear.reading.limits import MAX_VARIANT_BYTES
from drawgear.reading.schema.base import NO_BASE, Base
from drawgear.reading.schema.binding import Reading, bind, kind_of
from drawgear.reading.schema.origin import Entry, Origin
from drawgear.reading.schema.placing import settled
from drawgear.reading.text.decoding import decode, read_bytes
from drawgear.reading.text.statements import read_entries
from drawgear.registry import DEFAULT_KIND

_ENDING = re.compile(r"(\.toml)+(\.txt)?$", re.IGNORECASE)


def is_variant_name(path: Path) -> bool:
    return bool(_ENDING.search(path.name))


def stem_of(path: Path) -> str:
    """`variant` of variant.toml, and of the variant.toml.txt that Notepad makes of it."""
    return _ENDING.sub("", path.name) if is_variant_name(path) else path.stem


def find(path: Path) -> Path:
    """Explorer hides endings, so the file that a user calls variant.toml may have a longer name."""
    try:
        if path.name and not path.exists():
            for ending in (".txt", ".toml", ".toml.txt"):
                if (longer := path.with_name(path.name + ending)).is_file():
                    return longer
    except (OSError, ValueError):
        pass  # reading it will say what is wrong
    return path


def read_base(path: Path) -> Base:
    """Raises DrawgearError with its mistakes, which every variant would otherwise repeat."""
    path = find(path)
    entries, problems = _entries(read_bytes(path, MAX_VARIANT_BYTES), path)
    entries, _ = settled(entries)
    reading = bind(entries, Origin(str(path)), problems, partial=True)
    if reading.problems:
        raise DrawgearError(*reading.problems)
    return Base(reading.origin.entries, kind_of(entries) or DEFAULT_KIND)


def read_file(path: Path, base: Base = NO_BASE) -> Reading:
    path = find(path)
    try:
        return read_data(read_bytes(path, MAX_VARIANT_BYTES), path, base)
    except DrawgearError as error:
        return Reading(Origin(str(path), stem_of(path)), error.problems)


def read_data(data: bytes, path: Path, base: Base = NO_BASE) -> Reading:
    """`path` is where the data came from."""
    origin = Origin(str(path), stem_of(path), remarks=_twin_remarks(path))
    try:
        entries, problems = _entries(data, path)
    except DrawgearError as error:
        return Reading(origin, error.problems)
    if entries:
        entries, remarks = settled(entries, base.kind if base.has_kind else None)
        origin = replace(origin, remarks=(*origin.remarks, *remarks))
        return bind(base.under(entries), origin, problems)
    if not problems:
        problems = [origin.locate(problem("", "schema.no_keys"))]
    return Reading(origin, tuple(problems))


def _twin_remarks(path: Path) -> tuple[Message, ...]:
    """After Notepad's "Save as", the student's data are in variant.toml.txt, beside the untouched starter."""
    twin = Path(f"{path}.txt")
    with suppress(OSError):
        if twin.stat().st_mtime >= path.stat().st_mtime:
            return (message("schema.newer_twin", name=twin.name),)
    return ()


def _entries(data: bytes, path: Path) -> tuple[list[Entry], list[Problem]]:
    return read_entries(decode(data, path), str(path))
