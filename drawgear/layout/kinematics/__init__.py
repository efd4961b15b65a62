"""Kinematic schemes and vector plans."""
