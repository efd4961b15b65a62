"""The table of teeth, conditions and speeds, for the sheet and the note."""

from drawgear.core.wording import Words
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.planetary.geometry.design import Design

RATIO_DIGITS = 4
PLANET_SPEED_DIGITS = 2


def planetary_table(design: Design, words: Words) -> ParameterTable:
    train = design.train
    teeth = train.teeth
    speeds = design.speeds

    def row(name: str, symbol: str, value: float, digits: int = 3) -> Row:
        return Row(words(f"planetary.row.{name}"), symbol, (_figure(words, value, digits),))

    rows = [Row(words("planetary.row.wheels")), row("m", "m", train.m), row("planets", "k", train.planets)]
    for number, gear in enumerate(train.gears, 1):
        rows.append(Row(words("planetary.row.z", number=number), f"z_[{number}]", (str(gear.z),)))
    for number, gear in enumerate(train.gears, 1):
        rows.append(Row(words("planetary.row.d", number=number), f"d_[{number}]", (_figure(words, 2 * gear.r),)))
    if train.is_shifted:
        for number, shift in enumerate(train.shifts, 1):
            rows.append(Row(words("planetary.row.x", number=number), f"x_[{number}]", (_figure(words, shift),)))
    rows.append(Row(words("planetary.row.conditions")))
    if design.wanted is not None:
        rows.append(row("wanted", "u", design.wanted, RATIO_DIGITS))
    rows.append(row("u", "u_[H1]" if train.scheme.carrier_drives else "u_[1H]", teeth.u, RATIO_DIGITS))
    if design.wanted is not None:
        rows.append(row("error", "Δu", teeth.error(design.wanted)))
    for pair, name in zip(train.pairs, mesh_names(design), strict=True):
        rows.append(Row(words("planetary.row.aw", mesh="–".join(name)), f"a_[w{name}]", (_figure(words, pair.aw),)))
    if train.planets > 1:
        rows.append(row("spacing", "l", train.planet_spacing))
        rows.append(row("tip", "d_[a]", train.planet_tip_diameter))
        rows.append(row("assembly", "C", abs(teeth.assembly_number(train.planets))))
    rows += [
        Row(words("planetary.row.speeds")),
        row("wheel", "n_[1]", speeds.wheel),
        row("planet", "n_[2]", speeds.planet, PLANET_SPEED_DIGITS),
        row("carrier", "n_[H]", speeds.carrier),
        row("relative", "n_[2]^[H]", speeds.planet_on_carrier, PLANET_SPEED_DIGITS),
        row("efficiency", "η", design.efficiency),
    ]
    return ParameterTable(Row(words("sheet.name"), words("sheet.symbol"), (words("sheet.value"),)), tuple(rows))


def mesh_names(design: Design) -> tuple[str, str]:
    return "12", "23" if design.train.scheme.one_row else "34"


def _figure(words: Words, value: float, digits: int = 3) -> str:
    """Trailing zeros go only from an exact value."""
    return words.number(value, digits, trim=abs(round(value, digits) - value) < 1e-9)
