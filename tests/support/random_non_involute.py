"""Seeded non-involute variants."""

import math
import random


def pair_text(load=None, **gear):
    text = 'kind = "non-involute"\n[gear]\n' + "".join(f"{name} = {value!r}\n" for name, value in gear.items())
    return text + (f"[load]\npower = {load[0]}\nn1 = {load[1]}\n" if load else "")


def variant_text(seed):
    rng = random.Random(seed)
    z1 = rng.randint(9, 30)
    z2 = rng.randint(z1, 4 * z1)
    m = rng.choice([2, 3, 4, 6, 10])
    sizes = {"aw": m * (z1 + z2) / 2, "z1": z1, "z2": z2}
    if seed % 3 == 0:
        return pair_text(profile="cycloidal", rolling=rng.choice([0.3, 0.4, 0.5]), **sizes)
    stress = rng.choice([600, 800, 1000])
    # The power at which that stress gives a usual pressure angle.
    force = (stress / 0.418) ** 2 * 10 * m * math.sin(math.radians(2 * rng.uniform(18, 28))) / 210000
    force /= 4 / m * (1 / z1 + 1 / z2)
    power = round(force * m * z1 / 2 * math.pi * 1000 / 30e6, 3)
    ends = {"end_stress": 0.8 * stress} if seed % 3 == 2 else {}
    return pair_text((power, 1000), b=10 * m, stress=stress, **sizes, **ends)
