"""Labels and dimensions, placed clear of the ink."""
