"""The true section of the teeth by the plane through the pitch point that is square to the tooth line."""

import cmath
import math

import numpy as np

from drawgear.core.numeric import Points, bisect
from drawgear.mechanisms.crossed.geometry.pair import Member

_STEP = 0.1  # modules between the points of an outline, so that its straight pieces can bend


def in_normal_plane(member: Member, transverse: Points) -> Points:
    """Where the helices through those points cross the plane.

    The points are about the gear's centre, with the pitch point on +y. In the plane the pitch point is the origin,
    and the gear lies below it.
    """
    radius = np.abs(transverse)
    angle = np.angle(transverse / 1j)
    twist = radius * math.tan(member.beta_w) ** 2 / member.rw
    quarter = np.full_like(angle, math.pi / 2)
    turn = bisect(lambda turn: angle - turn - twist * np.sin(turn), -quarter, quarter)
    return -radius * np.sin(turn) / math.cos(member.beta_w) + 1j * (radius * np.cos(turn) - member.rw)


def teeth(member: Member, first: int, count: int) -> Points:
    """From right to left; the left flank of tooth 0 passes through the pitch point."""
    outline = member.flank.teeth(first, count)
    pieces = np.r_[0, np.cumsum(np.ceil(np.abs(np.diff(outline)) / (_STEP * member.gear.m)))]
    dense = np.interp(np.arange(pieces[-1] + 1), pieces, outline)
    return in_normal_plane(member, dense * cmath.rect(1, -float(member.gear.half_angle(member.roll_w))))
