"""Seeded cam variants that build, across every follower, law and option."""

import json
import math
import random

FOLLOWERS = ("pointed", "roller", "mushroom", "flat", "rocker")
LAWS = ("uniform", "parabolic", "harmonic", "cycloidal", "cubic", "polynomial")
SMOOTH_LAWS = (*LAWS[1:], "modified-trapezoid", "modified-sine", "polynomial-4567")
DIAGRAMS = (
    [0, 1, 0, -1, 0],
    [[0, 0], [1, 2], [3, 2], [5, -1], [9, -1], [10, 0]],
    [[0, 3], [2, 0], [3, 0], [3, -1], [5, -1]],
)
# What sets each sort of cam apart, and the followers that it takes.
SORTS = (
    ({}, ("flat-rocker",)),
    ({"shape": "sliding"}, ("roller", "pointed", "mushroom")),
    ({"shape": "sliding"}, ("rocker",)),
    ({"closure": "two-disc"}, ("roller", "rocker", "flat")),
    ({"closure": "diametral"}, ("flat", "roller")),
    ({"closure": "weight"}, FOLLOWERS),
    ({"closure": "fluid"}, FOLLOWERS),
    ({"shape": "cylinder"}, ("roller",)),
    ({"shape": "cone"}, ("roller",)),
    ({"shape": "hyperboloid"}, ("roller",)),
    ({"shape": "conoid"}, ("roller", "pointed")),
    ({}, ("roller", "rocker", "mushroom")),
    ({"stroke": []}, FOLLOWERS),
)


def cam_keys(seed):
    """The keys of a plain disc cam; the followers take turns."""
    dice = random.Random(seed)
    follower = FOLLOWERS[seed % len(FOLLOWERS)]
    laws = LAWS[1:] if follower == "flat" else LAWS
    rise, fall = dice.randrange(40, 181, 5), dice.randrange(35, 176, 5)
    room = 360 - rise - fall
    keys = {
        "follower": follower,
        "stroke": dice.randint(8, 35) if follower == "rocker" else round(math.exp(dice.uniform(1, 4.7)), 1),
        "rise": rise,
        "dwell": dice.choice([0, room, *(dice.randint(0, min(room, 120)) for _ in range(5))]),
        "fall": fall,
        "law": dice.choice(laws),
    }

    def maybe(chance, name, value):
        if dice.random() < chance:
            keys[name] = value

    maybe(0.4, "fall_law", dice.choice(laws))
    maybe(0.5, "rotation", "cw")
    size = keys["stroke"]
    if follower == "rocker":
        keys["arm"] = dice.randrange(40, 301, 10)
        size = keys["arm"] * math.radians(size)
        maybe(0.4, "rocker_rotation", dice.choice(["cw", "ccw"]))
        maybe(0.3, "max_pressure_angle", dice.choice([40, 50]))
    else:
        maybe(0.6, "offset", dice.choice(["auto", round(dice.uniform(-0.3, 0.5) * size, 1)]))
        if follower != "flat":
            maybe(0.4, "max_pressure_angle", dice.choice([20, 25, 35, 40]))
    maybe(0.2, "r0", round(dice.uniform(0.8, 4) * size, 1))
    if follower in ("roller", "mushroom", "rocker"):
        maybe(0.2, "roller", round(dice.uniform(0.1, 0.7) * size, 1))
    if follower in ("roller", "rocker"):
        maybe(0.35, "closure", "groove")
    if "closure" not in keys and "uniform" not in keys.values() and dice.random() < 0.5:
        keys |= {"n": dice.randrange(60, 1501, 20), "mass": round(dice.uniform(0.1, 8), 1)}
    return keys


def any_cam_keys(seed):
    """The sorts take turns, each with any law and with the keys that assignments add."""
    dice = random.Random(seed)
    sort, followers = SORTS[seed % len(SORTS)]
    follower = followers[seed // len(SORTS) % len(followers)]
    keys = {"follower": follower, **sort, **_motion(dice, follower, sort)}

    def maybe(chance, name, value):
        if dice.random() < chance:
            keys[name] = value

    shape = keys.get("shape", "disc")
    size = max(keys["stroke"]) if "stroke" in sort else keys["stroke"]
    maybe(0.5, "rotation", "cw")
    if follower == "rocker":
        keys["arm"] = dice.randrange(60, 201, 10)
        size = keys["arm"] * math.radians(size)
    if follower == "flat-rocker":
        maybe(0.6, "pivot_distance", dice.randrange(80, 201, 10))
    if "flat" not in follower:
        maybe(0.25, "max_fall_pressure_angle", dice.choice([40, 45]))
    if follower in ("roller", "mushroom", "rocker"):
        maybe(0.3, "roller", round(dice.uniform(0.2, 0.6) * size))
    if shape in ("disc", "conoid"):
        maybe(0.15, "base_radius", round(dice.uniform(1.5, 3) * size))
        if "rocker" not in follower and sort.get("closure") != "diametral":
            maybe(0.4, "offset", dice.choice(["auto", round(dice.uniform(-0.2, 0.4) * size)]))
    if shape == "sliding" and follower in ("roller", "rocker"):
        maybe(0.3, "closure", "groove")
    if shape != "sliding":
        maybe(0.25, "shaft", dice.choice([15, 20, 30, 40]))
    if shape in ("cone", "hyperboloid"):
        maybe(0.6, "guide_angle", dice.choice([10, 20, 30, 45] if shape == "cone" else [8, 12, 18]))
    maybe(0.6, "n", dice.randrange(30, 301, 10))
    by_force = keys.get("closure", "spring") in ("spring", "weight", "fluid")
    if "n" in keys and by_force and shape in ("disc", "sliding", "conoid"):
        maybe(0.7, "mass", round(dice.uniform(0.2, 6), 1))
    return keys


def _motion(dice, follower, sort):
    def stroke():
        return dice.randint(8, 25) if "rocker" in follower else dice.randint(10, 70)

    keys = {"stroke": stroke(), "rise": dice.randrange(60, 151, 5), "fall": dice.randrange(60, 151, 5)}
    keys["dwell"] = dice.choice([0, 10, 20, 30, 45, 60])
    if follower == "flat-rocker":
        keys |= {
            "stroke": dice.randint(5, 16),
            "rise": dice.randrange(110, 151, 5),
            "fall": dice.randrange(110, 151, 5),
        }
    if sort.get("closure") == "diametral":
        keys |= {"fall": keys["rise"], "dwell": 180 - keys["rise"]}
    if "stroke" in sort:
        keys |= {"stroke": [stroke(), stroke()], "rise": [60, 70], "fall": [dice.choice([0, 50]), 90], "dwell": 20}
        if follower == "rocker":
            keys["stroke"] = [12, 8]
    if dice.random() < 0.15:
        return keys | {"acceleration": dice.choice(DIAGRAMS)}
    if dice.random() < 0.25:
        keys["acceleration_ratio"] = dice.choice([0.5, 1.5, 2])
    return keys | {"law": dice.choice(SMOOTH_LAWS)}


def variant_text(seed):
    """Even seeds are plain disc cams."""
    return text_of(any_cam_keys(seed // 2) if seed % 2 else cam_keys(seed // 2), seed)


def text_of(keys, seed=0):
    language = ("uk", "en", "ru")[seed % 3]
    lines = [f"{name} = {json.dumps(value)}" for name, value in keys.items()]
    return "\n".join(['kind = "cam"', f'language = "{language}"', "", "[cam]", *lines, ""])
