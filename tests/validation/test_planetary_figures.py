"""Published planetary trains, from public transcriptions."""

import pytest

from tests.support.random_planetary import train_text
from tests.support.variants import calculation_of


def test_a_course_project_s_train_of_ratio_seven():
    """A published student's course project; its author and title are not known."""
    train = calculation_of(train_text(u=7, planets=3, tolerance=0)).results["planetary"]
    assert (train["z"], train["assembly_number"]) == ([18, 45, 108], 42)


def test_the_first_stage_of_the_nrel_5_mw_gearbox():
    """A. R. Nejad, Y. Guo, Z. Gao, T. Moan, "Development of a 5 MW reference gearbox for offshore
    wind turbines", Wind Energy 19 (6), 2016, pp. 1089–1106, doi:10.1002/we.1884.
    """
    calculation = calculation_of(train_text(m=45, z1=19, z2=17, z3=56, x1=0.617, x2=0.802, x3=0.501))
    pairs = calculation.parts[0].design.train.pairs
    assert [pair.aw for pair in pairs] == pytest.approx([863, 863], abs=0.01)
    assert {"coaxiality", "assembly", "neighbourhood"} <= {check.name for check in calculation.checks if check.passed}
