"""Seeded hypoid variants across the range that the sheet must handle."""

import random


def variant_text(seed):
    """A variant file that builds."""
    rng = random.Random(seed)
    sigma = rng.choice((90, 90, 90, 60, 75, 100))
    z1 = rng.randint(6, 18)
    d2 = rng.choice((60, 100, 150, 200, 280, 400))
    lines = ['kind = "hypoid"', f'language = "{rng.choice(("uk", "en", "ru"))}"', "[gear]"]
    lines += [f"z1 = {z1}", f"z2 = {round(z1 * rng.uniform(1.5, 5))}", f"sigma = {sigma}", f"d2 = {d2}"]
    lines += [f"offset = {round(d2 * rng.uniform(0.06, 0.24))}", f"beta1 = {rng.randint(35, 52)}"]
    if sigma == 90 and rng.random() < 0.4:
        lines.append(f"delta2 = {rng.randint(58, 74)}")
    if rng.random() < 0.3:
        lines.append(f"b = {round(d2 * rng.uniform(0.12, 0.2))}")
    if rng.random() < 0.6:
        lines.append(f"n1 = {rng.choice((500, 1450, 3000))}")
    return "\n".join(lines) + "\n"
