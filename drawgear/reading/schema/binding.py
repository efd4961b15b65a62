"""Entries held against a kind's schema, with every mistake collected."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from drawgear.core.errors import Problem, problem
from drawgear.core.messages import Listed
from drawgear.reading.schema.binder import Binder
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.names import known_key
from drawgear.reading.schema.origin import Entry, Origin
from drawgear.reading.schema.parts import divide, typed_choice
from drawgear.reading.schema.project import ProjectVariant
from drawgear.reading.schema.tables import COMMON_TABLES, fields_of, kinds_by_lead, tables_of
from drawgear.registry import DEFAULT_KIND, PROJECT


@dataclass(frozen=True)
class Reading:
    """What came of one variant's entries."""

    origin: Origin
    problems: tuple[Problem, ...]
    # Beside problems, it is the variant without its bad keys (a project without its bad parts),
    # if calculating that may show further real mistakes.
    variant: Variant | None = None


def kind_of(entries: Iterable[Entry]) -> str | None:
    """None where the kind is typed but wrong."""
    return typed_choice(list(entries), "kind", DEFAULT_KIND)


def bind(
    entries: Sequence[Entry],
    origin: Origin,
    problems: Iterable[Problem] = (),
    *,
    partial: bool = False,
) -> Reading:
    """`partial` is for a base file, which need not be a whole variant: only its own keys are judged."""
    kind = kind_of(entries)
    if kind == PROJECT:
        reading = _bind_project(entries, origin, partial)
    elif kind is None:  # what the other keys mean depends on the kind
        reading = _bind_one(Binder(DEFAULT_KIND), filter(_is_common, entries), origin, partial=True)
    else:
        reading = _bind_one(Binder(kind), entries, origin, partial)
    located = map(reading.origin.locate, (*problems, *reading.problems))
    in_order = sorted(located, key=lambda one: one.line or 0)
    return replace(reading, problems=tuple(dict.fromkeys(in_order)))


def _is_common(entry: Entry) -> bool:
    key = fields_of(DEFAULT_KIND).get(known_key(entry.path, DEFAULT_KIND) or "")
    return key is not None and key.table in ("", *COMMON_TABLES)


def _bind_one(binder: Binder, entries: Iterable[Entry], origin: Origin, partial: bool) -> Reading:
    binder.take(entries)
    origin = replace(origin, entries=binder.placed, remarks=(*origin.remarks, *binder.remarks))
    variant = None if partial else binder.variant(origin)
    return Reading(origin, tuple(binder.problems), variant)


def _bind_project(entries: Sequence[Entry], origin: Origin, partial: bool) -> Reading:
    division = divide(entries, partial=partial)
    whole = Binder(PROJECT)
    whole.take(division.common)
    shared = [entry for entry in whole.placed.values() if known_key(entry.path, DEFAULT_KIND)]
    problems = [*whole.problems, *division.problems]
    placed = dict(whole.placed)
    remarks = list(origin.remarks)
    parts = []
    for kind, own in division.parts.items():
        binder = Binder(kind, is_part=True, doubtful=set(whole.doubtful))
        part = _bind_one(binder, [*shared, *own], replace(origin, remarks=()), partial)
        problems += part.problems
        remarks += part.origin.remarks
        placed |= part.origin.entries
        if part.variant:
            parts.append(part.variant)
    origin = replace(origin, entries=placed, remarks=tuple(remarks))
    if not (partial or division.parts or division.problems or _may_mean_part(whole)):
        leads = Listed(tuple(f"[{lead}]" for lead in kinds_by_lead()), "or")
        problems.append(problem("kind", "schema.no_parts", tables=leads))
    if not parts:
        return Reading(origin, tuple(problems))
    tables = tables_of(PROJECT)
    common = {name: whole.table(tables[name]) for name in COMMON_TABLES}
    project = ProjectVariant(**whole.given(tables[""]), **common, parts=tuple(parts), origin=origin)
    return Reading(origin, tuple(problems), project)


def _may_mean_part(whole: Binder) -> bool:
    """Whether a mistake that is already reported, as a misspelt table, may be why there is no part."""
    return any(dotted.partition(".")[0] in kinds_by_lead() for dotted in whole.doubtful)
