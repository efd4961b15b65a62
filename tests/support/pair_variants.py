"""Cylindrical variants from flat keys, for tests."""

from dataclasses import fields

from drawgear.mechanisms.cylindrical.geometry.design import design
from drawgear.mechanisms.cylindrical.schema import CylindricalVariant, DesignTable, GearTable
from drawgear.mechanisms.gears.rack_table import RackTable
from drawgear.reading.schema.common import SheetTable

_TABLES = {"gear": GearTable, "rack": RackTable, "design": DesignTable, "sheet": SheetTable}


def variant_of(**keys):
    tables = {
        name: table(**{each.name: keys.pop(each.name) for each in fields(table) if each.name in keys})
        for name, table in _TABLES.items()
    }
    return CylindricalVariant(**tables, **keys)


def design_of(**keys):
    return design(variant_of(**keys))
