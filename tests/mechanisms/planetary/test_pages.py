"""The planetary sheet and note."""

import cmath
import math

import pytest

from drawgear.layout.shapes.drawing import Polyline, Text
from drawgear.layout.shapes.layers import RESULT
from tests.support.formula_checks import formula_faults, worked_formulas
from tests.support.random_planetary import train_text, variant_text
from tests.support.sheet_faults import faults
from tests.support.variants import rendering_of

TYPED = [
    train_text(m=45, z1=19, z2=17, z3=56),
    train_text(scheme="stepped", z1=17, z2=22, z3=21, z4=60, n_out=100, n1=500),
    train_text(scheme="two-external", z1=100, z2=101, z3=100, z4=99, planets=1),
    train_text(z1=16, z2=24, z3=64, planets=3) + '[sheet]\nformat = "A3"\n',
]


@pytest.mark.parametrize("text", [*map(variant_text, range(4)), *TYPED])
def test_the_sheet_is_clean_and_every_formula_recomputes(text):
    rendering = rendering_of(text)
    assert faults(rendering.sheet("planetary")) == []
    assert len(worked_formulas(rendering.note)) > 15
    assert formula_faults(rendering.note) == []


@pytest.mark.parametrize("seed", range(4))
def test_the_plan_s_rays_are_parallel_to_the_picture_and_measure_the_speeds(seed):
    rendering = rendering_of(variant_text(seed))
    sheet = rendering.sheet("planetary")
    zero = sheet.facts["plan_zero"]
    lines = [shape.points for shape in sheet.drawing.shapes() if isinstance(shape, Polyline) and shape.layer == RESULT]
    rays = [line for line in lines if abs(line[-1].imag - zero.imag) < 1e-6]
    speeds = rendering.calculation.results["speeds"]
    read = [(ray[-1] - zero).real * sheet.facts["mu_omega"] * 30 / math.pi for ray in rays]
    assert read == pytest.approx([speeds["n1"], speeds["n2"], speeds["n_carrier"]])
    picture = [line[-1] - line[0] for line in lines if line[0].imag > zero.imag]
    for ray in rays:
        assert min(abs(math.sin(cmath.phase((ray[-1] - ray[0]) / line))) for line in picture) < 1e-9


def test_poles_that_nearly_coincide_are_named_once_in_an_enlargement():
    """The poles of this train are 1 mm apart: (62 − 61) · 2 mm / 2."""
    sheet = rendering_of(train_text(scheme="two-external", m=2, z1=61, z2=41, z3=40, z4=62)).sheet("planetary")
    texts = [shape for shape in sheet.drawing.shapes() if isinstance(shape, Text)]
    (first,) = (text.origin for text in texts if text.markup == "A")
    (second,) = (text.origin for text in texts if text.markup == "a")
    assert faults(sheet) == []
    assert abs(first - second) > 20
    assert any(text.markup.startswith("I (") for text in texts)
