import math

import pytest

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.gears.path_points import read_path

PLAIN = "L,alpha,rho1,rho2\n-5,20.5,10,60\n0,20,15,55\n4,19,19,-51.25\n"


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "points.csv").write_bytes(text.encode(encoding))
    points = read_path(tmp_path / "points.csv")
    return points.at, points.alpha, points.rho1, points.rho2


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PLAIN, "utf-8"),
        (PLAIN.replace(",", ";").replace(".", ",").replace("\n", "\r\n"), "utf-8-sig"),
        (PLAIN.replace(",", "\t").upper(), "utf-16"),
        ("Точки\n\n№;ро2;L, мм;Альфа, град;ро1\n1;60;–5;20,5;10\n;;;;\n2;55;0;20;15\n3;-51,25;4;19;19\n", "cp1251"),
        ("l (mm); α°; ρ₁ [mm]; rho_2_mm\n4; 19; 19; −51.25\n# pole\n0; 20°; 15 mm; 55\n-5; 20°30'; 10; 60\n", "utf-8"),
    ],
)
def test_any_spreadsheets_dialect_gives_the_same_points(tmp_path, text, encoding):
    assert read(tmp_path, text, encoding) == ((-5, 0, 4), (20.5, 20, 19), (10, 15, 19), (60, 55, -51.25))


def test_cartesian_points_and_the_pole_between_them(tmp_path):
    at, alpha, _, _ = read(tmp_path, "x,y,rho1,rho2\n-4,-3,10,60\n0,0,15,55\n8,6,25,45\n")
    assert at == (-5, 0, 10)
    assert alpha == pytest.approx([math.degrees(math.atan(0.75))] * 3)


@pytest.mark.parametrize("word", ["inf", "-Inf", "∞"])
def test_a_straight_flank(tmp_path, word):
    assert read(tmp_path, PLAIN.replace(",10,", f",{word},"))[2] == (math.inf, 15, 19)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("L,alpha,rho1\n1,2,3\n", "points.csv:1: missing column: rho2"),
        ("x,rho2\n1,2\n", "missing columns: y and rho1"),
        ("1,2,3,4\n", "no row names the columns"),
        ("L,alpha,rho1,rho2\n", "too few points: the file has 0"),
        ("L,alpha,rho1,rho2\n1,20,3,4\n2,20,4,3\n", "too few points: the file has 2"),
        (PLAIN.replace("alpha", "alpha (rad)"), "alpha is given in rad"),
        (PLAIN.replace("rho2", "ρ1"), "two columns are named rho1"),
        (PLAIN.replace("15", "nan"), "points.csv:3: rho1 = nan: this is not a number"),
        (PLAIN.replace("15", ""), "points.csv:3: rho1: this cell is empty"),
        (PLAIN.replace("-5,", "1e999,"), "L = 1e999: this number is too large"),
        (PLAIN.replace("20.5", "20,5"), "points.csv:2: this row has more cells"),
        (PLAIN.replace("20.5", "90"), "points.csv:2: a pressure angle of 90°"),
        ("x,y,rho1,rho2\n" + "0,0,1,1\n" * 3, "every point is the pole"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, text, message):
    with pytest.raises(DrawgearError) as caught:
        read(tmp_path, text)
    assert message in str(caught.value)
