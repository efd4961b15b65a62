"""Points and vectors by name, in markup: the same on the sheet and in the note."""

from drawgear.core import markup
from drawgear.mechanisms.linkage.geometry.model import Chain
from drawgear.mechanisms.linkage.geometry.plans import Part, Spot
from drawgear.mechanisms.linkage.schemes import Scheme

_MARKS = {"normal": "n", "tangential": "τ", "coriolis": "k", "sliding": "r"}
_LETTERS = {
    "mean_speed": "v",
    "offset": "e",
    "axis": "α",
    "bank": "γ",
    "stroke": "H",
    "time_ratio": "K",
    "swing": "ψ",
    "angle1": "ψ_[1]",
    "angle2": "ψ_[2]",
    "rod_ratio": "λ",
}


def size_symbol(key: str, scheme: Scheme) -> str:
    """Of a key of [linkage]: a length or a coordinate is named by the points that the scheme marks for it."""
    if key in _LETTERS:
        return _LETTERS[key]
    mark = scheme.marks.get(key)
    if mark is None or key in ("a", "b", "c"):
        return markup.escape(key)
    if key in ("pivot_x", "pivot_y", "guide") and len(mark) > 2:
        return f"{mark[2]}_[{mark[1]}]"
    return f"l_[{mark[0]}{mark[1]}]"


def point_name(name: str, position: str = "") -> str:
    """A name that ends in digits takes the position in brackets.

    >>> point_name("A"), point_name("O1"), point_name("A", "3"), point_name("B2", "3")
    ('A', 'O_[1]', 'A_[3]', 'B_[2(3)]')
    """
    letter = name[0]
    index = name[1:]
    if position:
        index = f"{index}({position})" if index else position
    return f"{letter}_[{index}]" if index else letter


def spot_index(spot: Spot) -> str:
    """As it stands in an index, where there is no second level.

    >>> spot_index(Spot("A", 3)), spot_index(Spot("B1", 3))
    ('A3', 'B1.3')
    """
    if spot.link is None:
        return spot.name
    return f"{spot.name}.{spot.link}" if spot.name[1:] else f"{spot.name}{spot.link}"


def spot_name(spot: Spot) -> str:
    """On the linkage."""
    return point_name(spot_index(spot))


def image_name(spot: Spot) -> str:
    """On a plan."""
    return spot_name(spot).lower()


def pole_name(chain: Chain, *, accelerations: bool) -> str:
    if accelerations:
        return "π"
    return "p_[v]" if "P" in chain.by_name else "p"


def part_name(part: Part, *, accelerations: bool) -> str:
    """As v_[BA], or a_[BA]^[n]."""
    index = spot_index(part.of) + spot_index(part.route.base)
    return f"a_[{index}]^[{_MARKS[part.kind]}]" if accelerations else f"v_[{index}]"
