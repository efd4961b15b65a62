"""The document kit: blocks, formulas and parts."""
