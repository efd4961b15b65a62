"""The chapters of the note on a worm pair."""
