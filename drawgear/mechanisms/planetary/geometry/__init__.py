"""The mathematics of a planetary train."""
