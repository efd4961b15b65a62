"""A drawing's scale, as "4:1"."""

import re

from drawgear.core.messages import message
from drawgear.reading.limits import MAX_TEXT
from drawgear.reading.schema.origin import Entry
from drawgear.reading.text.lenient import trim
from drawgear.reading.text.spelling import match
from drawgear.reading.values.quantities import parse_number

SCALE_RANGE = (0.001, 1000)
_TERM_RANGE = (0.001, 1e6)  # of either side of the ratio


def read_scale(entry: Entry) -> str:
    text = trim(entry.text)[:MAX_TEXT]
    if match(text, ("auto", "авто")):
        return "auto"
    terms = re.split("[:∶/]", text.lstrip("MmМм"))
    if len(terms) != 2:
        raise ValueError(message("value.not_ratio"))
    paper, true = map(parse_number, terms)
    terms_fit = all(_TERM_RANGE[0] <= term <= _TERM_RANGE[1] for term in (paper, true))
    if not (terms_fit and SCALE_RANGE[0] <= paper / true <= SCALE_RANGE[1]):
        raise ValueError(message("value.scale_out_of_range"))
    return f"{paper:.12g}:{true:.12g}"
