"""The travel that a [cam] table asks for, by integrating its acceleration numerically. It uses none of the product."""

import numpy as np

_STEPS = 24000
_K = (np.arange(_STEPS) + 0.5) / _STEPS

# The shape of the acceleration over the first half of the phase.
_FIRST_HALVES = {
    "parabolic": np.ones_like,
    "harmonic": lambda k: np.cos(np.pi * k),
    "cycloidal": lambda k: np.sin(2 * np.pi * k),
    "cubic": lambda k: 1 - 2 * k,
    "polynomial": lambda k: k * (1 - k) * (1 - 2 * k),
    "polynomial-4567": lambda k: (k * (1 - k)) ** 2 * (1 - 2 * k),
    "modified-trapezoid": lambda k: np.sin(np.pi * np.interp(k, [0, 1 / 8, 3 / 8, 0.5], [0, 0.5, 0.5, 1])),
    "modified-sine": lambda k: np.sin(np.pi * np.interp(k, [0, 1 / 8, 0.5], [0, 0.5, 1])),
}


def _share(keys, law, k):
    if law == "diagram":
        points = keys["acceleration"]
        x, y = np.array(points if isinstance(points[0], list) else list(enumerate(points))).T
        shape = np.interp(_K * x[-1], x, y)
    else:
        turn = 1 / (1 + keys.get("acceleration_ratio", 1))
        half = _FIRST_HALVES[law]
        shape = np.where(turn > _K, half(_K / turn / 2), -half((1 - _K) / (1 - turn) / 2))
    shape = np.where(shape > 0, shape / shape[shape > 0].sum(), -shape / shape[shape < 0].sum())
    speed = np.cumsum(shape) - shape / 2
    travel = np.r_[0, np.cumsum(speed)]
    return np.interp(k, np.linspace(0, 1, _STEPS + 1), travel / travel[-1])


def travel(keys, degrees):
    """In the unit of `stroke`. The falls share the rest of the turn as near dwells."""
    law = keys.get("law", "diagram")
    strokes, rises, dwells, falls = np.broadcast_arrays(
        *(np.atleast_1d(keys[name]) for name in ("stroke", "rise", "dwell", "fall"))
    )
    rest = (360 - (rises + dwells + falls).sum()) / np.count_nonzero(falls)
    total = np.zeros_like(degrees)
    start = 0
    level = 0
    for stroke, rise, dwell, fall in zip(strokes, rises, dwells, falls, strict=True):
        total = total + stroke * _share(keys, law, (degrees - start) / rise)
        level += stroke
        start += rise + dwell
        if fall:
            total = total - level * _share(keys, keys.get("fall_law", law), (degrees - start) / fall)
            level = 0
            start += fall + rest
    return total
