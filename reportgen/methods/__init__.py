"""Numbers in, frozen results out: no files, no words."""
