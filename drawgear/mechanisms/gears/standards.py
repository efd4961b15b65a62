"""Standard series that the kinds share."""

import math

from drawgear.core.messages import Listed, Message, message

# GOST 9563-60, first and second rows, in mm.
FIRST_MODULES = (
    *(0.05, 0.06, 0.08, 0.1, 0.12, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8),
    *(1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 60, 80, 100),
)
SECOND_MODULES = (
    *(0.055, 0.07, 0.09, 0.11, 0.14, 0.18, 0.22, 0.28, 0.35, 0.45, 0.55, 0.7, 0.9),
    *(1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45, 55, 70, 90),
)
MODULES = tuple(sorted(FIRST_MODULES + SECOND_MODULES))
_MODULES_STANDARD = message("standards.gost", number=9563)


def module_remarks(
    m: float,
    series: tuple[float, ...] = MODULES,
    standard: Message | str = _MODULES_STANDARD,
) -> tuple[Message, ...]:
    """A remark if the module is off the series, which is in rising order.

    >>> module_remarks(4)
    ()
    >>> print(*module_remarks(4.2))
    m = 4.2 is not a standard module (GOST 9563); nearest: 4 and 4.5.
    """
    if any(math.isclose(m, size) for size in series):
        return ()
    smaller = [size for size in series if size < m]
    larger = [size for size in series if size > m]
    nearest = Listed((*smaller[-1:], *larger[:1]))
    return (message("standards.module", keys=["gear.m"], m=m, standard=standard, nearest=nearest),)
