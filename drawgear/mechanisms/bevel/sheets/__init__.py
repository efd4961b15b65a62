"""The sheets of a bevel pair: a module for each view."""
