"""The optional studies: contact pressure, and sensitivity to the centre distance."""
