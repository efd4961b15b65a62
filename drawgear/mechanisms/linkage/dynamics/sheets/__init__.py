"""The sheets of forces and of the flywheel."""
