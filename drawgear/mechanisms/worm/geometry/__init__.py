"""The mathematics of a worm pair."""
