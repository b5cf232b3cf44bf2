"""Descriptions typed as a user types them."""

from tests.described import results_of


def calculated(text, equipment="{id: x}"):
    return results_of(f"equipment: {equipment}\n{text}")
