"""What the workers do. A job takes an Order and returns plain data."""
