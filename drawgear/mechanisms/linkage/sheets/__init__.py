"""The kinematics sheet, and the views that other pages reuse."""
