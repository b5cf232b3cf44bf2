"""YAML to nodes, from the parser's events: no scalar is typed, and the limits hold before anything is expanded."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path

import yaml

from reportgen.description import limits
from reportgen.description.nodes import ListNode, MappingEntry, MappingNode, Node, Scalar
from reportgen.description.reading import InheritedPlace, LoadContext, Unreadable, shown
from reportgen.description.yaml_errors import explain
from reportgen.language import Msg
from reportgen.problems import Place

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LINE_END = re.compile("[\n\x85\u2028\u2029]")
# Text pasted from a web page or a word processor has no-break spaces where YAML needs plain ones.
_ODD_SPACES = re.compile("^[ \u00a0]*(?:-[ \u00a0]+)?(?:[A-Za-z_]+:\u00a0)?", re.MULTILINE)
# `Relay #3` or `Relay # 3`, but not `Relay  # the spare one`.
_CUT_OFF = re.compile(r"[ \t]+(#[^\s#].*)|[ \t](# ?\d.*)")
_HARMLESS_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq", "timestamp")}


@dataclass
class _Open:
    """A list or mapping whose end has not come yet, with the totals at its start."""

    node: ListNode | MappingNode
    anchor: str | None
    values: int
    characters: int
    key: Scalar | None = None
    anchors_at_key: int = 0


@dataclass
class _Composer:
    reading: LoadContext
    lines: list[str]
    file: str
    kind_of_place: type[Place]
    open: list[_Open] = field(default_factory=list)
    anchors: dict[str, tuple[Node, int, int]] = field(default_factory=dict)
    unused_on_text: dict[str, Place] = field(default_factory=dict)
    anchors_seen: int = 0
    root: Node | None = None
    values: int = 0
    characters: int = 0

    def take(self, event: yaml.Event) -> None:
        if isinstance(event, yaml.CollectionEndEvent):
            done = self.open.pop()
            self._name(done.anchor, done.node, self.values - done.values, self.characters - done.characters)
            self._add(done.node)
        elif isinstance(event, yaml.NodeEvent) and event.start_mark:
            place = self.kind_of_place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
            tag = getattr(event, "tag", None)
            if tag and tag not in _HARMLESS_TAGS:
                self.reading.error((), Msg("yaml.tag", tag=shown(tag)), place)
            if isinstance(event, yaml.ScalarEvent):
                self._scalar(event, place)
            elif isinstance(event, yaml.AliasEvent):
                self._alias(event.anchor or "", place)
            elif len(self.open) == limits.NESTING:
                raise Unreadable(Msg("limits.nesting", limit=limits.NESTING), place)
            else:
                node = MappingNode(place) if isinstance(event, yaml.MappingStartEvent) else ListNode(place)
                self.open.append(_Open(node, event.anchor, self.values, self.characters))
                self._count(1, 0, place)

    def _scalar(self, event: yaml.ScalarEvent, place: Place) -> None:
        node = Scalar(event.value, place, bare=not event.style and not event.tag)
        start, end = event.start_mark, event.end_mark
        if node.bare and start and end and end.line < len(self.lines):
            if comment := _CUT_OFF.match(self.lines[end.line], end.column):
                node.cut_off = comment[1] or comment[2]
            node.after_tight_comma = self.lines[start.line][start.column - 1 : start.column] == ","
        self._count(1, len(node.text), place)
        self._name(event.anchor, node, 1, len(node.text))
        if event.anchor:
            self.unused_on_text[event.anchor] = place
        self._add(node)

    def _alias(self, anchor: str, place: Place) -> None:
        if anchor not in self.anchors:
            raise Unreadable(Msg("yaml.unknown_alias", name=shown(anchor)), place)
        node, values, characters = self.anchors[anchor]
        self.unused_on_text.pop(anchor, None)
        self._count(values, characters, place)
        self._add(node)

    def _name(self, anchor: str | None, node: Node, values: int, characters: int) -> None:
        if anchor:
            self.anchors[anchor] = node, values, characters
            self.anchors_seen += 1

    def _count(self, values: int, characters: int, place: Place) -> None:
        self.values += values
        self.characters += characters
        if self.values > limits.VALUES or self.characters > limits.CHARACTERS:
            raise Unreadable(Msg("limits.values", values=limits.VALUES, characters=limits.CHARACTERS), place)

    def _add(self, node: Node) -> None:
        if not self.open:
            if self.root is None:
                self.root = node
            elif not (isinstance(node, Scalar) and not node.text):
                raise Unreadable(Msg("yaml.second_document"), node.place)
            return
        parent = self.open[-1]
        if isinstance(parent.node, ListNode):
            parent.node.items.append(node)
        elif parent.key is not None:
            self._pair(parent.node, parent.key, node, self.anchors_seen > parent.anchors_at_key)
            parent.key = None
        elif isinstance(node, Scalar):
            parent.key, parent.anchors_at_key = node, self.anchors_seen
        else:
            raise Unreadable(Msg("yaml.needs_quotes", sign="{"), parent.node.place)

    def _pair(self, mapping: MappingNode, key: Scalar, value: Node, defines_anchor: bool) -> None:
        if key.bare and key.text == "<<":
            for source in value.items if isinstance(value, ListNode) else [value]:
                if not isinstance(source, MappingNode):
                    raise Unreadable(Msg("yaml.bad_merge"), key.place)
                mapping.entries += (replace(entry, merged=True) for entry in source.entries)
        elif not self._lacks_colon(key, value):
            mapping.entries.append(MappingEntry(key, value, defines_anchor=defines_anchor))
        elif mapping.entries and (whole := _decimal(mapping.entries[-1].value, key)):
            mapping.entries[-1].value = whole
        else:
            mapping.entries.append(MappingEntry(key, None))

    def _lacks_colon(self, key: Scalar, value: Node) -> bool:
        if not (isinstance(value, Scalar) and value.bare and not value.text and key.bare):
            return False
        start = (key.place.column or 1) - 1 + len(key.text)
        return not self.lines[(key.place.line or 1) - 1][start : start + 20].lstrip().startswith(":")


def _decimal(before: Node | None, after: Scalar) -> Scalar | None:
    """The number that the comma of `{coverage: 0,95}` cut in two."""
    digit_before = isinstance(before, Scalar) and before.bare and before.text[-1:].isdigit()
    if isinstance(before, Scalar) and digit_before and after.after_tight_comma and after.text[:1].isdigit():
        return replace(before, text=f"{before.text},{after.text}"[: limits.TEXT_LENGTH + 1])
    return None


def compose(reading: LoadContext, text: str, path: Path) -> Node | None:
    if "\u00a0" in text:
        text = _ODD_SPACES.sub(lambda match: match[0].replace("\u00a0", " "), text)
    composer = _Composer(reading, _LINE_END.split(text), str(path), Place if path == reading.path else InheritedPlace)
    try:
        for event in yaml.parse(text, _LOADER):
            composer.take(event)
    except yaml.YAMLError as error:
        raise explain(error, composer.lines, str(path)) from None
    for anchor, place in composer.unused_on_text.items():
        reading.warn((), Msg("yaml.unused_anchor", name=shown(anchor)), place)
    return composer.root
