"""What is stale, and what can be used again."""
