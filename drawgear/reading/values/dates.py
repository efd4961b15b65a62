"""Dates as they are usually written in our three languages."""

import datetime
import re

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
_TIME = re.compile(r"(?:t|\s)\s*\d{1,2}:\d\d.*")
_YEAR_WORDS = {"р", "рік", "року", "г", "год", "года", "st", "nd", "rd", "th", "of", "го"}


def parse_date(text: str) -> datetime.date:
    """Day first, unless the year is. Raises ValueError with the cause.

    >>> {parse_date(text).isoformat() for text in ("15.05.26", "2026-05-15", "15 травня 2026 р.", "May 15, 2026")}
    {'2026-05-15'}
    """
    text = _TIME.sub("", text.casefold())
    numbers = re.findall(r"[0-9]+", text)
    words = [word for word in re.findall(r"[^\W\d_]+", text) if word not in _YEAR_WORDS]
    months = [number for word in words for number, stems in enumerate(_MONTHS, 1) if word.startswith(stems)]
    if len(words) != len(months) or len(numbers) + len(months) != 3 or len(months) > 1:
        raise ValueError("this is not a date with a day, a month and a year")
    year_first = len(numbers[0]) == 4
    year, day = (numbers[0], int(numbers[-1])) if year_first else (numbers[-1], int(numbers[0]))
    month = months[0] if months else int(numbers[1])
    if "/" in text and not months and not year_first:
        if day != month and max(day, month) <= 12:
            raise ValueError("with slashes, either number may be the month")
        day, month = max(day, month), min(day, month)
    if len(year) not in (2, 4) or max(day, month) > 31:
        raise ValueError("there is no such date")
    try:
        return datetime.date(int(year) + (2000 if len(year) == 2 else 0), month, day)
    except ValueError:
        raise ValueError("there is no such date") from None
