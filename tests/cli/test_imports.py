"""What a plain command leaves unloaded, since imports are much of its time."""

import os
import subprocess
import sys
from pathlib import Path

from drawgear.registry import DEFAULT_KIND, KINDS

ROOT = Path(__file__).parents[2]
LISTING = """
import sys
from drawgear.cli import app
app(sys.argv[1:], standalone_mode=False)
print(*sys.modules)
"""


def test_one_gear_file_needs_no_other_kind_and_no_heavy_library():
    command = [sys.executable, "-c", LISTING, "calc", ROOT / "samples" / "code-146.toml", "--json"]
    result = subprocess.run(command, env=os.environ | {"PYTHONPATH": str(ROOT)}, capture_output=True, check=True)
    loaded = set(result.stdout.decode().splitlines()[-1].split())
    kinds = {kind for kind, folder in KINDS.items() if f"drawgear.mechanisms.{folder}" in loaded}
    assert kinds == {DEFAULT_KIND}
    assert loaded & {"scipy", "pydantic", "ezdxf", "reportlab", "drawgear.reading.lists.group"} == set()
