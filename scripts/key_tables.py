"""Writes the tables of keys in docs/variant-file.md from the schema.

python scripts/key_tables.py
"""

import re
from collections.abc import Iterator
from pathlib import Path

from drawgear.reading.schema.tables import Field, Table, tables_of
from drawgear.reading.values.conversion import allowed
from drawgear.registry import KINDS

PAGE = Path(__file__).resolve().parent.parent / "docs" / "variant-file.md"
_GENERATED = re.compile(r"(?<=<!-- keys: written by scripts/key_tables.py -->\n).*(?=<!-- end of keys -->)", re.DOTALL)


def updated(page: str) -> str:
    return _GENERATED.sub(lambda _: "\n" + "".join(_sections()), page)


def _sections() -> Iterator[str]:
    """A table that several kinds share stands once."""
    shared: dict[tuple[str, str, bool], list[str]] = {}
    for kind in KINDS:
        for table in tables_of(kind).values():
            shared.setdefault((table.name, _rows(table), table.default is None), []).append(kind)
    for (name, rows, is_optional), kinds in sorted(shared.items(), key=lambda item: len(item[1]) < len(KINDS)):
        owners = "every kind" if len(kinds) == len(KINDS) else ", ".join(kinds)
        yield f"### {f'`[{name}]`' if name else 'Above the first table'}: {owners}\n\n"
        if is_optional:
            yield "Optional: it has an effect only where the table is typed.\n\n"
        if rows:
            yield f"| Key | Meaning | Unit | Default | Allowed |\n|---|---|---|---|---|\n{rows}\n"
        else:
            yield "Its keys are names of your own.\n\n"


def _rows(table: Table) -> str:
    return "".join(map(_row, table.fields.values()))


def _row(field: Field) -> str:
    cells = [f"`{field.name}`", field.meaning, _unit(field), _default(field), allowed(field)]
    return f"| {' | '.join(map(str, cells))} |\n".replace("*", "\\*")


def _unit(field: Field) -> str:
    if field.rules.unit_when:
        _, word, unit = field.rules.unit_when
        return f"{field.rules.unit}; {unit} for a {word}"
    return field.rules.unit


def _default(field: Field) -> str:
    value = field.default
    if field.default_text:
        return str(field.default_text)
    if field.required:
        return "required"
    if value in (None, "", ()):
        return "none"
    return _typed(value)


def _typed(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, tuple):
        return f"[{', '.join(map(_typed, value))}]"
    return f'"{value}"' if isinstance(value, str) else f"{value:.12g}"


if __name__ == "__main__":
    PAGE.write_text(updated(PAGE.read_text(encoding="utf-8")), encoding="utf-8", newline="\n")
