"""A group or the crank drawn free, and Zhukovsky's lever, each with its forces."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.kinematics.symbols import HINGE_RADIUS, KinematicScheme
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import OUTLINE, RESULT
from drawgear.mechanisms.linkage.dynamics.geometry.free_body import (
    NOTHING,
    FreeBody,
    ZhukovskyLever,
    has_couple,
    has_force,
)
from drawgear.mechanisms.linkage.dynamics.geometry.machine import Action
from drawgear.mechanisms.linkage.dynamics.sheets.arrows import Arrows, Force, arrow_ends
from drawgear.mechanisms.linkage.dynamics.sheets.names import couple_name, force_name
from drawgear.mechanisms.linkage.dynamics.sheets.polygon import name_on
from drawgear.mechanisms.linkage.geometry.model import Lever, Yoke
from drawgear.mechanisms.linkage.geometry.plans import Plan, Shares
from drawgear.mechanisms.linkage.sheets.figure import (
    Pose,
    draw_links,
    name_centres,
    name_points,
    number_links,
    slot_ends,
)
from drawgear.mechanisms.linkage.sheets.plans import velocity_plan

_MARGIN = 2.4  # around the links themselves, in heights of the text
_SLIDER = 22.0  # mm from a slider's point to the end of its symbol, at size 1


def _point_names(body: FreeBody, pose: Pose) -> list[str]:
    links = pose.design.chain.links
    return list(dict.fromkeys(name for link in body.links for name in links[link].points))


def _forces(body: FreeBody, words: Words) -> list[tuple[Action, complex, str]]:
    """Each arrow with its force and name. A hinge's reaction is shown by its two parts."""
    forces = []
    for action in body.outer:
        parts = next((one for one in body.resolved if one.reaction is action), None)
        if parts and min(abs(parts.normal), abs(parts.tangential)) > NOTHING:
            forces.append((action, parts.normal, force_name(action, words, "n")))
            forces.append((action, parts.tangential, force_name(action, words, "τ")))
        elif has_force(action):
            forces.append((action, complex(action.force), name_on(body, action, words)))
    return forces + [(one, complex(one.force), force_name(one, words)) for one in body.known if has_force(one)]


def body_bounds(body: FreeBody, pose: Pose, words: Words, text: float) -> Box:
    """With its arrows and their names."""
    chain = pose.design.chain
    points = [pose.at(name) for name in _point_names(body, pose)]
    points += [pose.paper(arm.foot) for arm in body.arms]
    for number in body.links:
        if chain.links[number].role in ("slider", "ram"):
            reach = pose.direction(number) * _SLIDER * pose.size
            points += [pose.at(chain.links[number].points[0]) + side * reach for side in (1, -1)]
    if isinstance(body.group, Yoke):
        points += slot_ends(pose, body.group)
    if isinstance(body.group, Lever):
        reach = pose.slide_range(body.group.links)[1] + _SLIDER * pose.size / 2
        points.append(pose.at(body.group.pivot) + reach * pose.direction(body.links[1]))
    arrows = [(pose.paper(complex(action.at)), force) for action, force, _ in _forces(body, words)]
    ends = Box.around([*points, *arrow_ends(arrows, text)])
    return Box.around(np.r_[ends.corners, Box.around(points).grown(_MARGIN * text).corners])


def draw_body(canvas: Canvas, body: FreeBody, pose: Pose, shares: Shares, words: Words) -> None:
    chain = pose.design.chain
    draw_links(canvas, pose, body.links)
    hinges = [pose.at(joint.point) for joint in chain.joints if not joint.sliding]
    forces = []
    for action, force, name in _forces(body, words):
        at = pose.paper(complex(action.at))
        if action.kind == "load" and chain.links[action.link].role in ("slider", "ram"):
            draw_tool(canvas, pose, action)
        is_hinge = any(abs(at - hinge) < 0.1 for hinge in hinges)
        forces.append(Force(at, force, name, HINGE_RADIUS * pose.size if is_hinge else 0.0))
    arrows = Arrows(canvas)
    arrows.forces(forces)
    for action in filter(has_couple, (*body.known, *body.outer)):
        arrows.couple(couple_place(action, pose), float(action.couple), couple_name(action, words))
    for arm in body.arms:
        arrows.arm(pose.paper(arm.centre), pose.paper(arm.foot), pose.paper(arm.at), f"h_[{arm.number}]")
    arrows.letter()
    name_points(canvas, pose, _point_names(body, pose))
    name_centres(canvas, pose, shares, [link for link in body.links if link in shares])
    number_links(canvas, pose, body.links)
    arrows.letter_arms()


def couple_place(action: Action, pose: Pose) -> complex:
    """A resisting moment is drawn about the rocker's pivot."""
    if action.kind == "load":
        return pose.at(pose.design.chain.links[action.link].points[0])
    return pose.paper(complex(action.at))


def draw_tool(canvas: Canvas, pose: Pose, load: Action) -> None:
    """From the slider to a force that acts off its guide."""
    start = pose.at(pose.design.chain.links[load.link].points[0])
    end = pose.paper(complex(load.at))
    clear = HINGE_RADIUS * pose.size
    if abs(end - start) > clear:
        canvas.line(start + (end - start) / abs(end - start) * clear, end, OUTLINE)


def lever_bounds(lever: ZhukovskyLever, plan: Plan, factor: float, text: float) -> Box:
    """From the pole."""
    points = [image * lever.turn / factor for image in plan.images.values()]
    points += [arm.foot / factor for arm in lever.arms]
    forces = [(arm.at / factor, complex(arm.action.force)) for arm in (lever.balancing, *lever.arms) if arm]
    return Box.around([*Box.around(points).grown(_MARGIN * text).corners, *arrow_ends(forces, text)])


def draw_lever(canvas: Canvas, lever: ZhukovskyLever, plan: Plan, pole: complex, factor: float, words: Words) -> None:
    def paper(image: complex) -> complex:
        return pole + image / factor

    size = canvas.sizes.normal / 5
    turned = _turned(plan, lever.turn, paper)
    support = KinematicScheme(size)
    support.pivot(pole, _freest([end - pole for _, end in turned]))
    for start, end in turned:
        if start == pole:
            support.bar(start, end)
        else:
            canvas.line(start, end, RESULT)
    canvas.paste(support.drawing())
    named = replace(velocity_plan(plan), vectors=[], lines=[])
    named.points = [(at * lever.turn, name) for at, name in named.points]
    named.draw(canvas, pole, factor)

    arrows = Arrows(canvas)
    arms = filter(None, (lever.balancing, *lever.arms))
    arrows.forces([Force(paper(arm.at), complex(arm.action.force), force_name(arm.action, words)) for arm in arms])
    for action, image, moment in lever.couples:
        arrows.couple(paper(image), moment, couple_name(action, words).replace("M", "M′", 1))
    for arm in lever.arms:
        arrows.arm(pole, paper(arm.foot), paper(arm.at), f"h_[{arm.number}]")
    arrows.letter()
    named.letter(canvas, pole, factor)
    arrows.letter_arms()


def _turned(plan: Plan, turn: complex, paper: Callable[[complex], complex]) -> list[tuple[complex, complex]]:
    """The lines of the plan, but for the rays to the centres of mass."""
    drawn = velocity_plan(plan)
    lines = [(one.start, one.end) for one in drawn.vectors if one.layer.is_main or one.start] + drawn.lines
    return [(paper(start * turn), paper(end * turn)) for start, end in lines if abs(end - start) > NOTHING]


def _freest(rays: list[complex]) -> complex:
    """The side of the pole for its support: below, unless the lever is there."""
    ways = [ray / abs(ray) for ray in rays if abs(ray) > 1]
    return min((-1j, 1j, -1, 1), key=lambda side: max([0.3, *((way / side).real for way in ways)]))
