"""The files of templates/vocabulary/ name only what exists, and each phrase has its effect."""

import tomllib

import pytest

from drawgear.reading.lists.headings import read_heading
from drawgear.reading.schema.tables import fields_of
from drawgear.reading.values.vocabulary import FOLDER, choice_meant
from drawgear.registry import KINDS


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.toml")), ids=lambda path: path.stem)
def test_every_phrase_leads_to_its_key_or_word(path):
    data = tomllib.loads(path.read_text(encoding="utf-8"))
    kind = path.stem if path.stem in KINDS else None
    fields = [field for one in ([kind] if kind else KINDS) for field in fields_of(one).values()]
    assert data.keys() <= {"keys", "choices", "decisive", "symbols", "pairs", "members"}
    assert set(data.get("decisive", ())) <= {field.name for field in fields}
    for key, phrases in data.get("keys", {}).items():
        for phrase in phrases:
            heading = read_heading(phrase, kind)
            assert heading and heading.key == key, phrase
    for word, phrases in data.get("choices", {}).items():
        takers = [field.rules.choices for field in fields if word in field.rules.choices]
        assert takers, word
        for phrase in phrases:
            assert choice_meant(phrase, takers[0]) == word, phrase
