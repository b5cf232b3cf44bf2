"""How much of a method's working a document prints."""

from reportgen.description.models import Description

_SECTIONS = ("services", "sequence", "isolation", "crew", "policy", "availability", "spares", "fleet")


def is_study(description: Description, method: str) -> bool:
    """Whether the description asks for this method alone.

    Its appendix then has the curves and comparisons of the method's paper. Any other holds what the decision rests on.
    """
    return not any(getattr(description, section) for section in _SECTIONS if section != method)
