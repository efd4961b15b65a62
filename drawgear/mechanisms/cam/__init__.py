"""A cam."""
