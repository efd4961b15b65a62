"""Seeded cam variants that build, across every follower, law and option."""

import json
import math
import random

from drawgear.mechanisms.cam.schema import FOLLOWERS, LAWS


def cam_keys(seed):
    """The keys of one [cam] table; the followers take turns."""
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


def variant_text(seed):
    language = ("uk", "en", "ru")[seed % 3]
    lines = [f"{name} = {json.dumps(value)}" for name, value in cam_keys(seed).items()]
    return "\n".join(['kind = "cam"', f'language = "{language}"', "", "[cam]", *lines, ""])
