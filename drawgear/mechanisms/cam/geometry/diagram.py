"""A law given as the points of its acceleration diagram, joined by straight lines and integrated exactly."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from drawgear.core.errors import refusal
from drawgear.core.numeric import Floats
from drawgear.mechanisms.cam.geometry.laws import Law, Shares

_FEW_NODES = 60  # up to so many, the motion is sampled at each of them


@dataclass(frozen=True)
class Nodes:
    """The diagram's corners and its zeros. Two of them share a k where it jumps."""

    k: tuple[float, ...]
    f: tuple[float, ...]
    df: tuple[float, ...]
    ddf: tuple[float, ...]


@dataclass(frozen=True, kw_only=True)
class DiagramLaw(Law):
    nodes: Nodes
    balance: float  # what the negative ordinates were multiplied by, so that the follower arrives at rest

    def peaks(self) -> tuple[float, float]:
        return max(self.nodes.ddf), -min(self.nodes.ddf)

    def skewed(self, ratio: float) -> Law:
        return self


def diagram_law(points: Sequence[tuple[float, float]]) -> DiagramLaw:
    """Both coordinates may be in any unit: the abscissae span the phase, and the ordinates give the stroke.

    >>> diagram_law([(0, 1), (30, 1), (30, -1), (90, -1)]).peaks()
    (6.0, 3.0)
    """
    abscissae = np.array([x for x, _ in points], float)
    steps = np.diff(abscissae)
    if not steps.any() or (steps < 0).any():
        raise refusal("cam.acceleration", "cam.diagram_out_of_order")
    x, ddf = np.array(_with_zeros(points), float).T
    k = (x - x[0]) / (x[-1] - x[0])
    areas = np.diff(k) * (ddf[:-1] + ddf[1:]) / 2
    gained = areas[areas > 0].sum()
    lost = -areas[areas < 0].sum()
    if not gained or not lost:
        raise refusal("cam.acceleration", "cam.diagram_one_sided")
    ddf = np.where(ddf < 0, ddf * gained / lost, ddf)
    steps = np.diff(k)
    df = np.r_[0, np.cumsum(steps * (ddf[:-1] + ddf[1:]) / 2)]
    if df.min() < -1e-9 * gained:
        raise refusal("cam.acceleration", "cam.diagram_runs_back")
    f = np.r_[0, np.cumsum(steps * df[:-1] + steps**2 * (2 * ddf[:-1] + ddf[1:]) / 6)]
    scaled = (np.round(each / f[-1], 14) + 0.0 for each in (f, df, ddf))
    nodes = Nodes(tuple(k.tolist()), *(tuple(each.tolist()) for each in scaled))
    jumps = k[1:][(steps == 0) & (k[1:] > 0) & (k[1:] < 1)]
    return DiagramLaw(
        "diagram",
        partial(_shares, nodes),
        max(nodes.df),
        max(map(abs, nodes.ddf)),
        tuple(np.unique(jumps if len(k) > _FEW_NODES else k[(k > 0) & (k < 1)]).tolist()),
        nodes=nodes,
        balance=float(gained / lost),
    )


def stretch_of(nodes: Nodes, k: Floats) -> np.ndarray:
    """The node that begins the straight stretch where each k lies; a jump belongs to the stretch before it."""
    lasting = np.flatnonzero(np.diff(nodes.k))
    return lasting[np.maximum(np.searchsorted(np.array(nodes.k)[lasting], k) - 1, 0)]


def _with_zeros(points: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
    nodes = [points[0]]
    for (x0, y0), (x1, y1) in pairwise(points):
        if y0 * y1 < 0 and x1 > x0:
            nodes.append((x0 + (x1 - x0) * y0 / (y0 - y1), 0.0))
        nodes.append((x1, y1))
    return nodes


def _shares(nodes: Nodes, k: Floats) -> Shares:
    table = np.array([nodes.k, nodes.f, nodes.df, nodes.ddf])
    index = stretch_of(nodes, k)
    start, f, df, ddf = table[:, index]
    end, _, _, last = table[:, index + 1]
    jerk = (last - ddf) / (end - start)
    x = k - start
    return f + df * x + ddf * x**2 / 2 + jerk * x**3 / 6, df + ddf * x + jerk * x**2 / 2, ddf + jerk * x
