"""M. V. Chernets's example of pairs in contact and pressure: m 3, z 20/80, β 10°, 5 kW at 700 rpm.

The paper, in Ukrainian, is on where the number of tooth pairs in mesh changes in helical gears. Its title ends
«… та його вплив на контактні тиски» (UDC 539.3: 539.538); the journal and the year are not known.
The patterns are printed in it. Its pressures are only charted, so those figures come from its formulas.
"""

import pytest

from drawgear.mechanisms.cylindrical.studies.geometry.contact import Contact
from drawgear.mechanisms.cylindrical.studies.schema import LoadTable
from tests.support.pairs import mesh_of

PATTERNS = {
    30: (2, 1, 2),
    **dict.fromkeys((35, 40, 45, 50, 55, 60, 65, 70, 80), (3, 2, 3)),
    **dict.fromkeys((90, 100), (4, 3, 4)),
}


def contact(b):
    load = LoadTable(power=5, n1=700, k_dynamic=1.6, tip_rounding=0.2)
    return Contact.of(mesh_of(3, 20, 80, beta=10, b=b), load)


@pytest.mark.parametrize(("b", "pattern"), PATTERNS.items())
def test_pairs_in_contact(b, pattern):
    assert contact(b).field.pattern == pattern


def test_width_35_has_a_third_pair_by_a_hair():
    assert contact(35).field.eps_gamma == pytest.approx(2.000005, abs=5e-7)


def test_contact_ratio_and_force():
    assert contact(60).field.eps_alpha == pytest.approx(1.3551, abs=5e-5)
    assert contact(60).force == pytest.approx(3819, abs=0.5)


@pytest.mark.parametrize(("b", "l_min", "estimate"), [(30, 30.408, 778.5), (60, 80.352, 391.0), (100, 131.767, 264.5)])
def test_least_length_and_estimate_at_entry(b, l_min, estimate):
    assert contact(b).field.l_min == pytest.approx(l_min, abs=0.0005)
    assert contact(b).p_entry_estimate == pytest.approx(estimate, abs=0.05)
