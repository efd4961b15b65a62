"""Layers and their ESKD pens. Everything is black, told apart by weight and pattern."""

from dataclasses import dataclass

MAIN_WEIGHT = 0.8  # outlines of parts; nothing is heavier
RESULT_WEIGHT = 0.5  # what a construction finds, and the curves of charts
THIN_WEIGHT = 0.25  # everything else

# Dash and gap lengths in mm, under the names that LibreCAD knows.
PATTERNS: dict[str, tuple[float, ...]] = {"CONTINUOUS": (), "CENTER2": (16, 1.5, 1.5, 1.5), "DASHED2": (5, 1.5)}


@dataclass(frozen=True)
class Layer:
    name: str
    weight: float = THIN_WEIGHT  # mm; one of DXF's standard line weights
    pattern: str = "CONTINUOUS"

    @property
    def is_main(self) -> bool:
        """Text keeps clear of main lines; thin ones are broken around it."""
        return self.weight >= RESULT_WEIGHT or self.name == "CHART-AXES"


FRAME = Layer("FRAME", MAIN_WEIGHT)
TABLE = Layer("TABLE")
TEXT = Layer("TEXT")
OUTLINE = Layer("OUTLINE", MAIN_WEIGHT)
RESULT = Layer("RESULT", RESULT_WEIGHT)
THIN = Layer("THIN")
CENTRE = Layer("CENTRE", pattern="CENTER2")
DASHED = Layer("DASHED", pattern="DASHED2")
HATCH = Layer("HATCH")
DIMENSIONS = Layer("DIMENSIONS")
LEADERS = Layer("LEADERS")
POINTS = Layer("POINTS", RESULT_WEIGHT)
GRID = Layer("GRID")
AXES = Layer("CHART-AXES")
CURVE = Layer("CHART-CURVE", RESULT_WEIGHT)
CURVE_DASHED = Layer("CHART-CURVE-DASHED", RESULT_WEIGHT, "DASHED2")
CURVE_CHAIN = Layer("CHART-CURVE-CHAIN", RESULT_WEIGHT, "CENTER2")
TEETH = Layer("PINION", MAIN_WEIGHT), Layer("WHEEL", MAIN_WEIGHT)

# One kind of circle has one pattern on all sheets.
TIP_CIRCLES = Layer("TIP-CIRCLES")
ROOT_CIRCLES = Layer("ROOT-CIRCLES")
BASE_CIRCLES = Layer("BASE-CIRCLES", pattern="DASHED2")
REFERENCE_CIRCLES = Layer("REFERENCE-CIRCLES", pattern="CENTER2")
PITCH_CIRCLES = Layer("PITCH-CIRCLES", pattern="CENTER2")
