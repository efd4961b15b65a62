"""KHK's worked examples of a shifted helical pair and of a span measurement.

Kohara Gear Industry (KHK), "Gear Technical Reference", from a public transcription; the edition is not known.
"""

import math

import pytest

from tests.support.pairs import mesh_of


def test_shifted_helical_pair():
    pair = mesh_of(3, 12, 60, 0.09809, 0, beta=30).pair
    pinion, wheel = ((2 * gear.rb, 2 * gear.ra, 2 * gear.rf) for gear in pair.gears)
    assert math.degrees(pair.alpha_w) == pytest.approx(23.1126, abs=0.0001)
    assert (pair.aw, pair.eps_alpha) == pytest.approx((125.000, 1.294), abs=0.001)
    assert pinion == pytest.approx((38.322, 48.154, 34.658), abs=0.001)
    assert wheel == pytest.approx((191.611, 213.842, 200.346), abs=0.001)


def test_shift_that_fits_the_helical_pair_to_its_centre_distance():
    assert mesh_of(3, 12, 60, beta=30).pair.shift_sum_for(125) == pytest.approx(0.09809, abs=0.00001)


def test_span():
    flank = mesh_of(3, 24, 40, 0.4).flanks[0]
    assert flank.span_teeth == 4
    assert flank.gear.span(4) == pytest.approx(32.8266, abs=0.0001)
