"""A department's wording file: its entries checked against ours, today's and the released ones."""

import difflib
import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from drawgear.core.catalogue import flatten
from drawgear.core.errors import DrawgearError, Problem, problem, refusal
from drawgear.core.messages import Listed, Message, message
from drawgear.core.resources import TEMPLATES

PLACEHOLDER = re.compile(r"\{(\w+)\}")
MAX_OVERRIDE_BYTES = 1_000_000
MAX_ENTRY_LENGTH = 4000
_MOST_KEYS_SHOWN = 10
_RELEASED = TEMPLATES / "wording" / "released.txt"


def placeholders(text: str) -> set[str]:
    return set(PLACEHOLDER.findall(text))


def some_keys(keys: Sequence[str]) -> Listed:
    """The first few, for a remark."""
    shown = list(keys[:_MOST_KEYS_SHOWN])
    if len(keys) > len(shown):
        shown.append("…")
    return Listed(tuple(shown), ",")


@cache
def released_keys() -> dict[str, set[str]]:
    """Each with the placeholders that it offered."""
    released: dict[str, set[str]] = {}
    for line in _RELEASED.read_text(encoding="utf-8").splitlines():
        if line.startswith("#"):
            continue
        table, *entries = line.split()
        for entry in entries:
            name, *offered = entry.split(":")
            released.setdefault(f"{table}.{name}", set()).update(offered)
    return released


def read_overrides(path: Path, ours: Mapping[str, str]) -> tuple[dict[str, str], tuple[Message, ...]]:
    """The usable entries, and remarks on those that only an earlier version could use."""
    usable = {}
    retired = []
    remarks = []
    problems = []
    for key, text in _read(path).items():
        if mistake := _mistake(key, text, ours):
            problems.append(replace(mistake, file=str(path)))
        elif key not in ours:
            retired.append(key)
        elif gone := placeholders(text) - placeholders(ours[key]):
            remarks.append(
                message(
                    "wording.retired_placeholder",
                    file=path.name,
                    entry=key,
                    placeholder=f"{{{min(gone)}}}",
                    offered=_offered(ours[key]),
                )
            )
        else:
            usable[key] = text
    if problems:
        raise DrawgearError(*problems)
    if retired:
        keys = some_keys(retired)
        remarks.append(message("wording.retired", file=path.name, count=len(retired), entries=keys))
    return usable, tuple(remarks)


def _read(path: Path) -> dict[str, Any]:
    try:
        if path.stat().st_size > MAX_OVERRIDE_BYTES:
            raise refusal("wording", "wording.too_large", most=MAX_OVERRIDE_BYTES)
        return flatten(tomllib.loads(path.read_bytes().decode("utf-8-sig")))
    except FileNotFoundError:
        raise refusal("wording", "wording.missing", file=str(path)) from None
    except OSError as error:
        raise refusal("wording", "wording.unreadable", file=str(path), reason=error.strerror) from None
    except (ValueError, RecursionError) as error:
        raise refusal("wording", "wording.not_toml", file=str(path), reason=str(error)) from None


def _mistake(key: str, text: object, ours: Mapping[str, str]) -> Problem | None:
    """What no version would have accepted."""
    released = released_keys()
    if key not in ours and key not in released:
        if near := difflib.get_close_matches(key, ours, 1):
            return problem(key, "wording.mistyped", near=near[0])
        return problem(key, "wording.unknown")
    if not isinstance(text, str) or len(text) > MAX_ENTRY_LENGTH:
        return problem(key, "wording.not_text", most=MAX_ENTRY_LENGTH)
    if key not in ours:
        return None
    if unknown := placeholders(text) - placeholders(ours[key]) - released.get(key, set()):
        return problem(
            key,
            "wording.unknown_placeholder",
            placeholder=f"{{{min(unknown)}}}",
            offered=_offered(ours[key]),
        )
    return None


def _offered(text: str) -> Listed | Message:
    names = tuple(sorted(placeholders(text)))
    return Listed(names, ",") if names else message("wording.no_placeholders")
