"""The record, kept in each output folder, of what we last wrote there."""

import hashlib
import json
import re
from pathlib import Path

RECORD = ".drawgear.json"
Record = dict[str, list[str]]  # a file's name: the digests under which it is ours


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def digest_of_file(path: Path) -> str | None:
    """None where there is nothing. A link or a folder is never ours, and nothing is written through it."""
    if path.is_symlink() or (path.exists() and not path.is_file()):
        return "not a plain file"
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except FileNotFoundError:
        return None


def record_bytes(record: Record) -> bytes:
    return (json.dumps({"sha256": record}, indent=1, sort_keys=True) + "\n").encode()


def read_record(folder: Path) -> Record:
    """A record that is missing or damaged vouches for nothing, and none vouches for a file outside its folder."""
    try:
        listed = json.loads((folder / RECORD).read_bytes())["sha256"]
        return {
            name: [digest for digest in digests if re.fullmatch(r"[0-9a-f]{64}", digest)]
            for name, digests in listed.items()
            if re.fullmatch(r"[^/\\:\0]+\.\w+", name) and name != RECORD
        }
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return {}
