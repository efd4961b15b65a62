"""Writes the tables of keys in docs/keys.md and docs/keys.uk.md from the schema.

python scripts/key_tables.py
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from drawgear.core.messages import message
from drawgear.reading.schema.fields import Field, Table, unit_label
from drawgear.reading.schema.tables import tables_of
from drawgear.reading.values.allowed import allowed
from drawgear.registry import KINDS

DOCS = Path(__file__).resolve().parent.parent / "docs"
_GENERATED = re.compile(r"(?<=<!-- keys: written by scripts/key_tables.py -->\n).*(?=<!-- end of keys -->)", re.DOTALL)


@dataclass(frozen=True)
class Page:
    file: str
    language: str
    head: str
    top: str
    every_kind: str
    optional: str
    own_names: str
    required: str
    none: str

    @property
    def path(self) -> Path:
        return DOCS / self.file

    def updated(self) -> str:
        return _GENERATED.sub(lambda _: "\n" + "".join(self._sections()), self.path.read_text(encoding="utf-8"))

    def _sections(self) -> Iterator[str]:
        """A table that several kinds share stands once."""
        shared: dict[tuple[str, str, bool], list[str]] = {}
        for kind in KINDS:
            for table in tables_of(kind).values():
                shared.setdefault((table.name, self._rows(table), table.default is None), []).append(kind)
        for (name, rows, is_optional), kinds in sorted(shared.items(), key=lambda item: len(item[1]) < len(KINDS)):
            labels = (message(f"kind_labels.{kind}").text(self.language) for kind in kinds)
            owners = self.every_kind if len(kinds) == len(KINDS) else ", ".join(labels)
            yield f"## {f'`[{name}]`' if name else self.top}: {owners}\n\n"
            if is_optional:
                yield f"{self.optional}\n\n"
            yield f"{self.head}\n|---|---|---|---|---|\n{rows}\n" if rows else f"{self.own_names}\n\n"

    def _rows(self, table: Table) -> str:
        return "".join(map(self._row, table.fields.values()))

    def _row(self, field: Field) -> str:
        units = "; ".join(unit_label(unit).text(self.language) for unit in field.units if unit)
        meaning = field.meaning.text(self.language)
        cells = [f"`{field.name}`", meaning, units, self._default(field), allowed(field).text(self.language)]
        return "| " + " | ".join(re.sub(r"[*|]", r"\\\g<0>", cell) for cell in cells) + " |\n"

    def _default(self, field: Field) -> str:
        if field.default_text:
            return field.default_text.text(self.language)
        if field.required:
            return self.required
        return self.none if field.default in (None, "", ()) else _typed(field.default)


def _typed(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, tuple):
        return f"[{', '.join(map(_typed, value))}]"
    return f'"{value}"' if isinstance(value, str) else f"{value:.12g}"


PAGES = (
    Page(
        file="keys.md",
        language="en",
        head="| Key | Meaning | Unit | Default | Allowed |",
        top="Above the first table",
        every_kind="every kind",
        optional="Optional: it has an effect only where the table is typed.",
        own_names="Its keys are names of your own.",
        required="required",
        none="none",
    ),
    Page(
        file="keys.uk.md",
        language="uk",
        head="| Ключ | Зміст | Одиниця | Якщо не задано | Допустимі значення |",
        top="Перед першою таблицею",
        every_kind="усі механізми",
        optional="Необов’язкова таблиця: діє лише тоді, коли вона є у файлі.",
        own_names="Ключами цієї таблиці є ваші власні назви.",
        required="обов’язковий",
        none="немає",
    ),
)

if __name__ == "__main__":
    for page in PAGES:
        page.path.write_text(page.updated(), encoding="utf-8", newline="\n")
