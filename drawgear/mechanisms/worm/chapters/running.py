"""The chapter on speeds, efficiency and self-locking."""

import math
from collections.abc import Mapping

from drawgear.layout.sheet.panels import Panel
from drawgear.mechanisms.gears.spatial_chapters import illustrated
from drawgear.mechanisms.worm.chapters.symbols import WormSymbols
from drawgear.mechanisms.worm.geometry.pair import efficiency
from drawgear.note.document import FIGURE_WIDTH, Document
from drawgear.note.formula import PI, Symbol, cos, degrees, tan


def running_chapter(doc: Document, s: WormSymbols, panels: Mapping[str, Panel], friction_given: bool) -> None:
    doc.chapter(doc.words("worm.efficiency_data"))
    _speeds(doc, s, panels["velocities"])
    _efficiency(doc, s, panels["efficiency"], friction_given)


def locking_verdict(doc: Document, s: WormSymbols) -> str:
    values = {"gamma": doc.stated(s.gamma), "phi": doc.stated(s.phi), "eta": doc.stated(s.eta_back)}
    pair = s.pair
    verdict = doc.words("worm.note.locks" if pair.self_locking else "worm.note.runs_back", **values)
    if pair.self_locking != (pair.gamma_w <= pair.phi):
        return f"{verdict} {doc.words('worm.note.locking_unsure')}"
    return verdict


def _speeds(doc: Document, s: WormSymbols, triangle: Panel) -> None:
    words = doc.words
    gamma = s.pair.gamma
    doc.section(words("worm.note.speeds_title"))
    illustrated(doc, words("worm.note.speeds"), triangle, 85)
    if not s.speeds:
        wheel = Symbol("v_[2]/v_[1]", math.tan(gamma))
        sliding = Symbol("v_[s]/v_[1]", 1 / math.cos(gamma))
        ratios = wheel.equals(tan(s.gamma)), sliding.equals(1 / cos(s.gamma))
        doc.formula(words("worm.note.relative"), *ratios)
        return
    n1, n2, v1, v2, vs = (s.speeds[name] for name in ("n1", "n2", "v1", "v2", "vs"))
    doc.formula(words("worm.note.n2"), n2.equals(n1 / s.u))
    of_worm = v1.equals(PI * s.d1 * n1 / 60000)
    of_wheel = v2.equals(PI * s.d2 * n2 / 60000)
    doc.formula(words("worm.note.v"), of_worm, of_wheel)
    doc.formula(words("worm.note.vs"), vs.equals(v1 / cos(s.gamma)))


def _efficiency(doc: Document, s: WormSymbols, chart: Panel, friction_given: bool) -> None:
    words = doc.words
    pair = s.pair
    doc.section(words("worm.note.efficiency_title"))
    assumed = "" if friction_given else words("worm.note.phi_default", phi=doc.stated(s.phi))
    doc.paragraph(words("worm.note.losses"), assumed)
    doc.formula(words("worm.note.eta"), s.eta.equals(tan(s.gamma) / tan(s.gamma + s.phi)))
    state = s.eta_back.defined_as if pair.self_locking else s.eta_back.equals
    doc.formula(words("worm.note.eta_back"), state(tan(s.gamma - s.phi) / tan(s.gamma)))
    doc.paragraph(locking_verdict(doc, s))
    if pair.x2:
        working = Symbol("η_[w]", float(efficiency(pair.gamma_w, pair.phi)))
        doc.formula(words("worm.note.eta_working"), working.equals(tan(s.gamma_w) / tan(s.gamma_w + s.phi)))
    if pair.phi:
        best = Symbol("γ_[opt]", pair.best_gamma, "deg")
        doc.formula(words("worm.note.best"), best.equals(degrees(45) - s.phi / 2))
    doc.paragraph(words("worm.note.chart", figure=doc.next_figure))
    doc.figure(chart.title, chart.figure(FIGURE_WIDTH, 105))
