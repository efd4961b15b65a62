"""The figures of the studies' chapters."""
