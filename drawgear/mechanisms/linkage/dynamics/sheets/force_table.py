"""The table of the sheet of forces."""

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Box, Drawing, Size
from drawgear.layout.shapes.layers import FRAME, TABLE
from drawgear.layout.sheet.blocks import fitted
from drawgear.mechanisms.linkage.dynamics.geometry.free_body import has_couple, has_force
from drawgear.mechanisms.linkage.dynamics.geometry.machine import Action
from drawgear.mechanisms.linkage.dynamics.geometry.reactions import Equilibrium
from drawgear.mechanisms.linkage.dynamics.sheets.names import (
    BEARING_WITH_FORCE,
    couple_name,
    figure,
    force_name,
    force_size,
)

_COLUMNS = 3  # each of a symbol and a value
_WIDEST_PITCH = 2.9  # in heights of the text
_SYMBOL_SHARE = 0.56

Cell = tuple[str, float]


def force_table(state: Equilibrium, words: Words, room: Size, text: float) -> Drawing:
    """Hangs down from the origin: the applied forces, the reactions and what balances them."""
    newtons = words("unit.newton")
    moments = words("unit.newton_metre")

    def cells(actions: list[Action]) -> list[Cell]:
        shown = [one for one in actions if has_force(one) or one.kind == "reaction"]
        forces = [(f"{force_name(one, words)}, {newtons}", force_size(one)) for one in shown]
        couples = filter(has_couple, actions)
        return forces + [(f"{couple_name(one, words)}, {moments}", abs(one.couple)) for one in couples]

    crank = state.motion.chain.crank.length / 1000
    balancing = state.balancing

    def balance(moment: float) -> list[Cell]:
        force = (f"{force_name(balancing, words)}, {newtons}", abs(moment) / crank)
        return [force, (f"{couple_name(balancing, words)}, {moments}", abs(moment))]

    bearing = (f"{BEARING_WITH_FORCE}, {newtons}", abs(state.bearing_with_force.force))
    sections = {
        words("forces_sheet.applied"): cells(list(state.applied)),
        words("forces_sheet.reactions"): cells(list(state.reactions.values())),
        words("forces_sheet.by_plans"): [*balance(state.balancing_moment), bearing],
        words("forces_sheet.by_lever"): balance(state.lever_moment),
    }
    return _ruled({title: own for title, own in sections.items() if own}, words, room, text)


def _ruled(sections: dict[str, list[Cell]], words: Words, room: Size, text: float) -> Drawing:
    count = sum(1 - len(cells) // -_COLUMNS for cells in sections.values())
    pitch = min(_WIDEST_PITCH * text, room.height / count)
    width = room.width / _COLUMNS
    drawing = Drawing()
    top = 0.0
    with drawing.group("table"):
        for title, cells in sections.items():
            drawing.add(*fitted(title, Box(0, top - pitch, room.width, top), text))
            if top:
                drawing.line(1j * top, room.width + 1j * top, FRAME)
            top -= pitch
            bottom = top + pitch * (len(cells) // -_COLUMNS)
            for index, (symbol, value) in enumerate(cells):
                row, column = divmod(index, _COLUMNS)
                cell = Box.sized(complex(column * width, top - (row + 1) * pitch), width, pitch)
                middle = cell.left + _SYMBOL_SHARE * width
                drawing.add(*fitted(symbol, cell._replace(right=middle), text, 0))
                drawing.add(*fitted(figure(words, value), cell._replace(left=middle), text))
                if not column:
                    drawing.line(1j * cell.top, room.width + 1j * cell.top, TABLE)
            for column in range(_COLUMNS):
                for x in (column * width, (column + _SYMBOL_SHARE) * width):
                    if x:
                        drawing.line(complex(x, top), complex(x, bottom), TABLE)
            top = bottom
        drawing.rectangle(Box(0, top, room.width, 0), FRAME)
    return drawing
