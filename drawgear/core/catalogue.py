"""Texts by dotted key, gathered from the TOML files of one language."""

import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

FALLBACK_LANGUAGE = "en"


def flatten(table: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    """Nested tables as one mapping with dotted keys."""
    flat: dict[str, Any] = {}
    for name, value in table.items():
        if isinstance(value, dict):
            flat |= flatten(value, f"{prefix}{name}.")
        else:
            flat[prefix + name] = value
    return flat


def languages_in(folder: Path) -> tuple[str, ...]:
    """A language is a folder of files, or one file."""
    names = {path.stem for path in folder.iterdir() if path.is_dir() or path.suffix == ".toml"}
    return tuple(sorted(names))


def read_catalogue(folder: Path, language: str) -> dict[str, str]:
    """A key belongs to one file, so that two mechanisms cannot claim the same name."""
    entries: dict[str, str] = {}
    for path in [*sorted(folder.glob(f"{language}/**/*.toml")), *folder.glob(f"{language}.toml")]:
        own = flatten(tomllib.loads(path.read_text(encoding="utf-8")))
        if twice := own.keys() & entries.keys():
            raise ValueError(f"{path} repeats the key {min(twice)} of another file")
        entries |= own
    return entries
