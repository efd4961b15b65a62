"""Texts by dotted key, gathered from the TOML files of one language."""

import tomllib
from collections.abc import Iterator, Mapping
from functools import cached_property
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
    for path in _files(folder, language):
        own = _parsed(path.read_bytes())
        if twice := own.keys() & entries.keys():
            raise ValueError(f"{path} repeats the key {min(twice)} of another file")
        entries |= own
    return entries


class Catalogue(Mapping[str, str]):
    """The entries of `read_catalogue`, each file parsed when a key of it is first asked for.

    A command needs few of the files. Only going through all the keys finds one that is repeated.
    """

    def __init__(self, folder: Path, language: str) -> None:
        self._folder = folder
        self._language = language
        self._unparsed = {path: path.read_bytes() for path in _files(folder, language)}
        self._known: dict[str, str] = {}

    def __getitem__(self, key: str) -> str:
        if key not in self._known:
            self._seek(key)
        return self._known[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._whole)

    def __len__(self) -> int:
        return len(self._whole)

    @cached_property
    def _whole(self) -> dict[str, str]:
        self._known = read_catalogue(self._folder, self._language)
        self._unparsed = {}
        return self._known

    def _seek(self, key: str) -> None:
        """A key can be only in a file that spells all its names, and is likeliest under its own header."""
        names = key.encode(errors="replace").split(b".")
        headers = [b"[%b]" % b".".join(names[:count]) for count in range(len(names) - 1, 0, -1)]
        unparsed = self._unparsed.copy()  # another thread may be seeking too
        possible = [path for path, data in unparsed.items() if all(name in data for name in names)]
        possible.sort(key=lambda path: [header not in unparsed[path] for header in headers])
        for path in possible:
            if key in self._known:
                return
            self._known.update(_parsed(unparsed[path]))
            self._unparsed.pop(path, None)


def _files(folder: Path, language: str) -> list[Path]:
    return [*sorted(folder.glob(f"{language}/**/*.toml")), *folder.glob(f"{language}.toml")]


def _parsed(data: bytes) -> dict[str, str]:
    return flatten(tomllib.loads(data.decode()))
