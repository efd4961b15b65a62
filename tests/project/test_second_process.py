"""A build that hands its sheets' files to a second process."""

import os
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

from drawgear.project import workers
from drawgear.project.workers import second_process

ROOT = Path(__file__).parents[2]
# As on Windows and macOS. The first process must have left ezdxf, and scipy, alone.
SPAWNING = """
import multiprocessing, sys
from drawgear.cli import app
if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    app(["build", sys.argv[1], "-o", "two", "--jobs", "2"], standalone_mode=False)
    print(sorted({"ezdxf", "scipy", "numpy"} & sys.modules.keys()))
"""


def test_a_spawned_process_writes_the_same_bytes(write, run):
    sample = ROOT / "samples" / "code-146.toml"
    command = [sys.executable, write(SPAWNING, "spawning.py"), sample]
    result = subprocess.run(command, env=os.environ | {"PYTHONPATH": str(ROOT)}, capture_output=True, check=True)
    assert result.stdout.splitlines()[-1] == b"['numpy']"
    assert run("build", sample, "-o", "one", "--jobs", "1").exit_code == 0
    one, two = ({path.name: path.read_bytes() for path in Path(out, "code-146").iterdir()} for out in ("one", "two"))
    assert "mesh.dxf" in one
    assert one == two


def test_a_file_is_made_in_the_other_process():
    with second_process(os.getpid) as hand_over:
        assert hand_over(os.getpid)() != os.getpid()


def test_files_are_made_here_if_the_other_process_dies():
    with second_process(partial(os._exit, 1)) as hand_over:
        assert [hand_over(os.getpid)() for _ in range(2)] == [os.getpid()] * 2


def test_files_are_made_here_if_no_process_can_start(monkeypatch):
    def refuse(*_):
        raise OSError("no semaphores")

    monkeypatch.setattr(workers, "_new_pool", refuse)
    with second_process(os.getpid) as hand_over:
        assert hand_over(os.getpid)() == os.getpid()


def test_a_writer_s_error_is_raised_here():
    with second_process(os.getpid) as hand_over, pytest.raises(ZeroDivisionError):
        hand_over(partial(divmod, 1, 0))()
