"""The tables of a non-involute pair."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

from drawgear.core.errors import Problem, problem
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.keys import key

EQUAL_STRENGTH = "equal-strength"
CYCLOIDAL = "cycloidal"
FROM_FILE = "path"
DEFAULT_ROLLING = 0.4
_MOST_TEETH = 500
_TAKEN_BY = {"stress": EQUAL_STRENGTH, "end_stress": EQUAL_STRENGTH, "rolling": CYCLOIDAL, "path": FROM_FILE}


@dataclass(frozen=True, kw_only=True)
class ProfileTable:
    profile: str = key(EQUAL_STRENGTH, choices=(EQUAL_STRENGTH, CYCLOIDAL, FROM_FILE), essential=True)
    aw: float = key(unit="mm", low=1, high=1e4, essential=True)
    z1: int = key(low=6, high=_MOST_TEETH, essential=True, defines=True)
    z2: int = key(low=6, high=_MOST_TEETH, essential=True)
    b: float | None = key(None, unit="mm", low=0.01, high=1e4, essential=True)
    stress: float | None = key(None, unit="MPa", low=1, high=1e5, essential=True)
    end_stress: float | None = key(None, unit="MPa", low=1, high=1e5)
    rolling: float | None = key(None, low=0.1, high=0.5)
    path: Path | None = key(None)
    min_eps: float = key(1.15, low=1, high=2.5)
    min_sa: float = key(0.25, low=0.05, high=1)


@dataclass(frozen=True, kw_only=True)
class LoadTable:
    power: float = key(unit="kW", low=0, above_low=True, high=1e6, essential=True)
    n1: float = key(unit="rpm", low=0, above_low=True, high=1e6, essential=True)
    k_dynamic: float = key(1.0, low=1, high=10)
    e1: float = key(210000.0, unit="MPa", low=1, high=2e6)
    e2: float = key(210000.0, unit="MPa", low=1, high=2e6)


@dataclass(frozen=True, kw_only=True)
class SensitivityTable:
    SHAPES: ClassVar[bool] = False

    delta_aw: float = key(0.1, unit="mm", low=-100, high=100)
    path: Path | None = key(None)


@dataclass(frozen=True, kw_only=True)
class NonInvoluteVariant(Variant):
    gear: ProfileTable
    load: LoadTable | None = None
    sensitivity: SensitivityTable = SensitivityTable()

    @property
    def path_file(self) -> Path | None:
        """It may stand where a cylindrical pair's study has it."""
        return self.gear.path or self.sensitivity.path

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        gear = self.gear
        concerned = ["gear.profile"]
        for name, profile in _TAKEN_BY.items():
            if getattr(gear, name) is not None and gear.profile != profile:
                yield problem(f"gear.{name}", "non_involute.other_profile", keys=concerned, profile=profile)
        if self.sensitivity.path and (gear.path or gear.profile != FROM_FILE):
            yield problem("sensitivity.path", "non_involute.second_path", keys=concerned)
        if gear.profile == FROM_FILE and self.path_file is None:
            yield problem("gear.path", "non_involute.no_path", keys=[*concerned, "sensitivity.path"])
        if gear.profile == EQUAL_STRENGTH:
            yield from self._synthesis_problems(concerned)
        if self.load is not None and gear.b is None:
            yield problem("gear.b", "non_involute.no_width")

    def _synthesis_problems(self, concerned: list[str]) -> Iterator[Problem]:
        gear = self.gear
        if gear.stress is None:
            yield problem("gear.stress", "non_involute.no_stress", keys=concerned)
        elif gear.end_stress is not None and gear.end_stress > gear.stress:
            yield problem("gear.end_stress", "non_involute.ends_higher", keys=["gear.stress"])
        if self.load is None:
            yield problem("load.power", "non_involute.no_load", keys=[*concerned, "load.n1"])


VARIANT = NonInvoluteVariant
