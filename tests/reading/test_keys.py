"""What a kind may declare, tried on a kind of the test's own; and the words of the real kinds' keys."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pytest

from drawgear import registry
from drawgear.core.errors import problem
from drawgear.core.messages import entries, message
from drawgear.reading.reader import read_data
from drawgear.reading.schema import tables
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.keys import key, open_table
from drawgear.reading.values.conversion import allowed


def read_even(entry):
    if entry.value not in (2, 4):
        raise ValueError(message("value.not_choice"))
    return entry.value // 2


@dataclass(frozen=True, kw_only=True)
class ToyTable:
    loads: tuple[float, ...] = key((), unit="N", low=0)
    laws: tuple[str, ...] = key((), choices=("sine", "cosine"))
    curve: tuple[tuple[float, float], ...] = key(())
    teeth: int | str | None = key(None, low=3, choices=("rack",))
    delta: float = key(0.1, fraction=True, low=0, high=1)
    half: int = key(1, read=read_even, allowed=message("value.verbatim", text="2 or 4"))


@dataclass(frozen=True, kw_only=True)
class ToyVariant(Variant):
    toy: ToyTable
    spots: Mapping[str, Any] = open_table()

    def problems(self):
        if "Bad" in self.spots:
            yield problem("spots.Bad", "schema.twice", line=0)


@pytest.fixture
def read(monkeypatch):
    def forget():
        for cached in (tables.tables_of, tables.fields_of, tables.kinds_by_lead):
            cached.cache_clear()

    def variant_class(kind):
        return ToyVariant if kind == "toy" else registry.variant_class(kind)

    read_data(b"[gear]\nunknown = 1", Path("a.toml"))  # what is cached for good must not know the toy
    monkeypatch.setitem(registry.KINDS, "toy", "toy")
    monkeypatch.setattr(tables, "variant_class", variant_class)
    forget()
    yield lambda text, kind="toy": read_data(f'kind = "{kind}"\n{text}'.encode(), Path("a.toml"))
    forget()


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [
        ("loads", "5", (5.0,)),
        ("loads", "2,5", (2.5,)),
        ("loads", '[1, "2,5"]', (1.0, 2.5)),
        ("loads", '"[1, 2.5]"', (1.0, 2.5)),
        ("loads", "1; 2,5", (1.0, 2.5)),
        ("laws", "Sine", ("sine",)),
        ("laws", '["cosine", "sine"]', ("cosine", "sine")),
        ("curve", "[[0, 1], [2.5, -3]]", ((0, 1), (2.5, -3))),
        ("teeth", '"rack"', "rack"),
        ("teeth", "12", 12),
        ("delta", "1/20", 0.05),
        ("delta", "0,05", 0.05),
        ("half", "4", 2),
    ],
)
def test_a_declared_type_is_read(read, name, typed, value):
    reading = read(f"[toy]\n{name} = {typed}")
    assert reading.problems == ()
    assert getattr(reading.variant.toy, name) == value


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("loads = [1, -2]", "item 2: this cannot be negative"),
        ("loads = []", "empty"),
        ('laws = ["sine", 3]', "item 2: this is not one of the choices"),
        ("curve = [1, 2]", "not a list of pairs"),
        ("teeth = 2", 'a whole number from 3, or "rack"'),
        ("delta = 1/0", "not a finite number"),
        ("half = 3", "Allowed: 2 or 4."),
    ],
)
def test_a_wrong_value_is_refused(read, line, words):
    [found] = read(f"[toy]\n{line}").problems
    assert found.line == 3
    assert words in str(found)


@pytest.mark.parametrize("kind", ["toy", "project"])
def test_an_open_table_keeps_names_order_and_values(read, kind):
    text = '[spots]\nO = [0, 1]\nB = { on = ["O", "a"], length = 7 }\nb.crank = "O"\nb.length = 2\n[toy]'
    variant = read(text, kind).variant
    [toy] = getattr(variant, "parts", [variant])
    assert list(toy.spots.items()) == [
        ("O", [0, 1]),
        ("B", {"on": ["O", "a"], "length": 7}),
        ("b", {"crank": "O", "length": 2}),
    ]


@pytest.mark.parametrize(("line", "name"), [("A = { y = 2 }", "spots.A"), ("Bad = 1", "spots.Bad")])
def test_a_mistake_in_an_open_table_gets_its_line(read, line, name):
    [found] = read(f"[toy]\n[spots]\nA = {{ x = 1 }}\n{line}").problems
    assert (found.key, found.line) == (name, 5)


@pytest.mark.parametrize("language", ["en", "uk", "ru"])
@pytest.mark.parametrize("kind", [*registry.KINDS, registry.PROJECT])
def test_every_key_table_and_choice_has_its_words(kind, language):
    words = [table.label for table in tables.tables_of(kind).values()]
    for field in tables.fields_of(kind).values():
        words += filter(None, [field.meaning, field.symbol, field.default_text, field.unit_label])
        labels = [field.choice_label(choice) for choice in field.rules.choices]
        words += labels
        if field.dotted not in ("sheet.format", "language"):
            assert "value.verbatim" not in [label.id for label in labels], field.dotted
        assert allowed(field).text(language)
    assert [one.id for one in words if one.id not in entries(language)] == []
