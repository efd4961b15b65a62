"""One pair with its real teeth: where contact truly begins and ends."""

from dataclasses import dataclass

from drawgear.core.errors import refusal
from drawgear.geometry.flank import Flank
from drawgear.geometry.pair import Pair


@dataclass(frozen=True)
class Mesh:
    """`start` and `end` are the l of B1 and B2: the pair's own, unless undercut, a point or a fillet cuts in."""

    pair: Pair
    flanks: tuple[Flank, Flank]
    start: float
    end: float

    @classmethod
    def of(cls, pair: Pair) -> "Mesh":
        """Refuses shifts that give no teeth or no contact."""
        if not pair.inv_alpha_w > 1e-9:
            least = pair.shift_sum_for(pair.pinion.rb * (1 + pair.u))
            raise refusal(
                "gear.x1",
                f"x1 + x2 = {pair.x1 + pair.x2:g} gives no mesh: the teeth are too thin to touch at any distance",
                f"Make x1 + x2 larger than {least:.3f}, or leave the shifts out to have them chosen.",
            )
        if pair.h <= 0:
            raise refusal(
                "gear.x1",
                f"x1 + x2 = {pair.x1 + pair.x2:g} gives no mesh: shortening the tips leaves no teeth",
                "Bring x1 + x2 nearer to 0.",
            )
        first, second = flanks = Flank(pair.pinion), Flank(pair.wheel)
        require_teeth(first, "pinion", 1)
        require_teeth(second, "wheel", 2)
        start = float(max(first.roll_form - pair.n1p, pair.pn2 - second.roll_tip))
        end = float(min(first.roll_tip - pair.n1p, pair.pn2 - second.roll_form))
        if end - start <= 1e-3 * pair.m:
            raise refusal(
                "gear.x1",
                f"x1 = {pair.x1:g} and x2 = {pair.x2:g} give no mesh: the involutes of the two gears never touch",
                "Use shifts nearer to 0.5, more teeth, or leave the shifts out to have them chosen.",
            )
        return cls(pair, flanks, start, end)

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def eps_usable(self) -> float:
        return self.length / self.pair.pb

    @property
    def cut_short(self) -> bool:
        return bool(self.pair.g_alpha - self.length > 1e-6 * self.pair.m)

    @property
    def pole_is_active(self) -> bool:
        return self.start <= 0 <= self.end

    @property
    def root_sliding(self) -> tuple[float, float]:
        """λ1 and λ2 at the root ends of the active profiles."""
        return float(self.pair.lambda1(self.start)), float(self.pair.lambda2(self.end))

    def roll(self, index: int, at: float) -> float:
        """The roll of the pinion's (0) or the wheel's (1) flank in contact at l = `at`."""
        return float(self.pair.pn2 - at if index else self.pair.n1p + at)

    def active_rolls(self, index: int) -> tuple[float, float]:
        """Of L and M, the root and tip ends of that gear's active profile."""
        low, high = sorted((self.roll(index, self.start), self.roll(index, self.end)))
        return low, high


def require_teeth(flank: Flank, name: str, number: int) -> None:
    gear, key = flank.gear, f"gear.x{number}"
    larger = f"Use a larger x{number} (undercut stops at {gear.x_min:.3f}) or more teeth."
    if gear.rf <= 0:
        raise refusal(key, f"the {name}'s root diameter is not positive", larger)
    if not gear.ra > gear.rb:
        raise refusal(key, f"the {name}'s tip circle lies inside its base circle, so it has no involute", larger)
    if flank.undercut and (gear.half_angle(0.0) <= 0 or flank.severed):
        raise refusal(key, f"the rack undercuts the {name}'s teeth right through", larger)
    if not flank.roll_form < flank.roll_tip:
        remedy = larger if flank.undercut else "Bring the shifts nearer to 0."
        raise refusal(key, f"the {name}'s fillet reaches the tip, so no involute is left", remedy)
