"""What a cutter leaves of an envelope that crosses itself."""

import numpy as np

from drawgear.core.numeric import Floats, Points, to_segments


def without_loops(ring: Points) -> Points:
    """A closed curve less its loops. Its first point, which is not repeated, must lie outside them."""
    ends = np.roll(ring, -1)
    kept: list[Points] = []
    segment = 0
    passed = 0.0
    for first, along_first, second, along_second in _crossings(ring, ends):
        if (first, along_first) >= (segment, passed):
            crossing = ring[first] + along_first * (ends[first] - ring[first])
            kept += [ring[segment + bool(kept) : first + 1], np.array([crossing])]
            segment = second
            passed = along_second
    return np.concatenate([*kept, ring[segment + bool(kept) :]])


def _crossings(starts: Points, ends: Points) -> list[tuple[int, float, int, float]]:
    """In order along the curve: the earlier segment and the share of it before the crossing, then the later one's."""
    left = np.minimum(starts.real, ends.real)
    right = np.maximum(starts.real, ends.real)
    order = np.argsort(left, kind="stable")
    # Only segments that overlap along x are tried against each other.
    counts = np.searchsorted(left[order], right[order], side="right") - np.arange(len(order)) - 1
    own = np.repeat(np.arange(len(order)), counts)
    other = own + 1 + np.arange(len(own)) - np.repeat(np.cumsum(counts) - counts, counts)
    first, second = np.sort([order[own], order[other]], axis=0)
    a = (ends - starts)[first]
    b = (ends - starts)[second]
    gap = starts[second] - starts[first]
    with np.errstate(divide="ignore", invalid="ignore"):
        t = (gap.conj() * b).imag / (a.conj() * b).imag
        u = (gap.conj() * a).imag / (a.conj() * b).imag
    apart = (second - first > 1) & (second - first < len(order) - 1)
    hit = apart & (t >= 0) & (t < 1) & (u >= 0) & (u < 1)
    columns = [each[hit].tolist() for each in (first, t, second, u)]
    return sorted(zip(*columns, strict=True))


def distances(points: Points, ring: Points) -> Floats:
    """From each point to a closed curve."""
    return to_segments(points[:, None], ring, np.roll(ring, -1)).min(axis=1)
