"""Loads, reactions and the true motion, as figures."""
