"""The names of a document's files."""

from collections.abc import Collection

from reportgen.render.formats import FORMATS, Volume


def volume_name(equipment_id: str, edition: str, file_format: str, volume: Volume) -> str:
    """Such as `station.uk.pdf` for the instruction, and `station.uk.card.pdf` for another volume."""
    middle = "" if volume == "instruction" else f".{volume}"
    return f"{equipment_id}.{edition}{middle}.{file_format}"


def file_name(equipment_id: str, edition: str, file_format: str, *, card: bool = False) -> str:
    return volume_name(equipment_id, edition, file_format, "card" if card else "instruction")


def output_names(equipment_id: str, edition: str, formats: Collection[str], separate: bool = False) -> list[str]:
    """Every file that these formats make of one edition, with its appendices `separate` or not."""
    return [
        volume_name(equipment_id, edition, file_format, volume)
        for file_format in sorted(formats)
        for volume in FORMATS[file_format].volumes_for(separate)
    ]
