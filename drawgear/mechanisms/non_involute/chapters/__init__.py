"""The chapters of the note on a non-involute pair."""
