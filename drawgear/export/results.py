"""results.json."""

import json
import math
from collections.abc import Iterable, Mapping
from typing import Any

from drawgear.core.checks import Check

FORMAT = 1


def results_of(kind: str, sections: Mapping[str, Any], checks: Iterable[Check]) -> dict[str, Any]:
    verdicts = [{"name": one.name, "passed": one.passed, "value": one.value, "limit": one.limit} for one in checks]
    return plain({"format": FORMAT, "kind": kind, **sections, "checks": verdicts})


def plain(value: Any) -> Any:
    """In JSON's own types. JSON has no infinity, so a figure without a finite value is null."""
    if hasattr(value, "tolist"):  # numpy's arrays and scalars
        value = value.tolist()
    if isinstance(value, Mapping):
        return {name: plain(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, complex):
        return plain([value.real, value.imag])
    if isinstance(value, float):
        return value + 0.0 if math.isfinite(value) else None
    return value


def results_json(results: Mapping[str, Any]) -> str:
    """In ASCII, which every console and pipe carries."""
    return json.dumps(results, indent=2, allow_nan=False) + "\n"
