"""The mathematics of a cam."""
