"""Who comes to a repair; the crew's inputs, its appendix and its sensitivity."""
