"""Sound variants with a few keys at the ends of what the schema allows, for scripts/fuzz.py."""

import json
import math
import random
import tomllib
from importlib import import_module

from drawgear.reading.schema.tables import COMMON_TABLES, fields_of
from drawgear.registry import KINDS

from .mutations import seeds

SEEDED = 20  # variants of each kind, beside its samples


def sound_variants(kinds=()):
    """As (kind, text); of all kinds and projects unless some are named."""
    variants = seeds()
    for kind, folder in KINDS.items():
        seeded = import_module(f".random_{folder}", __package__)
        variants += [(kind, seeded.variant_text(seed)) for seed in range(SEEDED)]
    return [(kind, text) for kind, text in variants if not kinds or kind in kinds]


def with_extremes(chance: random.Random, originals) -> bytes:
    kind, text = chance.choice(originals)
    document = tomllib.loads(text)
    fields = [field for field in fields_of(kind).values() if _can_vary(field)]
    weights = [_weight(field, document) for field in fields]
    for field in chance.choices(fields, weights, k=chance.choice([1, 1, 2, 2, 3])):
        table = document.setdefault(field.table, {})
        for dotted in field.rules.replaces:
            other_table, _, other = dotted.rpartition(".")
            document.get(other_table, {}).pop(other, None)
        table[field.name] = _extreme(chance, field, table.get(field.name))
    return _toml(document).encode()


def _can_vary(field):
    if field.table in ("", *COMMON_TABLES) or field.name == "kind":
        return False
    return field.type is bool or bool(field.rules.choices) or field.rules.high is not None


def _weight(field, document):
    """A key that the variant already has, or a key of its tables, is the likeliest to be accepted."""
    if field.name in document.get(field.table, {}):
        return 12
    return 3 if field.table in document or field.table == "rack" else 1


def _extreme(chance, field, typed):
    rules = field.rules
    if field.type is bool:
        return chance.random() < 0.5
    if rules.choices and (rules.high is None or chance.random() < 0.3):
        return chance.choice(rules.choices)
    if field.type is not tuple:
        return _number(chance, rules, field.type, typed)
    count = len(typed) if isinstance(typed, list) else chance.choice([1, 2, 3, 12])
    if field.item is tuple:
        places = sorted(_number(chance, rules, float, None) for _ in range(count))
        return [[place, _number(chance, rules, float, None)] for place in places]
    return [_number(chance, rules, field.item, None) for _ in range(count)]


def _number(chance, rules, number_type, typed):
    low = rules.low + 1e-9 * rules.above_low
    high = rules.high
    spread = math.exp(chance.uniform(math.log(low if low > 0 else high * 1e-6), math.log(high)))
    options = [low, low, high, high, chance.uniform(low, high), spread, 0, 1e-9]
    if isinstance(typed, int | float):
        options += [typed * factor for factor in (0.1, 0.5, 2, 10)]
    return number_type(min(max(chance.choice(options), low), high))


def _toml(document):
    tables = {name: value for name, value in document.items() if isinstance(value, dict)}
    lines = [_line(name, value) for name, value in document.items() if name not in tables]
    for name, table in tables.items():
        lines += [f"[{name}]", *(_line(*item) for item in table.items())]
    return "\n".join([*lines, ""])


def _line(name, value):
    if isinstance(value, dict):
        return f"{name} = {{{', '.join(_line(*item) for item in value.items())}}}"
    return f"{name} = {json.dumps(value, ensure_ascii=False, default=str)}"
