"""A table of faults against checks."""
