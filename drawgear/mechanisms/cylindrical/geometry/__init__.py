"""The mathematics of a spur or helical pair."""
