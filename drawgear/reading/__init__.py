"""Bytes to validated tables."""
