"""The server over HTTP: its two public routes, and what it refuses."""

import base64
import json
import zipfile
from concurrent.futures import ThreadPoolExecutor

import anyio
import httpx
import pytest
from hatchling.build import build_wheel

from drawgear.reading.limits import MAX_VARIANT_BYTES
from drawgear.web.app import application
from drawgear.web.limits import MAX_LIST_ROWS
from tests.support.web_server import ROOT, files_in, serving, unpacked

PAIR = "[gear]\nm = 4\nz1 = 20\nz2 = 40\n"


def encoded(text):
    return base64.b64encode(text.encode()).decode()


def ids(response):
    return [problem["id"] for problem in response.json()["problems"]]


def test_calc_answers_what_the_command_prints(client, write, run):
    assert client.post("/api/calc", content=PAIR).text == run("calc", write(PAIR), "--json").stdout


def test_a_mistake_is_422_with_its_key_and_line_in_the_language_asked_for(client):
    response = client.post("/api/build", content=PAIR.replace("20", "x"), headers={"Accept-Language": "de, uk;q=0.8"})
    assert response.status_code == 422
    (problem,) = response.json()["problems"]
    assert (problem["key"], problem["line"], problem["value"]) == ("gear.z1", 3, "x")
    assert "числ" in problem["cause"]


@pytest.mark.parametrize("body", [b"", b"\x00\x01\xff", b"%PDF-1.4"])
def test_what_is_no_variant_is_a_mistake(client, body):
    assert client.post("/api/calc", content=body).status_code == 422


@pytest.mark.parametrize(
    "body", ["", "[]", '{"text": 5}', '{"changes": {"a": 1}}', '{"data": "?"}', r'{"text": "\ud800"}']
)
def test_a_malformed_request_is_refused(client, body):
    assert ids(client.post("/page/preview", content=body)) == ["web.malformed"]


def test_users_who_build_at_once_get_their_own_files_and_leave_none(client, server_scratch, write, run, tmp_path):
    texts = [f'{PAIR.replace("40", str(30 + user))}[title]\nstudent = "S{user}"\n' for user in range(4)]
    with ThreadPoolExecutor(len(texts)) as users:
        archives = list(users.map(lambda text: unpacked(client.post("/api/build", content=text).content), texts))
    assert [json.loads(files["results.json"])["wheel"]["z"] for files in archives] == [30, 31, 32, 33]
    run("build", write(texts[-1]))
    assert archives[-1] == files_in(tmp_path / "out" / "variant")
    assert files_in(server_scratch) == {}


@pytest.mark.parametrize(
    "variant",
    [
        "wording = {path}\n" + PAIR,
        PAIR + "[sheet]\nframe = {path}\n",
        PAIR + "[sensitivity]\npath = {path}\n",
        'kind = "project"\n' + PAIR + "[sensitivity]\npath = {path}\n",
    ],
)
def test_a_file_of_the_server_is_neither_read_nor_known_to_exist(client, write, variant):
    there = write("secret = 1", "ours.toml")
    answers = [
        client.post("/api/build", content=variant.format(path=json.dumps(str(path)))).json()["problems"]
        for path in (there, there.parent / "nowhere" / "ours.toml")
    ]
    assert [one["id"] for one in answers[0]] == ["attachments.absent"]
    assert answers[0][0]["cause"] == answers[1][0]["cause"]


def test_nor_can_a_list_or_its_common_settings_name_one(client, write):
    there = write("secret = 1", "ours.toml")
    listed = {"name": "a.csv", "data": encoded(f"code,wording\n146,{there}\n")}
    (row,) = client.post("/page/answers", json=listed).json()["mistakes"]
    assert row["problems"][0]["id"] == "attachments.absent"

    base = {"attachments": {"b.toml": encoded(f"wording = {json.dumps(str(there))}")}, "options": {"base": "b.toml"}}
    assert ids(client.post("/page/answers", json=listed | base)) == ["attachments.absent"]
    assert ids(client.post("/page/answers", json=listed | {"options": {"base": str(there)}})) == ["web.malformed"]


def test_an_attached_file_stays_in_its_folder_and_is_called_by_its_name(client, server_scratch):
    order = {
        "text": PAIR + '[sheet]\nframe = "../../a.dxf"\n',
        "attachments": {"../../a.dxf": encoded("no drawing")},
        "options": {"sheet": "mesh"},
    }
    response = client.post("/page/sheet", json=order)
    assert response.json()["problems"][0]["key"] == "sheet.frame"
    assert "drawgear-" not in response.text
    assert files_in(server_scratch) == {}


@pytest.mark.parametrize(
    ("headers", "reason"),
    [
        ({"Host": "other.example"}, "web.foreign_host"),
        ({"Host": "localhost.other.example"}, "web.foreign_host"),
        ({"Origin": "http://other.example"}, "web.foreign_origin"),
        ({"Origin": "http://127.0.0.1:1"}, "web.foreign_origin"),
        ({"Origin": "null"}, "web.foreign_origin"),
    ],
)
def test_another_site_is_refused(client, headers, reason):
    for response in (client.get("/", headers=headers), client.post("/api/calc", content=PAIR, headers=headers)):
        assert response.status_code == 403
        assert ids(response) == [reason]


@pytest.mark.parametrize(("listening", "status"), [("127.0.0.1", 403), ("0.0.0.0", 200)])
def test_a_class_may_call_a_shared_server_by_its_address(listening, status):
    async def asked(host):
        async with httpx.AsyncClient(transport=httpx.ASGITransport(application(listening))) as in_memory:
            return (await in_memory.get("http://localhost/page/start", headers={"Host": host})).status_code

    assert anyio.run(asked, "192.0.2.7:8765") == status
    assert anyio.run(asked, "other.example:8765") == 403


def test_a_body_over_the_limit_is_refused_even_if_its_length_is_not_told(client):
    pieces = (b"#" * 1024 for _ in range(MAX_VARIANT_BYTES // 1024 + 1))
    response = client.post("/api/calc", content=pieces)
    assert response.status_code == 413
    assert "256 KB" in response.json()["problems"][0]["cause"]


def test_a_list_over_the_limit_is_refused(client):
    order = {"name": "a.csv", "data": encoded("student,code\n" + "A,146\n" * (MAX_LIST_ROWS + 1))}
    assert ids(client.post("/page/answers", json=order)) == ["web.long_list"]
    assert ids(client.post("/page/group", json=order)) == ["web.long_list"]


def test_a_taken_port_is_explained(address, run):
    result = run("serve", "--no-browser", "--port", address.rstrip("/").rpartition(":")[2])
    assert result.exit_code == 2
    assert address in result.stderr


def test_it_is_served_from_a_wheel(tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    with zipfile.ZipFile(tmp_path / build_wheel(str(tmp_path))) as wheel:
        wheel.extractall(tmp_path / "installed")
    static = ROOT / "drawgear" / "web" / "static"
    with (
        serving(tmp_path, source=tmp_path / "installed") as address,
        httpx.Client(base_url=address, timeout=300, trust_env=False) as client,
    ):
        assert {name: client.get(f"/static/{name}").content for name in files_in(static)} == files_in(static)
        assert client.get("/page/start?language=uk").json()["words"]["tab.note"] == "Записка"
        assert client.post("/api/calc", content=PAIR).json()["wheel"]["d"] == 160
