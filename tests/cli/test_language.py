"""The choice of language, and help and usage errors in it."""

import ctypes
import plistlib
import re
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
import typer

from drawgear.cli import app
from drawgear.core.language import user_language
from drawgear.core.messages import entries, message_languages

COMMANDS = typer.main.get_command(app).commands
UNDERCUT = "[gear]\nm = 4.1\nz1 = 12\nz2 = 30\nx1 = 0\nx2 = 0\n"


@pytest.fixture
def unset(monkeypatch):
    for name in ("DRAWGEAR_LANGUAGE", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)


@pytest.mark.parametrize(
    ("environment", "expected"),
    [
        ("DRAWGEAR_LANGUAGE=ru LANGUAGE=uk LANG=uk_UA", "ru"),
        ("LANGUAGE=de:uk:ru LC_ALL=ru_RU", "uk"),
        ("LANGUAGE=de LANG=ru_UA.UTF-8", "ru"),
        ("LC_ALL=uk_UA.UTF-8 LC_MESSAGES=ru_RU", "uk"),
        ("LC_ALL= LC_MESSAGES=ru_RU LANG=uk_UA", "ru"),
        ("LC_ALL=C LANG=uk_UA", "en"),
        ("LANG=de_DE", "en"),
    ],
)
def test_the_environment_chooses(unset, monkeypatch, environment, expected):
    for setting in environment.split():
        monkeypatch.setenv(*setting.split("="))
    assert user_language() == expected


@pytest.mark.parametrize(("identifier", "expected"), [(0x0422, "uk"), (0x0419, "ru"), (0x0407, "en")])
def test_windows_gives_its_interface_language(unset, monkeypatch, identifier, expected):
    kernel = SimpleNamespace(GetUserDefaultUILanguage=lambda: identifier)
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setattr(sys, "platform", "win32")
    assert user_language() == expected


def test_macos_gives_its_preferred_languages(unset, monkeypatch, tmp_path):
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    monkeypatch.setattr(sys, "platform", "darwin")
    assert user_language() == "en"
    preferences = tmp_path / "Library/Preferences/.GlobalPreferences.plist"
    preferences.parent.mkdir(parents=True)
    preferences.write_bytes(plistlib.dumps({"AppleLanguages": ["pl-PL", "uk-UA", "en"]}))
    assert user_language() == "uk"


def test_the_option_wins_for_its_own_run_only(run):
    assert run("--help", "--language=uk").stdout.startswith("Виклик:")
    assert run("--help").stdout.startswith("Usage:")


def test_an_unknown_language_is_never_passed_over_in_silence(run, monkeypatch):
    refused = run("--language", "de", "--version")
    assert (refused.exit_code, "en, ru and uk" in refused.stderr) == (2, True)
    monkeypatch.setenv("DRAWGEAR_LANGUAGE", "ua")
    warned = run("--version")
    assert (warned.exit_code, "DRAWGEAR_LANGUAGE=ua" in warned.stderr) == (0, True)


def test_the_language_of_init_is_that_of_the_file(run):
    assert run("--language", "ru", "init", "--language", "en").stdout.startswith("Создан variant.toml")
    assert 'language = "en"' in Path("variant.toml").read_text(encoding="utf-8")


@pytest.mark.parametrize("language", message_languages())
def test_help_has_an_entry_for_each_parameter_and_no_other(language):
    commands = {"drawgear": typer.main.get_command(app), **COMMANDS}
    wanted = {
        f"help.{name}.{entry}"
        for name, command in commands.items()
        for entry in ("_summary", "_examples", *(parameter.name for parameter in command.params))
    }
    assert {key for key in entries(language) if re.match(r"help\.(?!metavar)", key)} == wanted


@pytest.mark.parametrize("language", ["uk", "ru"])
@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help_has_no_english(run, language, command):
    result = run("--language", language, *command.split(), "--help")
    assert result.exit_code == 0
    assert not re.findall(r"(?i)\b(usage|options|arguments|commands?|default|required|show|the)\b", result.stdout)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("biuld", r"немає такої команди: biuld\n.*на увазі build"),
        ("--versoin", r"немає такого параметра: --versoin\n.*на увазі --version"),
        ("calc a --language ru", r"немає такого параметра: --language\n.*перед назвою команди"),
        ("check", r"не вказано СПИСОК"),
        ("calc my file.toml", r"зайве в команді \(1 аргумент\): file.toml"),
        ("calc a b c", r"зайве в команді \(2 аргументи\): b c"),
        ("build a -o", r"після -o потрібне значення"),
        ("build a --docx=1", r"--docx пишуть без значення"),
        ("build a --jobs 0", r"недопустиме значення --jobs\n.*від 1"),
    ],
)
def test_a_usage_error_is_in_the_language(run, arguments, expected):
    result = run("--language", "uk", *arguments.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert re.match(f"помилка: {expected}", result.stderr)


def test_warnings_are_in_the_language_and_json_is_not(run, write):
    path = write(UNDERCUT)
    result = run("--language", "uk", "calc", path, "--json")
    assert result.stdout == run("calc", path, "--json").stdout
    assert re.match(r"попередження: .*не виконано умову «Відсутність підрізання", result.stderr)


@pytest.mark.parametrize(("count", "words"), [(1, "1 варіант "), (2, "2 варіанти "), (5, "5 варіантів ")])
def test_the_count_of_variants_agrees(run, write, undrawn, count, words):
    group = write("m;z1;z2;x1;x2\n" + "4;20;30;0;0\n" * count, "group.csv")
    assert words in run("--language", "uk", "build", group, "--jobs", 1).stdout
