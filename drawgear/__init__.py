"""Sheets and an explanatory note for the Theory of Mechanisms and Machines course project."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from drawgear.core.errors import DrawgearError
    from drawgear.project.building import Build, build
    from drawgear.project.calculation import Calculation, calculate, load
    from drawgear.reading.schema.common import Variant

__version__ = "0.1.0"
__all__ = ["Build", "Calculation", "DrawgearError", "Variant", "build", "calculate", "load"]

# Loaded on first use, so that `drawgear --help` does not wait for numpy.
_HOMES = {
    "Build": "project.building",
    "Calculation": "project.calculation",
    "DrawgearError": "core.errors",
    "Variant": "reading.schema.common",
    "build": "project.building",
    "calculate": "project.calculation",
    "load": "project.calculation",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
