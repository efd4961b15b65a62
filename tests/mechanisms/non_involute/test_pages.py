"""The sheet and the note of a non-involute pair."""

import pytest

from drawgear.layout.shapes.drawing import Text
from drawgear.note.document import Figure
from tests.support.formula_checks import formula_faults
from tests.support.sheet_faults import faults
from tests.support.variants import rendering_of

CYCLOIDAL = 'kind = "non-involute"\n[gear]\nprofile = "cycloidal"\naw = 160\nz1 = 15\nz2 = 25\n'


@pytest.mark.parametrize(("rolling", "radii"), [(0.4, ["24", "40"]), (0.5, ["30", "50"])])
def test_a_cycloidal_sheet_names_its_rolling_circles_and_may_have_radial_flanks(rolling, radii):
    """The pitch radii are 60 and 100. A circle half that size traces a diameter, whose curvature is nil."""
    rendering = rendering_of(CYCLOIDAL + f"rolling = {rolling}\n")
    sheet = rendering.sheet("profile")
    texts = [shape.markup for shape in sheet.drawing.shapes() if isinstance(shape, Text)]
    assert {f"g_[{number}] = {radius}" for number, radius in enumerate(radii, 1)} <= set(texts)
    assert ("∞" in texts) == (rolling == 0.5)
    figures = [block.drawing for block in rendering.note.blocks if isinstance(block, Figure)]
    assert [fault for each in (sheet, *figures) for fault in faults(each)] == []
    assert formula_faults(rendering.note) == []
