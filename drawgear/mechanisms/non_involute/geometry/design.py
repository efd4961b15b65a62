"""From a variant to the pair that answers it, with its stress, its sensitivity and its checks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.errors import refusal
from drawgear.core.messages import Message, message
from drawgear.core.numeric import Floats
from drawgear.mechanisms.gears.path_points import PathPoints, read_path
from drawgear.mechanisms.non_involute.geometry import sources, strength
from drawgear.mechanisms.non_involute.geometry.path import Centrodes, Contacts, Path
from drawgear.mechanisms.non_involute.geometry.strength import Loading
from drawgear.mechanisms.non_involute.geometry.teeth import Teeth, chosen_teeth
from drawgear.mechanisms.non_involute.schema import (
    CYCLOIDAL,
    DEFAULT_ROLLING,
    EQUAL_STRENGTH,
    NonInvoluteVariant,
    ProfileTable,
)

INDICES = ("k_i", "k_delta", "k_alpha", "k_fr")
LEAST_ANGLE = math.radians(8)  # at the pole of an equal-strength pair
_NOISE = 1e-6  # of an index that is zero
_CHORDS = 2e-3  # modules that the corner may seem to cut, between the points of a flank
_RADII_AGREE = 0.05
_SHORTENING = 0.98
_LEAST_NECK = 0.3  # modules


@dataclass(frozen=True)
class Design:
    variant: NonInvoluteVariant
    teeth: Teeth
    loading: Loading | None
    points: PathPoints | None = None  # of the user's file

    @property
    def given(self) -> ProfileTable:
        return self.variant.gear

    @property
    def centrodes(self) -> Centrodes:
        return self.teeth.centrodes

    @cached_property
    def pole(self) -> Contacts:
        return self.teeth.path.at([0.0])

    @property
    def alpha_w(self) -> float:
        return float(self.pole.alpha[0])

    @property
    def is_singular(self) -> bool:
        """Whether the radii of curvature vanish at the pole, as those of cycloids do."""
        return not np.isfinite(self.teeth.contacts.curvature).all()

    @cached_property
    def involute(self) -> Contacts:
        path = sources.involute_path(self.centrodes)
        return path.at(np.linspace(path.first, path.last, len(self.teeth.contacts.s)))

    @cached_property
    def shown(self) -> Contacts:
        """The point at which the four-bar is drawn and worked: off the pole, where neither flank is nearly straight."""
        teeth = self.teeth
        tried = teeth.path.at([0.6 * teeth.start, 0.6 * teeth.end, 0.85 * teeth.start, 0.85 * teeth.end])
        longest = np.maximum(*np.abs(tried.rho))
        return teeth.path.at([tried.s[np.maximum(longest, self.centrodes.aw / 2).argmin()]])

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        teeth = self.teeth
        m = self.centrodes.m
        gap = min(teeth.corner_gap(0), teeth.corner_gap(1))
        return (
            Check.at_least("path_contact_ratio", teeth.eps_alpha, self.given.min_eps),
            Check.at_least(
                "path_tip_thickness", min(teeth.tip_thickness(0), teeth.tip_thickness(1)) / m, self.given.min_sa
            ),
            Check.at_least("path_interference", gap if gap < -_CHORDS * m else 0.0, 0),
        )

    def remarks(self) -> Iterator[Message]:
        if self.points is None:
            return
        teeth = self.teeth
        contacts = teeth.contacts
        if not np.allclose((teeth.start, teeth.end), (teeth.path.first, teeth.path.last)):
            yield message("non_involute.path_shortened", first=float(contacts.at[0]), last=float(contacts.at[-1]))
        at = np.array(self.points.at)
        inside = (at > contacts.at[0]) & (at < contacts.at[-1]) & (at != 0)
        found = teeth.path.at(np.interp(at[inside], contacts.at, contacts.s)).rho
        typed = np.array([self.points.rho1, self.points.rho2])[:, inside]
        with np.errstate(all="ignore"):
            differ = np.abs(1 / typed - 1 / np.array(found)) > _RADII_AGREE * np.abs(1 / typed).sum(axis=0)
        if count := int(differ.any(axis=0).sum()):
            yield message("non_involute.radii_differ", file=self.points.name, count=count)


def indices(contacts: Contacts) -> dict[str, Floats]:
    """Per mm of the centre distance, in the limit of a small error; nan at a singular point."""
    found = contacts.four_bar.displaced(0.0).indices
    regular = np.isfinite(contacts.curvature)
    return {
        name: np.where(regular, np.where(np.abs(found[name]) < _NOISE, 0.0, found[name]), np.nan) for name in INDICES
    }


def design(variant: NonInvoluteVariant) -> Design:
    gear = variant.gear
    centrodes = Centrodes(gear.aw, gear.z1, gear.z2)
    loading = _loading(variant, centrodes)
    standard = (centrodes.m, centrodes.m)
    if gear.profile == EQUAL_STRENGTH:
        assert loading is not None
        return Design(variant, _equal_strength(gear, centrodes, loading), loading)
    if gear.profile == CYCLOIDAL:
        path = sources.cycloidal_path(centrodes, gear.rolling or DEFAULT_ROLLING)
        return Design(variant, _teeth(gear, path, standard, "gear.rolling"), loading)
    assert variant.path_file is not None
    key = "gear.path" if gear.path else "sensitivity.path"
    points = read_path(variant.path_file, needs_radii=False)
    path = sources.file_path(centrodes, points, key)
    ends = path.at([path.first, path.last])
    whole = abs(ends.flank(0)[1]) - centrodes.radii[0], abs(ends.flank(1)[0]) - centrodes.radii[1]
    return Design(variant, _teeth(gear, path, whole, key), loading, points)


def _loading(variant: NonInvoluteVariant, centrodes: Centrodes) -> Loading | None:
    load = variant.load
    if load is None or variant.gear.b is None:
        return None
    torque = 30e6 * load.power / (math.pi * load.n1)  # N·mm
    modulus = 2 * load.e1 * load.e2 / (load.e1 + load.e2)
    return Loading(load.k_dynamic * torque / centrodes.radii[0], modulus, variant.gear.b)


def _teeth(gear: ProfileTable, path: Path, addenda: tuple[float, float], key: str) -> Teeth:
    teeth = chosen_teeth(path, addenda, gear.min_eps, gear.min_sa * path.centrodes.m)
    if teeth is None or not _are_whole(teeth):
        raise refusal(key, "non_involute.no_teeth", keys=["gear.z1", "gear.z2", "gear.aw"])
    return teeth


def _are_whole(teeth: Teeth) -> bool:
    least = _LEAST_NECK * teeth.centrodes.m
    return all(teeth.rf(i) > 0 and teeth.neck(i) > least and teeth.tip_thickness(i) > 0 for i in (0, 1))


def _equal_strength(gear: ProfileTable, centrodes: Centrodes, loading: Loading) -> Teeth:
    assert gear.stress is not None
    stress = gear.stress
    least = loading.least_stress(centrodes)
    concerned = ["gear.b", "gear.aw", "load.power", "load.n1"]
    if stress < least:
        raise refusal("gear.stress", "non_involute.unreachable", keys=concerned, least=math.ceil(least))
    if strength.pole_angle(centrodes, loading, stress) < LEAST_ANGLE:
        most = math.floor(least / math.sqrt(math.sin(2 * LEAST_ANGLE)))
        raise refusal("gear.stress", "non_involute.needless", keys=concerned, least=math.ceil(least), most=most)
    path = strength.equal_strength_path(centrodes, loading, lambda s: stress + 0 * s)
    teeth = _teeth(gear, path, (centrodes.m, centrodes.m), "gear.stress")
    return _eased(teeth, gear, loading) if gear.end_stress else teeth


def _eased(level: Teeth, gear: ProfileTable, loading: Loading) -> Teeth:
    """Flatter ends change the tips, so the path is shortened until they are thick enough again."""
    assert gear.stress is not None and gear.end_stress is not None
    teeth = level
    while teeth.eps_alpha > level.eps_alpha / 2:
        stress = strength.eased_stress(gear.stress, gear.end_stress, teeth.start, teeth.end)
        teeth = replace(teeth, path=strength.equal_strength_path(teeth.centrodes, loading, stress))
        reaches = teeth.path.first <= teeth.start and teeth.end <= teeth.path.last
        if reaches and _are_whole(teeth) and min(map(teeth.tip_thickness, (0, 1))) >= teeth.least_tip - 1e-9:
            return teeth
        teeth = replace(teeth, start=teeth.start * _SHORTENING, end=teeth.end * _SHORTENING)
    raise refusal("gear.end_stress", "non_involute.no_teeth", keys=["gear.stress"])
