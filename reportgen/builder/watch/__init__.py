"""`--watch`: building again whenever an input is saved."""
