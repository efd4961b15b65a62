"""What a user's files and scripts rely on keeps working. tests/released/ records it as released."""

import json
import tomllib
from functools import reduce
from pathlib import Path

import pytest

import drawgear
from drawgear.reading.schema.tables import fields_of
from drawgear.registry import KINDS
from tests.support.released import attributes, field_names, flags, leaves, routes

RELEASED = Path(__file__).parent / "released"
RECORDS = {path.parent: json.loads(path.read_text(encoding="utf-8")) for path in sorted(RELEASED.rglob("names.json"))}
each_record = pytest.mark.parametrize("names", RECORDS.values(), ids=[folder.name for folder in RECORDS])


def each_variant(pattern):
    return pytest.mark.parametrize("file", sorted(RELEASED.glob(pattern)), ids=lambda file: file.stem)


@each_variant("*.toml")
def test_a_released_variant_opens_whole(file):
    variant = drawgear.load(file)
    for key, typed in leaves(tomllib.loads(file.read_text(encoding="utf-8"))):
        assert reduce(getattr, key.split("."), variant) == (tuple(typed) if isinstance(typed, list) else typed), key


@each_variant("**/*.toml")
def test_a_released_variant_keeps_its_outputs_fields_and_figures(file, tmp_path):
    released, built = RECORDS[file.parent]["variants"][file.stem], drawgear.build(file, tmp_path)
    results = json.loads((built.folder / "results.json").read_text(encoding="utf-8"))
    assert set(released["outputs"].split()) <= {path.name for path in built.folder.iterdir()}
    assert set(released["fields"].split()) <= field_names(results)
    assert set(released["checks"].split()) <= {check["name"] for check in results["checks"]}
    for name, columns in released["columns"].items():
        assert (built.folder / name).read_text(encoding="utf-8").startswith(columns)
    summary = built.calculation.summary()
    for name, figure in released.get("figures", {}).items():
        expected = pytest.approx(figure, rel=1e-5, abs=1e-5) if isinstance(figure, float) else figure
        assert summary[name] == expected, name


@each_record
def test_the_released_keys_remain(names):
    for kind, keys in names["keys"].items():
        assert kind in KINDS
        assert set(keys.split()) <= set(fields_of(kind))


@each_record
def test_the_released_flags_and_routes_remain(names):
    for command, released in names["commands"].items():
        assert set(released.split()) <= flags()[command]
    assert set(names.get("routes", "").split()) <= routes()


def test_the_released_python_names_remain():
    for name, released in RECORDS[RELEASED]["python"].items():
        assert name in drawgear.__all__
        assert set(released.split()) <= attributes(name)
