"""The pair's errors and remarks in each language."""

import re

import pytest

from drawgear.core.errors import DrawgearError
from tests.support.pair_variants import design_of

GUIDE = {"m": 16, "z1": 12, "z2": 18}
# A word of three Latin letters or more that is no key of a variant.
ENGLISH = re.compile(r"\b(?!design\b|goal\b|table\b)[A-Za-z]{3,}\b")


@pytest.mark.parametrize("language", ["uk", "ru"])
@pytest.mark.parametrize(
    "keys",
    [
        GUIDE | {"aw": 200},
        GUIDE | {"aw": 300},
        GUIDE | {"x1": 0},
        GUIDE | {"x1": -1, "x2": -1},
        GUIDE | {"x1": -1.5, "x2": 1.5},
        GUIDE | {"aw": 250, "x1": 0.643, "x2": 0.35},
        {"m": 2, "z1": 7, "z2": 7},
        {"m": 16, "u": 3, "aw": 40},
    ],
)
def test_a_refusal_is_wholly_in_the_language_asked_for(keys, language):
    with pytest.raises(DrawgearError) as caught:
        design_of(**keys)
    (problem,) = caught.value.in_language(language).problems
    assert problem.cause and problem.remedy
    assert ENGLISH.findall(f"{problem.cause} {problem.remedy}") == []


def test_a_remark_names_its_keys_and_the_standard_in_the_language():
    (remark,) = design_of(m=4.2, z1=20, z2=30, x1=0, x2=0).remarks
    assert remark.keys == ("gear.m",)
    assert remark.text("uk") == "Модуль m = 4.2 не є стандартним (ГОСТ 9563); найближчі за рядом: 4 і 4.5."
