"""The mathematics of a hypoid pair."""
