"""A variant, its calculation and its pages from the text of a variant file."""

from pathlib import Path

from drawgear.project.calculation import accept, calculate
from drawgear.project.rendering import Rendering
from drawgear.reading.reader import read_data


def variant_of(text, folder=Path()):
    return accept(read_data(text.encode(), folder / "variant.toml"))


def calculation_of(text, folder=Path()):
    return calculate(variant_of(text, folder))


def mechanism_of(text, folder=Path()):
    (mechanism,) = calculation_of(text, folder).parts
    return mechanism


def rendering_of(text, folder=Path()):
    return Rendering(calculation_of(text, folder))


def rendered(variant):
    return Rendering(calculate(variant))
