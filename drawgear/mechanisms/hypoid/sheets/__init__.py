"""The sheet of a hypoid pair: a module for each view."""
