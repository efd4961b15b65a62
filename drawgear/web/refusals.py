"""Why a request is not carried out: an HTTP status, and problems as JSON."""

from __future__ import annotations

from typing import Any

from drawgear.core.errors import Problem

FORBIDDEN = 403
UPLOAD_STALLED = 408
TOO_LARGE = 413
MISTAKE = 422
CLIENT_LEFT = 499
FAULT = 500
BUSY = 503
TIMED_OUT = 504


class Refused(Exception):
    def __init__(self, status: int, problems: list[dict[str, Any]], causes: tuple[Problem, ...] = ()) -> None:
        super().__init__(status, problems, causes)
        self.status = status
        self.problems = problems
        self.causes = causes  # the same, not yet worded, where the server itself refuses

    @classmethod
    def of(cls, status: int, language: str, *problems: Problem) -> Refused:
        return cls(status, [problem_json(one, language) for one in problems], problems)


def problem_json(problem: Problem, language: str) -> dict[str, Any]:
    worded = problem.in_language(language)
    return {
        "id": problem.reason.id.removesuffix(".cause"),
        "key": problem.key,
        "keys": list(problem.keys),
        "value": problem.value,
        "line": problem.line,
        "cause": worded.cause,
        "remedy": worded.remedy,
    }
