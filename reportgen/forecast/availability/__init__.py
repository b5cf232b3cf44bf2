"""The availability of the whole equipment, and its downtime by cause."""
