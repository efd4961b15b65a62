"""The chapters on structure, synthesis and kinematics."""
