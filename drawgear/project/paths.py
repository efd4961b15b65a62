"""Names of files on the command line. The commands import it before they run, so it stays light."""

import os
from collections.abc import Sequence
from pathlib import Path

DEFAULT_FILE = Path("variant.toml")
_MOST_WORDS = 20  # in one path


def split_path(words: Sequence[str]) -> str | None:
    """A file that the shell has cut at its spaces into some of these words, which name none."""
    for start, word in enumerate(words):
        if os.path.isfile(word):  # noqa: PTH113 (never raises)
            continue
        for end in range(min(len(words), start + _MOST_WORDS), start + 1, -1):
            whole = " ".join(words[start:end])
            if os.path.lexists(whole) and not all(map(os.path.lexists, words[start:end])):
                return whole
    return None


def quoted(path: object) -> str:
    """As it must be typed in a command."""
    return f'"{path}"' if " " in str(path) else str(path)
