"""The drawing kit, in sheet millimetres."""
