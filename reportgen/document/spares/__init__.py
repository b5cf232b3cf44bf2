"""The stock of spare parts, and what is ordered for scheduled work."""
