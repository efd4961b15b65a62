"""The names that users' files and scripts rely on, as the package has them today."""

import dataclasses

import typer

import drawgear
from drawgear.cli import app


def leaves(value, path=""):
    if isinstance(value, dict):
        return [leaf for name, item in value.items() for leaf in leaves(item, f"{path}.{name}".lstrip("."))]
    return [(path, value)]


def field_names(results):
    """Dotted paths; the fields of a list's items follow `[]`."""
    names = set()
    for path, value in leaves(results):
        items = [item for item in value if isinstance(item, dict)] if isinstance(value, list) else []
        names |= {f"{path}[].{name}" for item in items for name in field_names(item)} or {path}
    return names


def flags():
    """By command; those before any command are under ""."""
    root = typer.main.get_command(app)
    commands = {"": root, **root.commands}
    return {
        name: {flag for each in one.params for flag in each.opts if flag[0] == "-"} for name, one in commands.items()
    }


def routes():
    """Those for scripts; the ones under /page/ serve only our own page."""
    from drawgear.web.app import application

    found = [route for route in application().routes if route.path == "/" or route.path.startswith("/api/")]
    return {f"{method}:{route.path}" for route in found for method in route.methods}


def attributes(name):
    public = getattr(drawgear, name)
    fields = [field.name for field in dataclasses.fields(public)] if dataclasses.is_dataclass(public) else []
    return {*dir(public), *fields}
