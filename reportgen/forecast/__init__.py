"""What the printed plan yields: failures, downtime, stock and cost, and one verdict on each requirement."""
