"""The names of a document's files."""

from collections.abc import Collection


def file_name(equipment_id: str, edition: str, file_format: str, *, card: bool = False) -> str:
    return f"{equipment_id}.{edition}{'.card' if card else ''}.{file_format}"


def output_names(equipment_id: str, edition: str, formats: Collection[str]) -> list[str]:
    return [
        file_name(equipment_id, edition, file_format, card=card)
        for file_format in sorted(formats)
        for card in (False, True)
    ]
