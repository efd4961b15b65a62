"""Seeded linkages: every scheme in the ways that assignments give it, and typed points with all five groups."""

import math
import random

from drawgear.core.errors import DrawgearError
from tests.support.variants import mechanism_of


def _slider_crank(pick):
    crank = pick(30, 200)
    return [
        {"crank": crank, "rod": crank * pick(3, 5), "offset": crank * pick(-0.6, 0.6)},
        {"stroke": 2 * crank, "rod_ratio": pick(3, 5), "axis": '"vertical"'},
        {"stroke": 2 * crank, "rod_ratio": pick(3, 4), "time_ratio": pick(1.03, 1.12)},
        {"stroke": 2 * crank, "rod_ratio": pick(3, 5), "offset": crank * pick(0.1, 0.6), "axis": 270},
    ]


def _twin(pick):
    crank = pick(30, 120)
    return [{"crank": crank, "rod": crank * pick(3, 4.6)}, {"stroke": 2 * crank, "rod_ratio": pick(3, 4.6)}]


def _four_bar(pick):
    rocker = pick(150, 500)
    pivot = {"rocker": rocker, "pivot_x": rocker * pick(1, 1.6), "pivot_y": -rocker * pick(0.1, 0.7)}
    return [
        pivot | {"angle1": pick(60, 80), "angle2": pick(100, 120)},
        pivot | {"crank": rocker * pick(0.2, 0.35), "rod": rocker * pick(1.1, 1.6)},
        {"rocker": rocker, "swing": pick(30, 50), "time_ratio": pick(1.1, 1.3), "centres": rocker * pick(0.8, 1.2)},
    ]


def _lever(pick):
    centres = pick(200, 500)
    return [
        {"stroke": centres * pick(1.1, 1.4), "time_ratio": pick(1.3, 1.7), "centres": centres},
        {"crank": centres * pick(0.25, 0.45), "centres": centres, "lever": centres * pick(1.6, 2)},
        {"stroke": pick(150, 600), "time_ratio": pick(1.3, 2)},
    ]


def _slotter(pick):
    crank = pick(80, 200)
    return [
        {"crank": crank, "time_ratio": pick(1.4, 2.2), "stroke": crank * pick(1, 2), "rod_ratio": pick(2.5, 4.5)},
        {"crank": crank, "centres": crank * pick(0.3, 0.6), "arm": crank * pick(0.6, 1), "rod": crank * pick(2.5, 4)},
    ]


def _press(pick):
    rocker = pick(150, 400)
    pivot = {"pivot_x": rocker * pick(1.3, 1.8), "pivot_y": rocker * pick(0.7, 1.1)}
    return [{"rocker": rocker, "rod2": rocker * pick(1, 1.4), "stroke": rocker * pick(0.1, 0.25), **pivot}]


def _cylinder(pick):
    crank = pick(40, 150)
    return [
        {"crank": crank, "centres": crank * pick(2.2, 4)},
        {"stroke": 2 * crank, "swing": pick(25, 50), "axis": '"vertical"'},
    ]


SCHEMES = {
    "slider-crank": _slider_crank,
    "v-twin": lambda pick: [way | {"bank": round(pick(60, 120), -1)} for way in _twin(pick)],
    "opposed-twin": _twin,
    "four-bar": _four_bar,
    "shaper": lambda pick: [way | {"rod_ratio": pick(0.22, 0.4)} for way in _lever(pick)],
    "shaper-yoke": _lever,
    "shaper-rocker": lambda pick: [way | {"arm": way["rocker"] * pick(1.25, 1.6)} for way in _four_bar(pick)],
    "slotter": _slotter,
    "conveyor": lambda pick: [way | {"rod2": way["rocker"] * pick(1.1, 2.2)} for way in _four_bar(pick)],
    "press": _press,
    "oscillating-cylinder": _cylinder,
}
NAMES = (*SCHEMES, "points")


def variant_text(seed):
    """The schemes in turn, then typed points."""
    name = NAMES[seed % len(NAMES)]
    draws = random.Random(seed)
    while True:
        text = _head(draws) + (points_text(draws, draws.randint(1, 3)) if name == "points" else _scheme(name, draws))
        if assembles(text):
            return text


def assembles(text):
    try:
        mechanism_of(text)
    except DrawgearError:
        return False
    return True


def _head(draws):
    language = draws.choice(["uk", "en", "ru"])
    speed = draws.choice([45, 60, 90, 150, 400, 1500, 3200])
    rotation = draws.choice(["cw", "ccw"])
    return f'kind = "linkage"\nlanguage = "{language}"\n[linkage]\nn = {speed}\nrotation = "{rotation}"\n'


def _scheme(name, draws):
    sizes = draws.choice(SCHEMES[name](lambda low, high: round(draws.uniform(low, high), 2 if high < 10 else 0)))
    lines = [f"{key} = {value if isinstance(value, str) else round(value, 2)}\n" for key, value in sizes.items()]
    return f'scheme = "{name}"\n' + "".join(lines)


def points_text(draws, groups):
    """Each group hangs on the last point. `groups` is a count, or the words that build them."""
    ways = ["hinge", "slider", "lever", "yoke", "slot"]
    ways = [draws.choice(ways) for _ in range(groups)] if isinstance(groups, int) else groups
    lines = ["[points]", "O = [0, 0]", 'A = { crank = "O", length = 80 }']
    pin = "A"
    near = 0j  # about where the pin is
    line = None  # of the last swinging link
    for way, name in zip(ways, "BDEFGH", strict=False):
        number = len(lines)
        angle = draws.randrange(0, 360, 15)
        ahead = complex(math.cos(math.radians(angle)), math.sin(math.radians(angle)))
        if way == "slot" and line:
            pivot, end, towards = line
            guide = near + 40 * towards
            across = round(math.degrees(math.atan2(towards.imag, towards.real))) + draws.choice([80, 90, 105])
            lines.append(f'{name} = {{ slot = ["{pivot}", "{end}"], guide = {_xy(guide)}, angle = {across} }}')
            near = guide
        elif way == "hinge":
            pivot = near + 380 * ahead
            side = draws.choice([1, -1])
            words = f'lengths = [320, 300], side = "{"left" if side > 0 else "right"}"'
            lines += [f"C{number} = {_xy(pivot)}", f'{name} = {{ hinge = ["{pin}", "C{number}"], {words} }}']
            lines.append(f'K{number} = {{ on = ["{pin}", "{name}"], length = 180, angle = {30 * side} }}')
            near += (206 + 245j * side) * ahead
            line = (f"C{number}", name, (near - pivot) / abs(near - pivot))
        elif way in ("lever", "slot"):
            pivot = near - 330 * ahead
            lines += [f"C{number} = {_xy(pivot)}", f'{name} = {{ lever = "C{number}", block = "{pin}", length = 500 }}']
            near = pivot + 500 * ahead
            line = (f"C{number}", name, ahead)
        elif way == "slider":
            lines.append(f'{name} = {{ slider = "{pin}", length = 340, guide = {_xy(near + 20j)}, angle = {angle} }}')
            near += 330 * ahead
        else:
            near += 150j * ahead
            slant = draws.choice([90, 90, 70])
            lines.append(f'{name} = {{ yoke = "{pin}", guide = {_xy(near)}, angle = {angle}, slot_angle = {slant} }}')
        pin = name
    return "\n".join(lines) + "\n"


def _xy(point):
    return f"[{point.real:.0f}, {point.imag:.0f}]"
