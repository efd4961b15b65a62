"""The pages on input say what the code does."""

import re
from pathlib import Path

import pytest

from drawgear.reading import limits
from drawgear.reading.lists.headings import read_heading
from drawgear.reading.schema.common import MAX_TEETH
from drawgear.reading.schema.tables import fields_of, lead_table
from drawgear.registry import KINDS
from scripts.key_tables import PAGES
from tests.support.variants import calculation_of

DOCS = Path(__file__).parents[1] / "docs"
PAGE = (DOCS / "variant-file.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.file)
def test_the_tables_of_keys_are_the_schemas(page):
    text = page.path.read_text(encoding="utf-8")
    assert page.updated() == text, "run: python scripts/key_tables.py"
    assert all(f"| `{field.name}` | " in text for kind in KINDS for field in fields_of(kind).values())


def test_the_stated_limits_are_the_real_ones():
    from drawgear.layout.sheet.frame_file import MAX_FRAME_BYTES, MAX_FRAME_ENTITIES

    for stated in (
        f"| {limits.MAX_VARIANT_BYTES // 1024} KB, {limits.MAX_KEYS} keys |",
        f"| {limits.MAX_NESTING} levels |",
        f"| Teeth | {MAX_TEETH} |",
        f"| The least number | {limits.LEAST_NUMBER:.9f};",
        f"| {limits.MAX_TEXT} characters |",
        f"| {limits.MAX_REFERENCES}, of {limits.MAX_LONG_TEXT} characters",
        f"| {round(MAX_FRAME_BYTES / 1e6)} MB, {MAX_FRAME_ENTITIES} entities |",
        f"| {limits.MAX_TABLE_BYTES // 1024} KB (a workbook {limits.MAX_UNPACKED_BYTES // 1024} KB unpacked)",
        f" {limits.MAX_ROWS} rows, {limits.MAX_COLUMNS} columns |",
    ):
        assert stated in PAGE


def test_the_examples_load(load):
    pair, project = map(load, re.findall(r"```toml\n(.*?)```", PAGE, re.DOTALL))
    assert pair.gear.x1 == 0.643
    assert [part.kind for part in project.parts] == ["bevel", "cam"]


def test_the_example_of_errors_is_what_the_command_prints(run, write):
    write("[gear]\nm = 4\nz1 = 12,5\nz2 = 18\nbetta = 20")
    assert f"```\n{run('calc', 'variant.toml').stderr}```" in PAGE


@pytest.mark.parametrize(
    ("keys", "headings"),
    re.findall(r"(?m)^\| (`.*`) \| ([А-Я][^;|]*)", (DOCS / "groups.md").read_text(encoding="utf-8")),
)
def test_the_listed_headings_are_known(keys, headings):
    assert {read_heading(heading).key for heading in headings.split(",")} == set(re.findall(r"\w+", keys))


PAGES_WITH_EXAMPLES = [DOCS.parent / "README.md", *sorted(DOCS.glob("*.md"))]


def whole_variants():
    """The TOML examples that hold a mechanism; the others are parts of one, or files of another sort."""
    leads = "|".join(lead_table(kind) for kind in KINDS)
    for page in PAGES_WITH_EXAMPLES:
        examples = re.findall(r"```toml\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
        for number, text in enumerate(examples):
            if re.search(rf"(?m)^\[({leads})\]", text) and "wording =" not in text:
                yield pytest.param(text, id=f"{page.name}-{number}")


@pytest.mark.parametrize("text", list(whole_variants()))
def test_every_example_of_a_variant_calculates_and_passes_its_checks(text):
    assert calculation_of(text).passed


@pytest.mark.parametrize("page", PAGES_WITH_EXAMPLES, ids=lambda page: page.name)
def test_links_and_named_samples_exist(page):
    text = page.read_text(encoding="utf-8")
    linked = [page.parent / target for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", text)]
    named = [DOCS.parent / name for name in re.findall(r"\b(?:samples|scripts|tests)/[\w/.-]+\.\w+", text)]
    assert [path.name for path in (*linked, *named) if not path.exists()] == []
