"""A worm pair."""
