"""Rows that the tables of the spatial pairs share."""

from drawgear.core.wording import Words, capitalised
from drawgear.geometry.rack import Rack
from drawgear.layout.annotation.sections import degrees_minutes
from drawgear.layout.sheet.table import Row
from drawgear.note.digits import own_digits
from drawgear.note.formula import Symbol


def row(words: Words, term: str, symbol: str, *values: float | str | None, unit: str = "") -> Row:
    """`term` is a key of the wording. Angles, of unit "deg", are in radians; None is a dash."""

    def cell(value: float | str | None) -> str:
        if value is None or isinstance(value, str):
            return value or "–"
        return degrees_minutes(value) if unit == "deg" else words.short(value)

    name = words(term) + (f", {words(f'unit.{unit}')}" if unit not in ("", "deg") else "")
    return Row(capitalised(name), f"${symbol}$" if symbol else "–", tuple(map(cell, values)))


def ratio_row(words: Words, u: float) -> Row:
    """A ratio such as 25/16 is given whole, as in the note, rather than rounded at a half."""
    return row(words, "spatial.u", "u", words.short(u, own_digits(Symbol("u", u))))


def head(words: Words, first_member: str) -> Row:
    return Row(words("sheet.name"), words("sheet.symbol"), (first_member, words("member.wheel")))


def rack_rows(words: Words, rack: Rack) -> tuple[Row, ...]:
    return (
        row(words, "spatial.alpha", "α", rack.alpha, unit="deg"),
        row(words, "spatial.ha", "h_[a]^[*]", rack.ha),
        row(words, "spatial.c", "c^[*]", rack.c),
    )
