"""The plan in words: what the schedule, the cards, the checklists and the fault chapter share."""

from reportgen.document.work.view import Work

__all__ = ["Work"]
