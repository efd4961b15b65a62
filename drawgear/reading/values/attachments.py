"""Reading for a stranger: a key that names a file may name only one that came with the variant."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from drawgear.core.messages import message
from drawgear.reading.schema.origin import shown

_attached: ContextVar[Mapping[str, Path] | None] = ContextVar("attached", default=None)


@contextmanager
def only_attached(files: Mapping[str, Path]) -> Iterator[None]:
    """Inside, a typed path is a name among these files, and is never looked for on the disk."""
    token = _attached.set({last_name(name).casefold(): path for name, path in files.items()})
    try:
        yield
    finally:
        _attached.reset(token)


def attached(typed: str) -> Path | None:
    """None outside `only_attached`. Raises ValueError, with a Message, for a file that did not come."""
    files = _attached.get()
    if files is None:
        return None
    name = last_name(typed)
    if name.casefold() not in files:
        raise ValueError(message("attachments.absent", name=shown(name)))
    return files[name.casefold()]


def last_name(typed: str) -> str:
    r"""
    >>> last_name("../frames/a1.dxf"), last_name(r"C:\Users\a1.dxf")
    ('a1.dxf', 'a1.dxf')
    """
    return re.split(r"[/\\]", typed)[-1]
