"""Search trees: their shapes over a chain of equal elements, and the numbering of any tree's steps."""

from reportgen.methods.trees.numbering import number_nodes
from reportgen.methods.trees.profile import Profile, profile
from reportgen.methods.trees.shapes import Shape

__all__ = ["Profile", "Shape", "number_nodes", "profile"]
