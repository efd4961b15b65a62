"""One pair with its real teeth: where contact truly begins and ends."""

from dataclasses import dataclass

from drawgear.core.errors import refusal
from drawgear.core.messages import message
from drawgear.geometry.flank import Flank
from drawgear.geometry.gear import INTERNAL, STRAIGHT, Gear
from drawgear.geometry.pair import Pair
from drawgear.geometry.ring import Ring, RingFlank
from drawgear.geometry.toothed_rack import TIP_FORGIVEN, RackFlank, ToothedRack

_LEAST_INV_ALPHA_W = 1e-9
_LEAST_PATH = 1e-3  # in modules
_NOTICEABLE_LOSS = 1e-6  # of the path, in modules


@dataclass(frozen=True)
class Mesh:
    """`start` and `end` are the l of B1 and B2: the pair's own, unless undercut, a point or a fillet cuts in."""

    pair: Pair
    flanks: tuple[Flank, Flank]
    start: float
    end: float

    @classmethod
    def of(cls, pair: Pair, shift_keys: tuple[str, str] = ("", "")) -> "Mesh":
        """Refuses shifts that give no teeth or no contact, under the keys by which they were typed."""
        key1, key2 = shift_keys
        total = pair.shift_sum
        if not pair.inv_alpha_w > _LEAST_INV_ALPHA_W and pair.sign == INTERNAL:
            least = pair.shift_sum_for(pair.wheel.rb - pair.pinion.rb)
            raise refusal(key2, "mesh.thick_teeth", keys=[key1], difference=total, least=least)
        if not pair.inv_alpha_w > _LEAST_INV_ALPHA_W:
            least = pair.shift_sum_for(pair.pinion.rb * (1 + pair.u))
            raise refusal(key1, "mesh.thin_teeth", keys=[key2], total=total, least=least)
        if pair.h <= 0:
            raise refusal(key1, "mesh.no_height", keys=[key2], total=total)
        first = flank_of(pair.pinion)
        second = flank_of(pair.wheel)
        require_teeth(first, "pinion", 1, key1)
        require_teeth(second, "wheel", 2, key2)
        start = float(max(first.roll_form - pair.n1p, pair.where_wheel_rolls(second.roll_tip)))
        end = float(min(first.roll_tip - pair.n1p, pair.where_wheel_rolls(second.roll_form)))
        if pair.sign == STRAIGHT:  # a forgiven sliver is no loss of the path
            if start - pair.l_b1 <= TIP_FORGIVEN * pair.m:
                start = float(pair.l_b1)
            if pair.l_b2 - end <= TIP_FORGIVEN * pair.m:
                end = float(pair.l_b2)
        if end - start <= _LEAST_PATH * pair.m:
            raise refusal(key1, "mesh.no_contact", keys=[key2], x1=pair.x1, x2=pair.x2)
        return cls(pair, (first, second), start, end)

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def eps_usable(self) -> float:
        return self.length / self.pair.pb

    @property
    def cut_short(self) -> bool:
        noticeable = TIP_FORGIVEN if self.pair.sign == STRAIGHT else _NOTICEABLE_LOSS
        return bool(self.pair.g_alpha - self.length > noticeable * self.pair.m)

    @property
    def pole_is_active(self) -> bool:
        return self.start <= 0 <= self.end

    @property
    def root_sliding(self) -> tuple[float, float]:
        """λ1 and λ2 at the root ends of the active profiles."""
        return float(self.pair.lambda1(self.start)), float(self.pair.lambda2(self.end))

    def roll(self, index: int, at: float) -> float:
        """The roll of the pinion's (0) or the wheel's (1) flank in contact at l = `at`."""
        return float(self.pair.wheel_roll(at) if index else self.pair.n1p + at)

    def active_rolls(self, index: int) -> tuple[float, float]:
        """Of L and M, the root and tip ends of that gear's active profile."""
        first = self.roll(index, self.start)
        last = self.roll(index, self.end)
        return (last, first) if index else (first, last)


def flank_of(gear: Gear) -> Flank:
    if isinstance(gear, Ring):
        return RingFlank(gear)
    if isinstance(gear, ToothedRack):
        return RackFlank(gear)
    return Flank(gear)


def require_teeth(flank: Flank, name: str, number: int, key: str) -> None:
    """Refuses a gear that has no involute to work with. `name` is "pinion" or "wheel"."""
    gear = flank.gear
    if gear.sign == STRAIGHT:
        return
    if gear.sign == INTERNAL:
        _require_ring_teeth(flank, key)
        return
    whose = message("teeth.of_pinion") if name == "pinion" else message("teeth.of_wheel")
    larger = message("teeth.larger_shift", number=number, x_min=gear.x_min)
    if gear.rf <= 0:
        raise refusal(key, "teeth.no_root", whose=whose, advice=larger)
    if not gear.ra > gear.rb:
        raise refusal(key, "teeth.no_involute", whose=whose, advice=larger)
    if flank.undercut and (gear.half_angle(0.0) <= 0 or flank.severed):
        raise refusal(key, "teeth.severed", whose=whose, advice=larger)
    if not flank.roll_form < flank.roll_tip:
        advice = larger if flank.undercut else message("teeth.smaller_shifts")
        raise refusal(key, "teeth.all_fillet", whose=whose, advice=advice)


def _require_ring_teeth(flank: Flank, key: str) -> None:
    ring = flank.gear
    if not ring.ra > ring.rb:
        raise refusal(key, "teeth.ring_inside_base", da=2 * ring.ra, db=2 * ring.rb)
    if not flank.roll_tip < flank.roll_form:
        raise refusal(key, "teeth.ring_all_fillet")
