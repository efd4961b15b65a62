"""The mathematics of a non-involute pair."""
