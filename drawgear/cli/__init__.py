"""The commands, and what they print."""

from drawgear.cli.application import app, main

__all__ = ["app", "main"]
