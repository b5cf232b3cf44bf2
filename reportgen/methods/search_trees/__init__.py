"""Search trees: their shapes over a chain of equal elements, and the numbering of any tree's steps."""

from reportgen.methods.search_trees.numbering import number_nodes
from reportgen.methods.search_trees.profile import Profile, profile
from reportgen.methods.search_trees.shapes import Shape

__all__ = ["Profile", "Shape", "number_nodes", "profile"]
