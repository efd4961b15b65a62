"""The design limits of a pair, and the checks against them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import overload

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.numeric import Condition, Flags, Floats, Real
from drawgear.geometry.gear import EXTERNAL, INTERNAL, STRAIGHT
from drawgear.geometry.interference import assembly_gap, leaving_gap
from drawgear.geometry.mesh import Mesh
from drawgear.geometry.pair import Pair
from drawgear.geometry.toothed_rack import TIP_FORGIVEN

# Textbooks round x_min to (17 − z)/17, so z = 17 with x = 0 must pass.
UNDERCUT_FORGIVEN = 0.01
_ROUNDOFF = 1e-12
_UNDERCUTS = ("undercut_pinion", "undercut_wheel")
_LENGTHS = (
    *("interference_pinion", "interference_wheel", "interference_ring"),
    *("tip_interference", "radial_assembly", "clearance"),
)

LEAST_EPS = {5: 1.3, 6: 1.275, 7: 1.25, 8: 1.15, 9: 1.075}  # by accuracy grade
LEAST_EPS_HELICAL = 1.0
LEAST_SA = {"normalising": 0.25, "carburising": 0.3, "nitriding": 0.3, "hardening": 0.4}


@dataclass(frozen=True)
class Limits:
    eps: float
    sa1: float
    sa2: float


def conditions(pair: Pair[Real], limits: Limits) -> dict[str, tuple[Real, Real | float]]:
    """By check name, a value and the least it may be, in the order of the blocking contour's lines."""
    pinion, wheel = pair.gears
    found: dict[str, tuple[Real, Real | float]] = {
        "undercut_pinion": (pair.x1, pinion.x_min),
        "undercut_wheel": (pair.x2, wheel.x_min),
        "contact_ratio": (pair.eps_alpha, limits.eps),
        "tip_thickness_pinion": (pinion.sa_star, limits.sa1),
        "tip_thickness_wheel": (wheel.sa_star, limits.sa2),
        "interference_pinion": (pair.n1b1, pinion.rho_l),
        "interference_wheel": (pair.n2b2, wheel.rho_l),
    }
    if pair.sign != EXTERNAL:
        del found["undercut_wheel"]
    if pair.sign == INTERNAL:
        del found["interference_wheel"]
        found["interference_ring"] = (wheel.rho_l, pair.n2b2)  # its rolls grow towards its root
        found["tip_interference"] = (leaving_gap(pair), 0.0)
        found["radial_assembly"] = (assembly_gap(pair), 0.0)
    if not pair.shorten_tips or pair.sign == INTERNAL or pair.da1 or pair.da2:
        found["clearance"] = (pair.clearance, 0.0)
    return found


def design_checks(mesh: Mesh, limits: Limits) -> tuple[Check, ...]:
    checks = [
        Check.at_least(name, value, limit, UNDERCUT_FORGIVEN if name in _UNDERCUTS else _slack(mesh.pair, name))
        for name, (value, limit) in conditions(mesh.pair, limits).items()
    ]
    if mesh.cut_short:
        checks.append(Check.at_least("usable_contact_ratio", mesh.eps_usable, limits.eps))
    return tuple(checks)


def _slack(pair: Pair[Real], name: str) -> float:
    return TIP_FORGIVEN * pair.m if pair.sign == STRAIGHT and name == "interference_pinion" else 0.0


def margins(pair: Pair[Real], limits: Limits) -> dict[str, Real]:
    """How far each condition is from failing, lengths in modules; nan where the shifts give no mesh."""
    return {
        name: (value - least + _slack(pair, name)) / (pair.m if name in _LENGTHS else 1)
        for name, (value, least) in conditions(pair, limits).items()
    }


@overload
def all_hold(found: Mapping[str, float]) -> np.bool_: ...
@overload
def all_hold(found: Mapping[str, Floats]) -> Flags: ...
def all_hold(found: Mapping[str, float | Floats]) -> Condition:
    """Where none of those margins is negative."""
    holds: Condition = np.True_
    for margin in found.values():
        holds = np.logical_and(holds, margin >= -_ROUNDOFF)
    return holds


def sliding_balance(pair: Pair[Real]) -> Real:
    """(λ1 − λ2) at the roots, times N1B1 · N2B2 / m²: zero on line 9, and free of λ's poles."""
    with np.errstate(invalid="ignore"):
        if pair.sign != EXTERNAL:  # λ2 has no pole on the path
            return (pair.lambda1_root - pair.lambda2_root) * pair.n1b1 / pair.m
        return (pair.lambda1_root - pair.lambda2_root) * pair.n1b1 * pair.n2b2 / pair.m**2
