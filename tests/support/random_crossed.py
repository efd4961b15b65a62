"""Seeded crossed helical variants across the range that the sheet must handle."""

import random


def variant_text(seed):
    """A variant file that builds, given by both helix angles, by one and Σ, or by Σ alone."""
    rng = random.Random(seed)
    z1 = rng.randint(10, 30)
    sigma = rng.choice((90, 90, 90, 30, 45, 60, 75, 110, 120))
    beta1 = round(sigma / 2 + rng.uniform(-10, 17))
    lines = ['kind = "crossed"', f'language = "{rng.choice(("uk", "en", "ru"))}"', "[gear]"]
    lines += [f"m = {rng.choice((1, 1.5, 2, 2.5, 3, 4, 5, 8))}", f"z1 = {z1}", f"z2 = {round(z1 * rng.uniform(1, 4))}"]
    by_sigma = f"sigma = {sigma}"
    lines += rng.choice(([f"beta1 = {beta1}", f"beta2 = {sigma - beta1}"], [f"beta1 = {beta1}", by_sigma], [by_sigma]))
    if rng.random() < 0.6:
        lines += [f"x1 = {rng.uniform(-0.1, 0.6):.2f}", f"x2 = {rng.uniform(-0.3, 0.5):.2f}"]
    if rng.random() < 0.6:
        lines.append(f"n1 = {rng.choice((100, 720, 960, 1450))}")
    if rng.random() < 0.5:
        lines.append(f"friction_angle = {rng.randint(2, 7)}")
    return "\n".join(lines) + "\n"
