"""From the [planetary] table to the train that answers it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from drawgear.core.checks import Check
from drawgear.core.errors import refusal
from drawgear.core.messages import Listed, Message, message
from drawgear.geometry.gear import INTERNAL
from drawgear.geometry.mesh import Mesh
from drawgear.mechanisms.base import Drive
from drawgear.mechanisms.planetary.geometry.conflicts import no_train
from drawgear.mechanisms.planetary.geometry.schemes import SCHEMES, Teeth
from drawgear.mechanisms.planetary.geometry.search import Task, best_trains
from drawgear.mechanisms.planetary.geometry.shifts import coaxial_train
from drawgear.mechanisms.planetary.geometry.train import Speeds, Train
from drawgear.mechanisms.planetary.schema import DEFAULT_MODULE, DEFAULT_SPEED, PlanetaryTable

_POOR_EFFICIENCY = 0.7


@dataclass(frozen=True)
class Design:
    given: PlanetaryTable
    drive: Drive  # what is taken from a project's earlier parts; empty if nothing is
    wanted: float | None  # the ratio asked for
    train: Train
    candidates: tuple[Teeth, ...]  # the chosen teeth and their runners-up; none if the teeth are typed

    @property
    def n_output_wanted(self) -> float | None:
        return output_speed(self.given, self.drive)

    @property
    def speed_is_assumed(self) -> bool:
        return self.given.n1 is None and self.n_output_wanted is None

    @property
    def n_input(self) -> float:
        if self.given.n1 is not None:
            return self.given.n1
        return self.n_output_wanted * abs(self.train.teeth.u) if self.n_output_wanted else DEFAULT_SPEED

    @cached_property
    def speeds(self) -> Speeds:
        return self.train.speeds(self.n_input)

    @property
    def inverted_efficiency(self) -> float:
        return self.given.inverted_efficiency or self.train.usual_inverted_efficiency

    @property
    def efficiency(self) -> float:
        return self.train.efficiency(self.inverted_efficiency)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        checks = self.train.checks()
        if self.wanted is not None:
            checks.insert(0, Check.at_most("train_ratio", self.train.teeth.error(self.wanted), self.given.tolerance))
        return tuple(checks)

    def remarks(self) -> Iterator[Message]:
        if self.given.m is None:
            yield message("planetary.module_assumed", keys=["planetary.m"], m=DEFAULT_MODULE)
        if self.speed_is_assumed:
            yield message("planetary.speed_assumed", keys=["planetary.n1"], n=DEFAULT_SPEED)
        if self.train.is_shifted and not self.given.shifts:
            shifts = Listed(tuple(round(shift, 3) for shift in self.train.shifts), ",")
            yield message("planetary.shifts_chosen", shifts=shifts, aw=round(self.train.aw, 3))
        if self.efficiency < _POOR_EFFICIENCY:
            yield message("planetary.poor_efficiency", keys=["planetary.scheme"], efficiency=self.efficiency)


def output_speed(table: PlanetaryTable, drive: Drive) -> float | None:
    """Typed, or that of the pinion which turns the crank."""
    if table.n_out is not None or drive.crank_speed is None:
        return table.n_out
    return drive.crank_speed * (drive.pair_ratio or 1)


def design(table: PlanetaryTable, drive: Drive) -> Design:
    if table.n_out is not None or (table.n1 is not None and table.u is not None):
        drive = Drive()
    wanted = table.u
    if wanted is None and table.n1 is not None and (n_output := output_speed(table, drive)):
        wanted = table.n1 / n_output
    m = table.m or DEFAULT_MODULE
    if table.teeth:
        return Design(table, drive, wanted, _typed_train(table, m), ())
    if wanted is None:
        raise refusal("planetary.u", "planetary.no_ratio", keys=["planetary.n1", "planetary.n_out", "planetary.z1"])
    task = Task(SCHEMES[table.scheme], wanted, table.planets, table.tolerance)
    candidates = best_trains(task)
    if not candidates:
        raise no_train(task, "planetary.n1" if table.u is None else "planetary.u")
    train = Train(candidates[0], table.planets, m, (0.0,) * table.wheel_count)
    return Design(table, drive, wanted, train, tuple(candidates))


def _typed_train(table: PlanetaryTable, m: float) -> Train:
    teeth = Teeth.listed(SCHEMES[table.scheme], table.teeth)
    last = table.wheel_count
    meshes = ((1, teeth.scheme.first, teeth.spans[0]), (last, teeth.scheme.second, teeth.spans[1]))
    for number, sign, span in meshes:
        if sign == INTERNAL and span <= 0:
            raise refusal(f"planetary.z{number}", "planetary.ring_too_small", keys=["planetary.scheme"])
    if teeth.lead == 0:
        raise refusal(f"planetary.z{last}", "planetary.stands_still")
    if table.shifts:
        train: Train | None = Train(teeth, table.planets, m, table.shifts)
    else:
        train = coaxial_train(teeth, table.planets, m)
    if train is None:
        raise refusal(
            f"planetary.z{last}",
            "planetary.not_coaxial",
            first=teeth.spans[0] * m / 2,
            second=teeth.spans[1] * m / 2,
            number=last,
            teeth=teeth.z4 + teeth.spans[0] - teeth.spans[1],
        )
    letter = "x" if table.shifts else "z"
    Mesh.of(train.pairs[0], (f"planetary.{letter}2", f"planetary.{letter}1"))
    Mesh.of(train.pairs[1], (f"planetary.{letter}{last - 1}", f"planetary.{letter}{last}"))
    return train
