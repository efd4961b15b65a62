"""Followers are rested on the drawn outline and the cam is turned. Nothing here uses the product's formulas."""

import math

import numpy as np
import pytest
import shapely

from tests.support.cams import cam, failed
from tests.support.random_cam import cam_keys

SHARES = {
    "uniform": lambda k: k,
    "parabolic": lambda k: np.where(k < 0.5, 2 * k * k, -1 + 4 * k - 2 * k * k),
    "harmonic": lambda k: np.sin(np.pi * k / 2) ** 2,
    "cycloidal": lambda k: k - np.sin(2 * np.pi * k) / (2 * np.pi),
    "cubic": lambda k: k * k * (3 - 2 * k),
    "polynomial": lambda k: k**3 * (10 - 15 * k + 6 * k * k),
}
ANGLES = np.arange(0, 360, 2.5)


def wanted(figures, phi):
    up = np.clip(phi / figures["rise"], 0, 1)
    down = np.clip((phi - figures["rise"] - figures["dwell"]) / figures["fall"], 0, 1)
    return figures["stroke"] * (SHARES[figures["law"]](up) - SHARES[figures["fall_law"]](down))


def outline(mechanism, stem="profile"):
    (line,) = mechanism.outlines()[stem].items
    assert line.closed
    return line.points


def polygon(points):
    return shapely.Polygon(np.c_[points.real, points.imag])


def recovered(mechanism, stem, phi):
    """The follower's travel in mm when it is pushed against that wall, and the travel that the law wants."""
    results, wall = mechanism.results(), outline(mechanism, stem)
    figures = results["cam"]
    sense, r0, e = 1 if figures["rotation"] == "ccw" else -1, figures["r0"], figures["offset"]
    turn, law = np.exp(1j * sense * np.radians(phi)), wanted(figures, phi)
    if figures["follower"] == "flat":
        return (wall * turn[:, None]).imag.max(axis=1) - r0, law
    if rocker := results.get("rocker"):
        pivot, arm, swing = complex(*rocker["pivot"]), rocker["arm"], 1 if rocker["rotation"] == "ccw" else -1
        psi0 = math.acos((abs(pivot) ** 2 + arm**2 - r0**2) / (2 * abs(pivot) * arm))
        law = arm * np.radians(law)

    def place(s):
        if rocker:
            return pivot - pivot / abs(pivot) * arm * np.exp(1j * swing * (psi0 + s / arm))
        return sense * e + 1j * (math.sqrt(r0**2 - e**2) + s)

    shape = polygon(wall)
    # The follower comes down on the profile, or up against a groove's outer wall, from a little way off.
    clear, blocked = (law + 1, law - 0.2) if stem == "profile" else (law - 0.2, law + 1)
    solid = shape if stem == "profile" else shape.exterior
    shapely.prepare(solid)
    for _ in range(12):
        middle = (clear + blocked) / 2
        point = place(middle) / turn
        touches = shapely.dwithin(solid, shapely.points(point.real, point.imag), figures["roller"])
        clear, blocked = np.where(touches, clear, middle), np.where(touches, middle, blocked)
    return clear, law


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize(
    "keys",
    [
        {"follower": "pointed", "law": "uniform", "offset": 5},
        {"follower": "pointed", "law": "cubic", "rise": 200, "dwell": 0, "fall": 160},
        {"follower": "roller", "law": "parabolic", "fall_law": "cycloidal", "offset": "auto"},
        {"follower": "roller", "law": "polynomial", "closure": "groove", "offset": -6, "fall": 70},
        {"follower": "mushroom", "law": "cycloidal", "stroke": 60, "dwell": 120},
        {"follower": "flat", "law": "parabolic", "fall_law": "cubic", "fall": 80, "offset": 7},
        {"follower": "rocker", "arm": 100, "rocker_rotation": "cw"},
        {"follower": "rocker", "arm": 140, "law": "cycloidal", "closure": "groove", "pivot_distance": 170},
    ],
    ids=lambda keys: "-".join(map(str, keys.values())),
)
def test_the_follower_recovers_the_law(keys, rotation):
    mechanism = cam(**keys, rotation=rotation)
    assert not failed(mechanism)
    assert set(mechanism.outlines()) == ({"profile", "groove"} if "closure" in keys else {"profile"})
    for stem in mechanism.outlines():
        travel, law = recovered(mechanism, stem, ANGLES)
        assert travel == pytest.approx(law, abs=0.01)


@pytest.mark.parametrize("seed", range(40))
def test_any_outline_is_simple_and_gives_the_law_unless_a_check_says_otherwise(seed):
    mechanism = cam(**cam_keys(seed))
    for stem in mechanism.outlines():
        shape = polygon(outline(mechanism, stem))
        assert shape.is_valid
        assert shape.contains(shapely.Point(0, 0))
        if not failed(mechanism):
            travel, law = recovered(mechanism, stem, ANGLES[::3])
            assert travel == pytest.approx(law, abs=0.01)


@pytest.mark.parametrize(
    ("keys", "check"),
    [
        ({"rise": 50, "fall": 40, "dwell": 0, "law": "cycloidal", "r0": 25, "roller": 18}, "profile_undercut"),
        ({"rise": 50, "fall": 50, "r0": 25, "roller": 9, "closure": "groove"}, "groove_undercut"),
        ({"law": "uniform", "closure": "groove"}, "profile_undercut"),
        ({"law": "uniform", "rise": 180, "dwell": 0, "fall": 180, "closure": "groove"}, "groove_undercut"),
        ({"stroke": 80, "rise": 8, "dwell": 12, "fall": 8, "r0": 15, "roller": 12}, "lost_motion"),
    ],
)
def test_an_undercut_wall_is_what_a_cutter_of_the_rollers_size_leaves(keys, check):
    mechanism = cam(**keys)
    figures = mechanism.results()["cam"]
    assert {check, "lost_motion"} <= failed(mechanism)
    phi = np.arange(0, 360, 0.05)
    pitch = polygon(1j * (figures["r0"] + wanted(figures, phi)) * np.exp(-1j * np.radians(phi)))
    for stem in mechanism.outlines():
        left = pitch.buffer(figures["roller"] * (-1 if stem == "profile" else 1), quad_segs=64)
        body = next(part for part in shapely.get_parts(left) if part.contains(shapely.Point(0, 0)))
        drawn = polygon(outline(mechanism, stem))
        assert drawn.is_valid
        assert drawn.symmetric_difference(body).area / drawn.length < 0.003


def test_an_undercut_flat_cam_is_convex_and_never_lifts_the_face_too_high():
    mechanism = cam(follower="flat", rise=60, fall=60, r0=20)
    shape = polygon(outline(mechanism))
    assert shape.is_valid
    assert shape.area == pytest.approx(shape.convex_hull.area, rel=1e-6)
    travel, law = recovered(mechanism, "profile", np.arange(0, 360, 0.5))
    assert (travel - law).max() < 0.002
    lost = next(check for check in mechanism.checks if check.name == "lost_motion")
    assert lost.value == pytest.approx((law - travel).max(), abs=0.01)


@pytest.mark.parametrize(
    "keys", [{"offset": 6}, {"offset": -3, "law": "cycloidal"}, {"follower": "rocker", "arm": 90, "law": "polynomial"}]
)
def test_pressure_angle_and_curvature_are_those_of_the_pitch_curve(keys):
    mechanism = cam(**keys, rotation="cw")
    results, (head, *rows) = mechanism.results(), mechanism.tables()["motion"]
    column = dict(zip(head, np.array(rows).T, strict=True))
    pitch = column["pitch_x"] + 1j * column["pitch_y"]
    before, after, back = np.roll(pitch, 1), np.roll(pitch, -1), np.exp(-1j * np.radians(column["phi"]))
    path = 1j * (pitch * back - complex(*results["rocker"]["pivot"])) if "rocker" in results else 1j
    angle = np.degrees(np.arcsin(np.abs(np.cos(np.angle((after - before) * back / path)))))
    assert np.abs(column["pressure_angle"]) == pytest.approx(angle, abs=0.7)  # a chord spans the jumps of s″
    assert results["cam"]["pressure_angle_max"] == pytest.approx(np.abs(column["pressure_angle"][:121]).max(), abs=0.01)
    curvature = 2 * np.sin(np.angle((after - pitch) / (pitch - before))) / np.abs(after - before)
    assert results["cam"]["rho_min"] == pytest.approx(1 / curvature.max(), rel=0.005)


def test_the_csv_holds_the_outline():
    mechanism = cam(closure="groove", rotation="cw")
    for stem in ("profile", "groove"):
        head, *rows = mechanism.tables()[stem]
        x, y, radius, angle = np.array(rows).T
        assert head == ["x", "y", "radius", "angle"]
        assert x + 1j * y == pytest.approx(outline(mechanism, stem), abs=1e-5)
        assert radius * np.exp(1j * np.radians(angle)) == pytest.approx(x + 1j * y, abs=1e-5)
