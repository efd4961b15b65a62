"""Paths, text and absent values, taken without Typer's conversion.

Recent versions of Typer import pydantic for the first value that they convert, even an absent one,
and that is a tenth of a build. Numbers and whatever has a check of its own are still left to Typer.
"""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, get_type_hints

_PATH = (Path, Path | None)
_PATHS = list[Path] | None
_TEXT = (str, str | None)


def take_plainly(context: Any) -> None:
    """From now on, for each parameter of the command, --help included."""
    command = context.command
    hints = get_type_hints(command.callback)
    for parameter in command.get_params(context):
        usual = partial(type(parameter).process_value, parameter)
        parameter.process_value = partial(_value, parameter, hints.get(parameter.name), usual)


def _value(parameter: Any, hint: object, usual: Callable[[Any, Any], Any], context: Any, typed: Any) -> Any:
    if hint == _PATHS:
        if isinstance(typed, tuple | list | None):
            return [Path(one) for one in typed or ()]
    elif typed is None and not parameter.required:
        return None
    elif parameter.callback is None:
        if hint in _PATH and isinstance(typed, str | Path):
            return Path(typed)
        if hint in _TEXT and isinstance(typed, str):
            return typed
    return usual(context, typed)
