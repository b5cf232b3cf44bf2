"""The intervals of the services."""
