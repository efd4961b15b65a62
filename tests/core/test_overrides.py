"""A department's wording and added languages, also those written for an earlier version."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from drawgear.core.errors import DrawgearError
from drawgear.core.overrides import read_overrides, released_keys
from drawgear.core.wording import OUR_LANGUAGES, words_of
from tests.support.notes import page_texts

ROOT = Path(__file__).parents[2]
# A later version, in which note.contents is gone and note.group has another placeholder.
LATER = {"note.title": "Note", "note.group": "Class {name}"}


def as_toml(entries):
    return "\n".join(f"{key} = {json.dumps(text)}" for key, text in entries.items())


def released_file():
    """Every released entry, with every placeholder that it had."""
    return {key: " ".join(f"{{{name}}}" for name in sorted(names)) or "x" for key, names in released_keys().items()}


def test_the_record_holds_the_released_keys_and_their_placeholders():
    assert len(released_keys()) >= 1223
    assert released_keys()["note.group"] == {"group"}
    assert released_keys()["note.contents"] == set()


@pytest.mark.parametrize("language", OUR_LANGUAGES)
def test_a_file_with_every_released_entry_is_accepted(write, language):
    assert words_of(language).remarks == ()
    words = words_of(language, write(as_toml(released_file()), "ours.toml"))
    assert words("note.contents") == "x"
    assert words.entries.keys() == words_of(language).entries.keys()


def test_a_retired_key_is_skipped_with_a_remark(write):
    entries, (remark,) = read_overrides(write('[note]\ntitle = "Ours"\ncontents = "Old"', "ours.toml"), LATER)
    assert entries == {"note.title": "Ours"}
    assert str(remark) == "ours.toml: 1 entry is no longer used, and was skipped: note.contents"
    assert "пропущено 1 запис," in remark.text("uk")


def test_an_entry_with_a_retired_placeholder_is_skipped_with_a_remark(write):
    entries, (remark,) = read_overrides(write('note.group = "Group {group}"', "ours.toml"), LATER)
    assert entries == {}
    assert str(remark).endswith("no longer offers {group}; it offers: name")


@pytest.mark.parametrize(
    ("text", "cause", "remedy"),
    [
        ('note.titel = "x"', "no such entry", "Did you mean note.title?"),
        ('zzz = "x"', "no such entry", "Remove it."),
        ('note.group = "{group} {grup}"', "unknown placeholder {grup}", "This entry offers: name."),
        ('note.title = "{x}"', "unknown placeholder {x}", "This entry offers: none."),
        ("note.title = 5", "an entry is a text of at most 4000 characters", "Put it in quotes, or shorten it."),
    ],
)
def test_what_no_version_accepted_is_an_error(write, text, cause, remedy):
    path = write(text, "ours.toml")
    with pytest.raises(DrawgearError) as caught:
        read_overrides(path, LATER)
    (problem,) = caught.value.problems
    assert (problem.cause, problem.remedy, problem.file) == (cause, remedy, str(path))


@pytest.mark.parametrize(
    ("content", "cause"),
    [(None, "такого файлу немає"), (b"\xff", "не є файлом TOML"), (b"#" * 1_000_001, "перевищує 1000000 байтів")],
    ids=["missing", "not UTF-8", "too large"],
)
def test_a_file_that_cannot_be_read_is_refused_in_the_user_s_language(write, content, cause):
    path = write(content, "ours.toml") if content else Path("ours.toml")
    with pytest.raises(DrawgearError) as caught:
        words_of("en", path)
    assert cause in str(caught.value.in_language("uk"))


def test_a_language_added_as_one_file_builds_with_english_for_what_it_lacks(tmp_path, write):
    """In a copy of the product, because the languages are listed when it is imported."""
    for folder in ("drawgear", "templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    german = {
        "note.contents": "Inhalt",
        "format.decimal_mark": ",",
        "note.title": "Bericht {gone}",
        "note.retired": "Alt",
    }
    write(as_toml(german), "templates/wording/de.toml")
    write('language = "de"\n[gear]\nm = 5\nz1 = 20\nz2 = 40\nx1 = 0.25\nx2 = 0\n')
    command = [sys.executable, "-m", "drawgear", "build", "variant.toml", "--out", "out"]
    environment = os.environ | {"DRAWGEAR_LANGUAGE": "en"}
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    pages = page_texts((tmp_path / "out" / "variant" / "note.pdf").read_bytes())
    assert words_of("en")("note.title").upper() in pages[0]
    assert pages[1].startswith("Inhalt")
    assert "0,25" in pages[3]
    assert 'the language "de" lacks' in done.stdout + done.stderr
