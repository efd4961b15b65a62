"""The studies that a cylindrical variant may ask for: contact pressure, and sensitivity to the centre distance."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

from drawgear.core.messages import Message
from drawgear.geometry.mesh import Mesh
from drawgear.mechanisms.cylindrical.schema import CylindricalVariant
from drawgear.mechanisms.cylindrical.studies.geometry.contact import Contact
from drawgear.mechanisms.cylindrical.studies.geometry.sensitivity import CentreDistanceStudy, Sensitivity, Spread
from drawgear.mechanisms.cylindrical.studies.remarks import contact_remarks, sensitivity_remarks
from drawgear.mechanisms.gears.four_bar import INDICES
from drawgear.mechanisms.gears.path_points import read_path

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.note.document import Chapter


class Studies:
    """Either study is None unless the variant has its table."""

    def __init__(self, variant: CylindricalVariant, mesh: Mesh) -> None:
        self.contact = Contact.of(mesh, variant.load) if variant.load else None
        self.sensitivity = None
        if table := variant.sensitivity:
            points = read_path(table.path) if table.path else None
            self.sensitivity = CentreDistanceStudy.of(mesh, table.delta_aw, points)

    @property
    def remarks(self) -> tuple[Message, ...]:
        remarks: list[Message] = []
        if self.contact:
            remarks += contact_remarks(self.contact)
        if self.sensitivity:
            remarks += sensitivity_remarks(self.sensitivity)
        return tuple(remarks)

    def results(self) -> dict[str, Any]:
        """A figure that is singular or unbounded is None."""
        sections = {}
        if self.contact:
            sections["contact"] = _contact_results(self.contact)
        if self.sensitivity:
            sections["sensitivity"] = _sensitivity_results(self.sensitivity)
        return sections

    def summary(self) -> dict[str, str | int | float]:
        figures: dict[str, float] = {}
        if self.contact:
            figures |= {
                "eps_gamma": self.contact.field.eps_gamma,
                "p_max": self.contact.p_max,
                "p_pole": self.contact.p_pole,
            }
        if self.sensitivity:
            figures["k_eps"] = self.sensitivity.subject.k_eps
        return {name: value if math.isfinite(value) else "" for name, value in figures.items()}

    def chapters(self) -> list[Chapter]:
        chapters: list[Chapter] = []
        if self.contact:
            from drawgear.mechanisms.cylindrical.studies.chapters.contact import contact_chapter

            chapters.append(partial(contact_chapter, contact=self.contact))
        if self.sensitivity:
            from drawgear.mechanisms.cylindrical.studies.chapters.sensitivity import sensitivity_chapter

            chapters.append(partial(sensitivity_chapter, study=self.sensitivity))
        return chapters

    def findings(self, words: Words) -> list[str]:
        """Sentences for the note's conclusions."""
        findings = []
        if self.contact:
            from drawgear.mechanisms.cylindrical.studies.chapters.contact import contact_finding

            findings.append(contact_finding(words, self.contact))
        if self.sensitivity:
            from drawgear.mechanisms.cylindrical.studies.chapters.sensitivity import sensitivity_finding

            findings.append(sensitivity_finding(words, self.sensitivity))
        return findings


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def _column(values: Iterable[float]) -> list[float | None]:
    return [_finite(value) for value in values]


def _width_results(contact: Contact) -> dict[str, Any]:
    field = contact.field
    return {
        "eps_beta": field.eps_beta,
        "eps_gamma": field.eps_gamma,
        "pairs_min": field.pairs_min,
        "pairs_max": field.pairs_max,
        "pattern": "-".join(map(str, field.pattern)),
        "phi_fewer": math.degrees(field.n_gamma * contact.tau) if field.n_gamma else None,
        "l_min": field.l_min,
        "p_pole": _finite(contact.p_pole),
        "p_max": _finite(contact.p_max),
        "p_entry_estimate": _finite(contact.p_entry_estimate),
    }


def _contact_results(contact: Contact) -> dict[str, Any]:
    field = contact.field
    along = contact.pressures
    pitch = math.degrees(contact.tau)
    turns, lengths = field.cycle()
    return {
        "eps_alpha": field.eps_alpha,
        **_width_results(contact),
        "phi_pitch": pitch,
        "phi_exit": field.eps_gamma * pitch,
        "l_max": field.l_max,
        "torque": contact.torque,
        "force": contact.force,
        "p_max_place": contact.peak_place,
        "p_max_l": float(along.at[contact.peak]),
        "p_max_phi": math.degrees(contact.peak_phi),
        "p_unbounded": math.isinf(contact.p_max),
        "cycle": {"phi": [turn * pitch for turn in turns], "length": lengths},
        "local": {
            "l": along.at.tolist(),
            "phi": [math.degrees(phi) for phi in along.phi],
            "pairs": along.pairs.tolist(),
            "length": along.length.tolist(),
            "rho": along.rho.tolist(),
            "p": _column(along.p),
            "p_estimate": _column(along.estimate),
        },
        "widths": [{"b": other.b, **_width_results(other)} for other in contact.over_widths()],
    }


def _spread_results(spread: Spread) -> dict[str, float | None]:
    return {part: _finite(value) for part, value in spread._asdict().items()}


def _index_results(indices: Sensitivity) -> dict[str, Any]:
    linkage = indices.linkage
    return {
        **{name: _spread_results(indices.spread(name)) for name in INDICES},
        "k_eps": _finite(indices.k_eps),
        "singular": [{"l": at, "indices": names} for at, names in indices.singular],
        "not_conjugate": indices.not_conjugate,
        "local": {
            "l": linkage.at.tolist(),
            "alpha": [math.degrees(alpha) for alpha in linkage.alpha],
            "rho1": _column(linkage.rho1),
            "rho2": _column(linkage.rho2),
            **{name: _column(indices.local[name]) for name in INDICES},
        },
    }


def _sensitivity_results(study: CentreDistanceStudy) -> dict[str, Any]:
    moved = study.moved
    return {
        "delta_aw": moved.delta_aw,
        "profile": "path" if study.other else "involute",
        **_index_results(study.subject),
        **({"involute": _index_results(study.involute)} if study.other else {}),
        "moved": {
            "aw": moved.aw,
            "alpha_w": math.degrees(moved.alpha_w),
            "backlash": moved.backlash,
            "eps_alpha": moved.eps_alpha,
            "eps_usable": moved.eps_usable,
        },
    }
