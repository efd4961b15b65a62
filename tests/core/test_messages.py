"""Every message in every language, and how arguments become words."""

import re

import pytest

from drawgear.core import messages
from drawgear.core.messages import PLACEHOLDER, Listed, entries, message, message_languages, plural, sentences
from drawgear.core.wording import OUR_LANGUAGES

PLURAL_FORMS = {"en": 2, "uk": 3, "ru": 3}
each_language = pytest.mark.parametrize("language", OUR_LANGUAGES)


def shown(text):
    """The arguments that an entry prints, with their formats. Languages differ in which words agree."""
    return {(found["name"], found["format"]) for found in PLACEHOLDER.finditer(text) if not found["forms"]}


def test_the_three_languages_are_there():
    assert {"uk", "en", "ru"} <= set(message_languages())


@each_language
def test_a_language_has_the_ids_of_english(language):
    assert entries(language).keys() ^ entries("en").keys() == set()


@each_language
def test_an_entry_has_the_arguments_of_the_english_one(language):
    wrong = []
    for id, english in entries("en").items():
        text = entries(language).get(id, english)
        names = {found["name"] for found in PLACEHOLDER.finditer(text)}
        offered = {found["name"] for found in PLACEHOLDER.finditer(english)}
        if shown(text) != shown(english) or names - offered:
            wrong.append(id)
    assert wrong == []


@each_language
def test_plurals_have_the_language_s_number_of_forms(language):
    wrong = [
        id
        for id, text in entries(language).items()
        for found in PLACEHOLDER.finditer(text)
        if found["forms"] and len(found["forms"].split("|")) != PLURAL_FORMS[language]
    ]
    assert wrong == []


@each_language
def test_no_placeholder_is_malformed(language):
    begun = re.compile(r"\{\w+[:|}]|\{\w+$")
    assert [id for id, text in entries(language).items() if begun.search(PLACEHOLDER.sub("", text))] == []


@pytest.mark.parametrize(("language", "foreign"), [("uk", "[ыэъё]"), ("ru", "[іїєґ]")])
def test_no_entry_has_the_other_language_s_letters(language, foreign):
    assert [id for id, text in entries(language).items() if re.search(foreign, text.lower())] == []


@pytest.mark.parametrize(
    ("form", "counts"),
    [
        ("зуб", [1, 21, 101, -1, 1.0]),
        ("зуби", [2, 3, 4, 22, 104, 1.5]),
        ("зубів", [0, 5, 10, 11, 12, 14, 20, 100, 111, 114]),
    ],
)
def test_three_plural_forms(form, counts):
    assert {plural(count, ["зуб", "зуби", "зубів"]) for count in counts} == {form}


def test_two_plural_forms():
    assert plural(1, ["tooth", "teeth"]) == "tooth"
    assert {plural(count, ["tooth", "teeth"]) for count in (0, 1.5, 2, 11, 21)} == {"teeth"}


@pytest.mark.parametrize(
    ("listed", "language", "text"),
    [
        (Listed(()), "en", ""),
        (Listed(("a",)), "en", "a"),
        (Listed(("a", "b", "c")), "en", "a, b and c"),
        (Listed(("a", "b"), "or"), "uk", "a або b"),
        (Listed((1, 2.5, 3.0)), "ru", "1, 2.5 и 3"),
        (Listed(("a", "b"), ","), "en", "a, b"),
        (Listed(("One.", "", "Two."), " "), "en", "One. Two."),
        (Listed((message("list.or"), "b"), ","), "ru", "или, b"),
    ],
)
def test_lists(listed, language, text):
    assert listed.text(language) == text


def test_arguments_are_formatted_agreed_with_and_never_read_as_placeholders(monkeypatch):
    catalogue = {"en": {"x": "{z} {z|tooth|teeth}, {m:.2f}, {name}"}, "de": {}}
    monkeypatch.setattr(messages, "catalogue", catalogue.get)
    said = message("x", z=17, m=2.5, name="{z}")
    assert said.text("en") == "17 teeth, 2.50, {z}"
    assert said.text("de") == said.text("en")


def test_sentences_concern_the_keys_of_them_all():
    joined = sentences(message("list.and", keys=["a"]), None, message("list.or", keys=["b", "a"]))
    assert joined.text("uk") == "і або"
    assert joined.keys == ("a", "b")
