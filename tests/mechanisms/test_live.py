"""The moving pictures are true to the mechanisms: teeth touch and never cut in, and followers ride their cams."""

import cmath
import math
from itertools import combinations

import numpy as np
import pytest
import shapely

from drawgear.core.wording import words_of
from drawgear.layout.shapes.drawing import Arc, Drawing, Polyline
from drawgear.mechanisms.linkage.schemes import scheme_names
from drawgear.mechanisms.live import ALLOWED, DRIVEN, DRIVER, FIXED, IDLER, MARK, live_of
from drawgear.project.starters import starter
from drawgear.web.form.editing import edited
from drawgear.web.form.source import Source
from tests.support.variants import mechanism_of

WORDS = words_of("en")
TOUCH = 0.06  # mm of a picture about 160 mm across


def animation_of(text):
    mechanism = mechanism_of(text)
    return live_of(mechanism.kind).animation(mechanism, WORDS)


def placed(body, frame):
    drawing = Drawing()
    drawing.paste(body.drawing, body.shifts[frame], cmath.rect(1, body.angles[frame]))
    return drawing


def metal(drawing, layers=(DRIVER, DRIVEN, IDLER, FIXED)):
    """Filled as the page fills it: an outline inside another is a hole."""
    filled = shapely.Polygon()
    for shape in drawing.shapes():
        if shape.layer in layers:
            points = shape.trace()
            filled = filled ^ shapely.Polygon(np.c_[points.real, points.imag]).buffer(0)
    return filled


def cuts_in(one, other):
    return not (one & other).buffer(-TOUCH).is_empty


@pytest.mark.parametrize(
    "keys",
    [
        "z1 = 12\nz2 = 18",
        "z1 = 20\nz2 = 400\nbeta = 25",
        "z1 = 9\nz2 = 24\nx1 = 0\nx2 = 0",
        "z1 = 22\nz2 = 90\ninternal = true",
        'z1 = 18\nz2 = "rack"\nx1 = 0.3',
    ],
)
def test_the_teeth_touch_at_the_marked_points_and_nowhere_cut_in(keys):
    (scene,) = animation_of(f"[gear]\nm = 3\n{keys}").scenes
    for frame in range(0, len(scene.frames), 7):
        pinion, wheel = (metal(placed(body, frame)) for body in scene.bodies)
        assert not cuts_in(pinion, wheel)
        for dot in scene.frames[frame].shapes():
            contact = shapely.Point(dot.centre.real, dot.centre.imag)
            assert max(pinion.boundary.distance(contact), wheel.boundary.distance(contact)) < TOUCH


def test_the_mean_number_of_contacts_is_the_contact_ratio():
    (scene,) = animation_of("[gear]\nm = 3\nz1 = 20\nz2 = 40\nx1 = 0\nx2 = 0").scenes
    tips = math.sqrt(11**2 - (10 * math.cos(math.radians(20))) ** 2)
    tips += math.sqrt(21**2 - (20 * math.cos(math.radians(20))) ** 2)
    ratio = (tips - 30 * math.sin(math.radians(20))) / (math.pi * math.cos(math.radians(20)))
    assert np.mean([len(frame.items) for frame in scene.frames]) == pytest.approx(ratio, abs=1 / len(scene.frames))


def test_the_plane_s_green_region_is_where_every_check_holds():
    text = "[gear]\nm = 3\nz1 = 14\nz2 = 28\n"
    mechanism = mechanism_of(text)
    plane = live_of(mechanism.kind).plane(mechanism, WORDS)
    region = metal(plane.drawing, [ALLOWED])
    verdicts = []
    for x1 in np.arange(0.03, 1.0, 0.2):
        for x2 in np.arange(-0.33, 1.0, 0.25):
            span = plane.high - plane.low
            at = plane.plot.point((x1 - plane.low.real) / span.real, (x2 - plane.low.imag) / span.imag)
            passed = all(check.passed for check in mechanism_of(f"{text}x1 = {x1}\nx2 = {x2}").checks)
            verdicts.append(passed)
            assert region.contains(shapely.Point(at.real, at.imag)) == passed
    assert set(verdicts) == {True, False}


@pytest.mark.parametrize(
    "keys",
    [
        'scheme = "simple"\nu = 5',
        'scheme = "stepped"\nu = 11',
        'scheme = "two-external"\nu = -5\nplanets = 2',
        'scheme = "two-internal"\nz1 = 100\nz2 = 30\nz3 = 22\nz4 = 92\nplanets = 2',
    ],
)
def test_a_train_s_wheels_never_cut_into_each_other(keys):
    scenes = animation_of(f'kind = "planetary"\n[planetary]\n{keys}').scenes
    for scene in scenes:
        for frame in (0, 37, 211):
            wheels = [metal(placed(body, frame)) for body in scene.bodies[:-1]]
            assert not any(cuts_in(one, other) for one, other in combinations(wheels, 2))
            central, *_, planet = wheels
            assert central.distance(planet) < 2 * TOUCH
    if len(scenes) == 2:  # a block's two planets turn as one
        first, second = (np.diff(scene.bodies[1].angles) for scene in scenes)
        assert first == pytest.approx(second)


@pytest.mark.parametrize("scheme", [*scheme_names(), ""])
def test_choosing_a_scheme_gives_a_linkage_that_runs_and_a_sketch_with_its_symbols(scheme):
    other = "v-twin" if scheme == "four-bar" else "four-bar"
    text = edited(edited(starter("linkage", "en"), {"linkage.scheme": other}), {"linkage.scheme": scheme})
    live = live_of("linkage")
    animation = animation_of(text)
    for scene in animation.scenes:
        assert len(scene.frames) == len(animation.readings)
        for frame in scene.frames[::10]:
            assert scene.view.grown(2).holds(frame.bounds().corners).all()
    typed = Source(text).typed
    if scheme:
        lettered = {getattr(shape, "markup", "") for shape in live.sketch(typed, WORDS).layers[0].shapes()}
        symbols = list(live.relevance(typed).symbols.values())
        assert set(symbols) <= lettered
        assert len(set(symbols)) == len(symbols)


def test_the_plan_s_vector_is_the_speed_at_which_the_slider_is_seen_to_move():
    text = 'kind = "linkage"\n[linkage]\nscheme = "slider-crank"\nn = 60\ncrank = 100\nrod = 300\n'
    mechanism, plan = animation_of(text).scenes

    def slider(frame):
        block = next(one for one in mechanism.frames[frame].shapes() if isinstance(one, Polyline) and one.closed)
        return block.points.mean()

    def vector(frame):
        lines = [one for one in plan.frames[frame].shapes() if isinstance(one, Polyline) and one.layer == MARK]
        return min((line.points[1] for line in lines), key=lambda tip: abs(tip.imag))

    ratios = [vector(frame).real / (slider(frame + 1) - slider(frame - 1)).real for frame in (10, 25, 50, 80, 100)]
    assert ratios[0] > 0
    assert ratios == pytest.approx([ratios[0]] * len(ratios), rel=0.01)


@pytest.mark.parametrize(
    "keys",
    [
        'follower = "roller"\noffset = 8',
        'follower = "roller"\nrotation = "cw"\nclosure = "groove"',
        'follower = "rocker"\narm = 100\nrotation = "cw"',
        'follower = "roller"\nshape = "sliding"',
        'follower = "rocker"\narm = 100\nshape = "sliding"\nrotation = "cw"',
        'follower = "roller"\nshape = "cylinder"',
    ],
)
def test_a_roller_rides_on_its_cam(keys):
    motion = 'stroke = 20\nrise = 120\ndwell = 40\nfall = 110\nlaw = "cycloidal"'
    scene = animation_of(f'kind = "cam"\n[cam]\n{motion}\n{keys}').scenes[0]
    for frame in range(0, len(scene.frames), 17):
        cam = metal(placed(scene.bodies[0], frame))
        roller = next(one for one in scene.frames[frame].shapes() if isinstance(one, Arc) and one.layer == DRIVEN)
        centre = shapely.Point(roller.centre.real, roller.centre.imag)
        assert cam.boundary.distance(centre) == pytest.approx(roller.radius, abs=TOUCH)
