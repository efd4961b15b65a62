"""The involute engine that several mechanisms share: millimetres and radians, no words, files or drawing."""
