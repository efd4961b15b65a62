"""A program that imports drawgear keeps its own settings of ezdxf and reportlab."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
PROGRAM = """
import sys

import ezdxf
from reportlab import rl_config


def settings():
    found = {name: repr(value) for name, value in vars(rl_config).items() if not name.startswith("_")}
    for section, options in ezdxf.options._config.items():
        found |= {f"{section}.{name}": value for name, value in options.items()}
    assert {"useA85", "core.write_fixed_meta_data_for_testing"} <= found.keys()
    return set(found.items())


before = settings()
import drawgear
import drawgear.export.dxf.document
import drawgear.export.word.note

assert settings() == before, settings() - before
drawgear.build(sys.argv[1], sys.argv[2], docx=True)
assert settings() == before, settings() - before
"""


def files_built(folder, hash_seed):
    command = [sys.executable, "-c", PROGRAM, ROOT / "samples" / "cam-flat.toml", folder]
    environment = os.environ | {"PYTHONHASHSEED": hash_seed}
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return {path.name: path.read_bytes() for path in (folder / "cam-flat").iterdir()}


def test_building_changes_no_setting_and_still_gives_the_same_bytes(tmp_path):
    first = files_built(tmp_path / "first", "1")
    second = files_built(tmp_path / "second", "2")
    assert {"cam.dxf", "cam.pdf", "note.pdf", "note.docx"} <= first.keys()
    assert [name for name in first if first[name] != second[name]] == []
    assert b"ASCII85" not in first["note.pdf"]
