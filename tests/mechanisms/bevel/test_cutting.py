"""The crown wheels, and the conventions of the bevel sheet."""

import cmath
import math

import pytest

from drawgear.layout.shapes.drawing import Dimension
from drawgear.mechanisms.bevel.geometry.crown import CrownWheel
from tests.support.sheet_faults import sheets_of
from tests.support.spatial_pairs import bevel, variant_text


def test_a_right_angled_pair_shares_a_flat_wheel_of_pythagorean_teeth():
    for gear in bevel(m=3, z1=15, z2=36).pair.gears:
        assert CrownWheel(gear, flat_topped=False).z == pytest.approx(39)


@pytest.mark.parametrize("sigma", [60, 90, 120])
def test_a_flat_topped_wheel_rolls_with_its_tips_square_to_its_axis(sigma):
    for gear in bevel(m=4, z1=20, z2=30, sigma=sigma, x1=0.3).pair.gears:
        crown = CrownWheel(gear, flat_topped=True)
        # The blank's axis is x. Points of its outer end are found from the diameters alone.
        pitch = complex(math.sqrt(gear.re**2 - gear.de**2 / 4), gear.de / 2)
        root = pitch * (1 - 1j * gear.hfe / gear.re)
        axis = cmath.rect(1, crown.sigma)
        assert (root / axis).real == pytest.approx(0, abs=1e-9)
        assert abs((pitch / axis).imag) == pytest.approx(crown.roll_ratio * pitch.imag)


def test_dimensions_of_an_obtuse_pair_follow_the_conventions():
    sheet = sheets_of(variant_text("bevel", m=4, z1=20, z2=30, sigma=120))["bevel"]
    texts = [item.text for item in sheet.drawing.items if isinstance(item, Dimension)]
    assert min(text.angle for text in texts) >= math.radians(-60)
    written = {text.markup for text in texts}
    # tan δ1 = sin 120° / (1.5 − 0.5), so δ1 = 40.893° and Re = 40 / sin δ1.
    assert {"$d_[e1]$ = ⌀80", "$δ_[1]$ = 40°54′", "$R_[e]$ = 61,101"} <= written
