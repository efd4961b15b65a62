"""What a user's files and scripts rely on keeps working. tests/released/ records it as released."""

import dataclasses
import json
import tomllib
from functools import reduce
from pathlib import Path

import pytest
import typer

import drawgear
from drawgear.cli import app
from drawgear.reading.schema.tables import fields_of
from drawgear.registry import KINDS

RELEASED = Path(__file__).parent / "released"
NAMES = json.loads((RELEASED / "names.json").read_text(encoding="utf-8"))
VARIANTS = sorted(RELEASED.glob("*.toml"))


def leaves(value, path=""):
    if isinstance(value, dict):
        return [leaf for name, item in value.items() for leaf in leaves(item, f"{path}.{name}".lstrip("."))]
    return [(path, value)]


def field_names(results):
    """Dotted paths; the fields of a list's items follow `[]`."""
    names = set()
    for path, value in leaves(results):
        items = [item for item in value if isinstance(item, dict)] if isinstance(value, list) else []
        names |= {f"{path}[].{name}" for item in items for name in field_names(item)} or {path}
    return names


@pytest.mark.parametrize("file", VARIANTS, ids=lambda file: file.stem)
def test_a_released_variant_opens_whole(file):
    variant = drawgear.load(file)
    for key, typed in leaves(tomllib.loads(file.read_text(encoding="utf-8"))):
        assert reduce(getattr, key.split("."), variant) == (tuple(typed) if isinstance(typed, list) else typed), key


@pytest.mark.parametrize("file", VARIANTS, ids=lambda file: file.stem)
def test_a_released_variant_keeps_its_outputs_and_fields(file, tmp_path):
    released, folder = NAMES["variants"][file.stem], drawgear.build(file, tmp_path).folder
    results = json.loads((folder / "results.json").read_text(encoding="utf-8"))
    assert set(released["outputs"].split()) <= {path.name for path in folder.iterdir()}
    assert set(released["fields"].split()) <= field_names(results)
    assert set(released["checks"].split()) <= {check["name"] for check in results["checks"]}
    for name, columns in released["columns"].items():
        assert (folder / name).read_text(encoding="utf-8").startswith(columns)


def test_the_released_keys_remain():
    for kind, keys in NAMES["keys"].items():
        assert kind in KINDS
        assert set(keys.split()) <= set(fields_of(kind))


def test_the_released_flags_remain():
    root = typer.main.get_command(app)
    for name, flags in NAMES["commands"].items():
        command = root.commands[name] if name else root
        assert set(flags.split()) <= {flag for parameter in command.params for flag in parameter.opts}


def test_the_released_python_names_remain():
    for name, attributes in NAMES["python"].items():
        assert name in drawgear.__all__
        public = getattr(drawgear, name)
        fields = [field.name for field in dataclasses.fields(public)] if dataclasses.is_dataclass(public) else []
        assert set(attributes.split()) <= {*dir(public), *fields}
