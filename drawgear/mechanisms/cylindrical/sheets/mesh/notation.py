"""How the sheet and its table write the sizes of a pair: the same symbols and digits as the note."""

from dataclasses import dataclass

from drawgear.core.wording import Words
from drawgear.geometry.mesh import Mesh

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

    def symbol(self, name: str, number: int | str = "") -> str:
        letter, spur, helical = _SYMBOLS[name]
        index = f"{helical if self.mesh.pair.beta else spur}{number}"
        return f"{letter}_[{index}]" if index else letter

    def length(self, symbol: str, value: float) -> str:
        return f"{symbol} = {self.words.short(value, self.digits)}"

    def angle(self, symbol: str, radians: float) -> str:
        return f"{symbol} = {self.words.angle(radians)}"
