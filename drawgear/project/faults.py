"""A fault of our own, told without a traceback."""

import os

from drawgear.core.errors import Problem, problem


def internal_fault(error: Exception) -> Problem:
    """With DRAWGEAR_DEBUG set, the error is raised again instead."""
    if os.environ.get("DRAWGEAR_DEBUG"):
        raise error
    if isinstance(error, MemoryError):
        return problem("", "fault.memory")
    return problem("", "fault.internal", name=type(error).__name__, text=str(error))
