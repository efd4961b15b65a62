"""Structure, synthesis and kinematics of a linkage."""
