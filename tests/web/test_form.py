"""Fields into a variant file, and a variant file into fields."""

import re
import tomllib

import pytest

from drawgear.core.messages import entries, message_languages
from drawgear.mechanisms.live import live_of
from drawgear.project.starters import starter
from drawgear.reading.schema.tables import fields_of, kinds_by_lead, tables_of
from drawgear.registry import KINDS, PROJECT
from drawgear.web.form.description import describe
from drawgear.web.form.editing import edited
from drawgear.web.form.source import Source
from drawgear.web.routes.page import STATIC
from tests.support.variants import calculation_of


def form_fields(text, language="en"):
    tables = [table for section in describe(Source(text), language) for table in section["tables"]]
    return {field["name"]: field for table in tables for field in table["fields"]}


@pytest.mark.parametrize(
    ("before", "changes", "after"),
    [
        ("[gear]\nm = 16   # why\n", {"gear.m": "2,5"}, "[gear]\nm = 2.5  # why\n"),
        ("[gear]\nM = 2,5 # why\n", {"gear.m": "3"}, "[gear]\nM = 3   # why\n"),
        ("[gear]\nm = 16   # why\n", {"gear.m": " "}, "[gear]\n# m = 16 # why\n"),
        ("[gear]\n# b = 9  # why\n", {"gear.b": "10"}, "[gear]\nb = 10   # why\n"),
        ("[gear]\nm =  # why\n", {"gear.m": "1"}, "[gear]\nm = 1 # why\n"),
        ("[gear]\nm = 1\n\n[title]\n", {"gear.b": "2 mm"}, '[gear]\nm = 1\nb = "2 mm"\n\n[title]\n'),
        ("[gear]\nm = 1\n", {"language": "en"}, 'language = "en"\n[gear]\nm = 1\n'),
        ("[gear]\nm = 1\n", {"title.group": "12"}, '[gear]\nm = 1\n\n[title]\ngroup = "12"\n'),
        ("gear = {m = 1, z1 = 9}\n", {"gear.m": "2", "gear.b": "3"}, "gear.m = 2\ngear.z1 = 9\ngear.b = 3\n"),
        ("[gear]\nz2 = 30\n", {"gear.u": "2"}, "[gear]\n# z2 = 30\nu = 2\n"),
        ("[gear]\n# [load]\n# n1 = 9\n", {"load.n1": "5"}, "[gear]\n[load]\nn1 = 5\n"),
        ("[gear]\n[load]\nn1 = 5\n", {"load": ""}, "[gear]\n# [load]\n# n1 = 5\n"),
        (
            '[note]\nreferences = [\n"a",\n] # why\n',
            {"note.references": "b\nc"},
            '[note]\nreferences = ["b", "c"] # why\n',
        ),
        ('[title]\nname = "a # b" # why\n', {"title.name": "c"}, '[title]\nname = "c"     # why\n'),
        ("[gear]\n", {"no.such": "1"}, "[gear]\n"),
    ],
)
def test_an_edit_touches_only_its_own_line(before, changes, after):
    assert edited(before, changes) == after
    assert edited(after, changes) == after


@pytest.mark.parametrize("typed", ['a "b" \\ # c', "x\n[gear]\nm = 1", "'''", "1.10", "true"])
def test_a_typed_text_stays_one_text(typed):
    assert tomllib.loads(edited("", {"title.student": typed})) == {"title": {"student": typed}}


def test_a_new_code_replaces_the_sizes_of_the_old():
    changed = edited(starter("cylindrical", "en", "146"), {"gear.code": "103"})
    assert calculation_of(changed).results == calculation_of('[gear]\ncode = "103"').results


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_of_the_schema_has_a_field_unless_the_kind_calls_it_idle(kind):
    text = starter(kind, "uk")
    idle = live_of(kind).relevance(Source(text).typed).idle
    open_tables = {name for name, table in tables_of(kind).items() if table.is_open}
    fields = form_fields(text, "uk")
    assert set(fields) - idle == (set(fields_of(kind)) | open_tables) - idle - {"kind"}
    assert all(re.search("[а-я]", field["label"]) for field in fields.values())


@pytest.mark.parametrize("kind", [*KINDS, PROJECT])
def test_what_the_fields_show_is_what_the_file_says(kind):
    text = starter(kind, "en")
    shown = {name: field["value"] for name, field in form_fields(text).items() if field["value"]}
    assert calculation_of(edited(text, shown)).results == calculation_of(text).results


@pytest.mark.parametrize(("lead", "kind"), [(lead, kind) for lead, kinds in kinds_by_lead().items() for kind in kinds])
def test_any_kind_can_be_made_a_project_s_only_part(lead, kind):
    emptied = edited(starter(PROJECT, "en"), dict.fromkeys(kinds_by_lead(), ""))
    text = edited(emptied, {lead: kind})
    tomllib.loads(text)
    assert calculation_of(text).results["parts"] == {kind: calculation_of(starter(kind, "en")).results}


def scripts():
    return "\n".join(path.read_text(encoding="utf-8") for path in STATIC.rglob("*.js"))


@pytest.mark.parametrize("language", message_languages())
def test_the_scripts_ask_for_exactly_the_page_s_words(language):
    asked = set(re.findall(r'\bt\("([\w.]+)"', scripts()))
    offered = {key.removeprefix("page.") for key in entries(language) if key.startswith("page.")}
    assert asked == offered - {"language.own"}


def test_no_static_file_names_a_kind_or_a_key():
    names = {*KINDS, *(key for kind in KINDS for key in fields_of(kind) if "." in key)}
    text = "\n".join(path.read_text(encoding="utf-8") for path in STATIC.rglob("*.*"))
    assert set(re.findall(r"[\w.-]+", text)) & names == set()


def test_a_choice_puts_the_keys_it_has_no_use_for_out_of_force():
    rocker = edited(starter("cam", "en"), {"cam.follower": "rocker", "cam.arm": "120"})
    assert form_fields(rocker)["cam.arm"]["first"]
    assert form_fields(rocker)["cam.stroke"]["unit"] == "°"
    flat = edited(rocker, {"cam.follower": "flat"})
    assert "cam.arm" not in form_fields(flat)
    assert "# arm = 120" in flat
