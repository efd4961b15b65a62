"""Seeded cylindrical variants across the range that the sheets must handle."""

import math
import random

MODULES = (0.3, 0.5, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)


def variant_text(seed):
    """Undercut, pointed and interfering teeth are among them; a few give no mesh at all and are refused."""
    rng = random.Random(seed)
    z1 = rng.choice((rng.randint(5, 20), rng.randint(5, 60)))
    z2 = min(round(z1 * math.exp(rng.uniform(0, math.log(10)))), 300)
    if rng.random() < 0.12:
        z1, z2 = min(z2, 60), z1
    lines = [f'language = "{rng.choice(("uk", "uk", "en", "ru"))}"', "[gear]"]
    lines += [f"m = {rng.choice(MODULES)}", f"z1 = {z1}", f"z2 = {z2}"]
    if rng.random() < 0.8:
        low, high = rng.choice(((-0.8, 1.5), (-0.2, 0.8)))
        lines += [f"x{number} = {rng.uniform(low, high):.3f}" for number in (1, 2)]
    if rng.random() < 0.35:
        lines += [f"beta = {rng.uniform(5, 40):.1f}", f"b = {rng.randint(5, 200)}"]
    if rng.random() < 0.35:
        lines += ["[rack]", f"alpha = {rng.choice((14.5, 15, 17.5, 22.5, 25, 28))}"]
        lines += rng.choice(([], [], ["ha = 0.8", "c = 0.3"]))
    lines += ["[design]", f'sliding = "{rng.choice(("wear", "kinematic"))}"']
    return "\n".join(lines) + "\n"
