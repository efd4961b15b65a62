"""Placing panels around a main view."""

import random
from itertools import combinations, pairwise

import pytest

from drawgear.layout.shapes.drawing import Box, Size
from drawgear.layout.sheet import tiling
from drawgear.layout.sheet.placing import Space, place_panels
from drawgear.layout.sheet.tiling import Need, tile

SPACE = Space(field=Box(28, 13, 643, 581), column=Box(651, 70, 828, 300), gap=8, main=Size(300, 260))


def mixed(seed, count):
    dice = random.Random(seed)
    return [Need(Size(dice.uniform(30, 150), dice.uniform(25, 110)), 14, dice.uniform(0.4, 2)) for _ in range(count)]


@pytest.mark.parametrize("count", [0, 1, 3, 4, 5, 6, 20, 60])
@pytest.mark.parametrize("seed", range(4))
def test_panels_have_their_least_size_inside_the_sheet_and_apart(seed, count):
    needs = mixed(seed, count)
    plan = place_panels(SPACE, needs)
    assert len(plan.boxes) >= min(count, 12)
    assert SPACE.main.fits_in(plan.main.size)
    for number, box in plan.boxes.items():
        assert needs[number].size().fits_in(box.grown(1e-6).size)
        assert any(room.grown(1e-6).holds(box.corners).all() for room in (SPACE.field, SPACE.column))
    for one, other in combinations([plan.main, *plan.boxes.values()], 2):
        assert not one.grown(SPACE.gap - 1e-6).overlaps(other)


def test_twenty_like_panels_make_a_grid_in_reading_order():
    boxes = tile(Box(0, 0, 540, 430), [Need(Size(80, 70), 14)] * 20, 10).boxes
    expected = [(110 * column, 430 - 110 * row) for row in range(4) for column in range(5)]
    assert [(round(box.left, 6), round(box.top, 6)) for box in boxes] == expected


def test_twenty_panels_all_find_room_and_keep_their_order():
    plan = place_panels(SPACE, [Need(Size(70, 55), 14), Need(Size(85, 50), 14)] * 10)
    assert list(plan.boxes) == list(range(20))
    for one, later in pairwise(plan.boxes.values()):
        assert later.left > one.right or later.top < one.bottom


def test_the_lightest_panels_give_way():
    needs = [Need(Size(130, 110), 14, weight) for weight in [0.5, 2] * 10]
    placed = place_panels(SPACE, needs).boxes
    assert 10 <= len(placed) < 20
    assert set(range(1, 20, 2)) <= placed.keys()


def test_a_panel_too_large_for_any_room_costs_no_other_its_place():
    needs = [Need(Size(700, 600), 14, 5), *[Need(Size(60, 50), 14)] * 8]
    assert list(place_panels(SPACE, needs).boxes) == list(range(1, 9))


def test_the_work_for_twenty_panels_is_small(monkeypatch):
    tried = []
    scored = tiling._scored
    monkeypatch.setattr(tiling, "_scored", lambda *given: tried.append(given) or scored(*given))
    assert len(place_panels(SPACE, [Need(Size(70, 55), 14)] * 20).boxes) == 20
    assert 0 < len(tried) < 50
