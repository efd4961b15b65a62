"""The chapters on a ring, a rack and typed tips: signed formulas that recompute, and the published figures."""

import random
from functools import partial
from unittest.mock import patch

import pytest

from drawgear.core.markup import plain
from drawgear.core.wording import words_of
from drawgear.mechanisms.cylindrical.chapters import given
from drawgear.mechanisms.cylindrical.chapters.measuring import measuring_chapter
from drawgear.mechanisms.cylindrical.chapters.profiles import profiles_chapter
from drawgear.mechanisms.cylindrical.chapters.quality import quality_chapter
from drawgear.mechanisms.cylindrical.chapters.sizes import sizes_chapter
from drawgear.mechanisms.cylindrical.chapters.sliding import sliding_chapter
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.note.document import Document, Item, Paragraph
from drawgear.note.parts import NotePart
from tests.support.formula_checks import figure_faults, formula_faults, worked_formulas
from tests.support.pair_variants import design_of

KHK_RING = {"m": 3, "z1": 16, "z2": 24, "x1": 0, "x2": 0.5, "da2": 69, "internal": True}


def chapters_of(language="en", **keys):
    """Those that need no sheet."""
    design = design_of(**keys)
    doc = Document(words_of(language))
    s = PairSymbols(design.mesh, doc.words)
    chapters = [
        partial(given.initial_data, design=design, s=s),
        partial(sizes_chapter, s=s),
        partial(quality_chapter, s=s, checks=design.checks),
        *(partial(chapter, s=s) for chapter in (measuring_chapter, profiles_chapter, sliding_chapter)),
    ]
    with patch.object(Document, "figure"):  # drawings are slow, and have tests of their own
        doc.keeping_digits(NotePart("", "", chapters, lambda doc: [], design.checks).write)
    return doc


def results(doc):
    return {
        plain(formula.equation.result.name): float(
            plain(formula.sides[-1][0].markup).split()[0].strip("°").replace("−", "-")
        )
        for formula in worked_formulas(doc)
    }


def prose(doc):
    return " ".join(" ".join(plain(b.text).split()) for b in doc.blocks if isinstance(b, Paragraph | Item))


def seeded_keys(seed):
    chance = random.Random(seed)
    m = chance.choice([0.5, 2, 5, 12])
    z1 = chance.randint(10, 40)
    keys = {"m": m, "z1": z1, "x1": round(chance.uniform(-0.3, 0.8), 2)}
    if seed % 3 == 0:
        keys |= {"z2": "rack"}
    else:
        keys |= {
            "z2": z1 + chance.randint(4, 60),
            "x2": round(keys["x1"] + chance.uniform(0, 0.5), 2),
            "internal": seed % 3 == 1,
        }
    if chance.random() < 0.4:
        keys["beta"] = chance.choice([10, 25])
    elif chance.random() < 0.5:
        keys["da1"] = round(m * (z1 + 2 * keys["x1"] + chance.uniform(1.4, 2.2)), 2)
    return keys


@pytest.mark.parametrize("seed", range(18))
def test_every_formula_recomputes_and_is_the_geometry_s(seed):
    doc = chapters_of(("en", "uk", "ru")[seed // 3 % 3], **seeded_keys(seed))
    assert len(worked_formulas(doc)) > 40
    assert formula_faults(doc) == []
    assert figure_faults(doc) == []


def test_a_ring_s_note_prints_khk_s_figures_and_names_its_cutter():
    doc = chapters_of(**KHK_RING)
    printed = results(doc)
    assert [printed[name] for name in ("αw", "aw", "εα", "ra2")] == pytest.approx(
        [31.094, 13.1683, 1.6795, 34.5], abs=1e-3
    )
    assert "z0 = 12" in prose(doc)


@pytest.mark.parametrize(
    ("z1", "phrase"),
    [(43, "along its axis or along the radius"), (44, "along its axis only"), (52, "the tips strike each other")],
)
def test_the_tips_verdicts_change_at_khk_s_limits(z1, phrase):
    assert phrase in prose(chapters_of(m=1, z1=z1, z2=60, x1=0, x2=0, da2=58, internal=True))


def test_the_span_s_count_has_its_formula():
    printed = results(chapters_of(m=3, z1=24, z2=40, x1=0.4, x2=0))
    assert printed["k′1"] == pytest.approx(3.79, abs=0.005)  # KHK's example gives 3.78787
    assert printed["W1"] == pytest.approx(32.8266, abs=1e-3)


def test_a_helical_pair_has_its_transverse_parameters_and_symbols():
    printed = results(chapters_of(m=3, z1=12, z2=60, x1=0.09809, x2=0, beta=30))
    assert [printed[name] for name in ("mt", "hat*", "αtw")] == pytest.approx([3.464, 0.866, 23.1126], abs=1e-3)
    assert {"pt", "pbt", "st1", "sat1"} <= printed.keys()
    assert not {"p", "pb", "s1", "sa1", "αw"} & printed.keys()
