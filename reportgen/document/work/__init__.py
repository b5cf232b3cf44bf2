"""The work as a technician reads it. The task cards, the schedule and the card are all set from these jobs."""

from reportgen.document.work.jobs import Job, Work

__all__ = ["Job", "Work"]
