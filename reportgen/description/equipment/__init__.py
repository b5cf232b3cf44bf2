"""The equipment as every method reads it: one tree of parts, and two clocks."""

from reportgen.description.equipment.clocks import Clocks
from reportgen.description.equipment.tree import EquipmentTree, PartList, TreePart, lives_in

__all__ = ["Clocks", "EquipmentTree", "PartList", "TreePart", "lives_in"]
