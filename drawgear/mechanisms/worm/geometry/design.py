"""A worm pair of any form from its variant, and the refusals of those that cannot be made."""

import math
from dataclasses import replace

from drawgear.core.errors import DrawgearError, Problem, refusal
from drawgear.core.messages import Message, message
from drawgear.geometry.flank import Flank
from drawgear.geometry.gear import Gear
from drawgear.geometry.mesh import require_teeth
from drawgear.mechanisms.gears.spatial import spatial_rack
from drawgear.mechanisms.worm.geometry.curved import CurvedPair
from drawgear.mechanisms.worm.geometry.globoid import LEAST_TEETH, GloboidPair, GloboidThread
from drawgear.mechanisms.worm.geometry.pair import WormPair
from drawgear.mechanisms.worm.geometry.standards import Q_SERIES, USUAL_SHIFT
from drawgear.mechanisms.worm.geometry.thread import ConvoluteThread, InvoluteThread, Thread
from drawgear.mechanisms.worm.schema import DEFAULT_FRICTION_ANGLE, LARGEST_SHIFT, WormTable, WormVariant

_CYLINDRICAL = {
    "archimedean": (Thread, WormPair),
    "involute": (InvoluteThread, CurvedPair),
    "convolute": (ConvoluteThread, CurvedPair),
}


def worm_pair(variant: WormVariant) -> WormPair:
    """Refuses a pair that cannot be made or cannot turn."""
    given = variant.gear
    rack = spatial_rack(variant.rack)
    q = _diameter_factor(given)
    x2 = _shift(given, q)
    thread: Thread
    make_pair: type[WormPair]
    if given.form == "globoid":
        _require_globoid(given, q, x2)
        thread = GloboidThread(rack, given.m, q, given.z1, given.z2)
        make_pair = GloboidPair
    else:
        make_thread, make_pair = _CYLINDRICAL[given.form]
        thread = make_thread(rack, given.m, q, given.z1)
    flank = Flank(Gear(replace(rack, alpha=thread.alpha_x), given.m, given.z2, x2))
    phi = DEFAULT_FRICTION_ANGLE if given.friction_angle is None else given.friction_angle
    wrap = None if given.wrap is None else math.radians(given.wrap)
    pair = make_pair(flank, thread, wrap, math.radians(phi), variant.n1, given.form, given.hand)
    _require_worm(pair, given)
    _require_wheel(pair, given)
    return pair


def _diameter_factor(given: WormTable) -> float:
    if given.d1 is None:
        assert given.q is not None  # the schema asks for one of the two
        return given.q
    q = round(given.d1 / given.m, 12)
    if given.q is not None and abs(given.q - q) > 0.005:
        raise refusal("gear.d1", "worm.diameter_disagrees", keys=["gear.q", "gear.m"], d1=given.m * given.q)
    return q


def _require_globoid(given: WormTable, q: float, x2: float) -> None:
    if abs(x2) > 1e-9:
        key = "gear.x2" if given.aw is None else "gear.aw"
        raise refusal(key, "worm.globoid_shifted", keys=["gear.form"], aw=given.m * (q + given.z2) / 2)
    if given.z2 < LEAST_TEETH:
        raise refusal("gear.z2", "worm.globoid_few_teeth", keys=["gear.form"], least=LEAST_TEETH)


def _shift(given: WormTable, q: float) -> float:
    if given.aw is None:
        return given.x2 or 0.0
    x2 = round(given.aw / given.m - (q + given.z2) / 2, 12) + 0.0
    if given.x2 is not None and abs(given.x2 - x2) > 0.005:
        raise refusal("gear.x2", "worm.shift_disagrees", keys=["gear.aw"], aw=given.aw, x2=x2)
    if abs(x2) > LARGEST_SHIFT:
        keys = ("gear.m", "gear.q", "gear.z2")
        advice = _usual_aw(given, q)
        raise refusal("gear.aw", "worm.distance_out_of_reach", keys=keys, x2=x2, advice=advice)
    return x2


def _usual_aw(given: WormTable, q: float) -> Message:
    middle = given.m * (q + given.z2) / 2
    spread = USUAL_SHIFT * given.m
    return message("worm.advice.usual_distance", least=middle - spread, largest=middle + spread)


def _require_worm(pair: WormPair, given: WormTable) -> None:
    if pair.df1 <= 1e-9 * pair.m:
        least = 2 * pair.rack.depth
        if given.q is None:
            raise refusal("gear.d1", "worm.d1_too_small", df1=pair.df1, least=least * pair.m)
        raise refusal("gear.q", "worm.no_root", df1=pair.df1, least=least, standard=Q_SERIES[0])
    if isinstance(pair, CurvedPair) and not pair.thread.can_be_cut:
        keys = ("gear.z1", "gear.q", "gear.d1")
        raise refusal("gear.form", "worm.thread_too_steep", keys=keys, gamma=math.degrees(pair.gamma))
    if pair.gamma + pair.phi >= math.pi / 2 - 1e-9:
        gamma = math.degrees(pair.gamma)
        raise refusal("gear.friction_angle", "worm.jams", keys=["gear.z1", "gear.q"], gamma=gamma)


def _require_wheel(pair: WormPair, given: WormTable) -> None:
    key, advice = _blame(pair, given)
    if pair.dw1 <= 0:
        raise refusal(key, "worm.no_working_diameter", x2=pair.x2, advice=advice)
    try:
        require_teeth(pair.flank, "wheel", 2, "gear.x2")
    except DrawgearError as error:
        raise DrawgearError(Problem(error.problems[0].reason, advice, key)) from error
    if pair.eps_alpha <= 0:
        raise refusal(key, "worm.no_contact", x2=pair.x2, advice=advice)


def _blame(pair: WormPair, given: WormTable) -> tuple[str, Message]:
    """The key to change if the wheel cannot be made, and how."""
    if given.aw is not None:
        return "gear.aw", _usual_aw(given, pair.q)
    if pair.x2:
        return "gear.x2", message("worm.advice.smaller_shift")
    return "gear.z2", message("worm.advice.more_teeth")
