"""The availability: what it rests on, and how it was worked out."""
