"""The sensitivity indices at the first point of contact of the paper's equal-strength pair.

D. A. Babichev, D. T. Babichev, M. G. Storchak, A. Yu. Taisin, «Показатели чувствительности цилиндрических
передач к изменению межосевого расстояния», Visnyk NTU "KhPI", series "Problemy mekhanichnoho pryvodu",
2013, No. 40 (1013), pp. 9–17. It only charts them, so the figures come from its formulas as Δaw → 0.
"""

import math

import pytest

from drawgear.mechanisms.gears.four_bar import Linkage

POINT = Linkage(aw=500, u=9, at=-20, alpha=math.radians(44.3), rho1=32.63, rho2=98.03)


@pytest.mark.parametrize("delta_aw", [0, 1e-4, -1e-4])
def test_indices(delta_aw):
    found = POINT.displaced(delta_aw).indices
    assert (found["k_i"], found["k_delta"], found["k_fr"]) == pytest.approx((-1.314, 0.698, 1.880), abs=0.0005)
    assert found["k_alpha"] == pytest.approx(0.5385, abs=0.00005)


def test_the_point_satisfies_euler_savary():
    assert POINT.conjugate
