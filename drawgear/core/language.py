"""The language that the user reads, as the environment and the system tell it."""

import locale
import os
import re
import sys
from collections.abc import Iterable
from pathlib import Path

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.messages import message_languages

VARIABLE = "DRAWGEAR_LANGUAGE"
_LOCALE_VARIABLES = ("LC_ALL", "LC_MESSAGES", "LANG")  # the first that is set decides
_MACOS_PREFERENCES = "Library/Preferences/.GlobalPreferences.plist"


def known_language(name: str) -> str | None:
    """Our language for a locale's name, if we have it.

    >>> [known_language(name) for name in ("uk_UA.UTF-8", "ru-UA", "EN", "de_DE", "C")]
    ['uk', 'ru', 'en', None, None]
    """
    code = re.split(r"[-_.@]", name.strip().lower())[0]
    return code if code in message_languages() else None


def user_language() -> str:
    """That of DRAWGEAR_LANGUAGE, else the system's, else English."""
    wishes = [os.environ.get(VARIABLE, ""), *os.environ.get("LANGUAGE", "").split(":")]
    return _first_known(wishes) or _first_known(_system_locales()) or FALLBACK_LANGUAGE


def _first_known(names: Iterable[str]) -> str | None:
    return next(filter(None, map(known_language, names)), None)


def _system_locales() -> list[str]:
    for variable in _LOCALE_VARIABLES:
        if name := os.environ.get(variable):
            return [name]
    if sys.platform == "win32":
        import ctypes

        interface = ctypes.windll.kernel32.GetUserDefaultUILanguage()
        return [locale.windows_locale.get(interface, "")]
    if sys.platform == "darwin":
        return _macos_languages()
    return []


def _macos_languages() -> list[str]:
    import plistlib
    from xml.parsers.expat import ExpatError

    try:
        preferences = plistlib.loads((Path.home() / _MACOS_PREFERENCES).read_bytes())
        return [str(name) for name in preferences["AppleLanguages"]]
    except (OSError, RuntimeError, ValueError, LookupError, TypeError, ExpatError):
        return []
