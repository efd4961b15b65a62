"""The sheets of a spur or helical pair: a module for each view."""
