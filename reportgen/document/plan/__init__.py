"""The chapters that print the plan and belong to no one calculation."""
