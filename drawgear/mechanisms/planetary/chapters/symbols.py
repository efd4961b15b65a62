"""The quantities of a train that more than one formula uses."""

from drawgear.core.wording import Words
from drawgear.geometry.gear import EXTERNAL
from drawgear.mechanisms.planetary.geometry.design import Design
from drawgear.mechanisms.planetary.sheets.table import PLANET_SPEED_DIGITS, RATIO_DIGITS, mesh_names
from drawgear.note.formula import Expr, Operand, Symbol


def signed(first: Expr, sign: int, second: Operand) -> Expr:
    return first + second if sign == EXTERNAL else first - second


class TrainSymbols:
    """In the simple scheme `z3` is `z2` and `z4` is the fixed wheel 3."""

    def __init__(self, design: Design, words: Words) -> None:
        train = design.train
        teeth = train.teeth
        self.design = design
        self.train = train
        self.scheme = train.scheme
        self.meshes = mesh_names(design)
        self.fixed = len(teeth.numbers)

        def meaning(name: str) -> str:
            return words(f"planetary.meaning.{name}")

        self.z = [
            Symbol(f"z_[{number}]", z, meaning=words("planetary.meaning.z", number=number))
            for number, z in enumerate(teeth.numbers, 1)
        ]
        self.x = [
            Symbol(f"x_[{number}]", x, meaning=words("planetary.meaning.x", number=number))
            for number, x in enumerate(train.shifts, 1)
        ]
        self.z1 = self.z[0]
        self.z2 = self.z[1]
        self.z3 = self.z[-2]
        self.z4 = self.z[-1]
        self.m = Symbol("m", train.m, "mm", meaning("m"))
        self.k = Symbol("k", train.planets, meaning=meaning("planets"))
        self.u_inverted = Symbol(f"u_[1{self.fixed}]^[H]", teeth.u_inverted, "", meaning("inverted"), RATIO_DIGITS)
        self.u_1h = Symbol("u_[1H]", teeth.u_1h, digits=7 if self.scheme.carrier_drives else RATIO_DIGITS)
        self.u = Symbol("u_[H1]", teeth.u, digits=RATIO_DIGITS) if self.scheme.carrier_drives else self.u_1h
        self.wanted = Symbol("u", design.wanted or teeth.u, "", meaning("wanted"), RATIO_DIGITS)
        self.tolerance = Symbol("[Δu]", design.given.tolerance, "planetary.unit.percent", meaning("tolerance"))
        self.aw = [
            Symbol(f"a_[w{name}]", float(pair.aw), "mm") for name, pair in zip(self.meshes, train.pairs, strict=True)
        ]
        speeds = design.speeds
        self.n1 = Symbol("n_[1]", speeds.wheel, "rpm", meaning("wheel"))
        self.n2 = Symbol("n_[2]", speeds.planet, "rpm", digits=PLANET_SPEED_DIGITS)
        self.nh = Symbol("n_[H]", speeds.carrier, "rpm", meaning("carrier"))
        self.n_input = self.nh if self.scheme.carrier_drives else self.n1
        self.n_output = self.n1 if self.scheme.carrier_drives else self.nh
        self.efficiency = Symbol("η", design.efficiency)

    @property
    def spans(self) -> tuple[Expr, Expr]:
        return signed(self.z1, self.scheme.first, self.z2), signed(self.z4, self.scheme.second, self.z3)
