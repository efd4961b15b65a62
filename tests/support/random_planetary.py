"""Seeded planetary variants, each with a solution."""

import random

RATIOS = {"simple": (3.2, 9), "stepped": (6, 18), "two-external": (-60, -8), "two-internal": (10, 45)}


def train_text(**keys):
    lines = (f"{name} = {value!r}" for name, value in keys.items())
    return 'kind = "planetary"\n[planetary]\n' + "\n".join(lines) + "\n"


def variant_text(seed):
    rng = random.Random(seed)
    scheme = list(RATIOS)[seed % len(RATIOS)]
    u = round(rng.uniform(*RATIOS[scheme]), 2)
    m = rng.choice([1, 1.5, 2, 2.5, 3, 4, 5, 8])
    return train_text(scheme=scheme, u=u, planets=rng.choice([1, 2, 3, 3]), m=m, n1=rng.choice([720, 960, 1450]))
