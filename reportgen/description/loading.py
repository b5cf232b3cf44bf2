"""From a path to a valid description."""

import os
from pathlib import Path

from reportgen.description.convert import convert
from reportgen.description.family import with_family
from reportgen.description.models import Description
from reportgen.description.reading import LoadContext, Unreadable
from reportgen.description.roots import own_root
from reportgen.description.rules import apply_rules
from reportgen.problems import InputError, Place, Problem


def load(path: str | os.PathLike[str]) -> Description:
    """The description in a YAML file, with the files, tables and pictures that it names.

    Raises `InputError` with every problem found. The warnings of a valid description are in its `origin`.
    """
    reading = LoadContext(Path(path))
    try:
        root = own_root(reading)
    except Unreadable as error:
        raise InputError([Problem("error", error.message, place=error.place or Place(str(reading.path)))]) from None
    reading.places[()] = root.place
    description = apply_rules(reading, convert(reading, with_family(reading, root), Description))
    return description.model_copy(update={"origin": reading.finish()})
