"""The sheets and notes of the spatial pairs."""

import cmath
import json

import pytest

import drawgear
from drawgear.core import markup
from drawgear.core.errors import DrawgearError
from drawgear.core.resources import TEMPLATES
from drawgear.layout.shapes.drawing import Dimension, Text
from drawgear.note.document import Figure, Item, Paragraph, Table
from tests.support import random_bevel, random_crossed, random_hypoid, random_worm
from tests.support.formula_checks import formula_faults, worked_formulas
from tests.support.sheet_faults import faults
from tests.support.spatial_pairs import mechanism, variant_text
from tests.support.variants import rendering_of

RANDOM = {
    "bevel": random_bevel.variant_text,
    "worm": random_worm.variant_text,
    "crossed": random_crossed.variant_text,
    "hypoid": random_hypoid.variant_text,
}
VIEWS = {
    "bevel": ["virtual", "teeth", "cones", "cutting"],
    "worm": ["mesh", "efficiency", "thread", "velocities"],
    "crossed": ["mesh", "axoids", "velocities"],
    "hypoid": ["plane", "axoids", "velocities"],
}
USUAL = {
    "bevel": {"m": 4, "z1": 20, "z2": 40},
    "worm": {"m": 5, "q": 10, "z1": 2, "z2": 40},
    "crossed": {"m": 3, "z1": 15, "z2": 24},
    "hypoid": {"z1": 13, "z2": 42, "offset": 30, "d2": 150},
}
LEAST_FORMULAS = {"bevel": 21, "worm": 21, "crossed": 21, "hypoid": 18}
LEAST_LENGTHS = {"bevel": 14, "worm": 14, "crossed": 10, "hypoid": 9}
UNUSUAL = [
    variant_text("bevel", m=2, z1=9, z2=36),
    variant_text("bevel", m=3, z1=20, z2=39, sigma=120),  # a hollow tip cone
    variant_text("bevel", m=1, z1=12, z2=30, x1=1),  # a pointed pinion and a wheel without addendum
    variant_text("bevel", m=10, z1=30, z2=10, sigma=30, b=300),
    variant_text("worm", m=2, q=6.3, z1=6, z2=12, x2=1, wrap=60, friction_angle=0),
    variant_text("worm", m=0.5, q=25, z1=1, z2=300, x2=-1.5, n1=10),
    variant_text("crossed", m=2, z1=20, z2=40, sigma=120),  # a flat axoid
    variant_text("crossed", m=2, z1=12, z2=50, beta1=40, beta2=-15, x1=0.5, b=3),
    variant_text("crossed", m=2, z1=4, z2=30, beta1=75, beta2=0),
    variant_text("hypoid", z1=20, z2=24, offset=40, d2=100, sigma=120, beta1=20),
    variant_text("hypoid", z1=9, z2=37, offset=35, d2=200, hand="left"),
]


def pages(text):
    rendering = rendering_of(text)
    (sheet,) = rendering.sheets().values()
    return sheet, rendering.note


def assert_clean(sheet, note):
    assert faults(sheet) == []
    assert [fault for block in note.blocks if isinstance(block, Figure) for fault in faults(block.drawing)] == []
    assert len(worked_formulas(note)) >= LEAST_FORMULAS[next(iter(note.sheet_numbers))]
    assert formula_faults(note) == []


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("kind", RANDOM)
def test_random_variants_have_every_view_and_no_fault(kind, seed):
    sheet, note = pages(RANDOM[kind](seed))
    assert_clean(sheet, note)
    views = [name for name in sheet.facts["views"] if name != "flank"]
    assert (sorted(views), sheet.remarks) == (sorted(VIEWS[kind]), ())
    assert ("flank" in sheet.facts["views"]) == ("volute" in RANDOM[kind](seed))


@pytest.mark.parametrize("text", UNUSUAL, ids=range(len(UNUSUAL)))
def test_unusual_variants(text):
    assert_clean(*pages(text))


@pytest.mark.parametrize("paper", ["A0", "A2", "A3"])
@pytest.mark.parametrize("kind", USUAL)
def test_a_format_names_the_views_it_drops_and_the_note_follows(kind, paper):
    sheet, note = pages(variant_text(kind, f'[sheet]\nformat = "{paper}"\n', **USUAL[kind]))
    assert faults(sheet) == []
    dropped = [name for name in VIEWS[kind] if name not in sheet.facts["views"]]
    assert bool(dropped) == (paper == "A3")
    assert all(name in str(sheet.remarks[0]) for name in dropped)
    assert any("A3" in shape.markup for shape in sheet.drawing.items if isinstance(shape, Text)) == bool(dropped)
    text = " ".join(block.text for block in note.blocks if isinstance(block, Item))
    for name in VIEWS[kind]:
        phrase = max(note.words.entries[f"{kind}.note.step_{name}"].replace("{", "}").split("}"), key=len)
        assert (phrase.replace("\u00a0", " ") in text.replace("\u00a0", " ")) == (name not in dropped)


@pytest.mark.parametrize("kind", USUAL)
def test_forced_scale(kind):
    def at(scale):
        return pages(variant_text(kind, f'[sheet]\nscale = "{scale}"\n', **USUAL[kind]))[0]

    assert at("1:2").scale == 0.5
    with pytest.raises(DrawgearError, match="largest scale that fits") as caught:
        at("20:1")
    assert faults(at(caught.value.problems[0].remedy.split('"')[1])) == []


@pytest.mark.parametrize("kind", RANDOM)
def test_each_straight_dimension_is_as_long_as_it_says(kind):
    sheet, _ = pages('language = "en"\n' + variant_text(kind, **USUAL[kind]))
    scales = {sheet.scale, *filter(None, sheet.facts["views"].values())}
    straight = [item for item in sheet.drawing.items if isinstance(item, Dimension) and item.kind == "linear"]
    assert len(straight) >= LEAST_LENGTHS[kind]
    for item in straight:
        stated = float(markup.plain(item.text.markup).split("= ")[1].lstrip("⌀"))
        drawn = abs(((item.points[1] - item.points[0]) * cmath.rect(1, -item.angle)).real)
        assert any(drawn / scale == pytest.approx(stated, abs=0.0006) for scale in scales), item.text.markup


@pytest.mark.parametrize(("hand", "side"), [("right", 1), ("left", -1)])
def test_a_hypoid_pinion_is_set_off_to_the_side_of_its_hand(hand, side):
    """Facing the wheel with the pinion on the right, a right-handed pinion lies above the centre."""
    sheet, _ = pages('language = "en"\n' + variant_text("hypoid", z1=9, z2=37, offset=35, d2=200, hand=hand))
    texts = [shape for shape in sheet.drawing.shapes() if isinstance(shape, Text)]
    pinion, wheel = (next(text.origin for text in texts if text.markup == f"$O_[{n}]$") for n in (1, 2))
    assert side * (pinion - wheel).imag / sheet.scale == pytest.approx(35, abs=15)
    assert next(text.markup for text in texts if text.markup in ("right", "left")) == hand


def test_the_note_turns_decimal_degrees_into_the_sheet_s_minutes():
    """arctan(20/40) = 26.565° = 26°34′."""
    _, note = pages(variant_text("bevel", **USUAL["bevel"]))
    rows = [[cell.text for cell in row] for block in note.blocks if isinstance(block, Table) for row in block.rows]
    assert any(row[0] == "$δ_[1]$" and row[1].startswith("26,565") and row[2] == "26°34′" for row in rows)


@pytest.mark.parametrize(("x2", "doubted"), [(0, False), (-1, True)])
def test_self_locking_is_doubted_when_the_working_lead_angle_would_undo_it(x2, doubted):
    """γ = arctan(1/20) = 2.86° is under φ = 3°, and γw = arctan(1/18) = 3.18° is over it."""
    _, note = pages(variant_text("worm", m=4, q=20, z1=1, z2=50, x2=x2))
    text = " ".join(block.text for block in note.blocks if isinstance(block, Paragraph))
    assert ("на межі самогальмування" in text.replace("\u00a0", " ")) == doubted


@pytest.mark.parametrize("language", ["uk", "en", "ru"])
@pytest.mark.parametrize("kind", USUAL)
def test_starter_passes_its_checks(kind, language):
    built = mechanism((TEMPLATES / "starters" / f"{kind}.{language}.toml").read_text(encoding="utf-8"))
    assert (built.variant.kind, built.variant.language) == (kind, language)
    assert all(check.passed for check in built.checks)


@pytest.mark.parametrize("kind", USUAL)
def test_sample_builds_every_file(kind, tmp_path):
    drawgear.build(drawgear.load(TEMPLATES.parent / "samples" / f"{kind}.toml"), tmp_path, docx=True)
    files = {path.name: path for path in tmp_path.rglob("*.*")}
    assert {f"{kind}.dxf", f"{kind}.pdf", "note.pdf", "note.docx", "results.json"} <= files.keys()
    results = json.loads(files["results.json"].read_text(encoding="utf-8"))
    assert (results["kind"], list(results["sheets"])) == (kind, [kind])
    assert all(check["passed"] for check in results["checks"])
