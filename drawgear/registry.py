"""The one place where kinds of mechanism are listed. Their modules load on first use."""

from pkgutil import resolve_name
from typing import Any

# kind: (its Variant, its Mechanism)
KINDS = {
    "cylindrical": (
        "drawgear.mechanisms.cylindrical.schema:CylindricalVariant",
        "drawgear.mechanisms.cylindrical.mechanism:Cylindrical",
    ),
    "bevel": ("drawgear.mechanisms.bevel.schema:BevelVariant", "drawgear.mechanisms.bevel.mechanism:Bevel"),
    "worm": ("drawgear.mechanisms.worm.schema:WormVariant", "drawgear.mechanisms.worm.mechanism:Worm"),
    "cam": ("drawgear.mechanisms.cam.schema:CamVariant", "drawgear.mechanisms.cam.mechanism:Cam"),
}


def variant_class(kind: str) -> Any:
    return resolve_name(KINDS[kind][0])


def mechanism_class(kind: str) -> Any:
    return resolve_name(KINDS[kind][1])
