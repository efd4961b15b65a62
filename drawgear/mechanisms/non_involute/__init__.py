"""A spur pair whose flanks follow from a curved path of contact."""
