"""Descriptions that extend others: `chain` finds the files, `layers` opens what each names, `merging` joins them."""

from reportgen.description.family.chain import chain_of
from reportgen.description.family.layers import opened, with_lists_under_owners
from reportgen.description.family.merging import is_blank, merged
from reportgen.description.models import Description
from reportgen.description.nodes import MappingNode
from reportgen.description.reading import LoadContext


def with_family(reading: LoadContext, root: MappingNode) -> MappingNode:
    """The description as if all its files had been typed as one. Every value keeps the place that it came from."""
    extends = root.get("extends")
    if extends is None or is_blank(extends):
        return root
    layers = chain_of(reading, root)
    reading.folders += [layer.folder for layer in layers]
    whole = MappingNode(root.place)
    for layer in layers:
        # What a list that could not be read would have held is unknown, so later errors would be guesses.
        if reading.errors:
            break
        own = layer.root.without("extends") if layer is layers[-1] else layer.root.without("extends", "proposal")
        with reading.naming_from(layer.folder):
            own = opened(reading, with_lists_under_owners(reading, own, whole), Description, ())
        whole = merged(reading, whole, own, Description, ())
    if reading.errors:
        reading.finish()
    return whole
