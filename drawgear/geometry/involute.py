"""The involute function. Angles are in radians."""

import numpy as np

from drawgear.core.numeric import Real, where


def inv(alpha: Real) -> Real:
    """inv α = tan α − α.

    >>> round(float(inv(np.radians(20))), 6)
    0.014904
    """
    return np.tan(alpha) - alpha


def arc_inv(value: Real) -> Real:
    """The angle in (0, π/2) with that involute; nan where the value is not positive.

    >>> round(float(np.degrees(arc_inv(0.014904384))), 5)
    20.0
    """
    value = where(value > 0, value, np.nan)
    # Both starts lie above the root, from where Newton's steps on a convex function fall straight to it.
    alpha = np.minimum(np.cbrt(3 * value), np.arctan(value + np.pi / 2))
    for _ in range(6):
        tangent = np.tan(alpha)
        alpha = alpha - (tangent - alpha - value) / tangent**2
    return alpha
