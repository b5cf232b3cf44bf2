"""Tasks and services as a maintenance manual prints them, or a maintenance system exports them."""
