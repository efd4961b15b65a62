"""Keys that the kinds with a [gear] table have in common."""

SHIFT_KEYS = ("gear.x1", "gear.x2")
