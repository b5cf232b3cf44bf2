"""What is overdue or coming on each asset of a fleet, from the plan and the log."""
