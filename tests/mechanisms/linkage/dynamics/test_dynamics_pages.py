"""The two sheets, measured in their DXF, and the chapters."""

import math
import re
from pathlib import Path

import numpy as np
import pytest

from drawgear.core.resources import TEMPLATES
from tests.support import random_dynamics
from tests.support.dxf_reading import lettering_of, points_on, reopened
from tests.support.formula_checks import figure_faults, formula_faults
from tests.support.linkages import scheme_text
from tests.support.notes import prose_of
from tests.support.sheet_faults import faults
from tests.support.variants import mechanism_of, rendering_of

SLIDER = 'language = "en"\n' + scheme_text("slider-crank", crank=100, rod=400)
SHAPER = (Path(__file__).parents[4] / "samples" / "shaper-linkage.toml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("tables", "names"),
    [
        ("[masses]\n[force]\n", ("kinematics",)),
        ("[masses]\nm2 = 3\n", ("kinematics", "forces")),
        ("[force]\nworking = 9\n[flywheel]\ndelta = 0.1\n", ("kinematics", "forces", "flywheel")),
    ],
)
def test_sheets_follow_the_tables(tables, names):
    assert mechanism_of(SLIDER + tables).sheet_names == names


@pytest.mark.parametrize("seed", [0, 1, 4, 6, 10, 11])
def test_seeded_pages_are_clean_and_their_polygons_close(seed):
    text = random_dynamics.variant_text(seed)
    rendering = rendering_of(text)
    sheet = rendering.sheet("forces")
    assert faults(sheet) + faults(rendering.sheet("flywheel")) == []
    assert formula_faults(rendering.note) + figure_faults(rendering.note) == []

    sides = points_on(reopened(sheet), "FORCE-POLYGON").reshape(-1, 2)
    sizes = mechanism_of(text).results()["forces"]["sizes"]
    for polygon in sheet.facts["polygons"]:
        pole = complex(*polygon["pole"])
        count = 1 + np.flatnonzero(np.abs(sides[:, 1] - pole) < 0.02)[0]
        own, sides = np.split(sides, [count])
        assert np.abs(own[:, 0] - np.roll(own[:, 1], 1)).max() < 0.02
        if len(polygon["links"]) == 2:
            reaction = next(size for name, size in sizes.items() if name[1] == str(polygon["links"][0]))
            assert abs(own[0, 1] - own[0, 0]) == pytest.approx(reaction / polygon["mu"], abs=0.02)
    assert not len(sides)


def test_a_force_a_thousand_times_smaller_is_still_named():
    sheet = rendering_of(SLIDER + "[masses]\nm2 = 1\nm3 = 1\n[force]\nworking = 1e5\n").sheet("forces")
    plan, _ = (group for group in sheet.drawing.by_group() if getattr(group, "name", "") == "force-plan")
    names = " ".join(getattr(item, "markup", "") for item in plan.items())
    assert [name for name in ("G_[2]", "G_[3]", "F_[i2]", "F_[i3]", "F_[3]") if name not in names] == []


def test_wittenbauers_tangents_measured_in_the_dxf_give_the_printed_inertia():
    sheet = rendering_of(SHAPER).sheet("flywheel")
    axis = sheet.facts["origin"][0]
    tangents = points_on(reopened(sheet), "TANGENTS").reshape(2, 2)
    upper, lower = (np.interp(axis, ends.real, ends.imag) for ends in tangents)
    omega = 58.3333 * math.pi / 30
    assert (upper - lower) * sheet.facts["mu_t"] / (omega**2 / 20) == pytest.approx(63.966, abs=0.01)


def test_pages_say_what_was_assumed_and_that_no_flywheel_is_needed():
    rendering = rendering_of(SLIDER + "[masses]\nm2 = 3\n[flywheel]\ndelta = 0.1\nj0 = 50\n")
    prose = " ".join(prose_of(rendering.note))
    assert "uniform bar" in prose
    assert "No flywheel is needed" in prose
    assert "Noflywheelisneeded" in lettering_of(reopened(rendering.sheet("flywheel")))


@pytest.mark.parametrize("path", sorted((TEMPLATES / "starters").glob("linkage*.toml")), ids=lambda path: path.stem)
def test_a_starters_lines_work_once_they_are_turned_on(path):
    text = path.read_text(encoding="utf-8")
    start = text.index("\n[masses]")
    end = text.index("\n[title]")
    mechanism = mechanism_of(text[:start] + re.sub(r"(?m)^# ", "", text[start:end]) + text[end:])
    assert mechanism.results()["flywheel"]["j_flywheel"] > 0
    assert all(check.passed for check in mechanism.checks)
