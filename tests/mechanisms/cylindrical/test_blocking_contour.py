import numpy as np
import pytest
from shapely import LineString, contains_xy, polygonize, set_precision, union_all

from drawgear.geometry.limits import all_hold, margins
from drawgear.mechanisms.cylindrical.geometry.line_points import line_points
from drawgear.mechanisms.cylindrical.geometry.region import LINE_OF
from drawgear.mechanisms.cylindrical.geometry.search import pair_at
from tests.support.pair_variants import design_of

CASES = [
    {"m": 16, "z1": 12, "z2": 18, "treatment": "hardening"},
    {"m": 1, "z1": 10, "z2": 11, "min_eps": 1.12},
    {"code": "146"},
    {"m": 2, "z1": 40, "z2": 120},
    {"m": 6, "z1": 18, "z2": 54, "internal": True},
    {"m": 2, "z1": 60, "z2": 17, "beta": 30, "alpha": 25},
    {"m": 2, "z1": 20, "z2": 30, "shorten_tips": False, "c": 0.1},
]


@pytest.fixture(scope="module", params=CASES, ids=str)
def design(request):
    return design_of(**request.param)


def test_each_corner_is_allowed_and_on_both_its_lines(design):
    assert len(design.contour.corners) >= 3
    for corner in design.contour.corners:
        found = {LINE_OF[name]: x for name, x in margins(pair_at(design.pair, corner.point), design.limits).items()}
        assert [found[line] for line in corner.lines] == pytest.approx([0, 0], abs=1e-8)
        assert min(found.values()) > -1e-8


def test_the_edges_enclose_the_allowed_points_and_no_others(design):
    edges = [set_precision(LineString(np.c_[edge.real, edge.imag]), 1e-5) for edge in design.contour.edges]
    region = union_all(polygonize(union_all(edges).geoms))
    left, bottom, right, top = region.buffer(0.05).bounds
    x1, x2 = np.meshgrid(np.linspace(left, right, 90), np.linspace(bottom, top, 90))
    allowed = all_hold(margins(design.pair.shifted(x1, x2), design.limits))
    assert allowed.any()
    assert np.sum(contains_xy(region, x1, x2) != allowed) <= 0.005 * allowed.sum()


def test_a_line_has_its_allowed_side_on_the_left(design):
    for name in margins(design.pair, design.limits):
        for branch in design.contour.lines[LINE_OF[name]]:
            start, end = branch[len(branch) // 2 - 1 : len(branch) // 2 + 1]
            left = (start + end) / 2 + 0.01j * (end - start) / abs(end - start)
            assert not margins(pair_at(design.pair, left), design.limits)[name] < 0


def test_an_empty_region_has_lines_but_no_corners():
    contour = design_of(m=2, z1=6, z2=9, x1=0, x2=0).contour
    assert (contour.edges, contour.corners) == ([], ())
    assert all(contour.lines[number] for number in (1, 2, 3, 4))


def test_five_points_of_each_curve_lie_on_it():
    design = design_of(code="146")
    figures = {
        3: lambda pair: pair.eps_alpha - 1.05,
        4: lambda pair: pair.pinion.sa_star - 0.25,
        5: lambda pair: pair.wheel.sa_star - 0.4,
        6: lambda pair: pair.n1b1 - pair.pinion.rho_l,
        7: lambda pair: pair.n2b2 - pair.wheel.rho_l,
        8: lambda pair: pair.eps_alpha - 1.2,
        9: lambda pair: pair.lambda1_root - pair.lambda2_root,
    }
    for number, figure in figures.items():
        points = line_points(design.contour, number)
        assert len(set(points)) == 5
        assert [figure(pair_at(design.pair, point)) for point in points] == pytest.approx([0] * 5, abs=1e-5)


@pytest.mark.parametrize(("goal", "shown"), [("guide", False), ("pinion-strength", True)])
def test_a_far_lobe_is_shown_only_with_the_point_in_it(goal, shown):
    contour = design_of(m=2, z1=40, z2=120, goal=goal).contour
    assert any(corner.point.imag < -2 for corner in contour.corners) == shown
