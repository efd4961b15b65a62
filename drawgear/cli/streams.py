"""Standard output and error that take any text, whatever their encoding."""

import codecs
import errno
import io
import os
import sys
import unicodedata
from typing import TextIO

from drawgear.core.errors import refusal

_STAND_INS = {"≥": ">=", "≤": "<=", "≠": "!=", "≈": "~", "−": "-", "–": "-", "—": "-", "·": "*", "×": "x", "°": " deg"}
_STAND_INS |= {
    "±": "+/-",
    "∞": "inf",
    "…": "...",
    "«": '"',
    "»": '"',
    "’": "'",
    "ʼ": "'",
    "№": "No",
    "і": "i",
    "І": "I",
}
_HANDLER = "drawgear.spell_out"
_READER_HAS_LEFT = (errno.EPIPE, errno.EINVAL)  # as after `| head`; the latter on Windows


def make_tolerant() -> None:
    codecs.register_error(_HANDLER, _spell_out)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed, or started without a console
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_stand_in, error.object[error.start : error.end])), error.end


def _stand_in(letter: str) -> str:
    """
    >>> [_stand_in(letter) for letter in "λΔ≥ї"]
    ['lambda', 'Delta', '>=', '?']
    """
    words = unicodedata.name(letter, "?").split()
    if words[0] == "GREEK":
        name = words[-1].lower().replace("lamda", "lambda")
        return name.capitalize() if letter.isupper() else name
    return _STAND_INS.get(letter, "?")


def tell(label: str, message: object) -> None:
    """An error, a warning or a remark, on standard error."""
    _print(f"{label}: {message}", sys.stderr)


def say(text: str) -> None:
    """A result, on standard output."""
    _print(text, sys.stdout)


def _print(text: str, stream: TextIO) -> None:
    try:
        print(text, file=stream, flush=True)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())  # or the flush at exit would fail again
        if error.errno not in _READER_HAS_LEFT:
            raise refusal("", f"the output cannot be written ({error.strerror})", "Send it elsewhere.") from None
