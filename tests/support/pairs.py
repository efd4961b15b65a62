"""Cylindrical pairs for tests, from the numbers of a variant file."""

import math

import numpy as np
import shapely

from drawgear.geometry.mesh import Mesh
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.gears.basic_rack import basic_rack
from drawgear.mechanisms.gears.rack_table import RackTable


def mesh_of(m, z1, z2, x1=0.0, x2=0.0, beta=0.0, rack=None, **more):
    """`beta` is in degrees, and `rack` holds the keys of [rack]."""
    return Mesh.of(Pair(basic_rack(RackTable(**rack or {})), m, z1, z2, x1, x2, math.radians(beta), **more))


def xy(points):
    return np.c_[np.real(points), np.imag(points)]


def distances(points, curve):
    """From each point to a polyline."""
    return shapely.distance(shapely.points(xy(points)), shapely.LineString(xy(curve)))


def turn_through_a_pitch(pinion, wheel, z1, z2, aw, steps=12):
    """The depth of overlap, and the gaps on the two sides of the teeth, each at its worst position.

    Both outlines are centred on the origin with a tooth on +y. Without backlash a tooth sits squarely in a gap when
    both are on the line of centres, and the ratio alone fixes every other position.
    """
    reach = [np.abs(outline).max() for outline in (pinion, wheel)]
    depth = gap = 0.0
    for turn in np.linspace(0, math.tau / z1, steps, endpoint=False):
        first = pinion * np.exp(-1j * turn)
        second = 1j * aw + wheel * np.exp(1j * (math.pi + math.pi / z2 + turn * z1 / z2))
        sides = {True: [math.inf], False: [math.inf]}
        for own, centre, other, radius in ((first, 0, second, reach[1]), (second, 1j * aw, first, reach[0])):
            near = np.abs(own - (1j * aw - centre)) < radius * 1.02
            rising = (np.abs(np.roll(own, -1) - centre) > np.abs(np.roll(own, 1) - centre))[near]
            body, points = shapely.Polygon(xy(other)), shapely.points(xy(own[near]))
            shapely.prepare(body)
            edges = shapely.STRtree(shapely.linestrings(np.stack([xy(other), xy(np.roll(other, 1))], axis=1)))
            apart = edges.query_nearest(points, return_distance=True, all_matches=False)[1]
            depth = max(depth, apart[shapely.contains(body, points)].max(initial=0))
            for side, found in sides.items():
                found.append(apart[rising == side].min(initial=math.inf))
        gap = max(gap, *map(min, sides.values()))
    return depth, gap
