"""The kinematics sheet and the note, of every scheme."""

import re
from functools import cache

import numpy as np
import pytest
from ezdxf import disassemble, path
from pytest import approx

from drawgear.layout.shapes.drawing import Text
from drawgear.mechanisms.linkage.geometry.design import design_linkage
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.schema import LinkageTable
from drawgear.mechanisms.linkage.schemes import named_scheme, scheme_names
from drawgear.mechanisms.linkage.sheets.sketch import sketch
from drawgear.note.blocks import Formula, Table
from drawgear.project.starters import starter
from tests.support.dxf_reading import reopened
from tests.support.formula_checks import formula_faults
from tests.support.linkages import scheme_text
from tests.support.random_linkage import NAMES, variant_text
from tests.support.sheet_faults import faults
from tests.support.variants import calculation_of, rendering_of

SEEDS = range(len(NAMES))


@cache
def rendering(seed):
    return rendering_of(variant_text(seed))


def test_the_seeds_cover_every_scheme():
    assert set(NAMES) == {*scheme_names(), "points"}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_sheet_is_clean_and_the_notes_formulas_recompute(seed):
    assert faults(rendering(seed).sheets()["kinematics"]) == []
    assert list(formula_faults(rendering(seed).note)) == []


def drawn_vectors(sheet):
    entities = disassemble.recursive_decompose(reopened(sheet).modelspace())
    lines = [path.make_path(one) for one in entities if one.dxf.layer in ("VECTORS", "VECTOR-PARTS")]
    return np.array([[complex(end.x, end.y) for end in (line.start, line.end)] for line in lines])


@pytest.mark.parametrize("seed", [1, 4, 6, 11])
def test_vectors_measured_in_the_dxf_are_the_results(seed):
    sheet = rendering(seed).sheets()["kinematics"]
    starts, ends = drawn_vectors(sheet).T
    positions = {one["name"]: one for one in calculation_of(variant_text(seed)).results["linkage"]["positions"]}
    assert set(sheet.facts["velocities"]) == set(positions)
    for plans, x, y in ((sheet.facts["velocities"], "vx", "vy"), (sheet.facts["accelerations"], "ax", "ay")):
        for name, plan in plans.items():
            rays = np.r_[0, (ends - starts)[np.abs(starts - complex(*plan["pole"])) < 0.01]]
            for point in positions[name]["points"].values():
                assert np.abs(rays - complex(point[x], point[y]) / plan["mu"]).min() < 0.02


def test_every_tabulated_length_is_a_vector_of_its_plan_in_the_dxf():
    made = rendering_of(scheme_text("shaper", crank=100, centres=300, lever=600, rod=150, guide=290))
    sheet = made.sheets()["kinematics"]
    starts, ends = drawn_vectors(sheet).T
    tables = [block for block in made.note.blocks if isinstance(block, Table) and len(block.rows) == 13][:-1]
    measured = 0
    for table in tables:
        for name, *cells in ([cell.text for cell in row] for row in table.rows):
            for head, cell in zip(table.head[1:], cells, strict=True):
                plan = sheet.facts.get({"v": "velocities", "a": "accelerations"}.get(head[1]), {}).get(name)
                if plan is None:
                    continue
                own = np.abs(starts - complex(*plan["pole"])) < 0.01
                for _ in range(2):  # a relative part starts where another vector of the plan ends
                    own |= np.abs(starts[:, None] - ends[own]).min(axis=1) < 0.01
                lengths = np.r_[0, np.abs(ends - starts)[own]] * plan["mu"]
                half_digit = 0.51 * 10.0 ** -len(cell.partition(",")[2] or "000")
                assert np.abs(lengths - float(cell.replace(",", "."))).min() <= half_digit, (name, head)
                measured += 1
    assert measured == 13 * 7 + 3 * 11


def test_points_that_coincide_in_a_dead_position_are_all_named():
    sheet = rendering_of(scheme_text("shaper", crank=100, centres=300, lever=600)).sheets()["kinematics"]
    labels = [shape.markup for shape in sheet.drawing.shapes() if isinstance(shape, Text)]
    assert labels.count("p, b, d, a_[3], s_[3], s_[4]") == 2


@pytest.mark.parametrize("seed", [4, 9])
def test_the_plans_agree_with_the_exact_values_in_the_note(seed):
    comparison = [block for block in rendering(seed).note.blocks if isinstance(block, Table)][-1]
    for row in comparison.rows:
        read, exact = (float(cell.text.replace(",", ".")) for cell in row[1:3])
        assert read == approx(exact, rel=0.1, abs=0.02)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_segment_of_a_plan_has_one_decimal_at_most(seed):
    formulas = [block for block in rendering(seed).note.blocks if isinstance(block, Formula)]
    segments = [each.sides[-1][0].markup for each in formulas if each.equation.result.name.startswith("(")]
    assert segments
    assert [text for text in segments if re.search(r"[.,]\d\d", text)] == []


@pytest.mark.parametrize("name", scheme_names())
def test_a_sketch_names_each_size_by_its_key(name):
    scheme = named_scheme(name)
    design = design_linkage(LinkageTable(scheme=name, n=60, **scheme.example), {})
    drawing = sketch(Study.of(design), {key: key for key in scheme.sizes})
    assert {shape.markup for shape in drawing.shapes() if isinstance(shape, Text)} >= set(scheme.sizes) - {"axis"}
    assert faults(drawing) == []


@pytest.mark.parametrize("name", NAMES)
def test_a_starter_passes_its_checks_alike_in_every_language(name):
    made = [calculation_of(starter("linkage", language, scheme=name)) for language in ("en", "uk", "ru")]
    assert made[0].passed
    assert made[0].results == made[1].results == made[2].results
