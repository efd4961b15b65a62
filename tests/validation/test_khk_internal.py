"""KHK's shifted internal pair, and its limits on the pinion of a standard ring.

Kohara Gear Industry (KHK), "Gear Technical Reference", from a public transcription; the edition is not known.
"""

import math

import pytest

from drawgear.geometry.gear import INTERNAL
from drawgear.geometry.interference import assembly_gap, leaving_gap
from drawgear.geometry.pair import Pair
from drawgear.geometry.rack import Rack


def test_the_shifted_internal_pair():
    pair = Pair(Rack(), 3, 16, 24, 0, 0.5, sign=INTERNAL, da2=69)
    assert math.degrees(pair.alpha_w) == pytest.approx(31.094, abs=5e-4)
    assert (pair.aw, pair.eps_alpha) == pytest.approx((13.1683, 1.6795), abs=5e-5)


@pytest.mark.parametrize(("ring", "root", "tips", "radial"), [(60, 21, 51, 43), (100, 19, 92, 84), (200, 18, 192, 184)])
def test_the_pinions_that_a_standard_ring_takes(ring, root, tips, radial):
    pairs = {z1: Pair(Rack(), 1, z1, ring, sign=INTERNAL, da2=ring - 2) for z1 in range(10, ring - 2)}
    assert min(z1 for z1, pair in pairs.items() if pair.n1b1 >= 0) == root
    assert max(z1 for z1, pair in pairs.items() if leaving_gap(pair) >= 0) == tips
    assert max(z1 for z1, pair in pairs.items() if assembly_gap(pair) >= 0) == radial
