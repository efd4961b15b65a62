"""A planar linkage of a crank and two-link groups."""
