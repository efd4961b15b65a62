"""Layers and their ESKD pens. Everything is black, told apart by weight and pattern."""

from dataclasses import dataclass

MAIN_WEIGHT = 0.7
THIN_WEIGHT = 0.25
HEAVY_WEIGHT = 1.2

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
        return self.weight >= 0.5


FRAME = Layer("FRAME", MAIN_WEIGHT)
TABLE = Layer("TABLE")
TEXT = Layer("TEXT")
OUTLINE = Layer("OUTLINE", MAIN_WEIGHT)
HEAVY = Layer("HEAVY", HEAVY_WEIGHT)
THIN = Layer("THIN")
CENTRE = Layer("CENTRE", pattern="CENTER2")
DASHED = Layer("DASHED", pattern="DASHED2")
HATCH = Layer("HATCH")
DIMENSIONS = Layer("DIMENSIONS")
LEADERS = Layer("LEADERS")
POINTS = Layer("POINTS", 0.5)
GRID = Layer("GRID", 0.13)
AXES = Layer("CHART-AXES", 0.5)
CURVE = Layer("CHART-CURVE", MAIN_WEIGHT)
CURVE_DASHED = Layer("CHART-CURVE-DASHED", MAIN_WEIGHT, "DASHED2")
CURVE_CHAIN = Layer("CHART-CURVE-CHAIN", MAIN_WEIGHT, "CENTER2")
TEETH = Layer("PINION", MAIN_WEIGHT), Layer("WHEEL", MAIN_WEIGHT)
