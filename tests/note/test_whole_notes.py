"""What must hold in the note of every kind: each sample is read from end to end."""

from pathlib import Path

import pytest

from tests.support.formula_checks import figure_faults, formula_faults
from tests.support.notes import note_of

FOLDER = Path(__file__).parents[2] / "samples"
SAMPLES = sorted(path.name for path in FOLDER.glob("*.toml"))


def sample_note(name):
    return note_of((FOLDER / name).read_text(encoding="utf-8"), FOLDER)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_figure_keeps_its_digits_while_formulas_recompute_and_sums_add_up(name):
    note = sample_note(name)
    assert figure_faults(note) == []
    assert formula_faults(note) == []
