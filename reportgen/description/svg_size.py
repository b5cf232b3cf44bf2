"""How much there is to draw in an SVG picture, once everything that it refers to is drawn in its place."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from urllib.parse import unquote
from xml.etree.ElementTree import Element

_ADDRESS = re.compile(r"url\(\s*+['\"]?+\s*+#([^)'\"\s]+)", re.IGNORECASE)
_DECLARATION = re.compile(r"(?<![\w-])([\w-]++)\s*+:([^;]*+)")
_NUMBER = re.compile(r"[\d.]+")
# These are drawn once for the element that names them. A pattern or a marker is drawn for each shape within it.
_DRAWN_ONCE = ("clip-path", "mask", "filter")
_CHARACTERS_PER_SHAPE = 200
_DEEPEST = 150
_MOST_GROWTH, _ALLOWANCE = 3, 50_000


def grows_too_large(root: Element) -> bool:
    """Whether the picture's references go round in a circle, or multiply its shapes far beyond those in the file."""
    written = sum(map(_own_size, root.iter()))
    return _Measure(root, _MOST_GROWTH * written + _ALLOWANCE).too_large()


def _name(qualified: str) -> str:
    return qualified.rpartition("}")[2]


def _own_size(element: Element) -> float:
    outline = element.get("d") or element.get("points") or element.text or ""
    return 1 + len(outline) / _CHARACTERS_PER_SHAPE


class _TooLarge(Exception):
    pass


class _Measure:
    def __init__(self, root: Element, limit: float) -> None:
        self._root = root
        self._limit = limit
        self._sizes: dict[Element, float] = {}
        self._by_id: dict[str, list[Element]] = defaultdict(list)
        # The declarations of style sheets that refer to something, by the class, id or tag that they are for.
        self._rules: dict[str, set[tuple[str, str]]] = defaultdict(set)
        for element in root.iter():
            self._by_id[element.get("id", "")].append(element)
            if _name(element.tag) == "style":
                self._read_rules(element.text or "")

    def _read_rules(self, css: str) -> None:
        """A rule is taken to hold for all that its selector's last part names, so the size is never underrated."""
        for rule in css.split("}"):
            selectors, _, body = rule.rpartition("{")
            referring = [(name, value) for name, value in _DECLARATION.findall(body) if _ADDRESS.search(value)]
            for selector in selectors.split(",") if referring else ():
                last = re.split(r"[\s>+~{]", selector.strip())[-1]
                named = re.match(r"[\w-]*([.#][\w-]+)|([\w-]+)", last)
                self._rules[(named[1] or named[2]) if named else "*"].update(referring)

    def too_large(self) -> bool:
        try:
            self._size(self._root, 0)
        except _TooLarge:
            return True
        return False

    def _size(self, element: Element, depth: int) -> float:
        if element not in self._sizes:
            # Met again before it is measured, the element is part of a circle.
            self._sizes[element] = math.inf
            if depth < _DEEPEST:
                self._sizes[element] = self._measured(element, depth + 1)
        if self._sizes[element] > self._limit:
            raise _TooLarge
        return self._sizes[element]

    def _measured(self, element: Element, depth: int) -> float:
        shapes = _own_size(element) + sum(self._size(child, depth) for child in element)
        for key, address in element.attrib.items():
            if _name(key) == "href" and _name(element.tag) != "a" and address.strip().startswith("#"):
                shapes += sum(self._size(target, depth) for target in self._targets(address.strip()[1:]))
        size = shapes
        for name, target in self._references(element):
            if _name(target.tag).endswith("Gradient"):
                continue
            times = 1.0 if name in _DRAWN_ONCE else shapes
            if name in ("marker", "marker-mid"):
                times *= _most_corners(element)
            size += times * self._size(target, depth)
        return size

    def _targets(self, identifier: str) -> list[Element]:
        return self._by_id.get(identifier) or self._by_id.get(unquote(identifier), []) if identifier else []

    def _references(self, element: Element) -> Iterator[tuple[str, Element]]:
        """The patterns, markers, masks and the like that the element names, each with the property that names it."""
        declarations = [pair for pair in element.attrib.items() if pair[0] != "style"]
        declarations += _DECLARATION.findall(element.get("style", ""))
        classes = (f".{name}" for name in element.get("class", "").split())
        for selector in ("*", _name(element.tag), f"#{element.get('id')}", *classes):
            declarations += self._rules.get(selector, ())
        for name, value in declarations:
            for identifier in _ADDRESS.findall(value):
                yield from ((name, target) for target in self._targets(identifier))


def _most_corners(element: Element) -> int:
    outlines = (shape.get("d") or shape.get("points") or "" for shape in element.iter())
    return max(1, *(len(_NUMBER.findall(outline)) // 2 for outline in outlines))
