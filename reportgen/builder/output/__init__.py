"""The `--out` folder: safe writes, what is remembered of each type, and the index."""
