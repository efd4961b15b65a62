"""The mathematics of a crossed pair."""
