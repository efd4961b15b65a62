"""Typer's command classes, with the choice of language and with usage errors in that language."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Any, NoReturn

import typer
from typer.core import TyperCommand, TyperGroup

from drawgear.cli.help import meaning, parameter_name, write_help
from drawgear.cli.plain_values import take_plainly
from drawgear.cli.reporting import BAD_INPUT
from drawgear.cli.streams import ERROR, WARNING, set_language, tell
from drawgear.core.errors import Problem
from drawgear.core.language import VARIABLE, known_language, user_language
from drawgear.core.messages import Listed, Message, message, message_languages, sentences
from drawgear.project.paths import quoted, split_path

_LANGUAGE_OPTION = "--language"
# Typer exports this one class of its usage errors. The others are told apart by their attributes.
_UsageError: Any = typer.BadParameter.__base__


class Group(TyperGroup):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        _choose_language(ctx, _typed_language(args))
        take_plainly(ctx)
        with _usage_explained(ctx):
            return super().parse_args(ctx, args)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        name = args[0]
        if name not in self.commands:
            _refuse(ctx, message("cli.usage.no_such_command", name=name), self._advice(args))
        return super().resolve_command(ctx, args)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        write_help(ctx, formatter)

    def _advice(self, args: list[str]) -> Message | None:
        """For a file in place of a command, the whole command; else the nearest one."""
        file = split_path(args) or args[0]
        near = get_close_matches(args[0], self.commands)
        if re.search(r"\.\w+$", file) or (os.path.lexists(file) and not near):
            return message("cli.usage.command_first", file=quoted(file))
        return _suggestion(near)


class Command(TyperCommand):
    allow_extra_args = True  # so that they are refused here, in the user's language

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        typed = list(args)
        take_plainly(ctx)
        with _usage_explained(ctx):
            extra = super().parse_args(ctx, args)
        if extra:
            cause = message("cli.usage.extra", count=len(extra), arguments=" ".join(extra))
            if whole := split_path(typed):
                _refuse(ctx, cause, message("inputs.split_path.remedy", path=quoted(whole)))
            _refuse(ctx, cause, message("cli.usage.quote_spaces"))
        return extra

    def format_help(self, ctx: Any, formatter: Any) -> None:
        write_help(ctx, formatter)


def _typed_language(arguments: Sequence[str]) -> str | None:
    """The value of `--language` before the command's name.

    >>> _typed_language(["-h", "--language=uk"]), _typed_language(["init", "--language", "ru"])
    ('uk', None)
    """
    typed = None
    remaining = iter(arguments)
    for argument in remaining:
        name, equals, value = argument.partition("=")
        if name == _LANGUAGE_OPTION:
            typed = value if equals else next(remaining, None)
        elif not argument.startswith("-"):
            break
    return typed


def _choose_language(context: Any, typed: str | None) -> None:
    set_language(known_language(typed or "") or user_language())
    languages = Listed(message_languages())
    wished = os.environ.get(VARIABLE)
    if typed is not None and not known_language(typed):
        _refuse(context, message("cli.usage.no_such_language", name=typed, languages=languages))
    if typed is None and wished and not known_language(wished):
        tell(WARNING, message("cli.language_ignored", variable=VARIABLE, value=wished, languages=languages))


@contextmanager
def _usage_explained(context: Any) -> Iterator[None]:
    try:
        yield
    except _UsageError as error:
        if hasattr(error, "possibilities"):
            _refuse_unknown_option(context, error.option_name, error.possibilities or ())
        if hasattr(error, "option_name"):
            _refuse_misused_option(context, error.option_name)
        if getattr(error, "param", None):
            _refuse_value(context, error.param, is_missing=hasattr(error, "param_type"))
        _refuse(context, message("cli.usage.not_understood", reason=error.format_message()))


def _refuse_unknown_option(context: Any, name: str, near: Sequence[str]) -> NoReturn:
    advice = _suggestion(near)
    if context.parent and _option(context.parent, name):
        advice = message("cli.usage.before_command", option=name)
    _refuse(context, message("cli.usage.no_such_option", name=name), advice)


def _refuse_misused_option(context: Any, name: str) -> NoReturn:
    option = _option(context, name)
    if option is None or option.is_flag:  # --help is not among the parameters
        _refuse(context, message("cli.usage.takes_no_value", name=name))
    _refuse(context, message("cli.usage.needs_value", name=name), _described(context, option))


def _refuse_value(context: Any, parameter: Any, *, is_missing: bool) -> NoReturn:
    name = parameter_name(parameter)
    if is_missing:
        _refuse(context, message("cli.usage.missing", name=name), _described(context, parameter))
    _refuse(context, message("cli.usage.bad_value", name=name), _described(context, parameter))


def _refuse(context: Any, cause: Message, advice: Message | None = None) -> NoReturn:
    see_help = message("cli.usage.see_help", command=context.command_path)
    tell(ERROR, Problem(cause, sentences(advice, see_help)))
    raise typer.Exit(BAD_INPUT)


def _option(context: Any, name: str) -> Any:
    return next((one for one in context.command.params if name in one.opts), None)


def _described(context: Any, parameter: Any) -> Message:
    return message("cli.usage.meaning", name=parameter_name(parameter), meaning=meaning(context, parameter))


def _suggestion(names: Sequence[str]) -> Message | None:
    if not names:
        return None
    return message("cli.usage.did_you_mean", names=Listed(tuple(names), "or"))
