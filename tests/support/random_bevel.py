"""Seeded bevel variants across the range that the sheet must handle."""

import math
import random

MODULES = (0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20)


def variant_text(seed):
    """A variant file that builds: shaft angles from 45° to 120°, either gear the larger."""
    rng = random.Random(seed)
    sigma = rng.choice((90, 90, 45, 120, rng.randint(45, 120), rng.randint(45, 120)))
    largest_ratio = min(6.3, -0.98 / math.cos(math.radians(sigma))) if sigma > 90 else 6.3
    z1 = rng.randint(9, 40)
    z2 = math.floor(z1 * largest_ratio ** rng.random())
    x1 = rng.choice((0, 0, round(rng.uniform(0, 0.55), 2)))
    if rng.random() < 0.12:
        z1, z2, x1 = z2, z1, -x1
    m = rng.choice(MODULES)
    lines = ['kind = "bevel"', f'language = "{rng.choice(("uk", "en", "ru"))}"', "[gear]"]
    lines += [f"m = {m}", f"z1 = {z1}", f"z2 = {z2}", f"sigma = {sigma}", f"x1 = {x1}"]
    if rng.random() < 0.4:
        lines.append(f"b = {m * max(z1, z2) * rng.uniform(0.08, 0.2):.1f}")
    if rng.random() < 0.2:
        lines += ["[rack]", f"alpha = {rng.choice((14.5, 17.5, 25))}", f"ha = {rng.choice((0.8, 1))}"]
    return "\n".join(lines) + "\n"
