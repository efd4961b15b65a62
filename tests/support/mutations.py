"""Seeded mutations of variant files, for the property test and for scripts/fuzz.py."""

import datetime
import json
import math
import random
import re
import sys
from pathlib import Path

from drawgear.cli.figures import figures_text
from drawgear.core.errors import DrawgearError
from drawgear.export.results import results_json
from drawgear.project.calculation import accept, calculate
from drawgear.project.rendering import Rendering
from drawgear.project.starters import starter
from drawgear.reading.reader import read_data
from drawgear.reading.schema.tables import fields_of
from drawgear.registry import DEFAULT_KIND, KINDS, PROJECT

SAMPLES = Path(__file__).parents[2] / "samples"
ODD_VALUES = [
    *("nan", "inf", "-inf", "1e999", "1e-320", "-0.0", "0", "-1", "12.5", "9" * 30, "9" * 5000, "0x" + "f" * 5000),
    *(
        "true",
        '""',
        '"',
        "«",
        "[]",
        "[1, 2]",
        "[[[[",
        "{}",
        "{a = 1}",
        "{a = 0x" + "f" * 5000 + "}",
        '"""',
        "'''",
        "",
        "#",
        "=",
        "07",
        "1:0",
        "0:0",
    ),
    *("2026-05-15", "31.02.2026", "12:30:00", "−0,5", "20°", "16 мм", "1 см", '"\\u0000"', '"\\ud800"', "²", "٣", "."),
]
SCRAPS = [*"[]{}=\"'#.,\\\n\r\t -+_eх«»“”\u00a0\ufeff\0", "\n[gear]\n", "\n[[load]]\n", "\n[load]\n", "\n[x]\n"]
ENCODINGS = ["utf-8"] * 20 + ["utf-8-sig", "utf-16", "utf-16-be", "cp1251", "cp866"]
# Ranges of code points, by what they put to the test.
LETTERS = [
    (0x20, 0x7E),  # markup, XML and DXF have signs of their own here
    (0x400, 0x52F),
    (0xA0, 0x24F),
    (0x300, 0x36F),  # combining marks
    (0x2000, 0x206F),  # spaces, and marks of width and direction
    (0x590, 0x6FF),  # written from right to left
    (0x900, 0xDFF),
    (0x3000, 0x9FFF),
    (0xFB00, 0xFFFD),
    (0x1F300, 0x1FAFF),
    (0xE000, sys.maxunicode),
]
TITLE_TEXTS = [field.name for field in fields_of(DEFAULT_KIND).values() if field.table == "title" and field.type is str]


def seeds():
    """Each kind's starter and the samples, as (kind, text without comments)."""
    samples = sorted(SAMPLES.glob("*.toml"))
    texts = [starter(kind) for kind in (*KINDS, PROJECT)] + ["[gear]\ncode = 146\n", "[gear]\nm = 4\nu = 2\naw = 125\n"]
    texts += [path.read_text(encoding="utf-8") for path in samples]
    bare = [re.sub(r"\n+", "\n", re.sub(r" *#.*", "", text)) for text in texts]
    return [((re.findall(r'kind = "(\w+)"', text) or [DEFAULT_KIND])[0], text) for text in bare]


def mutated(chance: random.Random, originals) -> bytes:
    """Most changes keep the file valid, so that they reach the calculation; the rest damage its text or bytes."""
    kind, text = chance.choice(originals)
    for _ in range(chance.choice([1, 1, 1, 2, 2, 3, 5])):
        text = _with_key(chance, kind, text) if chance.random() < 0.85 else _damaged(chance, text)
    data = bytearray(text.encode(chance.choice(ENCODINGS), "replace"))
    if data and chance.random() < 0.04:
        data[chance.randrange(len(data))] = chance.randrange(256)
    return bytes(data[: chance.randrange(len(data) + 1)] if chance.random() < 0.02 else data)


def _with_key(chance, kind, text):
    fields = list(fields_of(kind).values())
    weights = [1 if field.dotted.split(".")[0] in ("title", "sheet", "note", field.name) else 6 for field in fields]
    [field] = chance.choices(fields, weights)
    line = "" if chance.random() < 0.07 else f"{field.name} = {_value(chance, field)}\n"
    table = field.dotted.rpartition(".")[0]
    text = re.sub(rf"^{field.name} = .*\n", "", text, flags=re.MULTILINE)
    if not table:
        return line + text
    header = f"[{table}]\n"
    if header in text:
        return text.replace(header, header + line, 1)
    others = [other for other in fields if other.required and other.dotted.startswith(table) and other is not field]
    return f"{text}\n{header}{line}" + "".join(f"{other.name} = {_value(chance, other)}\n" for other in others)


def _value(chance, field):
    rules = field.rules
    if chance.random() < 0.1:
        return chance.choice(ODD_VALUES)
    if rules.choices and (field.type is str or chance.random() < 0.3):
        return f'"{chance.choice(rules.choices)}"'
    if field.type in (int, float) and None not in (rules.low, rules.high):
        low, high = rules.low, rules.high
        least = low if low > 0 else high * 1e-4
        spread = math.exp(chance.uniform(math.log(least), math.log(high)))
        near = field.default * chance.uniform(0.5, 1.5) if isinstance(field.default, float) else spread
        edges = [low, high, math.nextafter(low, high), low + 1e-9, chance.uniform(low, high) / 4]
        return repr(field.type(chance.choice([*edges, chance.uniform(low, high), spread, spread, near, near])))
    texts = {bool: ["true", "false"], datetime.date: ["15.05.2026"], tuple: ['["а", "б"]']}
    texts[Path] = ['"cycloidal-path.csv"', '"group.csv"']
    return chance.choice(texts.get(field.type, ['"4:1"', "«Їжак»", f'"{chance.randrange(100):02}"']))


def _damaged(chance, text):
    at = chance.randrange(len(text) + 1)
    lines = text.splitlines(keepends=True) or [""]
    return chance.choice(
        [
            text[:at] + chance.choice(SCRAPS) + text[at:],
            text[:at] + chance.choice(SCRAPS) * 2000 + text[at:],
            text[:at] + text[at + chance.randint(1, 6) :],
            text + chance.choice(lines),
            "".join(chance.sample(lines, len(lines))),
            text.upper(),
            text.replace(".", ","),
        ]
    )


def outcome(data: bytes) -> str:
    """Either "result" or "refused". Any other end is an exception."""
    try:
        calculation = calculate(accept(read_data(data, SAMPLES / "variant.toml")))
    except DrawgearError as error:
        assert error.problems, "a refusal without a problem"
        for problem in error.problems:
            assert problem.file and problem.cause and problem.remedy, f"an incomplete message: {problem}"
            assert not re.search(r"\bnan\b", problem.cause) or "nan" in problem.value, str(problem)
        return "refused"
    figures = [[part.results(), part.summary()] for part in calculation.parts]
    figures += [[check.value, check.limit] for check in calculation.checks]
    assert not (places := list(_nans(figures, ""))), f"nan at {places[:3]}"
    assert not re.search(r"\bnan\b", " ".join(calculation.remarks)), calculation.remarks
    results_json(calculation.results)
    figures_text(calculation.results, calculation.checks)
    return "result"


def any_text(chance: random.Random) -> str:
    ranges = chance.sample(LETTERS, chance.randint(1, 4))
    letters = (chr(chance.randint(*chance.choice(ranges))) for _ in range(chance.choice([1, 2, 8, 30, 90])))
    return "".join(letter + " " * (chance.random() < 0.1) for letter in letters)


def with_any_texts(chance: random.Random, originals) -> bytes:
    """A sound variant whose title and references are any Unicode text."""
    _, text = chance.choice(originals)
    text = re.sub(r"(?m)^\[(title|note)\]\n(?:[^\[\n].*\n)*", "", text)
    lines = ["[title]", *(f"{name} = {json.dumps(any_text(chance), ensure_ascii=False)}" for name in TITLE_TEXTS)]
    lines += ["[note]", f"references = {json.dumps([any_text(chance)], ensure_ascii=False)}"]
    return "\n".join([text, *lines, ""]).encode()


def built(data: bytes) -> str:
    """As `outcome`, through every file of a build."""
    end = outcome(data)
    if end == "result":
        calculation = calculate(accept(read_data(data, SAMPLES / "variant.toml")))
        files = Rendering(calculation).files(docx=True)
        assert all(files.values()), "an empty file"
    return end


def _nans(value, place):
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, dict | list | tuple):
        for name, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _nans(item, f"{place}/{name}")
    elif isinstance(value, float) and math.isnan(value):
        yield place
