"""Earlier sections' figures, worked out again with the later sections' orders in force."""
