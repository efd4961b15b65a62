"""Files as students type and save them give the same variant as the clean file."""

import datetime
import tomllib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drawgear
from drawgear.reading.text.statements import read_entries
from drawgear.reading.values.quantities import parse_number

CLEAN = """\
language = "uk"
[gear]
m = 2.5
z1 = 12
z2 = 18
x1 = 0.5
x2 = -0.25
beta = 12.5
b = 40
[rack]
alpha = 20
c = 0.25
[design]
treatment = "hardening"
shorten_tips = false
[load]
power = 7.5
n1 = 1450
e1 = 210000
[title]
student = "Прізвище Ї. Є."
group = "ММ-21"
date = 2026-05-15
[sheet]
format = "A2"
scale = "2.5:1"
[note]
references = ["Перше, 2020", "Друге"]
"""


def test_the_clean_file(load):
    variant = load(CLEAN)
    assert (variant.gear.m, variant.gear.z1, variant.gear.x2, variant.load.n1) == (2.5, 12, -0.25, 1450)
    assert (variant.title.student, variant.title.date) == ("Прізвище Ї. Є.", datetime.date(2026, 5, 15))
    assert (variant.sheet.scale, variant.note.references) == ("2.5:1", ("Перше, 2020", "Друге"))
    assert variant.design.shorten_tips is False
    assert variant.sensitivity is None


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
def test_encodings_and_line_ends(load, encoding, line_end):
    assert load(CLEAN.replace("\n", line_end).encode(encoding)) == load(CLEAN)


SPELLINGS = {
    "m = 2.5": [
        *("m = 2,5", 'm = "2.5"', "m = '2,5'", "m = «2,5»", "m=2,5 # модуль", "M = 2.5", "м = 2.5", "m = 2,5;"),
        *("m = 2.5 mm", "m = 2,5мм", 'm = "2,5 мм"', "m = 2,5\u00a0ММ.", "m = 25e-1"),
        *("m\u00a0=\u00a02.5", "\u00a0\u00a0m = 2.5\u00a0", "m\u202f=\u20092.5\u200b", "\tm\t=\t2.5", "“m” = 2.5"),
    ],
    "z1 = 12": ["z1 = 12.0", "z1 = 12,0", "z1 = 012", 'z1 = "12"', "Z1 = +12", "z₁ = 12", "z_1 = 12", "z1 = 12."],
    "x1 = 0.5": ["x1 = .5", "x1 = +0.5", "x1 = ,5", "x1 = +,5", "х1 = 0.5", "Х1 = 0,5"],
    "x2 = -0.25": ["x2 = −0.25", "x2 = –0,25", "x2 = —0.25", "x2 = -.25", 'x2 = "−0,25"', "x2 = - 0,25"],
    "beta = 12.5": ["β = 12.5", "beta = 12,5°", "BETA = 12.5 град.", "beta = 12.5 deg", "beta = 12°30'", "β = 12,5º"],
    "alpha = 20": ["α = 20°", "аlphа = 20", "alpha = 20 градусів"],
    "c = 0.25": ["с = 0.25", "c* = 0,25"],
    "b = 40": ["В = 40"],
    "power = 7.5": ["power = 7,5 кВт", "power = 7.5 kW"],
    "n1 = 1450": ["n1 = 1450 об/хв", "n1 = 1 450 об/мин", "n1 = 1450 rpm", "n1 = 1450 хв⁻¹"],
    "e1 = 210000": ["E1 = 210 000 МПа", "е1 = 2,1e5", "e1 = 2,1·10^5 MPa", "e1 = 210_000"],
    "[gear]": ["[GEAR]", "[ Gear ]", "[gеаr]", "\u00a0[gear]\u00a0# зубці", "\ufeff[gear]"],
    'language = "uk"': ["Language = UK", 'language = "ua"'],
    'treatment = "hardening"': ["treatment = hardening", 'Treatment = "HARDENING"', "treatment = гартування # так"],
    "shorten_tips = false": ["shorten_tips = False", 'shorten-tips = "false"', "shorten_tips = ні"],
    'student = "Прізвище Ї. Є."': [
        *("student = «Прізвище Ї. Є.»", "student = “Прізвище Ї. Є.”", "student = „Прізвище Ї. Є.“ # «хто»"),
        *("student = ‘Прізвище Ї. Є.’", "student = Прізвище Ї. Є.", 'student = "Прізвище Ї. Є.”'),
        'student = """\nПрізвище Ї. Є."""',
    ],
    'group = "ММ-21"': ["group = ММ-21"],
    "date = 2026-05-15": [
        *("date = 15.05.2026", 'date = "15.05.2026"', "date = 15.5.26", "date = 15/05/2026", "date = 5/15/2026"),
        *("date = 15-05-2026", "date = 2026.05.15", "date = 2026/5/15", 'date = "2026-05-15"', "date = 15 May 2026"),
        *("date = 15 травня 2026 р.", "date = «15» мая 2026 г.", "date = May 15th, 2026", "date = 2026-05-15T10:00:00"),
    ],
    'format = "A2"': ["format = a2", "format = А2"],
    'scale = "2.5:1"': ["scale = 2,5:1", 'scale = "2,50 : 1"', "scale = М 2,5:1"],
    'references = ["Перше, 2020", "Друге"]': [
        "references = [«Перше, 2020», “Друге”]",
        'references = [\n  "Перше, 2020",  # [1]\n  "Друге",\n]',
        "references = [\n\u00a0«Перше, 2020»\n\u00a0«Друге»\n]",
    ],
}


@pytest.mark.parametrize(("clean", "typed"), [(clean, typed) for clean, all in SPELLINGS.items() for typed in all])
def test_spellings(load, clean, typed):
    assert f"{clean}\n" in CLEAN
    assert load(CLEAN.replace(f"{clean}\n", f"{typed}\n")) == load(CLEAN)


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ('"1,5 − «х1» = “а”\u00a0# 20°"', "1,5 − «х1» = “а”\u00a0# 20°"),
        ("«1,5 − х1 # 20°»", "1,5 − х1 # 20°"),
        ("«Завод «Зубець»»", "Завод «Зубець»"),
        ('"Завод "Зубець""', 'Завод "Зубець"'),
        ("Завод «Зубець»", "Завод «Зубець»"),
        ("«А» і «Б»", "«А» і «Б»"),
        ("Черв'як # і ще", "Черв'як"),
        ('"a\\"b\\u0457"', 'a"bї'),
        ("'a\\nb'", "a\\nb"),
        ('"""\nm = 1,5\n[gear]"""', "m = 1,5 [gear]"),
        ("1.10", "1.10"),
        ("01.02.03.04.05.06.07.08.09.10", "01.02.03.04.05.06.07.08.09.10"),
    ],
)
@pytest.mark.parametrize("equals", [" = ", "\u00a0=\u00a0"])
def test_text_is_never_repaired(load, equals, typed, text):
    assert load(f"[gear]\nm = 2,5\nz1 = 12\nz2 = 18\n[title]\nname{equals}{typed}\n").title.name == text


def test_a_reference_in_guillemets_may_hold_any_sign(load):
    text = "Прізвище І. Б. Черв'як [Текст] : навч. посіб. № 1, #2. — К. : Вид., 2020. — 300 с."
    variant = load(f"[note]\nreferences = [«{text}», «{text}»]\n\n# далі\n[gear]\ncode = 146")
    assert variant.note.references == (text, text)


@pytest.mark.parametrize(("typed", "code"), [("146", "146"), ("07", "07"), ("2013-Л-146", "2013-Л-146"), ("00", "00")])
def test_a_code_needs_no_quotes(load, typed, code):
    assert load(f"[gear]\ncode = {typed} # шифр").gear.code == code


def test_text_pasted_with_its_code_fence(load):
    assert load(f"```toml\n{CLEAN}```\n") == load(CLEAN)


def test_other_forms_of_valid_toml(load):
    plain = load("[gear]\nm = 2\nz1 = 16\nz2 = 1000\n")
    assert load("gear.m = 2\ngear.z1 = 0x10\n'gear'.\"z2\" = 1_000") == plain
    assert load("gear = {m = 2, z1 = 16, z2 = 1e3}") == plain


def test_a_stroke_is_in_degrees_only_for_a_rocker(load, mistakes):
    cam = 'kind = "cam"\n[cam]\nrise = 120\ndwell = 30\nfall = 120\nlaw = "harmonic"\nstroke = 20°\n'
    assert load(cam + 'follower = "rocker"\narm = 100').cam.stroke == 20
    assert "in mm" in mistakes(cam + 'follower = "roller"')[0].cause


def test_notepads_ending_and_any_path(write):
    path = write(CLEAN, "Мої документи/варіант 7.toml.txt")
    for name in (path, path.with_suffix("")):
        assert drawgear.load(name).origin.name == "варіант 7"


def test_a_newer_copy_with_notepads_ending_is_pointed_out(write):
    path = write("[gear]\ncode = 146")
    assert drawgear.calculate(path).remarks == ()
    write("[gear]\ncode = 147", "variant.toml.txt")
    assert "variant.toml.txt" in drawgear.calculate(path).remarks[0]


@pytest.mark.parametrize("typed", ['"рамки/моя рамка.dxf"', '"рамки\\моя рамка.dxf"', "'рамки\\моя рамка.dxf'"])
def test_a_path_is_relative_to_the_file(write, tmp_path, monkeypatch, typed):
    frame = write("", "рамки/моя рамка.dxf")
    path = write(f"[gear]\ncode = 146\n[sheet]\nframe = {typed}")
    monkeypatch.chdir(tmp_path.parent)
    assert drawgear.load(path).sheet.frame == frame


PIECES = st.sampled_from([*"\"'#[]{}=.,\\ а«»1", '"""', "'''", "\n", "\nb = 1,5\n", "\n[t]\n", "\\\n", '\\"'])
STRINGS = st.builds(
    lambda quote, pieces: quote + "".join(pieces) + quote,
    st.sampled_from(['"', "'", '"""', "'''"]),
    st.lists(PIECES, max_size=6),
)


@settings(max_examples=200, derandomize=True, database=None, deadline=None)
@given(STRINGS, STRINGS, st.sampled_from(["{0}", "{0} # {1}", "[{0},\n{1}, # ]\n]", "[\n[1],\n[2]\n]", "[\n{0}\n]"]))
def test_valid_toml_keeps_its_meaning(first, second, form):
    text = f"a = {form.format(first, second)}\nz = 1\n"
    try:
        expected = tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return
    if not any(isinstance(value, dict) for value in expected.values()):
        entries, problems = read_entries(text, "file")
        assert ({entry.path[0]: entry.value for entry in entries}, problems) == (expected, [])


def test_a_spreadsheets_rounding_error_is_zero(load):
    assert load(CLEAN.replace("x2 = -0.25", f"x2 = {0.3 - 0.1 - 0.2}")).gear.x2 == 0


POINTS = """\
[points]
O = [0, -224.192]
A = { crank = "O", length = 62.409 }
a = { hinge = ["A", "O"], lengths = [342.229, 500], side = "left" }  # B's twin
"Б" = { path = [[0.5, 1.5], [2.5, 3.5], [4.5, 5.5], [6.5, 7.5]], shares = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8] }
"""


@pytest.mark.parametrize(
    ("clean", "typed"),
    [("", ""), ('"Б"', "Б"), ('"O"', "«O»"), ('"A"', "“A”"), ("-224", "−224"), (" = ", "\u00a0=\u00a0")],
)
def test_inline_tables_and_the_users_names_arrive_whole(clean, typed):
    entries, problems = read_entries(POINTS.replace(clean, typed), "file")
    expected = [(("points", name), value) for name, value in tomllib.loads(POINTS)["points"].items()]
    assert [(entry.path, entry.value) for entry in entries[1:]] == expected
    assert ([entry.line for entry in entries], problems) == ([1, 2, 3, 4, 5], [])


def test_a_decimal_comma_in_an_inline_table_is_refused():
    _, [problem] = read_entries(POINTS.replace("62.409", "62,409"), "file")
    assert (problem.key, problem.line) == ("points.A", 3)
    assert "decimals with a point" in problem.remedy


@pytest.mark.parametrize(
    ("typed", "unit"),
    [("2,5 м/с", "m/s"), ("2,5 с⁻¹", "rad/s"), ("2,5 Н", "N"), ("2,5 Н·м", "N·m"), ("2,5 кг*м²", "kg·m²")],
)
def test_a_number_takes_its_own_unit_and_no_other(typed, unit):
    assert parse_number(typed, unit) == 2.5
    with pytest.raises(ValueError, match="in mm") as caught:
        parse_number(typed, "mm")
    assert "у міліметрах" in caught.value.args[0].text("uk")
