"""What the notes of the spatial pairs share."""

import math
from collections.abc import Iterable, Mapping, Sequence

from drawgear.core.wording import Words
from drawgear.geometry.gear import Gear
from drawgear.geometry.rack import Rack
from drawgear.layout.annotation.sections import degrees_minutes
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.page import scale_text
from drawgear.layout.sheet.panels import Panel
from drawgear.mechanisms.gears.spatial import LEAST_CONTACT_RATIO, LEAST_TIP_THICKNESS
from drawgear.note.digits import is_exact
from drawgear.note.document import FIGURE_WIDTH, Document
from drawgear.note.flow_chart import Data, Decision
from drawgear.note.formula import PI, Equation, Expr, Symbol, inv, sin, tan
from drawgear.note.shared import algorithm


class NumberedSymbols:
    """Makes the symbols of gear `n`, whose indices end in that number."""

    n: int

    def length(self, letter: str, index: str, value: float) -> Symbol:
        return Symbol(f"{letter}_[{index}{self.n}]", float(value), "mm")

    def angle(self, letter: str, index: str, value: float) -> Symbol:
        return Symbol(f"{letter}_[{index}{self.n}]", float(value), "deg")


class RackSymbols:
    def __init__(self, rack: Rack, words: Words) -> None:
        self.alpha = Symbol("α", rack.alpha, "deg", words("spatial.alpha"))
        self.ha = Symbol("h_[a]^[*]", rack.ha, meaning=words("spatial.ha"))
        self.c = Symbol("c^[*]", rack.c, meaning=words("spatial.c"))
        self.rho = Symbol("ρ_[f]^[*]", rack.rho, meaning=words("spatial.rho"))
        self.hl = Symbol("h_[l]^[*]", rack.hl)
        self.given = self.alpha, self.ha, self.c, self.rho

    def tip_thickness(self, number: int, gear: Gear, tip_factor: Expr, z: Symbol, x: Symbol, angle: Symbol) -> Equation:
        """`tip_factor` is the tip diameter in modules and `angle` the profile angle there."""
        half_angle = (PI + 4 * x * tan(self.alpha)) / (2 * z) + inv(self.alpha) - inv(angle)
        return Symbol(f"s_[a{number}]^[*]", float(gear.sa_star)).equals(tip_factor * half_angle)

    def undercut(self, doc: Document, gears: Iterable[tuple[int, Gear, Symbol]]) -> None:
        """For each gear: its number, itself and its number of teeth."""
        height = self.hl.equals(self.ha + self.c - self.rho * (1 - sin(self.alpha)))
        doc.formula(doc.words("spatial.hl_lead"), height)
        limits = (
            Symbol(f"x_[{n}min]", gear.x_min).equals(self.hl - z * sin(self.alpha) ** 2 / 2) for n, gear, z in gears
        )
        doc.formula(doc.words("spatial.undercut_lead"), *limits)


def flow(doc: Document, given: str, steps: Iterable[str]) -> None:
    words = doc.words
    checks = Decision(words("spatial.flow_checks"), words("spatial.flow_failed"))
    algorithm(doc, [Data(given), *steps, checks, Data(words("spatial.flow_output"))])


def mesh_limits(doc: Document) -> None:
    """Why the contact ratio and the tip thickness have their limits."""
    words = doc.words
    doc.paragraph(words("spatial.limits", eps=words.short(LEAST_CONTACT_RATIO), sa=words.short(LEAST_TIP_THICKNESS)))


def illustrated(doc: Document, text: str, panel: Panel, height: float) -> None:
    """A paragraph, whose last sentence has no full stop yet, and the view that it refers to."""
    doc.paragraph(f"{text} {doc.words('spatial.see_figure', figure=doc.next_figure)}.")
    doc.figure(panel.title, panel.figure(FIGURE_WIDTH, height))


def construction(
    doc: Document,
    sheet: Sheet,
    prefix: str,
    main_steps: Sequence[str],
    symbols: Mapping[str, Symbol],
    angles: Sequence[Symbol],
    renamed: Mapping[str, str] | None = None,
    *,
    shafts_only: bool = False,
) -> None:
    """The chapter on the sheet: the entries `<prefix>.step_<name>` of the main view, then of each view that it has.

    `angles` are those that the sheet gives in minutes. `renamed` gives a view another step than that of its name.
    """
    words = doc.words
    values = {name: _as_drawn(doc, symbol) for name, symbol in symbols.items()}
    views = {(renamed or {}).get(name, name): scale for name, scale in sheet.facts["views"].items()}
    steps = dict.fromkeys(main_steps, sheet.scale) | views
    doc.chapter(words("spatial.sheet_title"))
    doc.paragraph(words("spatial.sheet_lead", format=sheet.format))
    scales = {name: scale_text(scale, words) if scale else "" for name, scale in steps.items()}
    texts = [words(f"{prefix}.step_{name}", scale=scale, **values) for name, scale in scales.items()]
    doc.items(texts, numbered=True)
    standard = doc.cite(words("spatial.drawing_standard"))
    bodies = words("spatial.sheet_shafts") if shafts_only else words("spatial.sheet_bodies")
    doc.paragraph(words("spatial.sheet_conventions", standard=standard), bodies)
    _minutes_table(doc, [angle for angle in angles if not is_exact(math.degrees(angle.value), 0)])


def _as_drawn(doc: Document, symbol: Symbol) -> str:
    if symbol.unit != "deg":
        return doc.stated(symbol)
    return f"{symbol.markup}\u00a0=\u00a0{degrees_minutes(symbol.value)}"


def _minutes_table(doc: Document, angles: Sequence[Symbol]) -> None:
    """It joins the formulas' decimal degrees to the sheet's minutes."""
    if not angles:
        return
    words = doc.words
    doc.paragraph(words("spatial.minutes_lead", table=doc.next_table))
    head = [words("spatial.column_angle"), words("spatial.column_decimal"), words("spatial.column_minutes")]
    rows = [(angle.markup, doc.number(angle), degrees_minutes(angle.value)) for angle in angles]
    doc.table(words("spatial.minutes_caption"), head, rows)
