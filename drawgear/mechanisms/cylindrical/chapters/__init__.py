"""The chapters of the note on a spur or helical pair."""
