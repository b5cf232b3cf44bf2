"""Who comes to a repair; the crew's inputs, its appendix and its sensitivity."""

from reportgen.document.crew.chapter import crew_line

__all__ = ["crew_line"]
