"""What a key takes, in words."""

import datetime
from dataclasses import replace
from pathlib import Path

from drawgear.core.messages import Listed, Message, message, sentences
from drawgear.reading.limits import MAX_LONG_TEXT, MAX_REFERENCES, MAX_TEXT
from drawgear.reading.schema.fields import Field
from drawgear.reading.schema.keys import Key
from drawgear.reading.schema.origin import Entry
from drawgear.reading.text.spelling import nearest

YEARS = (1900, 2199)


def remedy(entry: Entry | None, field: Field) -> Message:
    typed = entry.value if entry and isinstance(entry.value, str) else ""
    guess = nearest(typed, field.rules.choices)
    question = message("schema.did_you_mean", name=f'"{guess}"') if guess else None
    if unit := field.unit_label:
        return sentences(question, message("value.remedy_in_unit", allowed=allowed(field), unit=unit))
    return sentences(question, message("value.remedy", allowed=allowed(field)))


def allowed(field: Field) -> Message:
    if field.rules.allowed:
        return field.rules.allowed
    if field.type is tuple:
        return _list(field)
    if field.type in (int, float):
        return _number(field)
    if field.rules.choices:
        return message("value.verbatim", text=_choices(field.rules))
    return {
        bool: message("value.allowed.flag"),
        str: message("value.allowed.text", length=MAX_TEXT),
        Path: message("value.allowed.path"),
        datetime.date: message("value.allowed.date", first=YEARS[0], last=YEARS[1]),
    }[field.type]


def _list(field: Field) -> Message:
    if field.item is tuple:
        return message("value.allowed.pairs", each=allowed(replace(field, hint=float)))
    if field.item is str and not field.rules.choices:
        return message("value.allowed.texts", count=MAX_REFERENCES, length=MAX_LONG_TEXT)
    return message("value.allowed.one_or_list", each=allowed(replace(field, hint=field.item)))


def _number(field: Field) -> Message:
    rules = field.rules
    noun = message("value.allowed.whole") if field.type is int else message("value.allowed.number")
    words = sentences(noun, _span(rules))
    if rules.fraction:
        words = message("value.allowed.or_fraction", number=words)
    if rules.choices:
        words = message("value.allowed.or_words", number=words, words=_choices(rules))
    return words


def _span(rules: Key) -> Message | None:
    if rules.low is None:
        return None if rules.high is None else message("value.span.up_to", high=rules.high)
    if rules.high is None and rules.above_low:
        return message("value.span.above", low=rules.low)
    if rules.high is None:
        return message("value.span.from", low=rules.low)
    if rules.above_low:
        return message("value.span.above_up_to", low=rules.low, high=rules.high)
    return message("value.span.from_to", low=rules.low, high=rules.high)


def _choices(rules: Key) -> Listed:
    return Listed(tuple(f'"{choice}"' for choice in rules.choices), "or")
