"""What the standards and handbooks give for worm pairs: series, usual limits, the threaded length."""

import math

# GOST 19672-74, first and second rows together, in mm.
WORM_MODULES = (
    *(0.1, 0.12, 0.125, 0.15, 0.16, 0.2, 0.25, 0.3, 0.315, 0.4, 0.5, 0.6, 0.63, 0.8),
    *(1, 1.25, 1.5, 1.6, 2, 2.5, 3, 3.15, 3.5, 4, 5, 6, 6.3, 7, 8, 10, 12, 12.5, 16, 20, 25),
)
Q_SERIES = (6.3, 7.1, 8.0, 9.0, 10.0, 11.2, 12.5, 14.0, 16.0, 18.0, 20.0, 22.4, 25.0)
USUAL_SHIFT = 1.0

# x2: (k, k_z) of b1 = (k + k_z z2) m, for one or two starts and for more.
_LENGTH_RULES = {
    -1.0: ((10.5, 0.06), (10.5, 0.09)),
    -0.5: ((8.0, 0.06), (9.5, 0.09)),
    0.0: ((11.0, 0.06), (12.5, 0.09)),
    0.5: ((11.0, 0.1), (12.5, 0.1)),
    1.0: ((12.0, 0.1), (13.0, 0.1)),
}


def length_rule(z1: int, z2: int, x2: float) -> tuple[float, float]:
    """The k and k_z of the threaded length. Between two rows of the table, the one that gives the longer thread."""
    halves = 2 * min(max(round(x2, 9), -1.0), 1.0)
    rows = (_LENGTH_RULES[nearest(halves) / 2][z1 > 2] for nearest in (math.floor, math.ceil))
    return max(rows, key=lambda row: row[0] + row[1] * z2)
