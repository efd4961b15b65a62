"""How the sheet and its table write the sizes of a pair: the same symbols and digits as the note."""

import math
from dataclasses import dataclass

from drawgear.core.wording import Words
from drawgear.geometry.mesh import Mesh
from drawgear.mechanisms.cylindrical.sheets.figures import angle_text, figure_text

# The letter and the index of each symbol, for a spur pair and in the transverse section of a helical one.
_SYMBOLS = {
    "p": ("p", "", "t"),
    "pb": ("p", "b", "bt"),
    "s": ("s", "", "t"),
    "sa": ("s", "a", "at"),
    "alpha_w": ("α", "w", "tw"),
}


@dataclass(frozen=True)
class Notation:
    mesh: Mesh
    words: Words

    @property
    def digits(self) -> int:
        """Of a length: fine-pitch gears get one more."""
        return 4 if self.mesh.pair.m < 1 else 3

    @property
    def path_symbol(self) -> str:
        return "g′_[α]" if self.mesh.cut_short else "g_[α]"

    @property
    def path_ends(self) -> tuple[float, float]:
        """The l of B1 and B2 as the note finds them: by the tips, unless contact is noticeably cut short."""
        mesh = self.mesh
        return (mesh.start, mesh.end) if mesh.cut_short else (float(mesh.pair.l_b1), float(mesh.pair.l_b2))

    @property
    def path_text(self) -> str:
        start, end = self.path_ends
        return self.length(self.path_symbol, end - start)

    def path_part(self, value: float) -> str:
        """PB1 or PB2, with one more digit where without it the two would not add up to the whole."""
        start, end = self.path_ends
        digits = self.digits
        if not math.isclose(round(end, digits) - round(start, digits), round(end - start, digits)):
            digits += 1
        return figure_text(self.words, value, digits)

    def symbol(self, name: str, number: int | str = "") -> str:
        letter, spur, helical = _SYMBOLS[name]
        index = f"{helical if self.mesh.pair.beta else spur}{number}"
        return f"{letter}_[{index}]" if index else letter

    def length(self, symbol: str, value: float) -> str:
        return f"{symbol} = {figure_text(self.words, value, self.digits)}"

    def angle(self, symbol: str, radians: float) -> str:
        return f"{symbol} = {angle_text(self.words, radians)}"
