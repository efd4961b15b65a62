"""The forces in a linkage, and its flywheel."""
