"""The form of a variant as plain data, read off the schema."""

import datetime
from dataclasses import MISSING, replace
from pathlib import Path
from typing import Any

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.messages import Message, message
from drawgear.core.wording import Words, capitalised, languages, words_of
from drawgear.export import svg
from drawgear.mechanisms.live import Relevance, live_of
from drawgear.reading.schema.tables import COMMON_TABLES, Field, Table, fields_of, kinds_by_lead, own_tables, tables_of
from drawgear.reading.values.allowed import allowed
from drawgear.registry import PROJECT
from drawgear.web.form.source import Source
from drawgear.web.form.values import field_text, holds_texts

Json = dict[str, Any]

DEGREE = "°"  # in messages it is a word, which is too long to stand beside a field


def describe(source: Source, language: str) -> list[Json]:
    """Sections: one for each mechanism, and the last for what all kinds have. Each holds tables of fields."""
    form = _Form(source, language)
    if source.kind == PROJECT:
        sections = [form.project_part(lead) for lead in kinds_by_lead()]
    else:
        sections = [{"picker": None, **form.mechanism(source.kind)}]
    common = [form.table(tables_of(source.kind)[name], Relevance()) for name in (*COMMON_TABLES, "")]
    return [*sections, {"picker": None, "sketch": None, "tables": common}]


def screen_words(language: str) -> Words:
    """For pictures on the page, with numbers as the fields beside them take them."""
    words = words_of(language if language in languages() else FALLBACK_LANGUAGE)
    return replace(words, entries={**words.entries, "format.decimal_mark": "."})


class _Form:
    def __init__(self, source: Source, language: str) -> None:
        self.source = source
        self.language = language

    def project_part(self, lead: str) -> Json:
        kinds = kinds_by_lead()[lead]
        present = next((kind for kind in kinds if kind in self.source.part_kinds), "")
        kind_field = fields_of(PROJECT)["kind"]
        picker = {
            "name": lead,
            "label": self._say(tables_of(kinds[0])[lead].label),
            "value": present,
            "choices": [[kind, self._say(kind_field.choice_label(kind))] for kind in kinds],
        }
        if not present:
            return {"picker": picker, "sketch": None, "tables": []}
        return {"picker": picker, **self.mechanism(present)}

    def mechanism(self, kind: str) -> Json:
        live = live_of(kind)
        relevance = live.relevance(self.source.typed)
        tables = [tables_of(kind)[name] for name in own_tables(kind) if self._is_shown(name, relevance)]
        picture = live.sketch(self.source.typed, screen_words(self.language))
        sketch = svg.document("".join(map(svg.elements, picture.layers)), picture.view) if picture else None
        return {"sketch": sketch, "tables": [self.table(table, relevance) for table in tables]}

    def table(self, table: Table, relevance: Relevance) -> Json:
        """One that is `optional` has a switch; its name is then a field too, as an open table's is."""
        own = [field for field in table.fields.values() if field.dotted != "kind"]
        places = {name: place for place, name in enumerate(relevance.leading)}
        own.sort(key=lambda field: places.get(field.dotted, -1))
        fields = [self._field(field, relevance) for field in own if self._is_shown(field.dotted, relevance)]
        if table.is_open:
            fields = [self._open_field(table, relevance)]
        return {
            "name": table.name,
            "label": self._say(table.label if table.name else message("form.wording_table")),
            "optional": table.default is None,
            "on": self.source.has(table.name),
            "fields": fields,
        }

    def _is_shown(self, name: str, relevance: Relevance) -> bool:
        """An idle key that is typed all the same must be there to be cleared."""
        return name not in relevance.idle or self.source.has(name)

    def _field(self, field: Field, relevance: Relevance) -> Json:
        entry = self.source.placed.get(field.dotted)
        return {
            "name": field.dotted,
            "control": _control(field),
            "label": capitalised(self._say(field.meaning)),
            "symbol": relevance.symbols.get(field.dotted) or self._say(field.symbol),
            "unit": self._unit(self._with_unit(field)),
            "hint": self._say(allowed(field)),
            "default": self._default(field),
            "choices": self._choices(field),
            "signed": field.rules.low is None or field.rules.low < 0,
            "first": field.rules.essential or field.dotted in relevance.leading,
            "required": field.required,
            "value": field_text(entry, field, self.source.typed.get(field.dotted)) if entry else "",
        }

    def _open_field(self, table: Table, relevance: Relevance) -> Json:
        return {
            "name": table.name,
            "control": "code",
            "label": self._say(message("form.open_table")),
            "first": table.name in relevance.leading or self.source.has(table.name),
            "value": self.source.body(table.name),
        }

    def _unit(self, field: Field) -> str:
        return DEGREE if field.rules.unit == DEGREE else self._say(field.unit_label)

    def _with_unit(self, field: Field) -> Field:
        if not field.rules.unit_when:
            return field
        name, word, unit = field.rules.unit_when
        other = self.source.fields[f"{field.table}.{name}"]
        if self.source.typed.get(other.dotted, other.default) not in ([word] if isinstance(word, str) else word):
            return field
        return replace(field, rules=replace(field.rules, unit=unit))

    def _default(self, field: Field) -> str:
        """As the field would show it; a choice's is its word, and a computed one is told in words."""
        default = field.default
        if field.default_text:
            return self._say(field.default_text)
        if default is None or default is MISSING:
            return ""
        if isinstance(default, bool):
            return str(default).lower()
        if isinstance(default, tuple):
            return "; ".join(map(str, default))
        return f"{default:g}" if isinstance(default, float) else str(default)

    def _choices(self, field: Field) -> list[list[str]]:
        if field.type is bool:
            return [["true", self._say(message("calc.yes"))], ["false", self._say(message("calc.no"))]]
        return [[choice, self._say(field.choice_label(choice))] for choice in field.rules.choices]

    def _say(self, what: Message | None) -> str:
        return what.text(self.language) if what else ""


def _control(field: Field) -> str:
    if field.type is bool:
        return "flag" if isinstance(field.default, bool) and not field.default_text else "choice"
    if field.type is str and field.rules.choices:
        return "choice"
    if holds_texts(field):
        return "lines"
    if field.type is tuple and field.rules.essential:  # it usually holds one value
        return "short"
    if field.type in (int, float):
        return "short" if field.rules.choices or field.rules.fraction else "number"
    if field.type is str and (field.rules.read or field.rules.names_student):
        return "short"
    return {Path: "file", datetime.date: "date"}.get(field.type, "text")
