"""The commands, and what they print."""

from drawgear.cli.commands import app, main

__all__ = ["app", "main"]
