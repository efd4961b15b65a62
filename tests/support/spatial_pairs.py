"""Spatial pairs from a few keys or from a variant's text."""

from pathlib import Path

from drawgear.core.errors import DrawgearError
from drawgear.reading.reader import read_data
from drawgear.registry import mechanism_class


def mechanism(text):
    reading = read_data(text.encode(), Path("variant.toml"))
    if reading.problems:
        raise DrawgearError(*reading.problems)
    variant = reading.variant
    return mechanism_class(variant.kind)(variant)


def variant_text(kind, tables="", **gear):
    return f'kind = "{kind}"\n[gear]\n' + "".join(f"{key} = {value}\n" for key, value in gear.items()) + tables


def bevel(tables="", **gear):
    return mechanism(variant_text("bevel", tables, **gear))


def worm(tables="", **gear):
    return mechanism(variant_text("worm", tables, **gear))


def crossed(tables="", **gear):
    return mechanism(variant_text("crossed", tables, **gear))


def hypoid(**gear):
    return mechanism(variant_text("hypoid", **gear))


def failed(built):
    return {check.name for check in built.checks if not check.passed}
