"""Writes the path file of a cycloidal pair, for samples/sensitivity.toml.

    python scripts/cycloidal_path.py > samples/cycloidal-path.csv

A circle of radius g that touches both pitch circles at the pole carries the point of contact, so |L| = 2 g sin α. It
traces a hypocycloid inside one pitch circle and an epicycloid outside the other, with radii of curvature
2 |L| (r − g) / (r − 2 g), concave, and 2 |L| (r + g) / (r + 2 g), convex.
"""

import math

M, Z1, Z2 = 4, 16, 32
ROLLING = 0.4  # a rolling circle over the pitch circle that holds it; at 0.5 the flank is radial
STEPS = 20  # on each side of the pole


def half_path(inside: float, outside: float, addendum: float) -> list[tuple[float, float, float, float]]:
    """From the pole to the tip of the epicycloid: |L|, α in degrees, ρ of the hypocycloid, ρ of the epicycloid."""
    g = ROLLING * inside
    # The tip circle cuts the rolling circle where (r + ha)² = r² + L² + 2 r L sin α.
    reach = math.sqrt(((outside + addendum) ** 2 - outside**2) / (1 + outside / g))
    return [
        (
            at,
            math.degrees(math.asin(at / (2 * g))),
            -2 * at * (inside - g) / (inside - 2 * g),
            2 * at * (outside + g) / (outside + 2 * g),
        )
        for at in (reach * step / STEPS for step in range(STEPS + 1))
    ]


def path_file() -> str:
    r1, r2 = M * Z1 / 2, M * Z2 / 2
    approach = [(-at, alpha, concave, convex) for at, alpha, concave, convex in half_path(r1, r2, M)]
    recess = [(at, alpha, convex, concave) for at, alpha, concave, convex in half_path(r2, r1, M)]
    rows = (",".join(f"{value:z.5f}" for value in row) for row in approach[:0:-1] + recess)
    return "\n".join(["L,alpha,rho1,rho2", *rows, ""])


if __name__ == "__main__":
    print(path_file(), end="")
