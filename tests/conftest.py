import pytest
from typer.testing import CliRunner

import drawgear
from drawgear.cli import app
from drawgear.export.results import results_json
from drawgear.project import building


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("DRAWGEAR_DEBUG", "1")
    monkeypatch.setenv("DRAWGEAR_LANGUAGE", "en")


@pytest.fixture
def write(tmp_path):
    def write(content, name="variant.toml"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def load(write):
    return lambda content: drawgear.load(write(content))


@pytest.fixture
def mistakes(write):
    def mistakes(content):
        with pytest.raises(drawgear.DrawgearError) as caught:
            drawgear.calculate(write(content))
        return caught.value.problems

    return mistakes


@pytest.fixture
def run():
    return lambda *arguments: CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture
def undrawn(monkeypatch):
    """Builds write the results alone, for tests about which variants are built and where."""

    def render(calculation, docx, on_step, tiles, in_two):
        return {"results.json": results_json(calculation.results).encode()}, calculation.results, ()

    monkeypatch.setattr(building, "_render", render)
