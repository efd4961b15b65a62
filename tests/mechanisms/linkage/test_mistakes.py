"""Each mistake names its point or key, the crank angles, and what to change."""

import pytest

from drawgear.core.errors import DrawgearError
from tests.support.linkages import points_text, scheme_text
from tests.support.variants import calculation_of

START = ("O = [0, 0]", "C = [300, 0]", 'A = { crank = "O", length = 100 }')


def refused(text, *folder):
    with pytest.raises(DrawgearError) as caught:
        calculation_of(text, *folder)
    problem = caught.value.problems[0]
    assert len({problem.text(language) for language in ("en", "uk", "ru")}) == 3
    return problem


@pytest.mark.parametrize(
    ("point", "told"),
    [
        # AC² = 100² + 300² − 2·100·300·cos φ passes 350² at φ = ±112°.
        ('{ hinge = ["A", "C"], lengths = [200, 150] }', ["hinge B", "from 112° to 248°", "above 400.0"]),
        ('{ hinge = ["A", "C"], lengths = [50, 60] }', ["at any angle"]),
        ('{ hinge = ["A", "C"], lengths = [300, 100] }', ["near 0°", "near 180°"]),
        # 100·sin φ + 100 passes 150 between 30° and 150°.
        ('{ slider = "A", length = 150, guide = [0, -100] }', ["slider B", "from 30° to 150°", "200.0 mm"]),
        ('{ slot = ["O", "A"], guide = [0, 200] }', ["point B", "along its guide"]),
        ('{ slider = "D", length = 150, guide = [0, 0] }\nD = [1, 1]', ["B uses D before it is built"]),
        ('{ slider = "Q", length = 150, guide = [0, 0] }', ["no such point"]),
        ('{ slider = "A", guide = [0, 0] }', ['"length"', "Write it like this"]),
        ('{ slider = "A", length = nan, guide = [0, 0] }', ['"length"']),
        ('{ slider = "A", length = -5, guide = [0, 0] }', ["out of range"]),
        ('{ slider = "A", length = 300, gide = [0, 0] }', ['does not take "gide"']),
        ('{ slider = "A", length = 300, guide = [0, 0], side = "left" }', ['"ahead" or "behind"']),
        ('{ hinge = ["O", "A"], lengths = [90, 90] }', ["rigid"]),
        ('{ on = ["A", "C"], length = 50 }', ["moving link through A and C"]),
        ('{ crank = "C", length = 50 }', ["one crank"]),
        ("5", ["how the point B is built"]),
        ("[1, 2]", ["at least one group"]),
    ],
)
def test_a_typed_point(point, told):
    problem = refused(points_text(*START, f"B = {point}"))
    assert (problem.key, problem.line) == ("points.B", 8)
    assert [words for words in told if words not in str(problem)] == []


def test_a_seventh_group():
    sliders = [f'B{n} = {{ slider = "A", length = 300, guide = [0, 0], angle = {40 * n} }}' for n in range(7)]
    assert calculation_of(points_text(*START, *sliders[:6])).results["linkage"]["mobility"] == 1
    assert refused(points_text(*START, *sliders)).key == "points.B6"


def test_cyrillic_letters_that_look_latin_are_the_same_points():
    text = points_text(*START, 'B = { slider = "\u0410", length = 300, guide = [0, 0] }')
    assert calculation_of(text).results["linkage"]["stroke"] == pytest.approx(200)


@pytest.mark.parametrize(
    ("scheme", "sizes", "key", "told"),
    [
        ("slider-crank", {"crank": 100, "rod": 90}, "rod", "Change rod or crank."),
        ("shaper-yoke", {"crank": 100, "centres": 100, "lever": 300}, "lever", "near 270°"),
        ("slider-crank", {"crank": 100}, "rod", "Add rod, rod_ratio or stroke + time_ratio."),
        ("slider-crank", {"crank": 100, "rod": 300, "lever": 5}, "lever", "no such size"),
        ("slider-crank", {"crank": 100, "rod": 300, "stroke": 250}, "stroke", "has 200 here"),
        ("slider-crank", {"crank": 100, "rod": 300, "rod_ratio": 4}, "rod_ratio", "has 3 here"),
        ("shaper", {"stroke": 900, "lever": 400, "centres": 250}, "stroke", "no linkage of this scheme"),
        ("slider-crank", {"crank": 100, "rod": 300, "omega": 5}, "omega", "Keep one"),
    ],
)
def test_a_schemes_size(scheme, sizes, key, told):
    problem = refused(scheme_text(scheme, **sizes))
    assert problem.key == f"linkage.{key}"
    assert told in str(problem)


def test_a_spare_figure_that_is_true_is_welcome():
    assert calculation_of(scheme_text("slider-crank", crank=100, rod=300, stroke=200, rod_ratio=3)).passed


@pytest.mark.parametrize("template", ["not toml", "[marks]", '[points]\nO = ["open(1)", 0]', "[points]\nO = 5"])
def test_a_template_that_cannot_be_used(template, tmp_path):
    (tmp_path / "own.toml").write_text(template)
    problem = refused('kind = "linkage"\n[linkage]\nscheme_file = "own.toml"\nn = 60\n', tmp_path)
    assert (problem.key, problem.reason.id) == ("linkage.scheme_file", "linkage.bad_template.cause")
