"""A Drawing and what it is made of."""
