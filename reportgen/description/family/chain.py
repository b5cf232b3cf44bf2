"""The files that a description extends, in the order in which they apply."""

import os
import posixpath
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.description import limits
from reportgen.description.family.merging import is_blank
from reportgen.description.files import read_named, relative_name
from reportgen.description.nodes import ListNode, MappingNode, Node, Scalar
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.roots import own_root, root_of
from reportgen.description.values import words
from reportgen.language import Join, Msg
from reportgen.problems import InputError

MOST_DEPTH = 10
MOST_FILES = 100
_FIELD = ("extends",)


@dataclass(frozen=True)
class Layer:
    """One file of a family. Its name leads from the folder of the description that is being read."""

    name: str
    root: MappingNode

    @property
    def folder(self) -> str:
        return posixpath.dirname(self.name)


@dataclass(frozen=True)
class Kinship:
    """What a build of a folder must know of a file before it reads it. `bases` are real paths."""

    bases: frozenset[str] = frozenset()
    has_id: bool = True
    is_proposal: bool = False


def chain_of(reading: LoadContext, root: MappingNode) -> list[Layer]:
    """Each file after those that it extends, and the description itself last. A file that two extend comes once."""
    return list(_walked(reading, root).layers.values())


def kinship_of(path: Path) -> Kinship:
    """A file that cannot be read is taken for an ordinary description, so that its reader says what is wrong."""
    reading = LoadContext(path)
    try:
        root = own_root(reading)
        bases = frozenset(_walked(reading, root).layers) - {os.path.realpath(path)}
    except (Unreadable, InputError):
        return Kinship()
    equipment, proposal = root.get("equipment"), root.get("proposal")
    has_id = isinstance(equipment, MappingNode) and equipment.get("id") is not None
    return Kinship(bases, has_id, isinstance(proposal, Scalar) and proposal.text.strip().casefold() in words.YES)


def _walked(reading: LoadContext, root: MappingNode) -> "_Walk":
    walk = _Walk(reading)
    walk.take(Layer(reading.path.name, root), os.path.realpath(reading.path))
    return walk


@dataclass
class _Walk:
    """Both mappings are by real path. `trail` holds the names of the files that lead to the one in hand."""

    reading: LoadContext
    layers: dict[str, Layer] = field(default_factory=dict)
    trail: dict[str, str] = field(default_factory=dict)

    def take(self, layer: Layer, real_path: str) -> None:
        self.trail[real_path] = layer.name
        for node in self._named(layer.root):
            try:
                self._follow(layer, node)
            except Unreadable as error:
                self.reading.error(_FIELD, error.message, error.place or node.place)
        del self.trail[real_path]
        self.layers[real_path] = layer

    def _named(self, root: MappingNode) -> list[Node]:
        entries = [entry for entry in root.entries if entry.key.text.casefold() == "extends"]
        for entry in entries[1:]:
            self.reading.error(_FIELD, Msg("family.extends_twice"), entry.key.place)
        named = root.get("extends")
        if named is None or is_blank(named):
            return []
        return named.items if isinstance(named, ListNode) else [named]

    def _follow(self, layer: Layer, node: Node) -> None:
        if not isinstance(node, Scalar) or not node.text.strip():
            raise Unreadable(Msg("family.not_path"))
        with self.reading.naming_from(layer.folder):
            name = relative_name(self.reading, words.words(node.text))
        path = self.reading.path.parent / name
        real_path = os.path.realpath(path)
        trail = Join(map(shown, (*self.trail.values(), name)), " → ")
        if real_path in self.trail:
            raise Unreadable(Msg("family.circle", files=trail))
        if real_path in self.layers:
            return
        if len(self.trail) > MOST_DEPTH:
            raise Unreadable(Msg("family.too_deep", limit=MOST_DEPTH, files=trail))
        if len(self.layers) + len(self.trail) > MOST_FILES:
            raise Unreadable(Msg("family.too_many", limit=MOST_FILES))
        data = read_named(self.reading, name, limits.DESCRIPTION_BYTES)
        self.take(Layer(name, root_of(self.reading, path, data)), real_path)
