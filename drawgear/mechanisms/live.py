"""What the web page asks of a kind of mechanism beyond its schema and its sheets. All of it is optional.

A kind answers with `LIVE`, an instance of a subclass of `Live`, in the module `live` of its folder.
Pictures are Drawings about `SIZE` millimetres across, so that lettering has its usual heights.
"""

from __future__ import annotations

import cmath
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.layers import MAIN_WEIGHT, Layer
from drawgear.registry import KINDS

if TYPE_CHECKING:
    from drawgear.core.messages import Message
    from drawgear.core.wording import Words

SIZE = 160.0
_MARGIN = 4.0

# The page gives these layers their colours, and fills the closed outlines of the first five.
DRIVER = Layer("LIVE-DRIVER", MAIN_WEIGHT)
DRIVEN = Layer("LIVE-DRIVEN", MAIN_WEIGHT)
IDLER = Layer("LIVE-IDLER", MAIN_WEIGHT)
FIXED = Layer("LIVE-FIXED", MAIN_WEIGHT)
BLANK = Layer("LIVE-BLANK", MAIN_WEIGHT)  # hides what is under it, as a hinge's pin does
DRIVER_BAR = Layer("LIVE-DRIVER-BAR", MAIN_WEIGHT)  # a link drawn as a thick line
DRIVEN_BAR = Layer("LIVE-DRIVEN-BAR", MAIN_WEIGHT)
LINKS = Layer("LIVE-LINKS", MAIN_WEIGHT)  # a whole kinematic scheme
MARK = Layer("LIVE-MARK", MAIN_WEIGHT)  # what to watch: a point of contact, a vector
TRACE = Layer("LIVE-TRACE")  # the path of such a thing
ALLOWED = Layer("LIVE-ALLOWED", MAIN_WEIGHT)  # a region of a Plane

Typed = Mapping[str, Any]  # by dotted key, the keys that are rightly typed so far; a file is its name
Settings = Mapping[str, str]  # by dotted key, as one would type into a field; "" clears the key


@dataclass(frozen=True)
class Body:
    """A rigid thing, drawn once. In each frame it is turned about the origin and then shifted."""

    drawing: Drawing
    angles: Sequence[float]  # radians
    shifts: Sequence[complex]


@dataclass(frozen=True)
class Scene:
    """One view of a moving mechanism: `still` lies under the bodies, and a frame's own drawing over them."""

    view: Box
    still: Drawing
    bodies: Sequence[Body] = ()
    frames: Sequence[Drawing] = ()
    title: Message | None = None

    def first_frame(self) -> list[Drawing]:
        """From the bottom up."""
        placed = []
        for body in self.bodies:
            placed.append(Drawing())
            placed[-1].paste(body.drawing, body.shifts[0], cmath.rect(1, body.angles[0]))
        return [self.still, *placed, *self.frames[:1]]


@dataclass(frozen=True)
class Animation:
    """Scenes that run side by side, in a loop."""

    scenes: Sequence[Scene]
    readings: Sequence[str]  # one line of markup for each frame
    seconds: float  # of one loop


@dataclass(frozen=True)
class Plane:
    """A chart over two keys, on which the user may try their values by dragging a point."""

    keys: tuple[str, str]  # dotted
    point: complex  # their present values
    low: complex  # their values at two corners of `plot`
    high: complex
    plot: Box
    view: Box
    drawing: Drawing
    legend: Sequence[tuple[str, str]] = ()  # a line's mark on the chart, and its meaning in markup
    settings: Settings = field(default_factory=dict)  # what else must change for both keys to hold


@dataclass(frozen=True)
class Picture:
    layers: Sequence[Drawing]  # from the bottom up
    view: Box

    @classmethod
    def fitted(cls, *layers: Drawing) -> Picture:
        """Of drawings of any size, scaled to `SIZE`."""
        box = Drawing(item for layer in layers for item in layer.items).bounds()
        scale = SIZE / max(box.width, box.height)
        scaled = [Drawing(item.moved(0, scale) for item in layer.items) for layer in layers]
        return cls(scaled, Box(*(side * scale for side in box)).grown(_MARGIN))


@dataclass(frozen=True)
class Relevance:
    """Which keys suit the choices made so far. Names are dotted keys or whole tables."""

    idle: frozenset[str] = frozenset()  # left out of the form, and put out of force when a choice changes
    leading: tuple[str, ...] = ()  # shown after the essential ones, in this order
    symbols: Mapping[str, str] = field(default_factory=dict)  # in markup, for keys whose symbol depends on a choice
    examples: Settings = field(default_factory=dict)  # replace what is typed, when the next key changes
    examples_of: str = ""  # a choice that gives other keys a new meaning


class Live:
    """`mechanism` is always the kind's own Mechanism."""

    def relevance(self, typed: Typed) -> Relevance:
        return Relevance()

    def sketch(self, typed: Typed, words: Words) -> Picture | None:
        """The chosen scheme, labelled with the symbols of its keys."""
        return None

    def found(self, mechanism: Any) -> Mapping[str, Any]:
        """By a key's own name, the value that it has come to, for a field that is left empty."""
        return dict(mechanism.summary())

    def animation(self, mechanism: Any, words: Words) -> Animation | None:
        return None

    def plane(self, mechanism: Any, words: Words) -> Plane | None:
        return None

    def picture(self, mechanism: Any, words: Words) -> Picture | None:
        """For the picker, of the kind's starter. Without one, the page shows the first sheet's main lines."""
        animation = self.animation(mechanism, words)
        if animation is None:
            return None
        scene = animation.scenes[0]
        return Picture(scene.first_frame(), scene.view)

    def moves(self, mechanism: Any) -> bool:
        """Whether it has an animation, without the cost of making it."""
        return type(self).animation is not Live.animation

    def plane_title(self, mechanism: Any) -> Message | None:
        """None if it has no plane."""
        return None


@cache
def live_of(kind: str) -> Live:
    name = f"drawgear.mechanisms.{KINDS[kind]}.live"
    return import_module(name).LIVE if find_spec(name) else Live()
