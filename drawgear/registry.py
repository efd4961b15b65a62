"""The one place where kinds of mechanism are listed. Their modules load on first use."""

from pkgutil import resolve_name
from typing import Any

# A kind and its folder in drawgear/mechanisms/, in the order of a project's parts.
KINDS = {
    "linkage": "linkage",
    "cylindrical": "cylindrical",
    "bevel": "bevel",
    "worm": "worm",
    "crossed": "crossed",
    "hypoid": "hypoid",
    "non-involute": "non_involute",
    "planetary": "planetary",
    "cam": "cam",
}
DEFAULT_KIND = "cylindrical"
PROJECT = "project"  # the `kind` of a file with several parts


def variant_class(kind: str) -> Any:
    """`VARIANT` of the folder's schema module."""
    return resolve_name(f"drawgear.mechanisms.{KINDS[kind]}.schema:VARIANT")


def mechanism_class(kind: str) -> Any:
    """`MECHANISM` of the folder's mechanism module."""
    return resolve_name(f"drawgear.mechanisms.{KINDS[kind]}.mechanism:MECHANISM")
