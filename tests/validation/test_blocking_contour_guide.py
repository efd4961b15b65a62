"""The course guide to the blocking contour: its worked example, m 5, z 15/20, aw 91.875.

A guide of UkrDAZT to the geometric synthesis of an external spur mesh, for the course project in Theory of
Mechanisms and Machines, in Ukrainian. Its authors, exact title and year are not known.
Its points come from regression polynomials, so they only lie near the exact lines.
"""

import numpy as np
import pytest
from shapely import MultiLineString, Point

from drawgear.mechanisms.cylindrical.geometry.contour import Contour
from tests.support.pair_variants import design_of

EXAMPLE = {"m": 5, "z1": 15, "z2": 20, "aw": 91.875, "min_eps": 1.05, "min_sa1": 0.25, "min_sa2": 0.4}

# fmt: off
POINTS = {
    3: [
        (0.0, 1.516), (0.1, 1.461), (0.2, 1.397), (0.3, 1.323), (0.4, 1.241), (0.5, 1.15), (0.6, 1.049),
        (0.7, 0.94), (0.8, 0.821), (0.9, 0.694), (1.0, 0.557), (1.1, 0.411), (1.2, 0.257),
    ],
    4: [
        (0.7037, -0.4), (0.7478, -0.3), (0.8077, -0.2), (0.8832, -0.1), (0.9745, 0.0), (1.081, 0.1), (1.204, 0.2),
        (1.342, 0.3), (1.496, 0.4),
    ],
    5: [
        (-0.3, 0.704), (-0.2, 0.743), (-0.1, 0.812), (0.0, 0.912), (0.1, 1.044), (0.2, 1.206), (0.3, 1.399),
    ],
    6: [
        (1.139, -0.4), (1.172, -0.2), (1.202, 0.0), (1.231, 0.2), (1.257, 0.4), (1.282, 0.6), (1.305, 0.8),
        (1.325, 1.0),
    ],
    7: [
        (-0.3, 1.24), (-0.2, 1.264), (-0.1, 1.286), (0.0, 1.308), (0.1, 1.329), (0.2, 1.348), (0.3, 1.367),
        (0.4, 1.384), (0.5, 1.401), (0.6, 1.416),
    ],
    8: [
        (-0.1, 1.103), (0.0, 1.039), (0.1, 0.965), (0.2, 0.88), (0.3, 0.785), (0.4, 0.68), (0.5, 0.564),
        (0.6, 0.439), (0.7, 0.303), (0.8, 0.156), (0.9, 0.039),
    ],
    9: [
        (0.212, 0.0), (0.337, 0.2), (0.467, 0.4), (0.602, 0.6), (0.742, 0.8), (0.887, 1.0), (1.038, 1.2),
        (1.194, 1.4), (1.355, 1.6),
    ],
}
# fmt: on


@pytest.fixture(scope="module")
def contour():
    design = design_of(**EXAMPLE, sliding="kinematic")
    # A far point widens the view until it holds all of the guide's points.
    return Contour.of(design.pair.shifted(1.6, 1.7), design.limits)


def test_all_67_points_are_here():
    assert sum(map(len, POINTS.values())) == 67


@pytest.mark.parametrize("line", POINTS)
def test_the_guides_points_lie_near_the_line(contour, line):
    traced = MultiLineString([np.c_[branch.real, branch.imag] for branch in contour.lines[line]])
    assert max(traced.distance(Point(point)) for point in POINTS[line]) <= 0.025


def test_the_undercut_lines(contour):
    assert contour.lines[1][0].real == pytest.approx(0.123, abs=0.001)
    assert contour.lines[2][0].imag == pytest.approx(-0.17, abs=0.001)


def test_the_corners_are_where_the_guides_lines_cross(contour):
    assert [corner.lines for corner in contour.corners] == [(1, 2), (2, 4), (3, 4), (3, 5), (1, 5)]
    crossings = [0.123 - 0.17j, 0.83 - 0.17j, 1.226 + 0.216j, 0.27 + 1.34j, 0.123 + 1.08j]
    assert [corner.point for corner in contour.corners] == pytest.approx(crossings, abs=0.04)


@pytest.mark.parametrize(
    ("goal", "exact", "printed", "deciding"),
    [
        ("equal-sliding", (0.529, 0.488), (0.533, 0.488), ()),
        ("wheel-strength", (0.123, 0.894), (0.136, 0.885), ("undercut_pinion",)),
        ("pinion-strength", (0.984, 0.033), (0.955, 0.066), ("tip_thickness_pinion",)),
    ],
)
def test_the_three_goals(goal, exact, printed, deciding):
    design = design_of(**EXAMPLE, sliding="kinematic", goal=goal)
    shifts = design.pair.x1, design.pair.x2
    assert shifts == pytest.approx(exact, abs=0.002)
    assert shifts == pytest.approx(printed, abs=0.035)
    assert design.choice.deciding == deciding
