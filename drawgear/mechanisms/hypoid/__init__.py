"""A hypoid pair: its pitch cones and its design point."""
