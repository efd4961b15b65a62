"""The cam's quantities as symbols of formulas."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.mechanisms.cam.geometry.common import Design
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.motion import States
from drawgear.mechanisms.cam.sheets.quantities import quantities
from drawgear.note.document import FIGURE_WIDTH, Document
from drawgear.note.formula import Expr, Operand, Symbol

SPEED = "cam.unit.mm_per_rad"
ACCELERATION = "cam.unit.mm_per_rad2"


def sized(symbol: Symbol) -> Symbol:
    """A large force needs no decimals."""
    return replace(symbol, digits=0) if symbol.unit.startswith("newton") and symbol.value >= 1e4 else symbol


def symbols(design: Design, words: Words) -> dict[str, Symbol]:
    """By the names of `quantities`; a sliding follower also has s0."""
    every = {name: sized(Symbol(*quantity)) for name, quantity in quantities(design, words).items()}
    if isinstance(design, CamDesign) and not design.is_rocker:
        every["s0"] = Symbol("s_[0]", -design.disc.centre.imag, "mm", words("cam.meaning.s0"))
    return every


def omega_of(design: Design, words: Words) -> Symbol:
    meaning = words("cam.meaning.cycle_rate") if design.given.shape == "sliding" else words("cam.meaning.omega")
    return Symbol("ω", design.omega or 0.0, "rad_per_s", meaning)


@dataclass(frozen=True)
class Instant:
    """One instant of the motion. ψ and its derivatives are a rocker's."""

    phi: Symbol
    s: Symbol
    ds: Symbol
    dds: Symbol
    psi: Symbol
    dpsi: Symbol
    ddpsi: Symbol

    @classmethod
    def of(cls, states: States, design: Design, words: Words) -> "Instant":
        phi, s, ds, dds = (round(float(each[0]), 12) + 0.0 for each in (states.phi, states.s, states.ds, states.dds))
        arm = design.arm or 1.0
        return cls(
            Symbol("φ", phi, "deg"),
            Symbol("s", s, "mm"),
            Symbol("s′", ds, SPEED),
            Symbol("s″", dds, ACCELERATION),
            Symbol("ψ", s / arm, "deg", words("cam.meaning.psi")),
            Symbol("ψ′", ds / arm, "", words("cam.meaning.dpsi"), 4),
            Symbol("ψ″", dds / arm, "", words("cam.meaning.ddpsi"), 4),
        )


def listed(doc: Document, *values: Symbol) -> str:
    """As "φ = 30°; s = 2 mm"."""
    return f"{doc.words('math.separator')} ".join(map(doc.stated, values))


def signed(first: Operand, sign: int, second: Expr) -> Expr:
    """Their sum or their difference."""
    return first + second if sign > 0 else first - second


def figure(height: float, paint: Callable[[Canvas], None]) -> Callable[[], Drawing]:
    """It is drawn only when the note is set."""

    def drawn() -> Drawing:
        canvas = Canvas(Box(0, 0, FIGURE_WIDTH, height), FIGURE_SIZES)
        paint(canvas)
        return canvas.finished()

    return drawn
