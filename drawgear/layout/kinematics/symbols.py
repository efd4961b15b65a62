"""The symbols of kinematic schemes, after GOST 2.770. Places are in paper millimetres."""

import cmath
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from drawgear.layout.annotation.canvas import arrowhead
from drawgear.layout.shapes.drawing import Drawing, Segments, Solid
from drawgear.layout.shapes.layers import HATCH, OUTLINE, THIN, Layer

# At size 1.
HINGE_RADIUS = 2.0
BLOCK_LENGTH = 16.0
BLOCK_WIDTH = 9.0
PIVOT_HEIGHT = 9.0
SLEEVE_LENGTH = 12.0
_PIVOT_BASE = 9.0
_SLEEVE_GAP = 1.6  # from the bar to each cheek
_HATCH_DEPTH = 2.8
_HATCH_PITCH = 2.0
_WELD = 4.5
_BRIDGE = 3.8
_SHORTEST = 0.05  # of a piece of line that is kept

Span = tuple[float, float]


@dataclass
class KinematicScheme:
    """Collect the symbols in any order; `drawing` then stops every bar at the hinges and blocks that hide it.

    Directions are complex numbers of any length. `size` scales the symbols: 1 suits A1, 0.6 a note's figure.
    """

    size: float = 1.0
    layer: Layer = OUTLINE
    _bars: list[tuple[complex, complex, bool]] = field(default_factory=list)  # True: a block hides it
    _hinges: list[complex] = field(default_factory=list)
    _holes: list[tuple[complex, float]] = field(default_factory=list)
    _blocks: list[tuple[complex, complex]] = field(default_factory=list)
    _rest: Drawing = field(default_factory=Drawing)

    def bar(self, *points: complex) -> None:
        """A link through those points. It runs over a block, up to its hinge."""
        self._bars += [(complex(start), complex(end), False) for start, end in pairwise(points)]

    def rail(self, start: complex, end: complex) -> None:
        """A link that blocks slide on, such as a slotted lever. It is hidden inside them."""
        self._bars.append((complex(start), complex(end), True))

    def hinge(self, at: complex) -> None:
        if not any(abs(at - other) < _SHORTEST for other in self._hinges):
            self._hinges.append(complex(at))

    def keep_clear(self, at: complex, radius: float) -> None:
        """Stops the bars at a circle that something else draws."""
        self._holes.append((complex(at), radius))

    def bridge(self, at: complex, along: complex) -> None:
        """The bow over a hinge in the middle of a straight link, which shows that the link goes on."""
        start = cmath.phase(along)
        self._rest.arc(at, _BRIDGE * self.size, start, start + cmath.pi, self.layer)

    def block(self, at: complex, along: complex) -> None:
        """A slider, or the block of a slotted lever."""
        self._blocks.append((complex(at), along / abs(along)))

    def pivot(self, at: complex, towards: complex = -1j, height: float = PIVOT_HEIGHT) -> None:
        """A hinge on the frame, whose support stands `towards` the ground."""
        towards /= abs(towards)
        foot = at + towards * height * self.size
        half = 0.5j * towards * _PIVOT_BASE * self.size
        self.hinge(at)
        self.bar(foot - half, at, foot + half)
        self.ground(foot - 1.5 * half, foot + 1.5 * half, towards)

    def ground(self, start: complex, end: complex, towards: complex) -> None:
        """An edge of the frame, hatched on the side `towards`."""
        self._rest.line(start, end, self.layer)
        along = (end - start) / abs(end - start)
        inwards = 1j * along if (towards / along).imag > 0 else -1j * along
        count = max(round(abs(end - start) / (_HATCH_PITCH * max(self.size, 0.7))), 2)
        stroke = inwards * (1 - 1j) * _HATCH_DEPTH * self.size
        roots = np.linspace(start, end, count + 1)
        self._rest.add(Segments(roots, roots + stroke, HATCH))

    def guide(self, at: complex, along: complex, towards: complex, length: float = 1.8 * BLOCK_LENGTH) -> None:
        """The frame under a slider at `at`, on its side `towards`."""
        along /= abs(along)
        aside = 1j * along if (towards / along).imag > 0 else -1j * along
        middle = at + aside * BLOCK_WIDTH / 2 * self.size
        half = along * length / 2 * self.size
        self.ground(middle - half, middle + half, aside)

    def sleeve(self, at: complex, along: complex) -> None:
        """A guide or a bearing of the frame, on both sides of a bar."""
        along /= abs(along)
        half = along * SLEEVE_LENGTH / 2 * self.size
        for aside in (1j * along, -1j * along):
            middle = at + aside * _SLEEVE_GAP * max(self.size, 0.8)
            self.ground(middle - half, middle + half, aside)

    def weld(self, corner: complex, one: complex, other: complex) -> None:
        """The filled corner that makes two bars one link; they leave it in those directions."""
        ends = (corner + way / abs(way) * _WELD * self.size for way in (one, other))
        self._rest.add(Solid((complex(corner), *map(complex, ends)), self.layer))

    def drawing(self) -> Drawing:
        drawing = Drawing()
        for start, end, is_rail in self._bars:
            for first, last in self._visible(start, end, is_rail):
                drawing.line(start + (end - start) * first, start + (end - start) * last, self.layer)
        corners = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j]) / 2
        outline = (corners.real * BLOCK_LENGTH + 1j * corners.imag * BLOCK_WIDTH) * self.size
        for at, along in self._blocks:
            drawing.polyline(at + along * outline, self.layer, closed=True)
        for at in self._hinges:
            drawing.circle(at, HINGE_RADIUS * self.size, self.layer)
        drawing.paste(self._rest)
        return drawing

    def _visible(self, start: complex, end: complex, is_rail: bool) -> Iterator[Span]:
        """As shares of the bar."""
        length = abs(end - start)
        if length < _SHORTEST:
            return
        hidden = []
        for at, size in [*self._holes, *((at, HINGE_RADIUS * self.size) for at in self._hinges)]:
            radius = size / length
            local = (at - start) / (end - start)
            if abs(local.imag) < radius:
                half = (radius**2 - local.imag**2) ** 0.5
                hidden.append((local.real - half, local.real + half))
        for at, along in self._blocks if is_rail else ():
            local = (at - start) / (end - start)
            is_on_it = abs(local.imag) * length < _SHORTEST and abs((along / (end - start)).imag) * length < 0.01
            if is_on_it:
                half = BLOCK_LENGTH / 2 * self.size / length
                hidden.append((local.real - half, local.real + half))
        reached = 0.0
        for first, last in [*sorted(hidden), (1.0, 1.0)]:
            if (min(first, 1.0) - reached) * length > _SHORTEST:
                yield reached, min(first, 1.0)
            reached = max(reached, last)


def turning_arrow(
    centre: complex, radius: float, middle: float, sense: int, sweep: float = 1.0, head: float = 4.0
) -> Drawing:
    """An arc about the direction `middle` with an arrowhead: ω, ε or a moment. `sense` +1 is anticlockwise."""
    drawing = Drawing()
    end = middle + sense * sweep / 2
    drawing.arc(centre, radius, middle - sense * sweep / 2, end, THIN)
    tip = centre + cmath.rect(radius, end)
    behind = centre + cmath.rect(radius, end - sense * head / radius)
    drawing.add(arrowhead(tip, tip - behind, head, THIN))
    return drawing
