"""A fault of our own, told without a traceback."""

import os

from drawgear.core.errors import Problem


def internal_fault(error: Exception) -> Problem:
    """With DRAWGEAR_DEBUG set, the error is raised again instead."""
    if os.environ.get("DRAWGEAR_DEBUG"):
        raise error
    if isinstance(error, MemoryError):
        return Problem("there is not enough memory", "Close other programs, or use fewer --jobs.")
    remedy = "This is a fault in drawgear. Please report it with the file; DRAWGEAR_DEBUG=1 shows where it is."
    return Problem(f"internal error ({type(error).__name__}: {error})", remedy)
