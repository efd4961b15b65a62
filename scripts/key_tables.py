"""Writes the tables of keys in docs/variant-file.md from the schema.

python scripts/key_tables.py
"""

import re
from collections.abc import Iterator
from dataclasses import MISSING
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
        yield "Optional: it has an effect only where the table is typed.\n\n" if is_optional else ""
        yield f"| Key | Meaning | Unit | Default | Allowed |\n|---|---|---|---|---|\n{rows}\n"


def _rows(table: Table) -> str:
    return "".join(
        f"| `{name}` | {field.rules.meaning} | {_unit(field)} | {_default(field)} | {allowed(field)} |\n".replace(
            "*", "\\*"
        )
        for name, field in table.fields.items()
    )


def _unit(field: Field) -> str:
    if field.rules.unit_when:
        _, word, unit = field.rules.unit_when
        return f"{field.rules.unit}; {unit} for a {word}"
    return field.rules.unit


def _default(field: Field) -> str:
    value = field.default
    if field.rules.default_text or value is MISSING:
        return field.rules.default_text or "required"
    if value in (None, "", ()):
        return "none"
    if isinstance(value, bool):
        return str(value).lower()
    return f'"{value}"' if isinstance(value, str) else f"{value:.12g}"


if __name__ == "__main__":
    PAGE.write_text(updated(PAGE.read_text(encoding="utf-8")), encoding="utf-8", newline="\n")
