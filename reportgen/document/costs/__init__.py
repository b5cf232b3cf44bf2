"""The cost of a year, item by item."""
