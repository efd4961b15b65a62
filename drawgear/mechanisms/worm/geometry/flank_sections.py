"""Plane sections of an involute or convolute worm."""

import math
from typing import NamedTuple

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.mechanisms.worm.geometry.thread import ConvoluteThread, Thread

_LAND = 0.5  # modules of the root that are shown beside a thread


class StraightSection(NamedTuple):
    """One thread from left to right. Its left flank is straight, ends at `corner` and leans by `angle`."""

    edge: Points
    corner: complex
    angle: float


def _radii(thread: Thread, lowest: float = 0.0) -> Floats:
    """From the root to the tip; closer at the root, where the flank bends most."""
    root = max(thread.r - thread.rack.depth * thread.m, lowest)
    return root + (thread.r + thread.rack.ha * thread.m - root) * np.linspace(0, 1, 60) ** 2


def transverse_section(thread: Thread) -> Points:
    """A ring about the axis, with a thread on +y."""
    radius = _radii(thread)
    angle = np.minimum(thread.with_root(radius), thread.p / 2) / thread.advance
    root = radius[0] * np.exp(-1j * np.linspace(math.pi / thread.z1, angle[0], 20))
    tip = radius[-1] * np.exp(-1j * np.linspace(angle[-1], 0, 20))
    half = 1j * np.r_[root, radius * np.exp(-1j * angle), tip]
    one = np.r_[half, -half[::-1].conj()]
    ring = (np.exp(1j * math.tau * np.arange(thread.z1) / thread.z1)[:, None] * one).ravel()
    return ring[np.abs(ring - np.roll(ring, 1)) > 1e-9]


def straight_section(thread: Thread) -> StraightSection:
    """The normal section of a convolute thread; of an involute one, that by a plane touching the base cylinder."""
    if isinstance(thread, ConvoluteThread):
        height = thread.side_height(_radii(thread)[[0, -1]])
        right = (thread.apex - height) * math.tan(thread.rack.alpha) + 1j * height
        return _with_lands(thread, -right.conj(), right, thread.rack.alpha)
    base = thread.guide_radius
    radius = _radii(thread, base)
    height = np.sqrt(np.maximum(radius**2 - base**2, 0))
    middle = thread.advance * np.arctan2(height, base) + 1j * height
    half = np.minimum(thread.with_root(radius), thread.p / 2)
    return _with_lands(thread, middle - half, middle + half, math.atan(thread.advance / base))


def _with_lands(thread: Thread, left: Points, right: Points, angle: float) -> StraightSection:
    land = min(_LAND * thread.m, (thread.p - (right[0] - left[0]).real) + 1e-6)
    return StraightSection(np.r_[left[0] - land, left, right[::-1], right[0] + land], complex(left[-1]), angle)
