"""A part that a task lists among its materials."""

from reportgen.description.models import Material, Part


def stands_for(material: Material, part: Part) -> bool:
    """It has the part's id or its number."""
    return material.id == part.id or (
        part.part_number is not None and part.part_number in (material.part_number, material.id)
    )
