"""What the user should know about a study's figures."""

import math
from collections.abc import Iterator

from drawgear.core.messages import Listed, Message, message
from drawgear.mechanisms.cylindrical.studies.geometry.contact import Contact
from drawgear.mechanisms.cylindrical.studies.geometry.sensitivity import CentreDistanceStudy

_MOST_PLACES_LISTED = 3
_PEAK_PLACES = {
    "entry": message("cylindrical.load.entry"),
    "exit": message("cylindrical.load.exit"),
    "change": message("cylindrical.load.change"),
}


def contact_remarks(contact: Contact) -> Iterator[Message]:
    if contact.field.pairs_min == 0:
        eps = contact.field.eps_gamma
        yield message("cylindrical.load.blow", keys=["load.tip_rounding"], eps=eps)
    if math.isinf(contact.p_max):
        if contact.reaches_base_circle:
            reason = message("cylindrical.load.base_circle")
        else:
            reason = message("cylindrical.load.point")
        place = _PEAK_PLACES[contact.peak_place]
        yield message("cylindrical.load.unbounded", place=place, reason=reason)


def sensitivity_remarks(study: CentreDistanceStudy) -> Iterator[Message]:
    moved = study.moved
    if moved.delta_aw < 0:
        yield message(
            "cylindrical.sensitivity.jam",
            keys=["sensitivity.delta_aw"],
            delta_aw=moved.delta_aw,
            backlash=-moved.backlash,
        )
    linkage = study.subject.linkage
    if places := study.subject.not_conjugate:
        yield message(
            "cylindrical.sensitivity.not_conjugate",
            keys=["sensitivity.path"],
            where=_where(places),
            aw=linkage.aw,
            u=linkage.u,
        )
    if singular := study.subject.singular:
        yield message("cylindrical.sensitivity.singular", where=_where([at for at, _ in singular]))


def _where(places: list[float]) -> Message:
    if len(places) > _MOST_PLACES_LISTED:
        return message(
            "cylindrical.sensitivity.between",
            count=len(places),
            first=places[0],
            last=places[-1],
        )
    listed = Listed(tuple(f"{at:z.3f}" for at in places), ",")
    return message("cylindrical.sensitivity.at", places=listed)
