"""The sheets of a cam: a module for each view."""
