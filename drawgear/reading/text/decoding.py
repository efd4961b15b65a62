"""A user's file to text, in whichever encoding Notepad or Excel saved it."""

import codecs
import re
from pathlib import Path

from drawgear.core.errors import DrawgearError, Problem

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"PK\x03\x04": "a Word or Excel document",
    b"\xd0\xcf\x11\xe0": "an old Word or Excel document",
    b"{\\rtf": "a formatted (RTF) document",
    b"%PDF-": "a PDF document",
}
# What other code pages look like when read as Windows-1251: Serbian letters, or capitals after one small letter.
_WRONG_CODE_PAGE = re.compile("[ЂЃѓЉЊЌЋЏђљњќћџЈјЅѕ¤¦]|\\b[а-я][А-Я]{4}")
_SAVE_AS_UTF8 = "Save it again as plain text in UTF-8 (Notepad: File, Save as, Encoding; Excel: CSV UTF-8)."


def unreadable(path: Path, cause: str, remedy: str, line: int | None = None) -> DrawgearError:
    return DrawgearError(Problem(cause, remedy, file=str(path), line=line))


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content; never more than `limit` bytes are held."""
    try:
        if path.is_dir():
            raise unreadable(path, "this is a folder, not a file", "Name a file inside it.")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise unreadable(path, "there is no such file", "Check the name and the folder you are in.") from None
    except (OSError, ValueError) as error:
        cause = f"the file cannot be read ({getattr(error, 'strerror', None) or error})"
        raise unreadable(path, cause, "Close the program that holds it, and check its permissions.") from None
    if len(data) > limit:
        cause = f"the file is too large: the limit is {limit // 1024} KB"
        raise unreadable(path, cause, "Check that this is the file you meant.")
    return data


def decode(data: bytes, path: Path) -> str:
    """UTF-8, UTF-16 or Windows-1251, with every line end made a line feed."""
    for start, what in _NOT_TEXT.items():
        if data.startswith(start):
            raise unreadable(path, f"this is {what}, not plain text", _SAVE_AS_UTF8)
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise unreadable(path, f"the text is not valid {encoding.upper()}", _SAVE_AS_UTF8, line) from None
    text = re.sub(r"\r{1,2}\n|\r", "\n", text).lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise unreadable(path, "this is not a text file", _SAVE_AS_UTF8)
    if encoding == "windows-1251" and (odd := _WRONG_CODE_PAGE.search(text)):
        cause = "the text is in none of UTF-8, UTF-16 and Windows-1251"
        raise unreadable(path, cause, _SAVE_AS_UTF8, text.count("\n", 0, odd.start()) + 1)
    return text


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if abs(even - odd) > len(data) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    # Windows-1251 text forms next to no UTF-8 sequences, so a file that mostly does is UTF-8, if damaged.
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd") - data.count("\ufffd".encode())
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return "windows-1251" if 3 * broken > beyond_ascii else "utf-8"
