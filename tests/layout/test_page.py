"""A finished page, and its number in a set."""

import subprocess
import sys
from pathlib import Path

import pytest

from drawgear.core.wording import words_of
from drawgear.layout.shapes.drawing import Text
from drawgear.layout.sheet.page import Page
from drawgear.layout.sheet.table import ParameterTable, Row
from tests.layout.test_sheet_options import OWN_FRAME, PAIR, write_frame
from tests.support.variants import variant_of


def finished(text, folder):
    variant = variant_of(text, folder)
    page = Page(variant, words_of("uk"), "Назва")
    page.add_notes(["Примітка"])
    page.add_table(ParameterTable(Row("Параметр", "", ("Значення",)), (Row("Модуль", "m", ("5",)),)))
    return page.finish(1)


def written(sheet):
    return {shape.markup for shape in sheet.drawing.shapes() if isinstance(shape, Text)}


@pytest.mark.parametrize(
    ("text", "alone", "numbered"),
    [(PAIR, {"Аркуш", "Аркушів 1"}, {"Аркуш 3", "Аркушів 7"}), (OWN_FRAME, {"1/1"}, {"3/7"})],
    ids=["ESKD", "own"],
)
def test_numbering_changes_only_the_numbers(tmp_path, text, alone, numbered):
    write_frame(tmp_path, "{sheet}/{sheets}")
    sheet = finished(text, tmp_path)
    third = sheet.numbered(2, 2).numbered(3, 7)
    assert written(sheet) - written(third) == alone
    assert written(third) - written(sheet) == numbered
    assert len(third.drawing.items) == len(sheet.drawing.items)
    assert [group.name for group in third.drawing.by_group()] == ["notes", "table", "frame"]


def test_reading_a_frame_changes_no_setting_of_ezdxf(tmp_path):
    write_frame(tmp_path)
    script = """
import pathlib, sys, ezdxf
def settings():
    return {name: dict(section) for name, section in ezdxf.options._config.items()}
before = settings()
from drawgear.layout.sheet.custom_frame import read_frame
read_frame(pathlib.Path(sys.argv[1]), "A1")
assert settings() == before
"""
    subprocess.run([sys.executable, "-c", script, tmp_path / "own.dxf"], check=True, cwd=Path(__file__).parents[2])
