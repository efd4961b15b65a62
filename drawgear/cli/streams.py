"""Standard output and error that speak the user's language and take any text, whatever their encoding."""

import codecs
import errno
import io
import os
import sys
from contextvars import ContextVar
from typing import TextIO

from drawgear.cli.stand_ins import stand_in
from drawgear.core.errors import refusal
from drawgear.core.language import user_language
from drawgear.core.messages import Message, message, spoken

ERROR = message("cli.label.error")
WARNING = message("cli.label.warning")
REMARK = message("cli.label.remark")

_HANDLER = "drawgear.spell_out"
_READER_HAS_LEFT = (errno.EPIPE, errno.EINVAL)  # as after `| head`; the latter on Windows

_language: ContextVar[str] = ContextVar("language")


def set_language(language: str) -> None:
    _language.set(language)


def current_language() -> str:
    """Of the command that is running."""
    return _language.get(None) or user_language()


def make_tolerant() -> None:
    codecs.register_error(_HANDLER, _spell_out)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed, or started without a console
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def printable(text: str) -> str:
    """The text as standard output will show it."""
    if getattr(sys.stdout, "errors", None) != _HANDLER:
        return text
    return text.encode(sys.stdout.encoding, _HANDLER).decode(sys.stdout.encoding)


def tell(label: Message, what: object) -> None:
    """An error, a warning or a remark, on standard error. `what` is a Message, a Problem or a text."""
    language = current_language()
    _print(f"{label.text(language)}: {spoken(what, language)}", sys.stderr)


def say(what: Message | str) -> None:
    """A result, on standard output."""
    _print(spoken(what, current_language()), sys.stdout)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    language = current_language()
    letters = error.object[error.start : error.end]
    return "".join(stand_in(letter, language) for letter in letters), error.end


def _print(text: str, stream: TextIO) -> None:
    try:
        print(text, file=stream, flush=True)
    except OSError as error:
        # Without this, the flush at exit would fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if error.errno not in _READER_HAS_LEFT:
            raise refusal("", "cli.no_output", reason=error.strerror) from None
