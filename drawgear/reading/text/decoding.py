"""A user's file to text, in whichever encoding Notepad or Excel saved it."""

import codecs
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from drawgear.core.errors import DrawgearError, problem
from drawgear.core.messages import message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
ZIP = b"PK\x03\x04"
OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_WORKBOOKS = {ZIP: message("file.format.office"), OLD_OFFICE: message("file.format.old_office")}
# What an assignment is handed out as. Nothing can be read from these.
_HANDOUTS = {
    rb"%PDF-": message("file.format.pdf"),
    rb"\{\\rtf": message("file.format.rtf"),
    rb"PK\x03\x04.*(word/document\.xml|opendocument\.text)": message("file.format.word"),
    rb"\xd0\xcf\x11\xe0(?!.*W\0o\0r\0k\0b\0o\0o\0k\0).*W\0o\0r\0d\0D\0o\0c": message("file.format.word"),
    rb"\xff\xd8\xff|\x89PNG|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP|....ftyp|BM....\0\0\0\0|AT&TFORM": message(
        "file.format.picture"
    ),
}
# What other code pages look like when read as Windows-1251:
# Serbian letters, or capitals after one small letter.
_WRONG_CODE_PAGE = re.compile("[ЂЃѓЉЊЌЋЏђљњќћџЈјЅѕ¤¦]|\\b[а-я][А-Я]{4}")
_SAVE_AS_UTF8 = message("file.save_as_utf8")
_UTF16_ZERO_SHARE = 0.05  # of all bytes: so many more zeros at even places than odd, or the reverse
_BROKEN_SHARE = 1 / 3  # of the letters beyond ASCII: with more, the text is not UTF-8


def unreadable(path: Path, id: str, /, line: int | None = None, **arguments: Any) -> DrawgearError:
    """The error for a file or one of its lines, from the entries `<id>.cause` and `<id>.remedy`."""
    return DrawgearError(replace(problem("", id, **arguments), file=str(path), line=line))


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content; never more than `limit` bytes are held."""
    try:
        if path.is_dir():
            raise unreadable(path, "file.is_folder")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise unreadable(path, "file.missing") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise unreadable(path, "file.unreadable", reason=reason) from None
    if len(data) > limit:
        too_large = unreadable(path, "file.too_large", kilobytes=limit // 1024)
        raise foreign_format(data, path) or too_large
    return data


def foreign_format(data: bytes, path: Path) -> DrawgearError | None:
    """The error for a document or a picture of the assignment, if it is one."""
    if path.suffix.lower() in (".doc", ".docx", ".odt") and data.startswith((ZIP, OLD_OFFICE)):
        return unreadable(path, "file.handout", what=message("file.format.word"))
    for pattern, what in _HANDOUTS.items():
        if re.match(pattern, data, re.DOTALL):
            return unreadable(path, "file.handout", what=what)
    return None


def decode(data: bytes, path: Path) -> str:
    """UTF-8, UTF-16 or Windows-1251, with every line end made a line feed."""
    if handout := foreign_format(data, path):
        raise handout
    for start, what in _WORKBOOKS.items():
        if data.startswith(start):
            raise unreadable(path, "file.document", what=what, advice=_SAVE_AS_UTF8)
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise unreadable(
            path,
            "file.damaged_text",
            line=line,
            encoding=encoding.upper(),
            advice=_SAVE_AS_UTF8,
        ) from None
    text = re.sub(r"\r{1,2}\n|\r", "\n", text).lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise unreadable(path, "file.binary", advice=_SAVE_AS_UTF8)
    if encoding == "windows-1251" and (odd := _WRONG_CODE_PAGE.search(text)):
        line = text.count("\n", 0, odd.start()) + 1
        raise unreadable(path, "file.unknown_encoding", line=line, advice=_SAVE_AS_UTF8)
    return text


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even = data[0::2].count(0)
    odd = data[1::2].count(0)
    if abs(even - odd) > _UTF16_ZERO_SHARE * len(data):
        return "utf-16-be" if even > odd else "utf-16-le"
    # Windows-1251 text forms next to no UTF-8 sequences,
    # so a file that mostly does is UTF-8, if damaged.
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd") - data.count("\ufffd".encode())
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return "windows-1251" if broken > _BROKEN_SHARE * beyond_ascii else "utf-8"
