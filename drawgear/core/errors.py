"""The one error class, and the problems it carries."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.messages import Message, spoken


@dataclass(frozen=True)
class Problem:
    """One mistake in the input. Later stages name the key; the reader adds file, line and value."""

    reason: Message
    advice: Message | None = None
    key: str = ""  # dotted, as "gear.z1"
    value: str = ""  # as the user typed it
    file: str = ""
    line: int | None = None
    language: str = FALLBACK_LANGUAGE  # of `cause`, `remedy` and str()

    @property
    def cause(self) -> str:
        return spoken(self.reason, self.language)

    @property
    def remedy(self) -> str:
        return spoken(self.advice, self.language) if self.advice else ""

    @property
    def keys(self) -> tuple[str, ...]:
        """Its own key, then the others whose values lead to it."""
        return tuple(dict.fromkeys(filter(None, (self.key, *self.reason.keys))))

    def in_language(self, language: str) -> Problem:
        return replace(self, language=language)

    def text(self, language: str = FALLBACK_LANGUAGE) -> str:
        return str(self.in_language(language))

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        subject = f"{self.key} = {self.value}" if self.key and self.value else self.key or self.value
        head = ": ".join(part for part in (place, subject, self.cause) if part)
        return f"{head}\n    {self.remedy}" if self.remedy else head


class DrawgearError(Exception):
    """Bad input, impossible geometry or an output that cannot be written."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def in_language(self, language: str) -> DrawgearError:
        return DrawgearError(*(one.in_language(language) for one in self.problems))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def problem(key: str, id: str, /, *, keys: Iterable[str] = (), **arguments: object) -> Problem:
    """From the entries `<id>.cause` and `<id>.remedy`. `keys` are the other keys whose values lead to it."""
    keys = tuple(keys)
    reason = Message(f"{id}.cause", tuple(arguments.items()), keys)
    advice = Message(f"{id}.remedy", tuple(arguments.items()), keys)
    return Problem(reason, advice, key)


def refusal(key: str, id: str, /, *, keys: Iterable[str] = (), **arguments: object) -> DrawgearError:
    """The error for a single `problem`."""
    return DrawgearError(problem(key, id, keys=keys, **arguments))
