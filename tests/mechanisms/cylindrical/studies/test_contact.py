"""Contact lines and pressure, against a sweep that draws every line across the field of action."""

import math
import random

import numpy as np
import pytest

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.cylindrical.studies.geometry.contact import Contact
from drawgear.mechanisms.cylindrical.studies.geometry.contact_field import Field
from drawgear.mechanisms.cylindrical.studies.schema import LoadTable
from tests.support.pairs import mesh_of


def contact_of(*gear, b, rack=None, **load):
    return Contact.of(mesh_of(*gear, rack=rack, b=b), LoadTable(power=10, n1=1000, **load))


def random_contacts(count):
    chance = random.Random(8)
    for _ in range(count):
        teeth, shifts = (chance.randint(12, 70), chance.randint(12, 70)), [chance.uniform(-0.1, 0.6) for _ in range(2)]
        gear = (
            chance.choice([1, 2.5, 6]),
            *teeth,
            *shifts,
            chance.choice([0, *(chance.uniform(2, 40) for _ in range(4))]),
        )
        rack = {"ha": chance.choice([0.8, 1, 1.35])}
        yield contact_of(*gear, b=gear[0] * chance.uniform(4, 30), rack=rack, tip_rounding=chance.choice([0, 0.1]))


def sweep(contact, steps=4000):
    """Over a pitch, by position and line: the l of each line's ends, whether it is in the field; the total length."""
    pair = contact.mesh.pair
    beta_b = math.atan(math.tan(pair.beta) * pair.pinion.rb / pair.pinion.r)
    slant = contact.b * math.tan(beta_b)
    leading = contact.start + pair.pb * ((np.arange(steps)[:, None] + 1e-6) / steps + np.arange(12))
    front, back = np.minimum(leading, contact.end), np.maximum(leading - slant, contact.start)
    inside = front >= back
    lengths = (front - back) / math.sin(beta_b) if beta_b else contact.b
    return front, back, inside, (lengths * inside).sum(axis=1), beta_b


@pytest.mark.parametrize("contact", list(random_contacts(40)))
def test_lengths_pairs_and_peak_pressure_agree_with_the_sweep(contact):
    field, pair = contact.field, contact.mesh.pair
    front, back, inside, total, beta_b = sweep(contact)
    turns = (np.arange(len(total)) + 1e-6) / len(total)
    assert field.l_min == pytest.approx(total.min(), abs=1e-4 * field.b)
    assert field.l_max == pytest.approx(total.max(), rel=1e-3)
    assert np.abs(field.length(turns) - total).max() < 1e-9 * field.b
    assert np.abs(np.interp(turns, *field.cycle()) - total).max() < 1e-9 * field.b
    assert (field.pairs(turns) == inside.sum(axis=1)).all()
    assert (field.pairs_min, field.pairs_max) == (inside.sum(axis=1).min(), inside.sum(axis=1).max())

    force = 10_000 / (1000 * math.tau / 60) * 1000 / pair.pinion.rb / math.cos(beta_b)
    q = force / np.broadcast_to(total[:, None], inside.shape)[inside]
    curvature = math.cos(beta_b) * np.maximum(
        *(1 / (pair.n1p + e[inside]) + 1 / (pair.pn2 - e[inside]) for e in (front, back))
    )
    # For steel on steel the handbooks give p = 0.418 √(q E / ρ).
    assert contact.p_max == pytest.approx(0.418 * np.sqrt(q * 210000 * curvature).max(), rel=0.002)


@pytest.mark.parametrize("b", [8, 25, 70])
def test_each_point_of_the_path_gets_the_least_length_that_crosses_it(b):
    contact = contact_of(3, 20, 50, 0, 0, 12, b=b)
    front, back, _, total, _ = sweep(contact)
    for at, length in zip(contact.pressures.at, contact.pressures.length, strict=True):
        crossed = ((back <= at + 1e-9) & (at - 1e-9 <= front)).any(axis=1)
        assert length == pytest.approx(total[crossed].min(), rel=0.002)


def test_drawn_lines_add_up_to_the_total_length():
    contact = contact_of(3, 20, 50, 0, 0, 20, b=45)
    for turn in (0.1, 0.5, 0.9):
        spans = [end - start for start, end in contact.field.lines(turn)]
        drawn = sum(math.hypot(span.real * contact.mesh.pair.pb, span.imag * 45) for span in spans)
        assert drawn == pytest.approx(float(contact.field.length(turn)))


def test_a_spur_pair_peaks_where_single_contact_begins():
    contact = contact_of(4, 25, 60, b=40)
    assert (contact.field.pattern, contact.field.l_min, contact.peak_place) == ((2, 1, 2), 40, "change")
    assert contact.pressures.at[contact.peak] == pytest.approx(contact.end - contact.mesh.pair.pb)
    assert contact.peak_phi == pytest.approx((contact.mesh.pair.eps_alpha - 1) * math.tau / 25)


def test_a_helical_pair_with_the_smaller_gear_driven_peaks_at_the_exit():
    forward, backward = contact_of(3, 20, 60, 0, 0, 15, b=40), contact_of(3, 60, 20, 0, 0, 15, b=40)
    assert (forward.peak_place, backward.peak_place) == ("entry", "exit")
    assert backward.p_max == pytest.approx(forward.p_max / math.sqrt(3))
    assert backward.peak_phi == pytest.approx(backward.field.eps_gamma * math.tau / 60)


def test_a_whole_overlap_ratio_keeps_the_length_constant():
    field = contact_of(2, 20, 40, 0, 0, 30, b=8 * math.pi).field
    assert field.eps_beta == 2
    assert (
        field.l_min == pytest.approx(field.l_max) == pytest.approx(field.b * field.eps_alpha / math.cos(field.beta_b))
    )


def test_a_whole_total_ratio_keeps_the_number_of_pairs():
    assert Field.of(1.3, 0.7 + 1e-15, 10, 0.2).pattern == (2,)


def test_a_spur_pair_that_loses_contact_still_has_a_finite_pressure():
    contact = contact_of(3, 20, 30, b=30, tip_rounding=0.6)
    assert (contact.field.pattern, contact.field.l_min) == ((1, 0, 1), 0)
    assert math.isfinite(contact.p_max)
    assert contact.p_entry_estimate == math.inf


def test_a_lone_helical_line_enters_as_a_point():
    contact = contact_of(3, 20, 30, 0, 0, 5, b=10, tip_rounding=0.6)
    assert contact.p_max == math.inf
    assert not contact.reaches_base_circle


def test_a_tip_rounding_that_leaves_no_contact_is_refused():
    with pytest.raises(DrawgearError, match=r"load\.tip_rounding.*no contact"):
        contact_of(3, 20, 30, b=30, tip_rounding=1)


@pytest.mark.parametrize("b", [0.01, 7, 33.3, 60, 10000])
def test_the_widths_compared_hold_the_pairs_own(b):
    widths = [other.b for other in contact_of(3, 20, 30, b=b).over_widths()]
    assert b in widths
    assert len(widths) >= 7
    assert widths == sorted(set(widths))
    assert (widths[0], widths[-1]) == pytest.approx((b / 2, 2 * b), rel=0.17)
