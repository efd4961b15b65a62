"""A first-time user's commands each end in a build, or in the advice that helps."""

import io
import os
import signal
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from drawgear.project import building

GEAR = "[gear]\nm = 4\nz1 = 20\nu = 2\nx1 = 0\nx2 = 0\n"

pytestmark = pytest.mark.usefixtures("undrawn")


def test_a_bare_build_takes_the_usual_file_and_tells_its_data(write, run):
    assert "drawgear init" in run("build").stderr
    write(GEAR + "[rack]\nalpha = 25")
    result = run("build")
    assert Path("out/variant/results.json").is_file()
    for words in ("m = 4, z1 = 20, z2 = 40", "aw = 120", "rack.alpha = 25"):
        assert words in result.stdout


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["variant.toml"], "drawgear build variant.toml"),
        (["Мій", "варіант", "1.toml"], 'drawgear build "Мій варіант 1.toml"'),
        (["build", "Мій", "варіант", "1.toml"], 'quotes: "Мій варіант 1.toml"'),
        (["calc", "Мій", "варіант", "1.toml"], 'quotes: "Мій варіант 1.toml"'),
    ],
)
def test_a_missing_command_or_missing_quotes(write, run, arguments, words):
    write(GEAR, "Мій варіант 1.toml")
    result = run(*arguments)
    assert (result.exit_code, result.stderr.count("error")) == (2, 1)
    assert words in result.stderr


def word_file():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("word/document.xml", "")
    return data.getvalue()


HANDOUTS = {
    "a.pdf": b"%PDF-1.7" + bytes(1_000_000),
    "a.docx": word_file(),
    "a.doc": b"\xd0\xcf\x11\xe0" + bytes(1_000_000),
    "a.jpg": b"\xff\xd8\xff\xe0" + bytes(3_000_000),
    "a.png": b"\x89PNG\r\n",
    "a.heic": b"\0\0\0\x18ftypheic",
}


@pytest.mark.parametrize("name", HANDOUTS)
def test_a_document_or_a_photo_of_the_assignment(write, run, name):
    assert "Run `drawgear init`, type the data" in run("build", write(HANDOUTS[name], name)).stderr


def test_a_removed_word_note_is_told(write, run, monkeypatch):
    def render(calculation, docx, *_, **__):
        return dict.fromkeys(["note.pdf", "note.docx"][: 1 + docx], b"note"), {}, ()

    monkeypatch.setattr(building, "_render", render)
    path = write(GEAR)
    assert run("build", path, "--docx").stderr == ""
    told = run("build", path).stderr
    assert "note.docx of the earlier build is removed" in told and "--docx" in told


def test_the_paper_of_the_tiles_reaches_the_build(write, run, monkeypatch):
    def render(calculation, docx, on_step, tiles, in_two):
        return {"mesh.tiles.pdf": tiles.encode()}, {}, ()

    monkeypatch.setattr(building, "_render", render)
    path = write(GEAR)
    for typed in ("A3", "а4"):
        assert run("build", path, "--tiles", typed).stderr == ""
    assert Path("out/variant/mesh.tiles.pdf").read_bytes() == b"A4"
    assert "A4 or A3" in run("build", path, "--tiles", "A5").stderr


def test_a_move_that_is_denied_for_a_moment_is_tried_again(write, run, monkeypatch):
    denials = [PermissionError(13, "Access is denied")] * 3
    real = Path.replace

    def replace(source, target):
        if denials:
            raise denials.pop()
        return real(source, target)

    monkeypatch.setattr(Path, "replace", replace)
    assert run("build", write(GEAR)).exit_code == 0
    assert not denials and Path("out/variant/results.json").is_file()


# Each worker imports this file as it starts, and that is when Ctrl-C comes.
SPAWNING = """
import multiprocessing, os, signal, time
from drawgear.project.workers import run_all
if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    try:
        list(run_all(time.sleep, [(5,), (5,)], 2))
    except KeyboardInterrupt:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        print("stopped")
else:
    os.killpg(0, signal.SIGINT)
"""


@pytest.mark.skipif(not hasattr(signal, "pthread_sigmask"), reason="needs process groups")
def test_ctrl_c_while_workers_start_prints_no_traceback(write):
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2])}
    command = [sys.executable, write(SPAWNING, "spawning.py")]
    result = subprocess.run(command, env=environment, capture_output=True, start_new_session=True, timeout=20)
    assert (result.stdout.strip(), result.stderr) == (b"stopped", b"")
