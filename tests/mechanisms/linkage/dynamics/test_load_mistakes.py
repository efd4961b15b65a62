"""Each mistake in the masses, the load and the flywheel names its key and its cause."""

import pytest

from drawgear.core.errors import DrawgearError
from tests.support.linkages import scheme_text
from tests.support.variants import calculation_of, mechanism_of

SLIDER = scheme_text("slider-crank", crank=100, rod=400)
ROCKER = scheme_text("four-bar", crank=80, rod=300, rocker=240, pivot_x=300, pivot_y=-90)
LOADED = SLIDER + "[force]\nworking = 5\n"
ENGINE = '[force]\ncycle = "four-stroke"\nbore = 80\npressure = 2\nexpansion = 1\ncompression = 0\n'


@pytest.mark.parametrize(
    ("text", "key", "told"),
    [
        (SLIDER + "[force]\ntravel = [0, 0.5, 1]\nworking = [1, 2]", "force.working", "2 values, but travel has 3"),
        (SLIDER + "[force]\nworking = [1, 2]\nidle = [1, 2, 3]", "force.idle", "3 values, but working has 2"),
        (SLIDER + "[force]\ntravel = [0, 0.6, 0.4]\nworking = 1", "force.travel", "0.4 comes after 0.6"),
        (SLIDER + "[force]\ntravel = [0, 100, 200]\nworking = 1", "force.travel", "shares of the stroke"),
        (SLIDER + "[force]\ntravel = [0, 1]", "force.travel", "no load"),
        (SLIDER + "[masses]\nm4 = 2", "masses.m4", "no link 4"),
        (SLIDER + "[masses]\nm2 = 2\ng2 = 20", "masses.g2", "both a mass and a weight"),
        (SLIDER + "[masses]\nm3 = 2\ns3 = 0.5", "masses.s3", "slider"),
        (LOADED + "[flywheel]\ndelta = 0", "flywheel.delta", "0.5"),
        (LOADED + "[flywheel]\ndelta = 20", "flywheel.delta", "0.5"),
        (SLIDER + "[flywheel]\ndelta = 0.1", "flywheel.delta", "no masses or load"),
        (SLIDER + "true_speed = true\n[masses]\nm2 = 1", "linkage.true_speed", "[flywheel]"),
        (SLIDER + "[force]\nmoment = 5", "force.moment", "slides"),
        (ROCKER + "[force]\nfriction = 5", "force.friction", "no fixed guide"),
        (ROCKER + ENGINE, "force.cycle", "no moving slider"),
        (SLIDER + "[force]\nbore = 80", "force.bore", "cycle"),
        (SLIDER + '[force]\ncycle = "pump"\nbore = 80', "force.cycle", "lacks pressure"),
        (SLIDER + ENGINE + "working = 5", "force.working", "no effect"),
        (SLIDER + ENGINE + "pistons = [2]", "force.pistons", "pistons: 3"),
        (SLIDER + ENGINE + "firing = [90]", "force.firing", "0° or 360°"),
        (SLIDER + ENGINE + 'smooth = ["expansion"]', "force.smooth", "several values"),
    ],
)
def test_mistake(text, key, told):
    with pytest.raises(DrawgearError) as caught:
        calculation_of(text)
    (problem,) = caught.value.problems
    assert problem.key == key
    assert told in problem.text("en")
    assert len({problem.text(language) for language in ("en", "uk", "ru")}) == 3


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        (ROCKER + "[force]\nworking = 5", "dynamics.taken_as_moment"),
        (SLIDER + "[force]\nfriction = 0.15", "dynamics.friction_is_force"),
        (SLIDER + "[force]\ntravel = [0.1, 1]\nworking = 5", "dynamics.zero_beyond_travel"),
    ],
)
def test_a_reading_that_might_not_be_meant_is_told(text, remark):
    assert [one.id for one in mechanism_of(text).remarks] == [remark]
