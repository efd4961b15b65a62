"""A crossed helical pair. Its teeth touch at a point, which runs along a line tangent to both base cylinders."""

import math
from dataclasses import dataclass

from drawgear.core.checks import Check
from drawgear.core.errors import refusal
from drawgear.geometry.flank import Flank
from drawgear.geometry.gear import Gear
from drawgear.geometry.limits import UNDERCUT_FORGIVEN
from drawgear.geometry.mesh import require_teeth
from drawgear.geometry.rack import Rack
from drawgear.mechanisms.crossed.geometry.helices import setting_of
from drawgear.mechanisms.crossed.geometry.setting import Setting
from drawgear.mechanisms.crossed.schema import DEFAULT_FRICTION_ANGLE, CrossedVariant
from drawgear.mechanisms.gears.axoids import Axoids
from drawgear.mechanisms.gears.basic_rack import basic_rack
from drawgear.mechanisms.gears.sliding import Sliding
from drawgear.mechanisms.gears.spatial import LEAST_CONTACT_RATIO, LEAST_TIP_THICKNESS, round_up

FACE_PER_MODULE = 10
FACE_MARGIN = 2  # modules beyond the path of contact, for errors of mounting


def efficiency(driver: float, driven: float, phi: float) -> float:
    """η = cos β1 cos(β2 + φ) / (cos β2 cos(β1 − φ)), from the forces at the pitch point; 0 where it locks.

    >>> round(efficiency(math.radians(45), math.radians(45), math.radians(5)), 4)
    0.8391
    """
    if driven + phi >= math.pi / 2:
        return 0.0
    return math.cos(driver) * math.cos(driven + phi) / (math.cos(driven) * math.cos(driver - phi))


@dataclass(frozen=True)
class Member:
    """One gear with its working cylinder. Lengths along the line of action are from the pitch point."""

    flank: Flank
    rw: float
    alpha_wt: float
    beta_w: float

    @property
    def gear(self) -> Gear:
        return self.flank.gear

    @property
    def roll_w(self) -> float:
        return self.rw * math.sin(self.alpha_wt)

    def reach(self, roll: float) -> float:
        """To the contact at that roll of its flank; positive towards its tip."""
        return (roll - self.roll_w) / math.cos(self.gear.beta_b)

    @property
    def tip_reach(self) -> float:
        return self.reach(float(self.gear.rho_a))


@dataclass(frozen=True)
class CrossedPair:
    setting: Setting
    pinion: Member
    wheel: Member
    given_b: float | None
    phi: float
    n1: float | None

    @classmethod
    def of(cls, variant: CrossedVariant) -> "CrossedPair":
        """Refuses a pair that has no teeth, no contact, or cannot be turned."""
        given = variant.gear
        setting = setting_of(given, basic_rack(variant.rack)).with_tips_shortened()
        pinion, wheel = (
            Member(Flank(gear), setting.rw(gear), setting.alpha_wt(gear), setting.beta_w(gear))
            for gear in setting.gears
        )
        require_teeth(pinion.flank, "pinion", 1, "gear.x1")
        require_teeth(wheel.flank, "wheel", 2, "gear.x2")
        phi = DEFAULT_FRICTION_ANGLE if given.friction_angle is None else given.friction_angle
        pair = cls(setting, pinion, wheel, given.b, math.radians(phi), given.n1)
        if pair.eps_usable <= 0:
            raise refusal("gear.x1", "crossed.no_contact", keys=["gear.x2", "gear.b"])
        if pair.efficiency <= 1e-9:
            keys = ("gear.beta1", "gear.beta2", "gear.sigma")
            beta = math.degrees(wheel.beta_w)
            raise refusal("gear.friction_angle", "crossed.jams", keys=keys, beta=beta, largest=90 - beta)
        return pair

    @property
    def members(self) -> tuple[Member, Member]:
        return self.pinion, self.wheel

    @property
    def rack(self) -> Rack:
        return self.pinion.gear.rack

    @property
    def m(self) -> float:
        return self.pinion.gear.m

    @property
    def u(self) -> float:
        return self.wheel.gear.z / self.pinion.gear.z

    @property
    def aw(self) -> float:
        return self.setting.aw

    @property
    def sigma(self) -> float:
        return self.setting.sigma

    @property
    def base_pitch(self) -> float:
        """Normal."""
        return math.pi * self.m * math.cos(self.rack.alpha)

    @property
    def eps(self) -> float:
        """Between the tip cylinders."""
        return (self.pinion.tip_reach + self.wheel.tip_reach) / self.base_pitch

    @property
    def axial_share(self) -> float:
        """Of the contact's travel, along the axis of the gear on which that is more."""
        return max(abs(math.sin(member.gear.beta_b)) for member in self.members)

    @property
    def b_min(self) -> float:
        """The face, centred on the pitch point, that holds the whole path of contact."""
        return 2 * max(member.tip_reach for member in self.members) * self.axial_share

    @property
    def b(self) -> float:
        return self.given_b or round_up(max(self.b_min + FACE_MARGIN * self.m, FACE_PER_MODULE * self.m), self.m)

    @property
    def path(self) -> tuple[float, float]:
        """Where contact really begins and ends: undercut, a pointed tip or a narrow face may cut it short."""
        on_face = self.b / 2 / self.axial_share
        approach, recess = (
            min(tip.reach(tip.flank.roll_tip), -root.reach(root.flank.roll_form), on_face)
            for tip, root in (self.members[::-1], self.members)
        )
        return -approach, recess

    @property
    def eps_usable(self) -> float:
        start, end = self.path
        return (end - start) / self.base_pitch

    def lowest_roll(self, member: Member) -> float:
        """On that gear's flank, where the mate's tip touches it."""
        mate = self.wheel if member is self.pinion else self.pinion
        return member.roll_w - mate.tip_reach * math.cos(member.gear.beta_b)

    @property
    def efficiency(self) -> float:
        return efficiency(self.pinion.beta_w, self.wheel.beta_w, self.phi)

    @property
    def back_efficiency(self) -> float:
        return efficiency(self.wheel.beta_w, self.pinion.beta_w, self.phi)

    @property
    def sliding(self) -> Sliding:
        return Sliding(self.pinion.beta_w, self.wheel.beta_w, 2 * self.pinion.rw, self.u, self.n1)

    @property
    def axoids(self) -> Axoids:
        return Axoids(self.aw, self.sigma, self.u)

    def checks(self) -> tuple[Check, ...]:
        pinion, wheel = self.setting.gears
        return (
            Check.at_least("undercut_pinion", pinion.x, pinion.x_min, UNDERCUT_FORGIVEN),
            Check.at_least("undercut_wheel", wheel.x, wheel.x_min, UNDERCUT_FORGIVEN),
            Check.at_least("tip_thickness_pinion", pinion.sa_star, LEAST_TIP_THICKNESS),
            Check.at_least("tip_thickness_wheel", wheel.sa_star, LEAST_TIP_THICKNESS),
            Check.at_least("crossed_interference_pinion", self.lowest_roll(self.pinion), pinion.rho_l),
            Check.at_least("crossed_interference_wheel", self.lowest_roll(self.wheel), wheel.rho_l),
            Check.at_least("crossed_contact_ratio", self.eps_usable, LEAST_CONTACT_RATIO),
            Check.at_least("crossed_face_width", self.b, self.b_min),
        )
