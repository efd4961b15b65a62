"""The replacing four-bar, and charts of the sensitivity indices."""

import cmath
import math

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas
from drawgear.layout.annotation.dimensions import angular, linear
from drawgear.layout.charts.chart import Chart, Range, round_range
from drawgear.layout.charts.plot import beyond, clipped_curve, readable_range
from drawgear.layout.shapes.drawing import Box, Drawing, Segments
from drawgear.layout.shapes.layers import CENTRE, CURVE, CURVE_DASHED, DASHED, OUTLINE, POINTS, THIN
from drawgear.mechanisms.cylindrical.studies.geometry.sensitivity import CentreDistanceStudy, Sensitivity
from drawgear.mechanisms.gears.four_bar import INDICES, Linkage

SYMBOLS = {
    "alpha": "α",
    "k_i": "k_[i]",
    "k_delta": "k_[δ]",
    "k_s1": "k_[s1]",
    "k_s2": "k_[s2]",
    "k_sw": "k_[sw]",
    "k_alpha": "k_[α]",
    "k_fr": "k_[Fr]",
}
_UNITS = {"alpha": "unit.deg", "k_alpha": "sensitivity.unit.degrees"} | dict.fromkeys(
    ("k_i", "k_fr"), "sensitivity.unit.percent"
)
_PANEL = Box(0, 0, 62, 27)
_PANEL_STEP = complex(85, -46)
_CROSS = np.array([1.2 + 1.2j, 1.2 - 1.2j])

# A real pair's four-bar is too slender to letter, and its Δaw too small to see. Sizes are paper mm.
_SKETCH = Linkage(aw=88, u=1.2, at=17, alpha=math.radians(24), rho1=50, rho2=29.7)
_SKETCH_DELTA = 9.0


def index_title(words: Words, name: str) -> str:
    """Its symbol and unit."""
    return f"${SYMBOLS[name]}$" + (f", {words(_UNITS[name])}" if name in _UNITS else "")


def linkage_figure() -> Drawing:
    linkage = _SKETCH
    solved = _SKETCH.displaced(_SKETCH_DELTA)
    normal = cmath.rect(1, linkage.alpha)
    o1 = -1j * linkage.rw1
    o2 = 1j * linkage.rw2
    k = linkage.at * normal
    n1 = k - linkage.rho1 * normal
    n2 = k + linkage.rho2 * normal
    o2_moved = o2 + 1j * _SKETCH_DELTA
    n2_moved = n1 + (n2 - n1) * cmath.rect(1, solved.d_alpha)
    canvas = Canvas(Box(-75, o1.imag - 8, 75, o2_moved.imag + 8), FIGURE_SIZES)
    canvas.line(o1 - 4j, o2_moved + 4j, CENTRE)
    canvas.line(-20, 52, THIN)
    canvas.arc(o1, linkage.rw1, math.pi / 2 - 0.75, math.pi / 2 + 0.5, CENTRE)
    canvas.arc(o2, linkage.rw2, -math.pi / 2 - 0.65, -math.pi / 2 + 0.2, CENTRE)
    canvas.polyline([o1, n1, n2, o2], OUTLINE)
    canvas.polyline([n1, n2_moved, o2_moved], DASHED)
    for centre, radius, facing in ((n1, linkage.rho1, linkage.alpha), (n2, linkage.rho2, linkage.alpha + math.pi)):
        canvas.arc(centre, radius, facing - 11 / radius, facing + 11 / radius, POINTS)
    points = {
        "O_[1]": o1,
        "O_[2]": o2,
        "O′_[2]": o2_moved,
        "C_[1]": n1,
        "C_[2]": n2,
        "C′_[2]": n2_moved,
        "K": k,
        "P": 0j,
    }
    for point in points.values():
        canvas.dot(point)
    linear(canvas, o1, o2, "$a_[w]$", [48])
    linear(canvas, o2, o2_moved, "$Δa_[w]$", [48])
    linear(canvas, n1, k, "$ρ_[1]$", [-22])
    linear(canvas, k, n2, "$ρ_[2]$", [-22])
    linear(canvas, 0j, k, "$L$", [-14])
    angular(canvas, 0j, 0, linkage.alpha, "$α$", [36])
    angular(canvas, n1, linkage.alpha, linkage.alpha + float(solved.d_alpha), "$Δα$", [66])
    for name, point in points.items():
        canvas.label(point, f"${name}$", prefer=-1 + 1j if name in ("P", "C_[1]") else 1)
    return canvas.finished()


def _values(indices: Sensitivity, name: str) -> Floats:
    return np.degrees(indices.linkage.alpha) if name == "alpha" else indices.local[name]


def _range(study: CentreDistanceStudy, name: str) -> Range:
    curves = [_values(each, name) for each in study.profiles]
    return readable_range(curves, 5) if np.any(curves[0]) else (-1, 1)


def runs_off_chart(study: CentreDistanceStudy) -> bool:
    return any(beyond(_range(study, name), _values(each, name)).any() for name in SYMBOLS for each in study.profiles)


def indices_figure(words: Words, study: CentreDistanceStudy) -> Drawing:
    """A panel for the pressure angle and for each index; beside other profiles the involute is dashed."""
    places = np.concatenate([each.linkage.at for each in study.profiles])
    span = round_range(places.min(), places.max(), 10)
    figure = Drawing()
    for number, name in enumerate(("alpha", *INDICES)):
        chart = Chart(Canvas(_PANEL.grown(4), FIGURE_SIZES), words, _PANEL, span, _range(study, name))
        chart.axes(words("sensitivity.axis"), index_title(words, name))
        if chart.y[0] < 0:
            chart.level(0)
        for each in study.profiles:
            at = each.linkage.at
            values = _values(each, name)
            clipped_curve(chart, at, values, CURVE if each is study.subject else CURVE_DASHED)
            singular = np.unique(np.round(chart.at(at[np.isnan(values)], 0), 1))[:, None]
            chart.canvas.add(*(Segments(point - _CROSS, point + _CROSS, POINTS) for point in singular))
        figure.paste(chart.canvas.finished(), complex(number % 2 * _PANEL_STEP.real, number // 2 * _PANEL_STEP.imag))
    return figure
