"""The sheets of a worm pair: a module for each view."""
