"""The commented variant files that `drawgear init` writes, from templates/starters/<kind>.<language>.toml."""

import json
import re
from pathlib import Path

from drawgear.core.errors import DrawgearError, Problem
from drawgear.core.resources import TEMPLATES
from drawgear.mechanisms.cylindrical.codes import code_keys
from drawgear.reading.schema.origin import Entry
from drawgear.reading.schema.tables import fields_of
from drawgear.reading.values import conversion as values
from drawgear.registry import DEFAULT_KIND

_FOLDER = TEMPLATES / "starters"


def starter(kind: str = DEFAULT_KIND, language: str = "uk", code: str | None = None) -> str:
    """With a code, the assignment that it stands for is written out. A language without a starter gets English."""
    kind, language = _option("kind", kind), _option("language", language)
    own = _FOLDER / f"{kind}.{language}.toml"
    text = (own if own.is_file() else _FOLDER / f"{kind}.en.toml").read_text(encoding="utf-8")
    text = _with_key(text, "language", language)
    if code is None:
        return text
    if kind != DEFAULT_KIND:
        cause = f"a student's code stands for a {DEFAULT_KIND} pair, not for the kind {kind}"
        raise DrawgearError(Problem(cause, "Leave out --code or --kind.", "--code", code))
    code = _option("gear.code", code)
    try:
        tables = code_keys(code)
    except DrawgearError as error:
        raise DrawgearError(*(Problem(one.cause, one.remedy, "--code", code) for one in error.problems)) from None
    for name, value in {"code": code, **tables["gear"], **tables["design"]}.items():
        text = _with_key(text, name, value)
    return text


def write_starter(path: Path, text: str, *, force: bool) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("wb" if force else "xb") as file:
            file.write(text.encode())
    except OSError as error:
        if isinstance(error, FileExistsError) and path.is_file():
            cause, remedy = "this file already exists", "Give another name, or add --force to overwrite it."
        else:
            cause, remedy = f"this cannot be written ({error.strerror})", "Name a file in a folder you may write to."
        raise DrawgearError(Problem(cause, remedy, file=str(path))) from None


def _option(dotted: str, typed: str) -> str:
    """An option's value, read as the key of that name would be."""
    field = fields_of(DEFAULT_KIND)[dotted]
    entry = Entry((f"--{field.name}",), typed, typed, "", 0)
    try:
        return str(values.convert(entry, field))
    except ValueError as error:
        raise DrawgearError(entry.problem(str(error), values.remedy(entry, field))) from None


def _with_key(text: str, name: str, value: str | float) -> str:
    """Sets the key on its own line, which may be commented out, keeping the explanation in its column."""

    def line(found: re.Match[str]) -> str:
        setting = f"{name} = {json.dumps(value, ensure_ascii=False)}"
        return f"{setting} ".ljust(len(found[1])) + found[2] if found[2] else setting

    return re.sub(rf"^((?:# )?{name} = [^#\n]*)(.*)$", line, text, count=1, flags=re.MULTILINE)
