"""The helix angles of a crossed pair, from whichever of β1, β2 and Σ are typed."""

import math

from drawgear.core.errors import refusal
from drawgear.core.numeric import bisect
from drawgear.geometry.gear import Gear
from drawgear.geometry.rack import Rack
from drawgear.mechanisms.crossed.geometry.setting import Setting
from drawgear.mechanisms.crossed.schema import DEFAULT_SIGMA, STEEPEST_HELIX, CrossedTable

_LEAST_SIGMA = 1.0
_AGREEMENT = 0.02  # degrees: a shaft angle typed to the minute still agrees
_LEAST_ALPHA_W = math.radians(1)


def setting_of(given: CrossedTable, rack: Rack) -> Setting:
    """A missing helix angle is found so that the working ones add up to Σ; two missing ones are equal."""

    def setting(missing: float) -> Setting:
        members = ((given.z1, given.x1, given.beta1), (given.z2, given.x2, given.beta2))
        first, second = (
            Gear(rack, given.m, z, x, beta=missing if beta is None else math.radians(beta)) for z, x, beta in members
        )
        return Setting((first, second))

    if given.beta1 is not None and given.beta2 is not None:
        found = _meshing(setting(0.0))
        _require_sigma(given, math.degrees(found.sigma))
        return found
    sigma = math.radians(given.sigma or DEFAULT_SIGMA)
    steepest = math.radians(STEEPEST_HELIX)
    least, largest = (setting(side * steepest).sigma for side in (-1, 1))
    if not least - 1e-9 <= sigma <= largest + 1e-9:
        raise refusal(
            "gear.sigma",
            "crossed.sigma_out_of_reach",
            keys=["gear.beta1", "gear.beta2"],
            sigma=math.degrees(sigma),
            steepest=STEEPEST_HELIX,
            least=max(math.ceil(math.degrees(least)), _LEAST_SIGMA),
            largest=max(math.floor(math.degrees(largest) + 1e-9), _LEAST_SIGMA),
        )
    missing = float(bisect(lambda angle: sigma - setting(angle).sigma, -steepest, steepest))
    return _meshing(setting(math.radians(round(math.degrees(missing), 11) + 0.0)))


def _meshing(setting: Setting) -> Setting:
    least = setting.shift_sum_at(_LEAST_ALPHA_W)
    if setting.shift_sum < least:
        least = math.ceil(least * 100) / 100
        raise refusal("gear.x1", "crossed.thin_teeth", keys=["gear.x2"], total=setting.shift_sum, least=least)
    return setting


def _require_sigma(given: CrossedTable, sigma: float) -> None:
    if sigma < _LEAST_SIGMA - 1e-9:
        raise refusal("gear.beta2", "crossed.no_shaft_angle", keys=["gear.beta1"], sigma=sigma)
    if given.sigma is not None and abs(given.sigma - sigma) > _AGREEMENT:
        raise refusal("gear.sigma", "crossed.sigma_disagrees", keys=["gear.beta1", "gear.beta2"], sigma=sigma)
