"""A mistyped wording key or message id fails here, even if no sample reaches it."""

from pathlib import Path

import pytest

import drawgear
from drawgear.core.messages import entries
from drawgear.core.wording import words_of
from tests.support.catalogue_uses import MESSAGES, WORDING, Scanner, faults
from tests.support.source_values import sources_in

SOURCES = sources_in(Path(drawgear.__file__).parent)


def test_every_key_in_the_source_exists_and_gets_its_placeholders():
    uses = Scanner(SOURCES).all_uses()
    found = faults(uses, {WORDING: words_of("en").entries, MESSAGES: entries("en")})
    assert not found, "\n".join(found)
    seen = {use.shown for _, use in uses}
    assert {"note.contents", "note.student", "list.and", "wording.unknown.remedy"} <= seen


CATALOGUES = {
    WORDING: {"t.good": "", "t.other": "", "t.sized": "{size}", "t.good.title": ""},
    MESSAGES: {"m.good": "", "m.sized": "{size:.1f}", "p.good.cause": "", "p.good.remedy": "", "p.half.cause": ""},
}
IMPORTS = """
from drawgear.core import errors
from drawgear.core.errors import problem, refusal
from drawgear.core.messages import message
from drawgear.core.wording import Term
from helpers import refuse as stop
"""
HELPERS = """
from drawgear.core.errors import refusal
def refuse(id, **arguments):
    raise refusal("key", id, **arguments)
class Entry:
    def fault(self, id):
        refuse(id)
"""


def faults_of(snippet):
    core = {name: SOURCES[name] for name in ("drawgear.core.errors", "drawgear.core.messages", "drawgear.core.wording")}
    uses = Scanner(core | {"helpers": HELPERS, "snippet": IMPORTS + snippet}).all_uses()
    return faults([(call, use) for call, use in uses if call.module_name == "snippet"], CATALOGUES)


@pytest.mark.parametrize(
    "snippet",
    [
        'words("t.good")',
        'doc.words("t.good")',
        'class A:\n def f(self): self.words("t.good")',
        'doc.wording("t")("good")',
        'def f(doc):\n say = doc.wording("t")\n say("good")',
        'def f(doc):\n say, (a, b) = doc.wording("t"), pair\n say("good")',
        'def f(say): say("good")',
        'class A:\n def __init__(self): self.say = doc.wording("t")\n def f(self): self.say("good")',
        'def f(words):\n def text(name): return words(f"t.{name}")\n text("good")',
        'text = lambda name: words("t." + name)\ntext(name="good")',
        'def row(words, name): words(f"t.{name}")\nown = partial(row, words)\nown("good")',
        'def row(name="good"): words(f"t.{name}")\nrow()',
        'def row(name, key=""): words(f"t.{key or name}")\nrow("good")\nrow("none", "other")',
        'words("t.other" if x else "t.good")',
        "words(f\"t.{'other' if x else 'good'}\")",
        'def f(x):\n if x: key = "t.good"\n else: key = "t.other"\n words(key)',
        'words(f"t.good.{part}")',
        'words(f"{kind}.good.title")',
        '[words(f"t.{name}") for name in ("other", "good")]',
        'NAMES = "other", "good"\ndef f():\n for name in NAMES: words(f"t.{name}")',
        'for name, value in (("other", 1), ("good", 2)): words(f"t.{name}")',
        'for name, value in {"good": 1}.items(): words(f"t.{name}")',
        'KEYS = {1: "t.other", 2: "t.good"}\nwords(KEYS[number])',
        'Term("t.good")',
        'message("m.good")',
        'problem("key", "p.good")',
        'refusal("key", "p.good")',
        'errors.refusal("key", "p.good")',
        'stop("p.good")',
        'def again(name): stop(f"p.{name}")\nagain("good")',
        'entry.fault("p.good")',
    ],
)
def test_a_typo_is_caught(snippet):
    assert faults_of(snippet) == []
    found = faults_of(snippet.replace("good", "godo"))
    assert found
    assert all("has no" in fault and "godo" in fault for fault in found)


@pytest.mark.parametrize(
    "snippet",
    [
        'words("t.sized", size=1)',
        'message("m.sized", size=1)',
        'say = doc.wording("t")\nsay("sized", size=1)',
        'def text(name, **values): words(f"t.{name}", **values)\ntext("sized", size=1)',
        'def text(name): words(f"t.{name}", size=1)\ntext("sized")',
    ],
)
def test_a_placeholder_without_a_value_is_caught(snippet):
    assert faults_of(snippet) == []
    (fault,) = faults_of(snippet.replace("size=", "sise="))
    assert fault.endswith("sized needs size")


def test_a_problem_needs_its_remedy():
    assert faults_of('problem("key", "p.half")') == ["snippet:7: messages has no p.half.remedy"]


@pytest.mark.parametrize(
    "snippet",
    [
        'words("t.sized", **values)',
        'for name in ("good", "none"):\n if name != "none": words(f"t.{name}")',
        'for name in ("a", "b"): print(name)\nfor name in names: words(f"t.{name}")',
        'def row(name=""): return name and words(f"t.{name}")\nrow()',
        'def say(text): print(text)\nsay("Built")',
    ],
)
def test_sound_code_passes(snippet):
    assert faults_of(snippet) == []
