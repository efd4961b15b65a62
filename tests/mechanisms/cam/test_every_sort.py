"""Each follower, closure and shape: the follower is rested on the written outline, and must give the law back."""

import math

import numpy as np
import pytest
import shapely

from tests.support.cam_laws import travel
from tests.support.cams import failed
from tests.support.random_cam import SORTS, any_cam_keys, text_of
from tests.support.variants import mechanism_of

ANGLES = np.arange(1.0, 360, 7)
TURN = np.radians(ANGLES)


def settled(touches, wanted, side):
    """The travel at which the follower meets a wall under it (side −1) or over it (+1)."""
    clear = wanted - side * 0.3
    blocked = wanted + side * 0.3
    for _ in range(12):
        middle = (clear + blocked) / 2
        touching = touches(middle)
        clear = np.where(touching, clear, middle)
        blocked = np.where(touching, middle, blocked)
    return clear


def rolled(ring, place, roller, wanted, side, *, solid=True):
    shape = shapely.Polygon(np.c_[ring.real, ring.imag])
    assert shape.is_valid
    shape = shape if solid else shape.exterior
    shapely.prepare(shape)
    return settled(lambda s: shapely.dwithin(shape, shapely.points(place(s).real, place(s).imag), roller), wanted, side)


def on_disc(keys, results, outlines):
    """Pairs of the travel found and the travel wanted, in mm, for each contact."""
    cam = results["cam"]
    sense = 1 if cam["rotation"] == "ccw" else -1
    turn = np.exp(1j * sense * TURN)
    law = travel(keys, ANGLES)
    second = results.get("second")
    opposite = outlines.get("profile-2", outlines["profile"])
    if rocker := results.get("rocker"):
        pivot = complex(*rocker["pivot"])
        arm = rocker["arm"]
        swing = 1 if rocker["rotation"] == "ccw" else -1
        psi0 = math.radians(rocker["psi0"])
        law = arm * np.radians(law)
    if cam["follower"] == "flat-rocker":
        seen = np.angle((outlines["profile"] * turn[:, None] - pivot) / -pivot)
        yield arm * ((swing * seen).max(axis=1) - psi0), law
        return
    if cam["follower"] == "flat":
        yield (outlines["profile"] * turn[:, None]).imag.max(axis=1) - cam["r0"], law
        if second:
            yield (opposite * turn[:, None]).imag.min(axis=1) + second["distance"] - cam["r0"], law
        return

    def place(s, back=0.0):
        if rocker:
            return (pivot - pivot / abs(pivot) * arm * np.exp(1j * swing * (psi0 - back + s / arm))) / turn
        return (sense * cam["offset"] + 1j * (math.sqrt(cam["r0"] ** 2 - cam["offset"] ** 2) + s - back)) / turn

    yield rolled(outlines["profile"], place, cam["roller"], law, -1), law
    if second:
        back = math.radians(second["arm_angle"]) if rocker else second["distance"]
        yield rolled(opposite, lambda s: place(s, back), cam["roller"], law, 1), law
    if conoid := results.get("conoid"):
        for number, stroke in enumerate(np.linspace(cam["stroke"], conoid["end_stroke"], 5)[1:], 2):
            own = law * stroke / cam["stroke"]
            yield rolled(outlines[f"profile-{number}"], place, cam["roller"], own, -1), own


def on_slide(keys, results, outlines):
    cam = results["cam"]
    moved = (1 if cam["rotation"] == "ccw" else -1) * cam["length"] * ANGLES / 360
    law = travel(keys, ANGLES)
    if rocker := results.get("rocker"):
        pivot = complex(*rocker["pivot"])
        swing = 1 if rocker["rotation"] == "ccw" else -1
        law = rocker["arm"] * np.radians(law)

    def place(s):
        return moved + (pivot - pivot * np.exp(1j * swing * s / rocker["arm"]) if rocker else 1j * s)

    for stem, ring in outlines.items():
        yield rolled(ring, place, cam["roller"], law, -1 if stem == "profile" else 1), law


def on_drum(keys, results, tables):
    """The roller is a cylinder in space, and the walls are the curves of the CSV files."""
    cam = results["cam"]
    law = travel(keys, ANGLES)
    sense = 1 if cam["rotation"] == "ccw" else -1  # seen along z, so clockwise about it
    sine = math.sin(math.radians(cam["guide_angle"]))
    cosine = math.cos(math.radians(cam["guide_angle"]))
    guide = np.array([0, sine, cosine])
    axis = np.array([0, cosine, -sine])
    start = np.array([0, cam["radius"], 0])
    if cam["shape"] == "hyperboloid":
        guide = np.array([sense * sine, 0, cosine])
        axis = np.array([0, 1, 0])
        start = start - guide * cam["stroke"] / 2
    for stem, side in (("profile", -1), ("groove", 1)):
        column = dict(zip(tables[stem][0], np.array(tables[stem][1:]).T, strict=True))
        across = (column["x"] + 1j * column["y"]) * np.exp(-1j * sense * TURN)[:, None]
        wall = np.stack([across.real, across.imag, np.broadcast_to(column["z"], across.shape)], axis=-1) - start
        # Seen along the roller's axis, as deep as the roller reaches.
        flat = wall @ np.c_[guide, np.cross(guide, axis)]
        near = wall @ axis > -cam["roller"]
        chords = np.stack([flat[:, :-1], flat[:, 1:]], axis=2)
        lines = [
            shapely.multilinestrings(each[kept]) for each, kept in zip(chords, near[:, :-1] & near[:, 1:], strict=True)
        ]

        def touches(s, lines=lines):
            return shapely.dwithin(lines, shapely.points(s, 0 * s), cam["roller"])

        yield settled(touches, law, side), law


@pytest.mark.parametrize("seed", range(3 * len(SORTS)))
def test_the_follower_recovers_the_law(seed):
    keys = any_cam_keys(seed)
    keys.pop("base_radius", None)  # every size is then ours, so every check must pass
    mechanism = mechanism_of(text_of(keys))
    results = mechanism.results()
    assert failed(mechanism) <= {"weight_contact"}
    outlines = {stem: drawing.items[0].points for stem, drawing in mechanism.outlines().items()}
    shape = results["cam"]["shape"]
    if shape in ("disc", "conoid"):
        pairs = list(on_disc(keys, results, outlines))
    elif shape == "sliding":
        pairs = list(on_slide(keys, results, outlines))
    else:
        pairs = list(on_drum(keys, results, mechanism.tables()))
    assert len(pairs) >= len(outlines)
    for found, wanted in pairs:
        assert found == pytest.approx(wanted, abs=0.01)
