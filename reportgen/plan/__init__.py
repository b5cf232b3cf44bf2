"""What people will do, as data: visits, their jobs, the steps of those, and the search for a fault.

The schedule, the cards, the checklists and the fault chapter print this and decide nothing. It holds numbers and the
users' own words, and no phrases. The field names are the keys of `plan` in results.json.
"""

from reportgen.plan.model import DueLimit, Job, Plan, Visit
from reportgen.plan.steps import PlanPart, Threshold, WorkStep

__all__ = ["DueLimit", "Job", "Plan", "PlanPart", "Threshold", "Visit", "WorkStep"]
