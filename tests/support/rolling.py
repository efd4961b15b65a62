"""Outlines of a pinion and a ring or a rack set in mesh by the ratio alone, and how deep they overlap."""

import math

import numpy as np
import shapely

from tests.support.pairs import xy


def disc(outline):
    return shapely.Polygon(xy(outline))


def ring_body(outline):
    return shapely.Point(0, 0).buffer(1.5 * np.abs(outline).max()).difference(disc(outline))


def depth(points, body):
    """Of the deepest of the points inside the body."""
    shapely.prepare(body)
    inside = points[shapely.contains_xy(body, points.real, points.imag)]
    return shapely.distance(shapely.points(xy(inside)), body.boundary).max(initial=0.0)


def overlap(first, second, second_body=disc):
    return max(depth(first, second_body(second)), depth(second, disc(first)))


def in_ring(pinion, ring, z1, z2, distance, turn):
    """Both outlines have a tooth on +y; the pinion's is put into a gap of the ring, and both turn the same way."""
    return 1j * distance + pinion * np.exp(1j * turn), ring * np.exp(1j * (math.pi + turn * z1) / z2)


def worst_in_ring(mesh, distances=None, steps=24):
    """The deepest overlap over one pitch, at the centre distance or at each of those."""
    pair = mesh.pair
    pinion, ring = (flank.outline() for flank in mesh.flanks)
    return max(
        overlap(*in_ring(pinion, ring, pair.z1, pair.z2, distance, turn), ring_body)
        for turn in np.linspace(0, math.tau / pair.z1, steps, endpoint=False)
        for distance in ([pair.aw] if distances is None else distances)
    )
