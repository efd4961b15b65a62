"""The chapters on forces and on the flywheel."""
