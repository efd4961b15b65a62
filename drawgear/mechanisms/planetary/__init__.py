"""A planetary train."""
