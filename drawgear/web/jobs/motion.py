"""What no paper can do: a part in motion, and its plane of two keys with a point to drag."""

import math
from typing import Any

from drawgear.core.errors import refusal
from drawgear.export import svg
from drawgear.mechanisms.base import Mechanism
from drawgear.mechanisms.live import Animation, Body, Scene, live_of
from drawgear.reading.schema.tables import fields_of
from drawgear.web.form.description import screen_words
from drawgear.web.jobs.pictures import stacked
from drawgear.web.jobs.preview import brief
from drawgear.web.jobs.variants import calculation_of, chosen
from drawgear.web.order import Order


def animation(order: Order) -> dict[str, Any]:
    return _animation(_part(order), order.language)


def probe(order: Order) -> dict[str, Any]:
    """The part at the point that is being dragged, which comes among the order's changes."""
    part = _part(order)
    return brief(part, order.language, order.changes) | {"animation": _animation(part, order.language)}


def plane(order: Order) -> dict[str, Any]:
    part = _part(order)
    found = live_of(part.kind).plane(part, screen_words(order.language))
    if found is None:
        raise refusal("", "web.malformed")
    fields = fields_of(part.kind)
    names = {key: (fields[key].symbol or fields[key].meaning).text(order.language) for key in fields}
    typed = part.variant.origin.entries
    return {
        "svg": svg.drawing_svg(found.drawing, found.view),
        "keys": found.keys,
        "symbols": [names[key] for key in found.keys],
        "point": [found.point.real, found.point.imag],
        "low": [found.low.real, found.low.imag],
        "high": [found.high.real, found.high.imag],
        "plot": found.plot._asdict(),
        "legend": list(found.legend),
        "settings": dict(found.settings),
        "cleared": [names[key] for key, value in found.settings.items() if not value and key in typed],
    }


def _part(order: Order) -> Mechanism:
    parts = {part.kind: part for part in calculation_of(order).parts}
    return parts[chosen(order, "part", list(parts))]


def _animation(part: Mechanism, language: str) -> dict[str, Any]:
    found: Animation | None = live_of(part.kind).animation(part, screen_words(language))
    if found is None:
        raise refusal("", "web.malformed")
    return {
        "scenes": [_scene(scene, language) for scene in found.scenes],
        "readings": list(found.readings),
        "seconds": found.seconds,
    }


def _scene(scene: Scene, language: str) -> dict[str, Any]:
    """The document has a group for the still drawing, then one for each body."""
    title = scene.title.text(language) if scene.title else ""
    return {
        "title": title,
        "svg": svg.document(stacked([scene.still, *(body.drawing for body in scene.bodies)]), scene.view, title),
        "places": [_places(body) for body in scene.bodies],
        "frames": [svg.elements(frame) for frame in scene.frames],
    }


def _places(body: Body) -> list[str]:
    """SVG's transform for each frame."""
    return [
        f"translate({shift.real:.3f} {-shift.imag:.3f}) rotate({-math.degrees(angle):.5f})"
        for angle, shift in zip(body.angles, body.shifts, strict=True)
    ]
