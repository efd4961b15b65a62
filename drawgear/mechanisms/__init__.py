"""A folder for each kind of mechanism."""
