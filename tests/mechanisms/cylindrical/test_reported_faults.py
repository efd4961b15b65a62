"""Inputs on which other gear generators have gone wrong, checked in the files that a build writes."""

import math

import ezdxf
import numpy as np
import pytest
import shapely

import drawgear
from tests.support.pairs import turn_through_a_pitch, xy


def variant(folder, gear, rack=""):
    path = folder / "variant.toml"
    path.write_text(f"gear = {{{gear}}}\nrack = {{{rack}}}\n", encoding="utf-8")
    return path


def built(folder, gear, rack=""):
    """The results, and the outlines of the pinion and the wheel."""
    build = drawgear.build(variant(folder, gear, rack), folder / "out")
    return build.results, outline(build.folder / "pinion.dxf"), outline(build.folder / "wheel.dxf")


def outline(path):
    """The file's one curve, which must be closed and must not cross itself."""
    (curve,) = ezdxf.readfile(path).modelspace()
    points = np.array([complex(x, y) for x, y in curve.get_points("xy")])
    assert curve.closed
    assert not curve.has_arc
    assert shapely.LinearRing(xy(points)).is_simple
    return points


def teeth(points, radius):
    outside = np.abs(points) > radius
    return int((outside & ~np.roll(outside, 1)).sum())


def test_a_shifted_helical_pair_touches_without_overlap(tmp_path):
    results, pinion, wheel = built(tmp_path, "m = 2, z1 = 14, z2 = 37, beta = 25, x1 = 0.5, x2 = 0.3")
    depth, gap = turn_through_a_pitch(pinion, wheel, 14, 37, results["mesh"]["aw"])
    assert depth < 0.002
    assert gap < 0.002


def test_root_circles_and_closed_outlines(tmp_path):
    results, *outlines = built(tmp_path, "m = 1, z1 = 15, z2 = 40, x1 = 0, x2 = 0")
    for name, points, z, df in zip(("pinion", "wheel"), outlines, (15, 40), (12.5, 37.5), strict=True):
        assert results[name]["df"] == pytest.approx(df)
        assert (2 * np.abs(points).min(), 2 * np.abs(points).max()) == pytest.approx((df, z + 2), abs=1e-3)
        assert teeth(points, z / 2) == z


def test_a_base_circle_below_the_root_circle(tmp_path):
    results, _, wheel = built(tmp_path, "m = 1, z1 = 20, z2 = 100, x1 = 0, x2 = 0")
    sizes = results["wheel"]
    assert (sizes["db"], sizes["df"]) == pytest.approx((100 * math.cos(math.radians(20)), 97.5))
    # The rack's straight flank ends one module below the pole, and cuts where that level meets the line of action.
    assert sizes["d_form"] == pytest.approx(2 * math.hypot(49, 1 / math.tan(math.radians(20))), abs=1e-3)
    assert 2 * np.abs(wheel).min() == pytest.approx(97.5, abs=1e-3)
    assert teeth(wheel, 50) == 100
    on_reference_circle = shapely.Point(0, 0).buffer(50, quad_segs=1000).exterior
    assert shapely.Polygon(xy(wheel)).intersection(on_reference_circle).length == pytest.approx(50 * math.pi, abs=0.02)


@pytest.mark.parametrize(("z1", "alpha"), [(20, 45), (4, 60)])
def test_an_extreme_pressure_angle_is_refused_with_the_largest_possible(tmp_path, z1, alpha):
    path = variant(tmp_path, f"m = 1, z1 = {z1}, z2 = 30, x1 = 0, x2 = 0", f"alpha = {alpha}")
    with pytest.raises(drawgear.DrawgearError, match=r"(?s)rack\.alpha.*32\.14°"):
        drawgear.build(path, tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_45_degrees_builds_with_short_teeth(tmp_path):
    results, pinion, wheel = built(tmp_path, "m = 1, z1 = 20, z2 = 30, x1 = 0, x2 = 0", "alpha = 45, ha = 0.5, c = 0.1")
    assert [results["pinion"][name] for name in ("db", "df", "da")] == pytest.approx([20 / math.sqrt(2), 18.8, 21])
    assert (teeth(pinion, 10), teeth(wheel, 15)) == (20, 30)
    assert turn_through_a_pitch(pinion, wheel, 20, 30, 25)[0] < 0.001
