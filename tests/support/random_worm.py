"""Seeded worm variants across the range that the sheet must handle."""

import random

MODULES = (0.5, 0.8, 1, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, 10, 12.5, 16, 20)
FACTORS = (6.3, 8, 8, 10, 10, 12, 12.5, 16, 20, 25)
FORMS = ("archimedean", "archimedean", "involute", "convolute", "globoid")


def variant_text(seed, forms=FORMS):
    """A variant file that builds: 1 to 4 starts, given by x2, by aw or by neither."""
    rng = random.Random(seed)
    m, q = rng.choice(MODULES), rng.choice(FACTORS)
    z2 = rng.choice((rng.randint(28, 80), rng.randint(28, 80), rng.randint(18, 160)))
    x2 = round(rng.uniform(-1.1, 1.1), 2)
    lines = ['kind = "worm"', f'language = "{rng.choice(("uk", "en", "ru"))}"', "[gear]"]
    form = forms[seed % len(forms)]
    if form == "globoid":
        z2 = max(z2, 20)
    lines += [f"m = {m}", f"q = {q}" if seed % 4 else f"d1 = {m * q:g}", f"z1 = {rng.randint(1, 4)}", f"z2 = {z2}"]
    lines += [f'form = "{form}"', f'hand = "{"right" if seed % 3 else "left"}"']
    shift = rng.choice(([], [f"x2 = {x2}"], [f"aw = {m * (q + z2 + 2 * x2) / 2:.1f}"]))
    if form != "globoid":
        lines += shift
    if rng.random() < 0.5:
        lines.append(f"wrap = {rng.randint(90, 120)}")
    if rng.random() < 0.7:
        lines.append(f"friction_angle = {rng.uniform(1, 8):.1f}")
    if rng.random() < 0.6:
        lines.append(f"n1 = {rng.choice((60, 720, 960, 1450, 2900))}")
    if rng.random() < 0.2:
        alpha = rng.choice((15, 25 if form == "archimedean" else 17.5))
        lines += ["[rack]", f"alpha = {alpha}", f"ha = {rng.choice((0.8, 1))}"]
    return "\n".join(lines) + "\n"
