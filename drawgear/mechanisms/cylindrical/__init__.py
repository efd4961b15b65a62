"""A spur or helical pair."""
