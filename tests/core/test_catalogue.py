"""A catalogue that parses files as they are needed has the entries of one that parses them all."""

import pytest

from drawgear.core.catalogue import Catalogue, languages_in, read_catalogue
from drawgear.core.resources import TEMPLATES


def catalogue_of(folder, **files):
    (folder / "en").mkdir()
    for name, text in files.items():
        (folder / "en" / f"{name}.toml").write_bytes(text.encode())
    return Catalogue(folder, "en")


@pytest.mark.parametrize("folder", [TEMPLATES / "wording", TEMPLATES / "messages"], ids=lambda path: path.name)
def test_every_installed_key_is_found_and_belongs_to_one_file(folder):
    for language in languages_in(folder):
        whole = read_catalogue(folder, language)  # refuses a repeated key
        catalogue = Catalogue(folder, language)
        assert {key: catalogue[key] for key in reversed(whole)} == whole


def test_a_file_of_other_keys_is_not_parsed(tmp_path):
    catalogue = catalogue_of(tmp_path, broken="[cam\nname = ", good='[gear]\r\nname = "Gear"\r\n')
    assert catalogue["gear.name"] == "Gear"
    assert "gear.size" not in catalogue


def test_a_key_is_found_however_its_table_is_written(tmp_path):
    catalogue = catalogue_of(tmp_path, a='[gear]\nnote = "no name"', b='gear.name = "Gear"', c='[ "gear" ]\nz = "7"')
    assert [catalogue["gear.name"], catalogue["gear.z"]] == ["Gear", "7"]


def test_going_through_the_keys_finds_a_repeated_one(tmp_path):
    catalogue = catalogue_of(tmp_path, a='[gear]\nname = "One"', b='[gear]\nname = "Two"')
    with pytest.raises(ValueError, match=r"repeats the key gear\.name"):
        dict(catalogue)
