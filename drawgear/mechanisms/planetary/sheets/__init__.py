"""The sheet of a planetary train: a module for each view."""
