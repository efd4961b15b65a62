"""No edit is lost, and a build that is cut short leaves the earlier one whole."""

import errno
import itertools
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from drawgear import DrawgearError
from drawgear.project.folder import write_folder
from drawgear.project.naming import folder_names, safe_name
from drawgear.project.record import RECORD, digest_of

OUT = Path("out/variant")
FIRST = {"mesh.dxf": b"mesh 1", "note.docx": b"word 1", "note.pdf": b"note 1"}
SECOND = {"mesh.dxf": b"mesh 2", "note.pdf": b"note 2", "wheel.dxf": b"wheel 2"}


def content(folder=OUT):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir() if path.name != RECORD}


def test_a_rebuild_equals_a_fresh_build_and_drops_what_no_longer_applies():
    write_folder(OUT, FIRST)
    assert write_folder(OUT, SECOND) == {}
    write_folder(Path("fresh"), SECOND)
    assert content() == SECOND
    assert (OUT / RECORD).read_bytes() == Path("fresh", RECORD).read_bytes()


def test_every_edit_is_kept_under_its_own_name():
    write_folder(OUT, FIRST)
    for edit, name in ((b"mine", "mesh.edited.dxf"), (b"mine again", "mesh.edited-2.dxf")):
        (OUT / "mesh.dxf").write_bytes(edit)
        assert write_folder(OUT, FIRST) == {OUT / "mesh.dxf": OUT / name}
    assert content() == FIRST | {"mesh.edited.dxf": b"mine", "mesh.edited-2.dxf": b"mine again"}


@pytest.mark.parametrize("record", [None, b"{", b"[]", b'{"sha256": {"mesh.dxf": 1}}'])
def test_a_file_that_we_never_wrote_is_kept(record):
    OUT.mkdir(parents=True)
    (OUT / "mesh.dxf").write_bytes(b"mine")
    (OUT / "photo.jpg").write_bytes(b"photo")
    if record:
        (OUT / RECORD).write_bytes(record)
    write_folder(OUT, FIRST)
    assert content() == FIRST | {"mesh.edited.dxf": b"mine", "photo.jpg": b"photo"}


@pytest.mark.parametrize("force", [False, True])
def test_an_edited_output_that_no_longer_applies_stays(force):
    write_folder(OUT, FIRST)
    (OUT / "note.docx").write_bytes(b"mine")
    write_folder(OUT, SECOND, force=force)
    assert content() == SECOND | {"note.docx": b"mine"}
    assert write_folder(OUT, FIRST) == {OUT / "note.docx": OUT / "note.edited.docx"}


def test_force_overwrites():
    write_folder(OUT, FIRST)
    (OUT / "mesh.dxf").write_bytes(b"mine")
    assert write_folder(OUT, FIRST, force=True) == {}
    assert content() == FIRST


def test_a_record_cannot_reach_outside_its_folder():
    OUT.mkdir(parents=True)
    Path("out/other.txt").write_bytes(b"other")
    (OUT / RECORD).write_text(json.dumps({"sha256": {"../other.txt": [digest_of(b"other")]}}), encoding="utf-8")
    write_folder(OUT, FIRST)
    assert Path("out/other.txt").exists()


def failing_at(monkeypatch, owner, name, number, error):
    real, calls = getattr(owner, name), itertools.count()

    denied = []  # a file that is held stays so

    def call(*arguments):
        if arguments in denied or next(calls) == number:
            if isinstance(error, PermissionError):
                denied.append(arguments)
            raise error
        return real(*arguments)

    monkeypatch.setattr(owner, name, call)


@pytest.mark.parametrize(
    ("owner", "name", "number", "error", "words"),
    [
        *((os, "fsync", number, OSError(errno.ENOSPC, "full"), "disk is full") for number in range(3)),
        *((Path, "replace", number, KeyboardInterrupt(), None) for number in range(7)),
        (Path, "replace", 3, PermissionError(errno.EACCES, "denied"), "note.pdf: the file is open in another program"),
        (Path, "replace", 5, PermissionError(errno.EACCES, "denied"), "note.docx: the file is open"),
    ],
)
def test_a_build_cut_short_changes_nothing(monkeypatch, owner, name, number, error, words):
    write_folder(OUT, FIRST)
    (OUT / "mesh.dxf").write_bytes(b"mine")
    before = content(), (OUT / RECORD).read_bytes()
    failing_at(monkeypatch, owner, name, number, error)
    with pytest.raises(DrawgearError if words else KeyboardInterrupt, match=words):
        write_folder(OUT, SECOND)
    assert (content(), (OUT / RECORD).read_bytes()) == before


def test_a_first_build_that_fails_leaves_no_folder(monkeypatch):
    failing_at(monkeypatch, os, "fsync", 1, OSError(errno.ENOSPC, "full"))
    with pytest.raises(DrawgearError):
        write_folder(OUT, FIRST)
    assert not Path("out").exists()


def test_after_a_crash_every_file_is_whole_and_none_passes_for_an_edit():
    write_folder(OUT, FIRST)
    crash = (
        "import os, pathlib; from drawgear.project.folder import write_folder; real = pathlib.Path.replace\n"
        "pathlib.Path.replace = lambda old, new: os._exit(9) if new.name == 'note.pdf' else real(old, new)\n"
        f"write_folder(pathlib.Path('out/variant'), {SECOND})"
    )
    root = Path(__file__).parents[2]
    assert subprocess.run([sys.executable, "-c", crash], env=os.environ | {"PYTHONPATH": str(root)}).returncode == 9
    assert {name: data for name, data in content().items() if data} == FIRST | {"mesh.dxf": b"mesh 2"}
    assert write_folder(OUT, FIRST) == {}
    assert content() == FIRST or os.name != "posix"


def test_a_folder_that_cannot_be_written(monkeypatch):
    Path("out").write_bytes(b"")
    with pytest.raises(DrawgearError, match=r"another folder|a folder you may write to"):
        write_folder(OUT, FIRST)
    monkeypatch.setattr(os, "mkdir", lambda *_: (_ for _ in ()).throw(PermissionError(errno.EACCES, "denied")))
    with pytest.raises(DrawgearError, match=r"cannot be written \(denied\)"):
        write_folder(Path("other"), FIRST)


@pytest.mark.parametrize(
    ("name", "safe"),
    [
        ("../../up", "up"),
        ("C:\\Users\\a", "C Users a"),
        ('a<b>"c|d?*', "a b c d"),
        ("..", "variant"),
        ("con", "_con"),
        ("LPT1.txt", "_LPT1.txt"),
        ("Прізвище\tІ.\nБ. ", "Прізвище І. Б"),
        ("я" * 500, "я" * 80),
    ],
)
def test_folder_names_are_safe_on_windows(name, safe):
    assert safe_name(name) == safe


def test_folder_names_never_collide():
    names = ["Й", "й", "И\u0306", "й.", "й-2", "й?", "summary.csv"]
    assert folder_names(names, ["summary.csv"]) == ["Й", "й-3", "Й-4", "й-5", "й-2", "й-6", "summary.csv-2"]
