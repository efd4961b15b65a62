"""The sections "forces" and "flywheel" of results.json, and the tables over the cycle."""

import math
from typing import Any

import numpy as np

from drawgear.mechanisms.base import Rows
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.mechanisms.linkage.dynamics.geometry.flywheel import POINTS_PER_TURN, Running
from drawgear.mechanisms.linkage.dynamics.geometry.machine import Action
from drawgear.mechanisms.linkage.dynamics.geometry.reactions import opposite
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M

_DECIMALS = 9  # drops the noise of a figure that is zero


def reaction_name(reaction: Action) -> str:
    """R21 acts on link 2 from link 1. Numbers of two digits are parted, as in R10_9."""
    parting = "_" if max(reaction.link, reaction.source or 0) > 9 else ""
    return f"R{reaction.link}{parting}{reaction.source}"


def forces_results(analysis: Analysis) -> dict[str, Any]:
    chosen = analysis.chosen
    omega, eps = analysis.crank_motion(analysis.turn)
    reactions = list(chosen.reactions.values())
    both_ways = [*reactions, *map(opposite, reactions)]
    sliding = [reaction for joint, reaction in chosen.reactions.items() if joint.sliding]
    return {
        "phi": _plain(np.degrees(chosen.motion.phi)) % 360,
        "turn": _plain(math.degrees(analysis.turn)),
        "omega": _plain(omega),
        "eps": _plain(eps),
        "reactions": {reaction_name(one): _pair(one.force) for one in both_ways},
        "couples": {reaction_name(one): _plain(one.couple) for one in sliding},
        "sizes": {reaction_name(one): _plain(abs(one.force)) for one in reactions},
        "largest": {reaction_name(one): _plain(np.abs(one.force).max()) for one in analysis.whole.reactions.values()},
        "applied": [_applied(action) for action in chosen.applied],
        "balancing_moment": _plain(chosen.balancing_moment),
        "balancing_moment_lever": _plain(chosen.lever_moment),
        "balancing_force": _plain(abs(chosen.balancing_moment) / analysis.design.chain.crank.length * MM_PER_M),
        "bearing_with_force": _plain(abs(chosen.bearing_with_force.force)),
    }


def flywheel_results(analysis: Analysis, running: Running) -> dict[str, Any]:
    figures: dict[str, Any] = {
        "delta": running.delta,
        "constant_moment": _plain(analysis.design.cycle.sense * running.constant_moment),
        "mean_moment": _plain(abs(running.constant_moment)),
        "cycle_work": _plain(abs(running.constant_moment) * analysis.machine.period),
        "power": _plain(abs(running.constant_moment) * running.omega / 1000),
        "j_needed": running.j_needed,
        "j_needed_mertsalov": running.j_needed_mertsalov,
        "j_present": running.j_present,
        "j_flywheel": running.j_flywheel,
        "true_delta": _plain(running.true_delta),
        "omega_start": _plain(running.speeds[0]),
        "omega_max": _plain(running.speeds.max()),
        "omega_min": _plain(running.speeds.min()),
    }
    if wheel := analysis.wheel:
        names = ("shape", "material", "diameter", "inner_diameter", "width", "inertia", "mass", "rim_speed")
        figures["wheel"] = {name: getattr(wheel, name) for name in names}
    return figures


def reactions_table(analysis: Analysis) -> Rows:
    """A row for each degree of the cycle."""
    whole = analysis.whole
    columns = {"turn": np.degrees(analysis.whole_turns), "phi": np.degrees(whole.motion.phi).round(6) % 360}
    for joint, reaction in whole.reactions.items():
        name = reaction_name(reaction)
        force = reaction.force
        columns |= {f"{name}_x": force.real, f"{name}_y": force.imag, name: np.abs(force)}
        if joint.sliding:
            columns[f"{name}_couple"] = reaction.couple
    return _rows(columns | {"balancing_moment": whole.balancing_moment})


def running_table(running: Running) -> Rows:
    """A row for each degree of the cycle; moments, ω and ε are positive in the crank's own sense."""
    each = slice(None, -1, POINTS_PER_TURN // 360)
    omega, eps = running.motion_at(running.turn[each])
    return _rows(
        {
            "turn": np.degrees(running.turn[each]),
            "moment": running.reduced.moment[each],
            "inertia": running.reduced.inertia[each],
            "work": running.load_work[each],
            "energy": running.energy[each],
            "omega": omega,
            "eps": eps,
        }
    )


def _rows(columns: dict[str, Any]) -> Rows:
    return [list(columns), *(np.column_stack(list(columns.values())).round(6) + 0.0).tolist()]


def _applied(action: Action) -> dict[str, Any]:
    return {
        "kind": action.kind,
        "link": action.link,
        "at": _pair(action.at),
        "force": _pair(action.force),
        "couple": _plain(action.couple),
    }


def _plain(value: Any) -> float:
    return round(float(value), _DECIMALS) + 0.0


def _pair(vector: Any) -> list[float]:
    return [_plain(np.real(vector)), _plain(np.imag(vector))]
