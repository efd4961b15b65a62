"""Dates as they are usually written in our three languages."""

import datetime
import re

from drawgear.core.messages import message

_MONTHS = (
    ("січ", "янв", "jan"),
    ("лют", "фев", "feb"),
    ("бер", "мар", "mar"),
    ("кві", "апр", "apr"),
    ("тра", "мая", "май", "may"),
    ("чер", "июн", "jun"),
    ("лип", "июл", "jul"),
    ("сер", "авг", "aug"),
    ("вер", "сен", "sep"),
    ("жов", "окт", "oct"),
    ("лис", "ноя", "nov"),
    ("гру", "дек", "dec"),
)
_CENTURY = 2000  # of a year typed with two digits
_TIME = re.compile(r"(?:t|\s)\s*\d{1,2}:\d\d.*")
_YEAR_WORDS = {"р", "рік", "року", "г", "год", "года", "st", "nd", "rd", "th", "of", "го"}
_WORD = r"(?P<month>[^\W\d_]{3,4})"
_DAY_AND_MONTH = re.compile(rf"\d\d?[-./ ]{_WORD}\.?(?:[-./ ]\d{{2,4}})?")
_MONTH_AND_YEAR = re.compile(rf"{_WORD}[-./]\d\d")
_IN_FIGURES = re.compile(r"(?:19|20)\d\d([-./])\d\d?\1\d\d?|\d\d?([-./])\d\d?\2(?:19|20)\d\d")
_WITH_SHORT_YEAR = re.compile(r"\d\d?([./])\d\d?\1\d\d")


def looks_like_date(text: str, *, short_year: bool = True) -> bool:
    """Whether it is a date as a spreadsheet shows one. Capitals, as in МАР-21, name a group.

    >>> [looks_like_date(text) for text in ("02.тра", "Jul-21", "21.07.2026", "21-07", "МАР-21")]
    [True, True, True, False, False]
    """
    text = re.sub(r"[T ]\d\d?:\d\d(?::\d\d)?$", "", text)
    if named := _DAY_AND_MONTH.fullmatch(text) or _MONTH_AND_YEAR.fullmatch(text):
        return not named["month"].isupper() and bool(_month_named(named["month"].casefold()))
    if not (_IN_FIGURES.fullmatch(text) or (short_year and _WITH_SHORT_YEAR.fullmatch(text))):
        return False
    try:
        parse_date(re.sub("/", ".", text))
    except ValueError:
        return "/" in text  # the month may come first
    return True


def parse_date(text: str) -> datetime.date:
    """Day first, unless the year is. Raises ValueError, whose argument is a Message.

    >>> typed = ("15.05.26", "2026-05-15", "15 травня 2026 р.", "May 15, 2026")
    >>> {parse_date(text).isoformat() for text in typed}
    {'2026-05-15'}
    """
    text = _TIME.sub("", text.casefold())
    numbers = re.findall(r"[0-9]+", text)
    words = [word for word in re.findall(r"[^\W\d_]+", text) if word not in _YEAR_WORDS]
    months = [month for word in words if (month := _month_named(word))]
    if len(words) != len(months) or len(numbers) + len(months) != 3 or len(months) > 1:
        raise ValueError(message("date.incomplete"))
    year_first = len(numbers[0]) == 4
    year = numbers[0] if year_first else numbers[-1]
    day = int(numbers[-1] if year_first else numbers[0])
    month = months[0] if months else int(numbers[1])
    if "/" in text and not months and not year_first:
        if day != month and max(day, month) <= len(_MONTHS):
            raise ValueError(message("date.ambiguous"))
        month, day = sorted((day, month))
    if len(year) not in (2, 4):
        raise ValueError(message("date.impossible"))
    century = _CENTURY if len(year) == 2 else 0
    try:
        return datetime.date(century + int(year), month, day)
    except (ValueError, OverflowError):
        raise ValueError(message("date.impossible")) from None


def _month_named(word: str) -> int | None:
    for number, stems in enumerate(_MONTHS, 1):
        if word.startswith(stems):
            return number
    return None
