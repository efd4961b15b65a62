"""Which list each student's folder and each summary of an output folder came from.

Two lists may share an output folder, and each may have its own student of the same name.
"""

import json
import os
from collections.abc import Collection, Mapping
from pathlib import Path

from drawgear.reading.schema.origin import Origin

OWNERS = ".drawgear.owners.json"


def source_of(origin: Origin, out: Path) -> str:
    """The list, or the folder of a variant file; from `out`, so that both may be moved together."""
    path = Path(origin.file).resolve()
    source = path if origin.row else path.parent
    try:
        return Path(os.path.relpath(source, out.resolve())).as_posix()
    except ValueError:  # on another drive
        return source.as_posix()


def read_owners(out: Path) -> dict[str, str]:
    """By name, for what is still there. A missing or damaged record claims nothing."""
    try:
        owners = json.loads((out / OWNERS).read_bytes())
        return {name: str(source) for name, source in owners.items() if (out / name).exists()}
    except (OSError, ValueError, AttributeError, RecursionError):
        return {}


def owned_by_others(out: Path, sources: Collection[str]) -> dict[str, str]:
    return {name: source for name, source in read_owners(out).items() if source not in sources}


def owners_bytes(owners: Mapping[str, str]) -> bytes:
    return (json.dumps(owners, indent=1, sort_keys=True) + "\n").encode()
