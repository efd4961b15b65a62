"""The sheet of a non-involute pair: a module for each view."""
