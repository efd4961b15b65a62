"""`--help` in the user's language, from the entries `help.<command>.<parameter>`.

Contexts, parameters and formatters are `Any`: their classes are click's or typer's own, by typer's version.
"""

from typing import Any

from drawgear.cli.streams import current_language
from drawgear.core.messages import Listed, Message, catalogue, message, message_languages
from drawgear.registry import KINDS, PROJECT

ROOT = "drawgear"


def write_help(context: Any, formatter: Any) -> None:
    command = _command_name(context)
    marks = " ".join(_usage_marks(context))
    formatter.write_usage(context.command_path, marks, prefix=_text(message("cli.help.usage")) + " ")
    formatter.write_paragraph()
    with formatter.indentation():
        formatter.write_text(_text(_entry(command, "_summary")))
    with formatter.section(_text(message("cli.help.examples"))):
        for line in _text(_entry(command, "_examples")).splitlines():
            formatter.write(f"  {line}\n")

    arguments = [_row(context, one) for one in _parameters(context, "argument")]
    options = [_row(context, one) for one in _parameters(context, "option")]
    options.append((", ".join(context.help_option_names), _text(message("cli.help.help"))))
    commands = [(name, _text(_entry(name, "_summary"))) for name in _commands(context)]
    for heading, rows in (
        (message("cli.help.arguments"), arguments),
        (message("cli.help.options"), options),
        (message("cli.help.commands"), commands),
    ):
        if rows:
            with formatter.section(_text(heading)):
                formatter.write_dl(rows)


def meaning(context: Any, parameter: Any) -> Message:
    return _entry(_command_name(context), parameter.name)


def parameter_name(parameter: Any) -> str:
    """As help shows it: "FILE", or "--out"."""
    if parameter.param_type_name == "argument":
        return _metavar(parameter)
    return str(parameter.opts[-1])


def _entry(command: str, name: str) -> Message:
    kinds = Listed((*KINDS, PROJECT), ",")
    languages = Listed(message_languages(), ",")
    return Message(f"help.{command}.{name}", (("kinds", kinds), ("languages", languages)))


def _text(what: Message) -> str:
    return what.text(current_language())


def _command_name(context: Any) -> str:
    return context.command.name if context.parent else ROOT


def _commands(context: Any) -> list[str]:
    return list(getattr(context.command, "commands", ()))


def _parameters(context: Any, sort: str) -> list[Any]:
    return [one for one in context.command.params if one.param_type_name == sort]


def _usage_marks(context: Any) -> list[str]:
    marks = [_text(message("cli.help.options_mark"))]
    for argument in _parameters(context, "argument"):
        mark = _metavar(argument) if argument.required else f"[{_metavar(argument)}]"
        marks.append(mark if argument.nargs == 1 else f"{mark}...")
    if _commands(context):
        marks.append(_text(message("cli.help.command_mark")))
    return marks


def _metavar(parameter: Any) -> str:
    """One without an entry, such as N, is the same in every language."""
    name = parameter.metavar or parameter.name.upper()
    return catalogue(current_language()).get(f"help.metavar.{name}", name)


def _row(context: Any, parameter: Any) -> tuple[str, str]:
    text = _text(meaning(context, parameter))
    if getattr(parameter, "is_flag", False):
        return ", ".join(parameter.opts), text
    if not parameter.required and parameter.default is not None:
        text += " " + _text(message("cli.help.default", value=parameter.default))
    if parameter.param_type_name == "argument":
        return _metavar(parameter), text
    return f"{', '.join(parameter.opts)} {_metavar(parameter)}", text
