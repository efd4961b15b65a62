"""From an order to its variant file's text, and on to the figures."""

from pathlib import Path

from drawgear.core.errors import refusal
from drawgear.project.calculation import Calculation, accept, calculate
from drawgear.reading.limits import MAX_VARIANT_BYTES
from drawgear.reading.reader import read_data
from drawgear.reading.text.decoding import decode, unreadable
from drawgear.web.form.editing import edited
from drawgear.web.order import Order

FILE_NAME = "variant.toml"


def text_of(order: Order) -> str:
    """With the typed fields written in."""
    if len(order.data) > MAX_VARIANT_BYTES:
        raise unreadable(Path(FILE_NAME), "file.too_large", kilobytes=MAX_VARIANT_BYTES // 1024)
    text = decode(order.data, Path(FILE_NAME)) if order.data else ""
    return edited(text, order.changes)


def calculation_of(order: Order, text: str | None = None) -> Calculation:
    """`text` saves working it out again."""
    if text is None:
        text = text_of(order)
    return calculate(accept(read_data(text.encode(), order.folder / FILE_NAME)), language=order.language)


def chosen(order: Order, option: str, choices: list[str]) -> str:
    """The option's value. The page offers only right ones."""
    if order.option(option) not in choices:
        raise refusal("", "web.malformed")
    return order.option(option)
