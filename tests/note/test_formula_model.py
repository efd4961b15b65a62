"""Expression trees: how they are written, how many digits they show, and that the calculator catches faults."""

import math
from itertools import pairwise

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from drawgear.core.markup import plain
from drawgear.core.wording import words_of
from drawgear.export.typeset import formulas, text
from drawgear.export.typeset.boxes import Stroke
from drawgear.note.document import Document, Formula, Legend
from drawgear.note.formula import PI, Symbol, arccos, cos, degrees, floor, inv, minimum, sin, sqrt, tan
from drawgear.note.notation import Atom, Function, Sign
from tests.support.formula_checks import exact_faults, formula_faults, printed_faults, typed
from tests.support.notes import marks_of

A, B, C = Symbol("a", 2.5), Symbol("b", -0.3), Symbol("c", 4)
ALPHA = Symbol("α", math.radians(20), "deg")


def worked(expression, language="en", **result):
    document = Document(words_of(language))
    document.formula("", Symbol("y", result.pop("value", expression.evaluate()), **result).equals(expression))
    return document


def put_in(expression, **result):
    return typed(worked(expression, **result).blocks[0].sides[2])


@pytest.mark.parametrize(
    ("expression", "keys"),
    [
        (A + B, "2.5+(-0.3)"),
        (A - (C - A), "2.5-(4-2.5)"),
        (A - (C * A), "2.5-4*2.5"),
        ((A + C) * B, "(2.5+4)*(-0.3)"),
        (abs(B), "abs(-0.3)"),
        (B**2, "(-0.3)**(2)"),
        (-(A + C), "-(2.5+4)"),
        (A * -C, "2.5*(-4)"),
        ((A * C) ** 2, "(2.5*4)**(2)"),
        (sin(ALPHA) ** 2, "sin(radians(20))**(2)"),
        (degrees(360) / C, "((radians(360))/(4))"),
    ],
)
def test_brackets_stand_where_they_are_needed(expression, keys):
    assert put_in(expression) == keys


@pytest.mark.parametrize(
    ("language", "name", "number"), [("uk", "tg", "2,5"), ("ru", "tg", "2,5"), ("en", "tan", "2.5")]
)
def test_each_language_has_its_function_names_and_decimal_mark(language, name, number):
    numbers = worked(A * tan(ALPHA), language).blocks[0].sides[2]
    assert numbers == (Atom(number), Sign("·"), Function(name, (Atom("20°"),)))


def test_numbers_that_only_repeat_the_result_are_left_out():
    assert [len(worked(expression).blocks[0].sides) for expression in (-A, A, -B)] == [3, 3, 4]


def test_only_the_input_that_needs_them_gets_more_digits():
    large, small = Symbol("r", 1000.1234412), Symbol("k", 0.12345678)
    assert put_in(large * small) == "1000.123*0.123457"


def test_a_floor_shows_enough_digits_to_fall_on_the_right_side():
    assert put_in(floor(Symbol("ε", 1.99996)), digits=0) == "floor(1.99996)"


def test_an_argument_is_not_rounded_out_of_its_range():
    assert formula_faults(worked(arccos(Symbol("a", 9.99951) / Symbol("b", 9.99954)), unit="deg")) == []


def test_a_power_of_ten_is_printed_and_read_back():
    compliance = Symbol("θ", 26e-6 / 3, power=-6)
    assert put_in(sqrt(1 / compliance), digits=1) == "sqrt(((1)/(8.667e-6)))"


def test_the_calculator_catches_a_result_that_is_not_the_formula_s():
    assert [*printed_faults(worked(A * C, value=10.002))]
    slightly_off = worked(A * C, value=10.0001)
    assert [*exact_faults(slightly_off)] and not [*printed_faults(slightly_off)]


def test_a_symbol_is_explained_once_and_formulas_are_numbered_by_chapter():
    document, m = Document(words_of("en")), Symbol("m", 2, "mm", "module")
    for _ in range(2):
        document.chapter("Sizes")
        document.formula("Pitch:", Symbol("p", 2 * math.pi, "mm").equals(PI * m), Symbol("h").defined_as(2.25 * m))
    found = [(block.number, block.stop) for block in document.blocks if isinstance(block, Formula)]
    assert found == [("1.1", ";"), ("1.2", ","), ("2.1", ";"), ("2.2", ".")]
    (legend,) = (block for block in document.blocks if isinstance(block, Legend))
    assert [plain(line).split() for line in legend.lines] == [["m", "–", "module,", "mm."]]


def test_a_long_formula_breaks_at_signs_and_repeats_them():
    terms = [Symbol(f"a_[{n}]", 1000.123 + n) for n in range(25)]
    lines, boxes = formulas.broken(worked(sum(terms[1:], terms[0])).blocks[0])
    assert len(lines) > 3
    assert [box.width for box in boxes] == pytest.approx([formulas.row_box(line, 14).width for line in lines])
    for above, below in pairwise(lines):
        assert isinstance(above[-1], Sign) and above[-1] == below[0]
    assert max(box.width for box in boxes) <= formulas.ROOM


def _combined(parts):
    binary = [lambda a, b: a + b, lambda a, b: a - b, lambda a, b: a * b, lambda a, b: a / b, minimum]
    unary = [lambda a: -a, lambda a: a**2, lambda a: sqrt(abs(a)), sin, cos, inv]
    return st.builds(lambda f, a, b: f(a, b), st.sampled_from(binary), parts, parts) | st.builds(
        lambda f, a: f(a), st.sampled_from(unary), parts
    )


_LEAVES = st.builds(
    lambda n, unit: Symbol("x", n / 7001, unit), st.integers(-30000, 30000).filter(bool), st.sampled_from(["", "deg"])
)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.recursive(_LEAVES, _combined, max_leaves=7), st.sampled_from(["uk", "en"]))
def test_any_expression_recomputes_from_its_printed_numbers(expression, language):
    try:
        assume(abs(expression.evaluate()) < 1e4)
    except ZeroDivisionError:
        assume(False)
    assert formula_faults(worked(expression, language)) == []


def test_a_vector_s_bar_stands_over_its_letter_and_takes_no_room():
    barred = text.line("$a + v\u0304$", 14)
    (bar,) = (at + point for at, mark in marks_of(barred) if isinstance(mark, Stroke) for point in mark.points[:1])
    assert barred.width == pytest.approx(text.line("$a + v$", 14).width)
    assert bar.real == pytest.approx(text.line("$a + $", 14).width, abs=2)
    assert [(span.text, span.italic) for span in text.spans("$v\u0304$")] == [("v\u0304", True)]
