"""Typed text to numbers, dates and choices."""
