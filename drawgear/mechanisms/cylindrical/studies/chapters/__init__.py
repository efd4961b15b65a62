"""The chapters of the studies."""
