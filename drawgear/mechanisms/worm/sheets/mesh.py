"""The mesh in the middle plane, enlarged: the worm's rack profile and the wheel's true teeth."""

import cmath
import math

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.sections import broken_cut, centring, minutes_text, row_pitch, size_text
from drawgear.layout.annotation.shelved import angular, linear, radial
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import CENTRE, PITCH_CIRCLES, REFERENCE_CIRCLES, RESULT, THIN, TIP_CIRCLES
from drawgear.layout.sheet.page import largest_scale
from drawgear.layout.sheet.panels import View
from drawgear.mechanisms.worm.geometry.globoid import GloboidPair
from drawgear.mechanisms.worm.geometry.pair import WormPair
from drawgear.mechanisms.worm.sheets.globoid import globoid_mesh
from drawgear.mechanisms.worm.sheets.middle_plane import MiddlePlane

_BEYOND = 0.7  # modules by which the line of action runs on past its active part


class _Window:
    """The part of the mesh from one gap of the wheel to another, in true size."""

    def __init__(self, pair: WormPair, first: int, last: int) -> None:
        self.plane = plane = MiddlePlane(pair)
        self.start = plane.gap(first)
        self.end = plane.gap(last)
        self.teeth = plane.teeth(first, last)
        depth = max(pair.df2 / 2 - 0.9 * pair.m, 0.3 * pair.df2)
        self.rim = plane.centre + depth * np.exp(1j * np.linspace(self.end, self.start, 40))
        self.path = pair.path
        beyond = cmath.rect(_BEYOND * pair.m, pair.thread.alpha_x)
        self.line = np.r_[self.path[0] - beyond, self.path, self.path[-1] + beyond]
        across = np.r_[self.teeth, self.line, plane.shift + pair.p * np.array([-1.45, 1.45])].real
        left = across.min() - 0.2 * pair.m
        right = across.max() + 0.2 * pair.m
        if isinstance(pair, GloboidPair):
            left = max(left, -pair.b1 / 2)
            right = min(right, pair.b1 / 2)
        self.threads = plane.threads(left, right)
        core = plane.axis.imag + max(pair.df1 / 2 - 0.9 * pair.m, 0)
        self.core = self.threads[[-1, 0]].real + 1j * core
        self.bounds = Box.around(np.r_[self.teeth, self.rim, self.core, self.line, 0])

    def with_dimensions(self, scale: float, text: float) -> Box:
        row = row_pitch(text)
        (left, bottom, right, top) = (scale * edge for edge in self.bounds)
        top = max(top + row, scale * self.rim.imag.min() + 10.5 * text)
        return Box(left - 2.4 * row, bottom - 2.3 * row, right + 2.4 * row, top)


def mesh_view(pair: WormPair, words: Words, canvas: Canvas) -> View:
    text = canvas.sizes.normal
    area = canvas.area

    def fits(window: _Window, scale: float) -> bool:
        box = window.with_dimensions(scale, text)
        return box.width <= area.width and box.height <= area.height

    gaps = [(-1, 2), (-2, 2), (-2, 3), (-3, 3)]
    windows = [_Window(pair, *each) for each in gaps if each[1] - each[0] <= pair.z2 / 3]
    if not windows:
        windows = [_Window(pair, 0, 1)]
    scale = largest_scale(lambda k: fits(windows[0], k))
    window = next((each for each in windows[::-1] if fits(each, scale)), windows[0])
    pole = centring(canvas, window.with_dimensions(scale, text).corners)

    broken_cut(canvas, pole + scale * window.teeth, pole + scale * window.rim, lean=-1)
    broken_cut(canvas, pole + scale * window.threads, pole + scale * window.core, lean=1)
    _wheel_lines(canvas, pair, window, pole, scale)
    if isinstance(pair, GloboidPair):
        globoid_mesh(canvas, pair, pole, scale, scale * window.bounds.bottom, words)
        _radii(canvas, pair, window, pole, scale, words)
        return View(canvas.finished(), scale)
    _rack_lines(canvas, pair, window, pole, scale)
    points = {
        "$P$": pole,
        "$B_[1]$": pole + scale * window.path[0],
        "$B_[2]$": pole + scale * window.path[-1],
    }
    for point in points.values():
        canvas.dot(point)
    for name, point in points.items():
        canvas.label(point, name)
    _thread_dimensions(canvas, pair, window, pole, scale, words)
    _radii(canvas, pair, window, pole, scale, words)
    return View(canvas.finished(), scale)


def _wheel_lines(canvas: Canvas, pair: WormPair, window: _Window, pole: complex, scale: float) -> None:
    bottom = pole + 1j * (scale * window.bounds.bottom - 3)
    canvas.line(bottom, pole + 1j * (scale * window.rim.imag.min() + 6), CENTRE)
    for radius, layer in ((pair.d2 / 2, PITCH_CIRCLES), (pair.da2 / 2, TIP_CIRCLES)):
        canvas.arc(pole + scale * window.plane.centre, scale * radius, window.start, window.end, layer)


def _rack_lines(canvas: Canvas, pair: WormPair, window: _Window, pole: complex, scale: float) -> None:
    left = pole + scale * window.bounds.left - 3
    right = pole + scale * window.bounds.right + 3
    datum = -1j * scale * pair.x2 * pair.m
    canvas.line(left + datum, right + datum, REFERENCE_CIRCLES)
    if pair.x2:
        canvas.line(left, right, PITCH_CIRCLES)
    if pair.form == "archimedean":
        canvas.polyline(pole + scale * window.line, THIN)
    canvas.polyline(pole + scale * window.path, RESULT)


def _thread_dimensions(
    canvas: Canvas, pair: WormPair, window: _Window, pole: complex, scale: float, words: Words
) -> None:
    row = row_pitch(canvas.sizes.normal)
    m = scale * pair.m
    alpha = pair.thread.alpha_x
    datum = pole - 1j * m * pair.x2
    flank = datum + scale * (window.plane.shift + pair.p / 4)
    under = pole.imag + scale * window.bounds.bottom - 1.3 * row - datum.imag
    linear(canvas, flank - scale * pair.p, flank, size_text(words, "p", pair.p), [under])
    thickness = flank + scale * pair.p * np.array([0.5, 1])
    linear(canvas, thickness[0], thickness[1], size_text(words, "s", pair.p / 2), [under])

    # Heights are taken from the outermost thread and gap, so that their extension lines cross little.
    edge = pole + scale * window.threads
    tips, roots = (edge[np.isclose(edge.imag, level)] for level in (edge.imag.max(), edge.imag.min()))
    aside = tips[0].real - edge[0].real + row
    depth = size_text(words, "h", pair.h)
    linear(canvas, tips[0], roots[0], depth, [aside, aside + 0.5 * row], math.pi / 2)
    if pair.x2:
        end = edge[-1].real
        text = size_text(words, "x_[2]m", pair.x2 * pair.m)
        offsets = [-1.4 * row, -1.9 * row]
        linear(canvas, complex(end, datum.imag), complex(end, pole.imag), text, offsets, math.pi / 2)
    vertex = flank - 1.5 * scale * pair.p
    text = minutes_text("α" if pair.form == "archimedean" else "α_[x]", alpha)
    angular(canvas, vertex, -math.pi / 2 - alpha, -math.pi / 2, text, [0.4 * row - under], reach=0)


def _radii(canvas: Canvas, pair: WormPair, window: _Window, pole: complex, scale: float, words: Words) -> None:
    centre = pole + scale * window.plane.centre
    shares = np.linspace(0.15, 0.85, 25)
    rim = scale * abs(window.rim[0] - window.plane.centre)
    circles = [("r_[a2]", pair.da2 / 2, 0.25), ("r_[2]", pair.d2 / 2, 0.75)]
    for name, radius, liked in circles:
        best_first = shares[np.argsort(np.abs(shares - liked))]
        directions = window.start + (window.end - window.start) * best_first
        distances = [max(scale * radius - rim, canvas.arrow_length) + gap for gap in (2.5, 6)]
        text = size_text(words, name, radius)
        radial(canvas, centre, scale * radius, text, directions, distances)
    gaps = [window.plane.gap(number) for number in (0, 1)]
    distances = [max(scale * pair.df2 / 2 - rim, canvas.arrow_length) + gap for gap in (2.5, 6)]
    root = size_text(words, "r_[f2]", pair.df2 / 2)
    radial(canvas, centre, scale * pair.df2 / 2, root, gaps, distances)
