"""The mathematics of a bevel pair."""
