"""How tables are declared, and entries held against them."""
