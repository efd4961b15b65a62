"""The one error class, and the problems it carries."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One mistake in the input. Later stages name the key; the reader adds file, line and value."""

    cause: str
    remedy: str = ""
    key: str = ""  # dotted, as "gear.z1"
    value: str = ""  # as the user typed it
    file: str = ""
    line: int | None = None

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

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(key: str, cause: str, remedy: str) -> DrawgearError:
    """The error for a single problem with one key."""
    return DrawgearError(Problem(cause, remedy, key))
