"""The commented variant files that `drawgear init` writes, from templates/starters/<kind>.<language>.toml."""

import json
import re
from dataclasses import replace
from pathlib import Path

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.errors import DrawgearError, Problem, problem
from drawgear.core.messages import Listed
from drawgear.core.resources import TEMPLATES
from drawgear.reading.schema.origin import Entry, shown
from drawgear.reading.schema.tables import Field, code_field, fields_of
from drawgear.reading.text.spelling import match
from drawgear.reading.values import conversion
from drawgear.reading.values.vocabulary import choice_meant
from drawgear.registry import DEFAULT_KIND, KINDS, PROJECT, variant_class

_FOLDER = TEMPLATES / "starters"


def starter(kind: str = DEFAULT_KIND, language: str = "uk", code: str | None = None, scheme: str | None = None) -> str:
    """With a code, the assignment that it stands for is written out. A language without a starter gets English."""
    fields = fields_of(DEFAULT_KIND)
    kind = _option("--kind", kind, fields["kind"])
    language = _option("--language", language, fields["language"])
    stem = kind if scheme is None else f"{kind}.{_scheme(kind, scheme)}"
    path = _FOLDER / f"{stem}.{language}.toml"
    if not path.is_file():
        path = _FOLDER / f"{stem}.{FALLBACK_LANGUAGE}.toml"
    text = _with_key(path.read_text(encoding="utf-8"), "", "language", language)
    return text if code is None else _with_code(text, kind, code)


def schemes_of(kind: str) -> tuple[str, ...]:
    """Of its further starters, which are named <kind>.<scheme>.<language>.toml."""
    ending = f".{FALLBACK_LANGUAGE}.toml"
    stems = sorted(path.name.removesuffix(ending) for path in _FOLDER.glob(f"{kind}.*{ending}"))
    return tuple(stem.removeprefix(f"{kind}.") for stem in stems)


def kind_of_scheme(scheme: str) -> str:
    """For a scheme that is named without its kind."""
    owners = [kind for kind in (*KINDS, PROJECT) if _scheme_meant(kind, scheme)]
    if not owners:
        known = tuple(name for kind in (*KINDS, PROJECT) for name in schemes_of(kind))
        raise _unknown_scheme(scheme, known)
    return owners[0]


def _scheme_meant(kind: str, typed: str) -> str | None:
    return match(typed, schemes_of(kind)) or choice_meant(typed, schemes_of(kind))


def _scheme(kind: str, typed: str) -> str:
    if scheme := _scheme_meant(kind, typed):
        return scheme
    raise _unknown_scheme(typed, schemes_of(kind))


def _unknown_scheme(typed: str, known: tuple[str, ...]) -> DrawgearError:
    if known:
        mistake = problem("--scheme", "starter.no_such_scheme", schemes=Listed(known, "or"))
    else:
        mistake = problem("--scheme", "starter.no_schemes")
    return DrawgearError(replace(mistake, value=shown(typed)))


def write_starter(path: Path, data: bytes, *, force: bool) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("wb" if force else "xb") as file:
            file.write(data)
    except OSError as error:
        if isinstance(error, FileExistsError) and path.is_file():
            mistake = problem("", "starter.exists")
        else:
            mistake = problem("", "starter.unwritable", reason=error.strerror)
        raise DrawgearError(replace(mistake, file=str(path))) from None


def _with_code(text: str, kind: str, code: str) -> str:
    field = code_field(kind)
    coded = tuple(one for one in KINDS if code_field(one))
    if field is None:
        mistake = problem("", "starter.no_code", kind=kind, owners=Listed(coded))
        raise DrawgearError(_of_code(mistake, code))
    code = _option("--code", code, field)
    owner = next(one for one in coded if code_field(one) is field)  # in a project, its part
    try:
        tables = variant_class(owner).code_keys(code)
    except DrawgearError as error:
        raise DrawgearError(*(_of_code(one, code) for one in error.problems)) from None
    text = _with_key(text, field.table, field.name, code)
    for table, keys in tables.items():
        for name, value in keys.items():
            text = _with_key(text, table, name, value)
    return text


def _of_code(mistake: Problem, code: str) -> Problem:
    return replace(mistake, key="--code", value=shown(code))


def _option(flag: str, typed: str, field: Field) -> str:
    """An option's value, read as its key would be."""
    entry = Entry((flag,), typed, typed, "", 0)
    try:
        return str(conversion.convert(entry, field))
    except ValueError as error:
        raise DrawgearError(entry.problem(error.args[0], conversion.remedy(entry, field))) from None


def _with_key(text: str, table: str, name: str, value: str | float) -> str:
    """Sets the key on its own line, which may be commented out, keeping the explanation in its column."""

    def line(found: re.Match[str]) -> str:
        setting = f"{name} = {json.dumps(value, ensure_ascii=False)}"
        return f"{setting} ".ljust(len(found[1])) + found[2] if found[2] else setting

    start = text.index(f"\n[{table}]") if table else 0
    pattern = re.compile(rf"^((?:# )?{name} = [^#\n]*)(.*)$", re.MULTILINE)
    return text[:start] + pattern.sub(line, text[start:], count=1)
