"""The appendix on the service log."""
