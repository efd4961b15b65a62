"""The names of a kind's results, from templates/messages/<language>/figures/.

The English cylindrical.toml describes the format.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.messages import entries


@dataclass(frozen=True)
class Label:
    name: str
    symbol: str = ""  # in markup
    unit: str = ""

    @classmethod
    def parse(cls, entry: str) -> Label:
        """
        >>> Label.parse("Tip diameter | d_[a] | mm")
        Label(name='Tip diameter', symbol='d_[a]', unit='mm')
        """
        return cls(*(part.strip() for part in entry.split("|", 2)))


@dataclass(frozen=True)
class Column:
    heading: str
    place: str  # in the results; a * stands for the figure's key

    def path(self, figure: str) -> str:
        """
        >>> Column("", "a").path("d"), Column("", "a.*.min").path("d")
        ('a.d', 'a.d.min')
        """
        if "*" in self.place:
            return self.place.replace("*", figure)
        return f"{self.place}.{figure}"


@dataclass(frozen=True)
class SectionNames:
    title: str
    columns: tuple[Column, ...]
    labels: dict[str, Label]  # by the figure's key


@dataclass
class Names:
    name: str
    sections: list[SectionNames] = field(default_factory=list)
    words: dict[str, str] = field(default_factory=dict)
    summary: dict[str, str] = field(default_factory=dict)
    hidden: list[str] = field(default_factory=list)

    def word(self, figure: str, value: str) -> str:
        """A value without a word, such as a student's code, stays as it is."""
        return self.words.get(f"{figure}.{value}", self.words.get(value, value))

    def hides(self, path: str) -> bool:
        return any(f"{path}.".startswith(f"{hidden}.") for hidden in self.hidden)

    def label(self, path: str) -> Label | None:
        """Of one result by itself: a figure that stands beside others takes its column's heading."""
        for section in self.sections:
            for column in section.columns:
                for figure, label in section.labels.items():
                    if column.path(figure) != path:
                        continue
                    if len(section.columns) == 1:
                        return label
                    return replace(label, name=f"{label.name} ({column.heading})")
        return None


@cache
def names_of(kind: str, language: str) -> Names:
    """A language that lacks an entry gets the English one."""
    catalogue = entries(FALLBACK_LANGUAGE) | entries(language)
    own = _under(catalogue, f"figures.{kind}")
    names = Names(own.get("_name", kind))
    for file in (kind, *own.get("_with", "").split()):
        table = _under(catalogue, f"figures.{file}")
        sections = [key.removesuffix("._title") for key in table if key.endswith("._title")]
        names.sections += [_section(key, _under(table, key)) for key in sections]
        names.words = _under(table, "_words") | names.words
        names.summary = _under(table, "_summary") | names.summary
        names.hidden += table.get("_hidden", "").split()
    return names


def _section(key: str, table: Mapping[str, str]) -> SectionNames:
    headings = _under(table, "_columns") or {key: ""}
    columns = tuple(Column(heading, place) for place, heading in headings.items())
    labels = {name: Label.parse(text) for name, text in table.items() if not name.startswith("_")}
    return SectionNames(table["_title"], columns, labels)


def _under(table: Mapping[str, str], name: str) -> dict[str, str]:
    prefix = f"{name}."
    return {key.removeprefix(prefix): text for key, text in table.items() if key.startswith(prefix)}
