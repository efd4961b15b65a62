"""The chapters of the note on a cam."""
