"""What is refused, and what the message says."""

import random
import tracemalloc

import pytest

import drawgear
from drawgear.reading import limits
from tests.support.mutations import mutated, outcome, seeds

GEAR = "[gear]\nm = 4\nz1 = 12\nz2 = 18\n"
SHIFTED = GEAR + "x1 = 0.5\nx2 = 0.2\n"


@pytest.mark.parametrize(
    ("text", "line", "key", "value", "words"),
    [
        (GEAR + "m = 5", 5, "gear.m", "5", "twice, here and on line 2"),
        (GEAR + "x1 = 0.5\nХ1 = 0.5", 6, "gear.x1", "0.5", "twice"),
        (GEAR + "beta = 5\nβ = 6", 6, "gear.beta", "6", "twice"),
        (GEAR + "[Gear]\nZ1 = 12", 6, "gear.z1", "12", "twice"),
        (GEAR + "aw = 6 кг", 5, "gear.aw", "6 кг", "is in mm, but the value is given in кг"),
        (GEAR + "beta = 0.2 mm", 5, "gear.beta", "0.2 mm", "is in degrees"),
        (GEAR + "b = 20°", 5, "gear.b", "20°", "is in mm"),
        (GEAR + "x1 = 0.5 mm", 5, "gear.x1", "0.5 mm", "has no unit"),
        (GEAR + "x1 = 0,5,1", 5, "gear.x1", "0,5,1", "not a single number"),
        (GEAR + "b = 4 0", 5, "gear.b", "4 0", "not a single number"),
        (GEAR + "b = 40\n[load]\npower = 5\nn1 = 1,450", 8, "load.n1", "1,450", "may be 1450 or 1.450"),
        (GEAR + "b = 40\n[load]\nn1 = 900\npower = 5e-324", 8, "load.power", "5e-324", "too small"),
        (GEAR + "[title]\ndate = 01/02/2026", 6, "title.date", "01/02/2026", "either number may be the month"),
        (GEAR + "[title]\ndate = 31.02.2026", 6, "title.date", "31.02.2026", "no such date"),
        (SHIFTED + "aw = 70", 7, "gear.aw", "70", "give a centre distance of"),
        (GEAR + "u = 2", 5, "gear.u", "2", "z2 = 24"),
        (GEAR + "x1 = nan", 5, "gear.x1", "nan", "not a finite number\n    Allowed: a number from -5 to 5"),
        (GEAR + "b = -inf", 5, "gear.b", "-inf", "not a finite number"),
        (GEAR + 'b = "1e999"', 5, "gear.b", '"1e999"', "not a finite number"),
        (GEAR + "b = true", 5, "gear.b", "true", "not a number"),
        (GEAR + "b = [1]", 5, "gear.b", "[1]", "a list"),
        (GEAR.replace("12", "12.5"), 3, "gear.z1", "12.5", "a whole number from 3 to 5000"),
        (GEAR.replace("12", "-12"), 3, "gear.z1", "-12", "negative"),
        (GEAR.replace("18", "5001"), 4, "gear.z2", "5001", "too large"),
        (GEAR.replace("z1", "zl"), 3, "gear.zl", "12", "Did you mean z1?"),
        (GEAR + "betta = 5", 5, "gear.betta", "5", "Did you mean beta?"),
        (GEAR + "frame = true", 5, "gear.frame", "true", "wrong table\n    Did you mean frame under [sheet] or"),
        (GEAR + "colour = 1", 5, "gear.colour", "1", "The keys here are m, "),
        (GEAR.replace("gear", "gaer"), 1, "[gaer]", "", "Did you mean [gear]?"),
        ('"".x1 = 1\n' + GEAR, 1, "[]", "", "unknown table"),
        (GEAR + "q = 10", 5, "gear.q", "10", "no effect for the kind cylindrical; it belongs to worm"),
        (GEAR + "[cam]\nrise = 10\nfall = 10", 5, "[cam]", "", "it belongs to cam"),
        ('kind = "bevel"\n' + GEAR + "beta = 5", 6, "gear.beta", "5", "no effect for the kind bevel"),
        ('kind = "bevl"\n' + GEAR + "sigma = 90", 1, "kind", '"bevl"', 'Did you mean "bevel"?'),
        ("kind = {}\n" + GEAR, 1, "kind", "{}", "a table"),
        ('language = "de"\n' + GEAR, 1, "language", '"de"', '"en", "ru" or "uk"'),
        (GEAR + "[sheet]\nscale = 4", 6, "sheet.scale", "4", "not a ratio"),
        (GEAR + "[sheet]\nscale = 1:0", 6, "sheet.scale", "1:0", "out of range"),
        (GEAR + '[sheet]\nframe = "none.dxf"', 6, "sheet.frame", '"none.dxf"', "there is no file"),
        (GEAR + '[sheet]\nframe = "a\\new.dxf"', 6, "sheet.frame", '"a\\new.dxf"', "backslash"),
        (GEAR + '[title]\ncity = "a\\u0007"', 6, "title.city", '"a\\u0007"', "control character U+0007"),
        (GEAR + '[title]\ncity = "Місто', 6, "title.city", '"Місто', "closing quote"),
        (GEAR + '[note]\nreferences = ["a",\nframe = true', 6, "note.references", '["a",', "closing bracket"),
        (GEAR.replace("m = 4", "m ="), 2, "gear.m", "", "value is missing"),
        (GEAR.replace("m = 4", "m: 4"), 2, "gear.m", "", "Write m = 4"),
        (GEAR.replace("[gear]", "[gear"), 1, "", "[gear", "square brackets"),
        (GEAR.replace("[gear]", "[[gear]]"), 1, "", "[[gear]]", "Write [gear]"),
        (GEAR.replace("m = 4\n", ""), 1, "gear.m", "", "missing"),
        ('kind = "bevel"\n' + GEAR.replace("z2 = 18", ""), 2, "gear.z2", "", "missing"),
        (GEAR + "b = 40\n[load]\nn1 = 960", 6, "load.power", "", "missing"),
        ("[gear]\ncode = [1]", 2, "gear.code", "[1]", "a list"),
        ("# nothing\n", None, "", "", "no keys"),
    ],
)
def test_one_mistake_gives_one_full_message(mistakes, text, line, key, value, words):
    [problem] = mistakes(text)
    assert (problem.line, problem.key, problem.value) == (line, key, value)
    assert problem.file.endswith("variant.toml")
    assert problem.remedy
    assert words in str(problem)


def test_all_mistakes_come_in_one_run_in_the_files_order(mistakes):
    text = "[gear]\nm = nan\nz1 = 12.5\nwhat?\nbetta = 5\n[design]\ngrade = 3\n[title]\ncity = «А\nstudnet = 1\n"
    found = [(problem.line, problem.key) for problem in mistakes(text)]
    keys = ["gear.z2", "gear.m", "gear.z1", "", "gear.betta", "design.grade", "title.city", "title.studnet"]
    assert found == list(zip([1, 2, 3, 4, 5, 7, 9, 10], keys, strict=True))


@pytest.mark.parametrize("other", ["[title]\nstudnet = 1", "[design]\ngrade = 3", "b = -1", "colour = 1", "?"])
def test_shifts_that_give_no_mesh_come_beside_an_unrelated_mistake(mistakes, other):
    no_mesh, unrelated = mistakes(f"{GEAR}x1 = -2\nx2 = -2\n{other}")
    assert (no_mesh.key, no_mesh.value) in [("gear.x1", "-2"), ("gear.x2", "-2")]
    assert no_mesh.line in (5, 6)
    assert unrelated.line > 6


def test_a_dropped_key_causes_no_second_message(mistakes):
    """At beta = 15 these shifts do give this aw."""
    text = "[gear]\nm = 4\nz1 = 20\nz2 = 40\nx1 = 0\nx2 = 0\naw = 124.233\nbeta = 15 kg"
    assert [problem.key for problem in mistakes(text)] == ["gear.beta"]


CAM = 'kind = "cam"\n[cam]\nstroke = 20\nrise = 120\ndwell = 30\nfall = 120\nlaw = "harmonic"\n'


def test_a_remedy_that_mentions_a_wrong_key_does_not_hide_its_mistake(mistakes):
    found = mistakes(CAM + 'follower = "flat"\nclosure = "groove"\nroller = "abc"')
    assert [problem.key for problem in found] == ["cam.closure", "cam.roller"]


def test_a_key_whose_partner_is_wrong_is_not_blamed(mistakes):
    found = mistakes(CAM + 'follower = "roller"\nn = 300\nmass = "abc"')
    assert [problem.key for problem in found] == ["cam.mass"]


@pytest.mark.parametrize(
    ("language", "words"),
    [("uk", "це не ціле число\n    Допустимо: ціле число від 3 до 5000."), ("ru", "это не целое число")],
)
def test_a_mistake_is_told_in_the_language_asked(mistakes, language, words):
    [problem] = mistakes(GEAR.replace("12", "12.5"))
    assert words in problem.text(language)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"PK\x03\x04word", "Word or Excel document"),
        (b"{\\rtf1 m = 4}", "RTF"),
        (bytes(range(256)), "not valid|not a text"),
        ('[title]\nstudent = "Фамилия Студента"'.encode("cp866"), "none of UTF-8"),
        ('[title]\nstudent = "Фамилия Студента"'.encode("koi8-r"), "none of UTF-8"),
        ('[title]\nstudent = "Прізвище"'.encode()[:-2], "not valid UTF-8"),
    ],
)
def test_what_is_not_our_text_is_not_guessed_at(load, data, words):
    with pytest.raises(drawgear.DrawgearError, match=words):
        load(data)


@pytest.mark.parametrize(("name", "words"), [("none.toml", "no such file"), (".", "a folder"), ("a.csv", "list")])
def test_a_name_that_is_no_variant_file(name, words):
    with pytest.raises(drawgear.DrawgearError, match=words):
        drawgear.load(name)


BEYOND_LIMITS = {
    "too large": "#" * 20_000_000,
    "nesting is too deep": "a = " + "[" * 100_000,
    "limit is 8 levels": "a" + ".a" * 100_000 + " = 1",
    "too deep": "a = " + "{a = " * 40_000,
    "too many keys": "".join(f"k{number} = 1\n" for number in range(20_000)),
    "cannot be a variant file": "?\n" * 100_000,
    "text is too long": GEAR + f'[title]\nname = "{"я" * (limits.MAX_TEXT + 1)}"',
    "list is too long": GEAR + "[note]\nreferences = [" + '"a",' * (limits.MAX_REFERENCES + 1) + "]",
    "this is too large": "gear = {b = 0x" + "f" * 10_000 + "}",
    "not a number": GEAR + "b = " + "9" * 10_000,
}


@pytest.mark.parametrize("words", BEYOND_LIMITS)
def test_past_a_limit_the_refusal_is_short_and_takes_little_memory(write, words):
    path = write(BEYOND_LIMITS[words])
    drawgear.calculate(write(SHIFTED, "imports.toml"))
    tracemalloc.start()
    try:
        with pytest.raises(drawgear.DrawgearError, match=words) as caught:
            drawgear.load(path)
        assert tracemalloc.get_traced_memory()[1] < 5_000_000
    finally:
        tracemalloc.stop()
    assert len(str(caught.value)) < 1500


def test_mutated_files_end_in_a_result_or_a_refusal():
    originals = seeds()
    ends = [outcome(mutated(random.Random(number), originals)) for number in range(300)]
    assert min(ends.count("result"), ends.count("refused")) > 50
