"""The paper: frame, tables and the placing of views."""
