"""Short ways to a linkage's variant text and its results."""

import json

from tests.support.variants import calculation_of


def scheme_text(scheme, n=60, **keys):
    lines = "".join(f"{key} = {json.dumps(value)}\n" for key, value in keys.items())
    return f'kind = "linkage"\n[linkage]\nscheme = "{scheme}"\nn = {n}\n{lines}'


def points_text(*points, keys="n = 60"):
    return f'kind = "linkage"\n[linkage]\n{keys}\n[points]\n' + "\n".join(points) + "\n"


def figures(text):
    return calculation_of(text).results["linkage"]
