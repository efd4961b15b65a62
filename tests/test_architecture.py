"""Imports run one way, and the quick commands leave the heavy libraries alone."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
STAGES = [
    *("core", "registry", "reading", "geometry", "layout", "note", "export", "mechanisms", "project"),
    *("cli", "__main__", "__init__"),
]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}".split(".") for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)


def modules():
    for path in sorted((ROOT / "drawgear").rglob("*.py")):
        yield path, path.relative_to(ROOT).with_suffix("").parts[1]


def test_no_stage_imports_a_later_one():
    backwards = [
        f"{path.relative_to(ROOT)} imports {'.'.join(name)}"
        for path, stage in modules()
        for name in imports(path)
        if name[0] == "drawgear" and name[1] != "__version__" and STAGES.index(name[1]) > STAGES.index(stage)
    ]
    assert backwards == []


def test_geometry_knows_no_words_files_or_drawing():
    used = {
        ".".join(name[: 2 if name[0] == "drawgear" else 1])
        for path, stage in modules()
        if stage == "geometry"
        for name in imports(path)
    }
    assert "numpy" in used
    assert not used & {
        "drawgear.core.wording",
        "drawgear.core.markup",
        "drawgear.core.resources",
        "pathlib",
        "ezdxf",
        "reportlab",
    }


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
