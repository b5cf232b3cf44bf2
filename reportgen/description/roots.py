"""From a YAML file to the mapping at its top."""

from pathlib import Path

from reportgen.description import limits
from reportgen.description.decoding import decode
from reportgen.description.files import read_bytes
from reportgen.description.models.description import FORMAT
from reportgen.description.nodes import MappingNode, Scalar
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.spelling import as_key
from reportgen.description.tables.grid import TABLE_SUFFIXES
from reportgen.description.values.numbers import leading_number
from reportgen.description.yaml_nodes import compose
from reportgen.language import Msg
from reportgen.problems import InputError, Place, Problem


def own_root(reading: LoadContext) -> MappingNode:
    """Of the description that is being read."""
    path = reading.path
    data = reading.files[path.name] = read_bytes(path, path.name, limits.DESCRIPTION_BYTES)
    return root_of(reading, path, data)


def root_of(reading: LoadContext, path: Path, data: bytes) -> MappingNode:
    if path.suffix.lower() in TABLE_SUFFIXES:
        raise Unreadable(Msg("files.table_as_description", name=shown(path.name)))
    root = compose(reading, decode(data, str(path)), path)
    if not isinstance(root, MappingNode):
        raise Unreadable(Msg("reading.not_description"), root.place if root else Place(str(path), 1, 1))
    for entry in root.entries:
        # The keys of a newer format would all be reported as unknown, which hides the cause.
        if as_key(entry.key.text) == "format" and isinstance(entry.value, Scalar):
            version = leading_number(entry.value.text[: limits.NUMBER_LENGTH], ".")
            if version and version[0] > FORMAT:
                message = Msg("reading.newer_format", found=shown(entry.value.text), known=FORMAT)
                raise InputError([Problem("error", message, ("format",), entry.value.place)])
    return root
