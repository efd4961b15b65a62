"""Crossed helical gears: a screw pair on skew axes."""
