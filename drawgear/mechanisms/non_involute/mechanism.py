"""The non-involute spur pair."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from drawgear.mechanisms.base import Drive, Mechanism, Rows
from drawgear.mechanisms.non_involute.geometry.design import design, indices
from drawgear.mechanisms.non_involute.geometry.path import Contacts
from drawgear.mechanisms.non_involute.schema import NonInvoluteVariant

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Drawing, Sheet
    from drawgear.note.parts import NotePart

_MEMBERS = ("pinion", "wheel")


class NonInvolute(Mechanism):
    variant: NonInvoluteVariant
    sheet_names = ("profile",)

    def __init__(self, variant: NonInvoluteVariant) -> None:
        self.variant = variant
        self.design = design(variant)
        self.checks = self.design.checks
        self.remarks = tuple(self.design.remarks())

    def passes_on(self, drive: Drive) -> Drive:
        return replace(drive, pair_ratio=self.design.centrodes.u)

    def results(self) -> dict[str, Any]:
        design = self.design
        contacts = design.teeth.contacts
        sections: dict[str, Any] = {
            "mesh": {
                "profile": design.given.profile,
                "m": design.centrodes.m,
                "u": design.centrodes.u,
                "aw": design.centrodes.aw,
                "alpha_w": math.degrees(design.alpha_w),
                "eps_alpha": design.teeth.eps_alpha,
                "l_start": contacts.at[0],
                "l_end": contacts.at[-1],
            },
            **{name: self._member(index) for index, name in enumerate(_MEMBERS)},
        }
        if loading := design.loading:
            sections["contact"] = {
                "force": loading.force,
                "stress_pole": _finite(loading.stress(design.pole)[0]),
                "stress_max": _finite(loading.stress(contacts).max()),
                "stress_least_possible": loading.least_stress(design.centrodes),
            }
        local = indices(contacts)
        sections["sensitivity"] = {
            name: {"min": _finite(values.min()), "max": _finite(values.max())} for name, values in local.items()
        }
        sections["path"] = {name: list(map(_finite, values)) for name, values in self._columns(contacts).items()}
        return sections

    def _member(self, index: int) -> dict[str, Any]:
        teeth = self.design.teeth
        centrodes = teeth.centrodes
        return {
            "z": (centrodes.z1, centrodes.z2)[index],
            "dw": 2 * centrodes.radii[index],
            "da": 2 * teeth.ra(index),
            "df": 2 * teeth.rf(index),
            "s": teeth.thickness[index],
            "sa_star": teeth.tip_thickness(index) / centrodes.m,
            "rho_pole": _finite(self.design.pole.rho[index][0]),
        }

    def _columns(self, contacts: Contacts) -> dict[str, Any]:
        columns = {
            "l": contacts.at,
            "alpha": np.degrees(contacts.alpha),
            "rho1": contacts.rho[0],
            "rho2": contacts.rho[1],
        }
        columns["s"] = contacts.s
        if self.design.loading:
            columns["stress"] = self.design.loading.stress(contacts)
        return columns | indices(contacts)

    def summary(self) -> dict[str, str | int | float]:
        results = self.results()
        columns = {name: results["mesh"][name] for name in ("profile", "aw", "m", "alpha_w", "eps_alpha")}
        for name in ("z", "da", "df"):
            columns |= {f"{name}1": results["pinion"][name], f"{name}2": results["wheel"][name]}
        return columns

    def sheet(self, name: str, words: Words) -> Sheet:
        from drawgear.mechanisms.non_involute.sheets.sheet import profile_sheet

        return profile_sheet(self.design, words)

    def note_part(self, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        from drawgear.mechanisms.non_involute.chapters.note import profile_note

        return profile_note(self.design, words, sheets["profile"])

    def outlines(self) -> dict[str, Drawing]:
        from drawgear.layout.shapes.drawing import Drawing, Polyline
        from drawgear.layout.shapes.layers import TEETH

        return {
            name: Drawing([Polyline(self.design.teeth.outline(index), TEETH[index], closed=True)])
            for index, name in enumerate(_MEMBERS)
        }

    def tables(self) -> dict[str, Rows]:
        teeth = self.design.teeth
        profiles: list[list[str | int | float]] = [["gear", "part", "x", "y", "radius"]]
        for index, name in enumerate(_MEMBERS):
            for part, points in (("fillet", teeth.fillet(index)[:-1]), ("flank", teeth.flank(index))):
                profiles += [[name, part, point.real, point.imag, abs(point)] for point in points.tolist()]
        columns = self._columns(teeth.contacts)
        return {"profiles": profiles, "path": [list(columns), *np.column_stack(list(columns.values())).tolist()]}


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


MECHANISM = NonInvolute
