"""The linkage's section of results.json, and its motion as a table."""

import math
from typing import Any

import numpy as np

from drawgear.mechanisms.base import Rows
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M, Motion
from drawgear.mechanisms.linkage.schema import SIZE_UNITS

_DECIMALS = 9  # drops the noise of a figure that is zero


def linkage_results(design: LinkageDesign) -> dict[str, Any]:
    cycle = design.cycle
    groups = design.chain.groups
    return {
        "scheme": design.synthesis.scheme.name if design.synthesis else "points",
        "n": design.speed,
        "omega": design.omega,
        "start": float(_degrees(cycle.start)),
        "stroke": design.stroke,
        "time_ratio": cycle.time_ratio,
        "working_angle": math.degrees(cycle.working_turn),
        "mobility": design.chain.mobility,
        "pressure_angle_max": math.degrees(max(map(design.pressure_angle_max, groups))),
        "sizes": _sizes(design),
        "positions": [_position(design, one.name, one.turn) for one in cycle.positions],
    }


def motion_table(design: LinkageDesign) -> Rows:
    """A row for each degree from position 0."""
    cycle = design.cycle
    turn = np.arange(360.0)
    motion = cycle.at(np.radians(turn))
    travel = cycle.travel(motion)
    per_unit = 1 if cycle.output.is_angular else MM_PER_M
    columns = {
        "turn": turn,
        "phi": _degrees(motion.phi),
        "s": np.degrees(travel.value) if cycle.output.is_angular else travel.value,
        "v": travel.rate(design.omega) / per_unit,
        "a": travel.acceleration(design.omega) / per_unit,
    }
    moving = {name: one for name, one in _points(motion, design.omega).items() if not design.chain.is_fixed(name)}
    for name, figures in (moving | _links(motion, design.omega)).items():
        columns |= {f"{figure}_{name}": values for figure, values in figures.items()}
    return [list(columns), *(np.column_stack(list(columns.values())).round(6) + 0.0).tolist()]


def _sizes(design: LinkageDesign) -> dict[str, float]:
    """A scheme's by key; of typed points, the distances within each link, as "AB"."""
    if synthesis := design.synthesis:
        known = {*synthesis.given, *(rule.find for rule in synthesis.steps)}
        return {name: synthesis.values[name] for name in SIZE_UNITS if name in known}
    points = design.cycle.at(0.0).points
    sizes = {}
    for link in design.chain.links.values():
        first, *others = link.points
        for other in others:
            sizes[first + other] = round(float(abs(points[other].value - points[first].value)), _DECIMALS)
    return sizes


def _position(design: LinkageDesign, name: str, turn: float) -> dict[str, Any]:
    motion = design.cycle.at(turn)

    def plain(table: dict[str, dict[str, Any]]) -> dict[str, dict[str, float]]:
        return {
            owner: {figure: round(float(value), _DECIMALS) + 0.0 for figure, value in figures.items()}
            for owner, figures in table.items()
        }

    return {
        "name": name,
        "phi": float(_degrees(motion.phi)),
        "turn": round(math.degrees(turn), _DECIMALS),
        "points": plain(_points(motion, design.omega)),
        "links": plain(_links(motion, design.omega)),
    }


def _points(motion: Motion, omega: float) -> dict[str, dict[str, Any]]:
    figures = {}
    for name, point in motion.points.items():
        velocity = point.rate(omega) / MM_PER_M
        acceleration = point.acceleration(omega) / MM_PER_M
        figures[name] = {
            "x": point.value.real,
            "y": point.value.imag,
            "vx": velocity.real,
            "vy": velocity.imag,
            "ax": acceleration.real,
            "ay": acceleration.imag,
        }
    return figures


def _links(motion: Motion, omega: float) -> dict[str, dict[str, Any]]:
    angles = {number: motion.angles[number] for number in motion.chain.links}
    return {
        str(number): {"angle": _degrees(angle.value), "omega": angle.rate(omega), "eps": angle.acceleration(omega)}
        for number, angle in angles.items()
    }


def _degrees(angle: Any) -> Any:
    return np.round(np.degrees(angle), _DECIMALS) % 360
