"""The mesh sheet."""
