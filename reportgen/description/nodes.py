"""What was typed and where, before its field says what it means. YAML and tables both come to this."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal, TypeAlias

from reportgen.language import Msg
from reportgen.problems import Place


@dataclass(frozen=True)
class Notation:
    """What a table says about the numbers of a column: its header's unit and power of ten, its decimal sign."""

    unit: str = ""
    factor: Fraction | int = 1
    decimal: Literal["", ".", ","] = ""


PLAIN = Notation()


@dataclass(slots=True)
class Scalar:
    """`bare` is YAML text without quotes. `fault` is why a cell cannot be read, whatever its field."""

    text: str
    place: Place
    bare: bool = False
    # The comment after it on its line, if that looks like a part of the text.
    cut_off: str = ""
    # Whether it follows a comma with no space between, as the 5 of `[0,5]` does.
    after_tight_comma: bool = False
    notation: Notation = PLAIN
    fault: Msg | None = None


@dataclass(slots=True)
class ListNode:
    place: Place
    items: list[Node] = field(default_factory=list)


@dataclass(slots=True)
class MappingEntry:
    """`value` is None when the key has no colon, as in `{uk: Block, spare}`. `merged` came through a `<<` key."""

    key: Scalar
    value: Node | None
    merged: bool = False
    defines_anchor: bool = False


@dataclass(slots=True)
class MappingNode:
    place: Place
    entries: list[MappingEntry] = field(default_factory=list)

    def get(self, key: str) -> Node | None:
        """A mapping's own key wins over a merged one."""
        found = [entry for entry in self.entries if entry.key.text.casefold() == key]
        return min(found, key=lambda entry: entry.merged).value if found else None

    def without(self, *keys: str) -> MappingNode:
        return MappingNode(self.place, [entry for entry in self.entries if entry.key.text.casefold() not in keys])

    def replacing(self, key: str, value: Node) -> MappingNode:
        """A copy with this value under the key."""
        typed = next((entry.key for entry in self.entries if entry.key.text.casefold() == key), None)
        return MappingNode(
            self.place, [MappingEntry(typed or Scalar(key, value.place), value), *self.without(key).entries]
        )


Node: TypeAlias = Scalar | ListNode | MappingNode
