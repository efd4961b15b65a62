"""The standard series of worm gearing."""

# GOST 19672-74, first and second rows together, in mm.
WORM_MODULES = (
    *(0.1, 0.12, 0.125, 0.15, 0.16, 0.2, 0.25, 0.3, 0.315, 0.4, 0.5, 0.6, 0.63, 0.8),
    *(1, 1.25, 1.5, 1.6, 2, 2.5, 3, 3.15, 3.5, 4, 5, 6, 6.3, 7, 8, 10, 12, 12.5, 16, 20, 25),
)
