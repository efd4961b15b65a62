"""Seeded linkages with masses, a load that suits the scheme, and a flywheel."""

import random

from tests.support import random_linkage
from tests.support.variants import mechanism_of

_TRAVEL = "travel = [0, 0.05, 0.1, 0.2, 0.4, 0.7, 1]\n"
_EXPANSION = "expansion = [0.45, 1, 0.78, 0.52, 0.29, 0.16, 0.04]\n"
_COMPRESSION = "compression = [0.45, 0.28, 0.19, 0.1, 0.04, 0.01, 0]\n"
INDICATORS = {
    "pump": "intake = -0.05\n",
    "compressor": _TRAVEL + "compression = [1, 1, 1, 1, 0.42, 0.13, 0]\nintake = [1, 0.3, 0, 0, 0, 0, 0]\n",
    "two-stroke": _TRAVEL + _EXPANSION + _COMPRESSION,
    "four-stroke": _TRAVEL + _EXPANSION + _COMPRESSION + "intake = -0.01\nexhaust = 0.02\n",
}
PISTON_SCHEMES = ("slider-crank", "v-twin", "opposed-twin", "oscillating-cylinder")


def variant_text(seed):
    text = random_linkage.variant_text(seed)
    draws = random.Random(-seed - 1)
    design = mechanism_of(text).design
    if draws.random() < 0.3:
        text = text.replace("[linkage]\n", "[linkage]\ntrue_speed = true\n")
    flywheel = f'[flywheel]\ndelta = "1/{draws.choice([8, 15, 25, 40, 80])}"\n'
    return text + _masses(draws, design) + _force(draws, design) + flywheel


def _masses(draws, design):
    unit = 0.5 if design.speed > 1000 else 10
    lines = ["[masses]"]
    for number, link in design.chain.links.items():
        if link.role in ("block", "crank") and draws.random() < 0.6:
            continue
        mass = round(unit * draws.uniform(0.3, 3), 2)
        lines.append(f"m{number} = {mass}" if draws.random() < 0.8 else f"g{number} = {10 * mass:.1f}")
        if link.role in ("rod", "rocker", "lever") and draws.random() < 0.5:
            lines += [f"j{number} = {mass * 0.012:.4f}", f"s{number} = {draws.choice([0.3, 0.35, 0.5])}"]
    return "\n".join(lines) + "\n"


def _force(draws, design):
    output = design.cycle.output
    if design.given.scheme in PISTON_SCHEMES:
        cycle = draws.choice(list(INDICATORS))
        sizes = f"bore = {draws.choice([70, 100, 140])}\npressure = {draws.choice([0.6, 2.5, 6])}\n"
        return f'[force]\ncycle = "{cycle}"\n{sizes}{INDICATORS[cycle]}'
    size = draws.choice([300, 1500, 4000, 60000])
    if output.is_angular:
        return f"[force]\nmoment = {size / 10}\n"
    ways = [
        f"working = {size}\n",
        f"working = {size}\nidle = {size / 5}\n",
        f"travel = [0, 0.05, 0.05, 0.95, 0.95, 1]\nworking = [0, 0, {size}, {size}, 0, 0]\nfriction = {size / 20}\n",
        f"travel = [0, 0.6, 0.9, 1]\nworking = [0, 0, {size}, {size / 2}]\n",
    ]
    arm = "arm = 60\n" if output.kind == "slider" and draws.random() < 0.3 else ""
    return f"[force]\n{draws.choice(ways)}{arm}"
