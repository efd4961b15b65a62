"""The worm pair printed in the README of github.com/systbs/formula: mx 3, d1 44, z 2/30, c 0.25.

That program follows SDP/SI's "Elements of Metric Gear Technology". It takes π as 3.1416, hence the tolerance.
"""

import pytest

from tests.support.spatial_pairs import worm


@pytest.mark.parametrize(
    ("section", "name", "printed"),
    [
        ("mesh", "gamma", 7.765148),
        ("mesh", "aw", 67),
        ("mesh", "p", 9.4248),
        ("mesh", "h", 6.75),
        ("worm", "pz", 18.8496),
        ("worm", "da", 50),
        ("worm", "df", 36.5),
        ("wheel", "d", 90),
        ("wheel", "throat_radius", 19),
    ],
)
def test_printed_figure(section, name, printed):
    results = worm("[rack]\nc = 0.25\n", m=3, q=44 / 3, z1=2, z2=30).results()
    assert results[section][name] == pytest.approx(printed, rel=3e-6)
