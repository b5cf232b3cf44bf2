import gc

# As in a build: with the default threshold, the collector scans the same libraries and pages again and again.
gc.set_threshold(100_000, 10, 10)
