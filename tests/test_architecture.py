"""Imports run one way, no shared module names a kind, and the quick commands leave the heavy libraries alone."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import pytest

from drawgear.core.wording import words_of
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.tables import COMMON_TABLES, fields_of
from drawgear.registry import KINDS
from tests.support.sheet_faults import faults

ROOT = Path(__file__).parent.parent
PACKAGE = ROOT / "drawgear"
LAYERS = [
    *("core", "registry", "reading", "geometry", "layout", "note", "export", "mechanisms", "project"),
    *("web", "cli", "__main__", "__init__"),
]
STAGES = ["schema", "geometry", "sheets", "chapters", "mechanism"]  # inside a mechanism


def modules():
    """The parts of each module's name after `drawgear`, and its syntax tree."""
    for path in sorted(PACKAGE.rglob("*.py")):
        yield path.relative_to(PACKAGE).with_suffix("").parts, ast.parse(path.read_text(encoding="utf-8"))


def imports(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, "a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def own_imports():
    for module, tree in modules():
        for name in imports(tree):
            if name.startswith("drawgear.") and name != "drawgear.__version__":
                yield module, tuple(name.split(".")[1:])


def stage_of(module):
    return next((STAGES.index(part) for part in module[2:] if part in STAGES), None)


def texts(tree):
    """The string literals, but for docstrings."""
    docstrings = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and id(node) not in docstrings:
            yield node.value


def kinds_and_keys_named(tree):
    common = ("", *COMMON_TABLES)
    own_keys = {key for kind in KINDS for key in fields_of(kind) if key.rpartition(".")[0] not in common}
    names = own_keys | set(KINDS)
    return sorted({word for text in texts(tree) for word in re.findall(r"[\w.-]+", text) if word in names})


def test_no_layer_imports_a_later_one():
    backwards = [(one, other) for one, other in own_imports() if LAYERS.index(other[0]) > LAYERS.index(one[0])]
    assert backwards == []


def test_a_mechanism_is_known_only_through_the_interface():
    folders = set(KINDS.values())
    reaching = [
        (one, other)
        for one, other in own_imports()
        if other[0] == "mechanisms" and other[1] in folders and one[:2] != other[:2]
    ]
    assert reaching == []


def test_inside_a_mechanism_data_flows_one_way():
    inside = [(one, other) for one, other in own_imports() if one[0] == "mechanisms" and one[:2] == other[:2]]
    staged = [(one, other) for one, other in inside if None not in (stage_of(one), stage_of(other[:-1]))]
    assert len(staged) > 100
    assert [(one, other) for one, other in staged if stage_of(other[:-1]) > stage_of(one)] == []


def test_geometry_knows_no_words_files_or_drawing():
    used = {name for module, tree in modules() if "geometry" in module[:-1] for name in imports(tree)}
    assert "numpy" in used
    foreign = ("drawgear.core.wording.Words", "drawgear.core.markup", "drawgear.layout", "drawgear.note")
    foreign += ("drawgear.export", "pathlib", "ezdxf", "reportlab")
    assert [name for name in used if name.startswith(foreign)] == []


def test_no_shared_module_names_a_kind_or_one_of_its_keys():
    shared = [(module, tree) for module, tree in modules() if module[0] not in ("mechanisms", "registry")]
    named = {".".join(module): names for module, tree in shared if (names := kinds_and_keys_named(tree))}
    assert named == {}


def test_a_named_kind_or_key_would_be_found():
    source = '"""A cam."""\nif kind == "cam" or f"{key}" in ("gear.z1", "title.name"): pass'
    assert kinds_and_keys_named(ast.parse(source)) == ["cam", "gear.z1"]


def test_every_folder_of_a_mechanism_is_registered():
    folders = {path.parent.name for path in PACKAGE.glob("mechanisms/*/mechanism.py")}
    assert folders == set(KINDS.values())


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [(["--help"], {"numpy"}), (["calc", "samples/code-146.toml"], {"scipy", "ezdxf", "reportlab", "docx"})],
)
def test_quick_commands_import_little(arguments, unwanted):
    command = [sys.executable, "-X", "importtime", "-m", "drawgear", *arguments]
    log = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stderr.decode(errors="replace")
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "typer" in loaded
    assert not loaded & unwanted


def test_the_worked_sheet_of_the_docs_is_clean():
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    example = {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], example)
    sheet = example["disc_sheet"](Variant(), words_of("en"), radius=40)
    assert sheet.scale == 5  # 400 mm across; 800 would not fit on A1
    assert faults(sheet) == []
