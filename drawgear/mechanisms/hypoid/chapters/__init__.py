"""The chapters of the note on a hypoid pair."""
