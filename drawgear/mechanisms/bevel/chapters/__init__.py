"""The chapters of the note on a bevel pair."""
