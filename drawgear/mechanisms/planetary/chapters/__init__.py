"""The chapters of the note on a planetary train."""
