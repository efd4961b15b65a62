"""A bevel pair."""
