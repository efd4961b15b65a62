"""The sheet of a crossed pair: a module for each view."""
