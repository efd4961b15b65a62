"""The chapters of the note on a crossed pair."""
