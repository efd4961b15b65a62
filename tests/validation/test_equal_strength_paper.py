"""The equal-strength pair of the paper on sensitivity.

D. A. Babichev, D. T. Babichev, M. G. Storchak, A. Yu. Taisin, «Показатели чувствительности цилиндрических
передач к изменению межосевого расстояния», Visnyk NTU "KhPI", series "Problemy mekhanichnoho pryvodu",
2013, No. 40 (1013), pp. 9–17.
"""

import numpy as np
import pytest

from tests.support.random_non_involute import pair_text
from tests.support.variants import mechanism_of

PAPER = pair_text((100, 1111.1), aw=500, z1=12, z2=108, b=36, stress=1000)


def test_the_printed_pressure_angle_and_root_radius():
    results = mechanism_of(PAPER).results()
    assert results["mesh"]["alpha_w"] == pytest.approx(25.57, abs=0.005)
    root = [rho for at, rho in zip(results["path"]["l"], results["path"]["rho1"], strict=True) if at <= 0]
    assert root == pytest.approx([31] * len(root), abs=1)


@pytest.mark.parametrize(
    ("at", "alpha", "rho1", "rho2"),
    [(0, 25.568, 31.77, 49.97), (-20, 35.551, 30.28, 74.55), (20, 19.211, 40.35, 34.34)],
)
def test_a_separate_integration_of_the_paper_s_pair(at, alpha, rho1, rho2):
    contacts = mechanism_of(PAPER).design.teeth.path.between(-25, 25, 500)
    assert np.interp(at, contacts.at, np.degrees(contacts.alpha)) == pytest.approx(alpha, abs=0.001)
    assert [np.interp(at, contacts.at, rho) for rho in contacts.rho] == pytest.approx([rho1, rho2], abs=0.006)
