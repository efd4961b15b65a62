"""Scale factors μ of plans and charts: choosing one, and writing it."""

from dataclasses import replace

from drawgear.layout.charts.chart import round_step
from drawgear.layout.shapes.drawing import Text

ROUND_FACTORS = (1, 2, 2.5, 4, 5)


def round_factor(least: float) -> float:
    """The smallest μ of 1, 2, 2.5, 4 or 5 times a power of ten that is not below `least`.

    `least` is positive, in units per millimetre: the span to show over the room for it.

    >>> round_factor(1.3), round_factor(0.023), round_factor(400), round_factor(5.01)
    (2.0, 0.025, 400.0, 10.0)
    """
    return float(f"{round_step(least, ROUND_FACTORS):.2g}")


def stating_scale(text: Text) -> Text:
    """The text, marked as giving a scale factor: a figure that holds it is never shrunk."""
    return replace(text, states_scale=True)
