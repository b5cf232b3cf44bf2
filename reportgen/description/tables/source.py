"""Which table is meant and how to read it: a path, with `columns`, `where` and `ignore`."""

import json
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field

from reportgen.description.keys import match_keys
from reportgen.description.nodes import ListNode, MappingNode, Node, Scalar
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.values.words import words
from reportgen.language import Msg
from reportgen.problems import FieldPath

OPTIONS = ("columns", "where", "ignore")
# What YAML reads as it stands between braces.
_NEEDS_NO_QUOTES = re.compile(r"[\w…][\w./…-]*(?:[ #][\w./-]+)*")


@dataclass(frozen=True)
class Chosen:
    """The column that the user gave for a field: its header or its number, and the unit if they stated one."""

    header: str
    unit: str = ""


@dataclass(frozen=True)
class TableSource:
    """`path` may end in `#Sheet`. `key` is the key that the path stands under; it is empty on the command line."""

    path: str
    key: str = "table"
    columns: Mapping[str, Chosen] = field(default_factory=dict)
    where: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    ignore: tuple[str, ...] = ()

    def setting(self, columns: Mapping[str, str | Chosen] | None = None, ignore: Iterable[str] = ()) -> str:
        """The line to paste: what the user has given so far, with these columns and ignored headers added."""
        added = {name: Chosen(each) if isinstance(each, str) else each for name, each in (columns or {}).items()}
        chosen = {**self.columns, **added}
        ignored = list(dict.fromkeys((*self.ignore, *ignore)))
        if not self.key:
            flags = [f"--column {_argument(f'{name}={each.header}')}" for name, each in chosen.items()]
            return " ".join([*flags, *(f"--ignore {_argument(header)}" for header in ignored)])
        entries = [f"table: {_yaml(self.path)}"] if self.key == "table" else []
        if chosen:
            entries.append("columns: " + _braces(f"{name}: {_column(each)}" for name, each in chosen.items()))
        if self.where:
            tests = (f"{_yaml(header)}: {_one_or_list(values)}" for header, values in self.where.items())
            entries.append("where: " + _braces(tests))
        if ignored:
            entries.append(f"ignore: [{', '.join(map(_yaml, ignored))}]")
        return _braces(entries) if self.key == "table" else ", ".join(entries)


def names_table(node: Node) -> bool:
    """Whether it is a mapping with the key `table`, and so no item of a list."""
    return isinstance(node, MappingNode) and any(entry.key.text.casefold() == "table" for entry in node.entries)


def source_of(reading: LoadContext, node: Node, path: FieldPath) -> TableSource:
    """From a path, or from a mapping with `table` and the options."""
    if not isinstance(node, MappingNode):
        return TableSource(_text(node))
    errors = reading.errors
    given = match_keys(reading, node, ("table", *OPTIONS), path)
    if "table" not in given or reading.errors > errors:
        raise Unreadable(Msg("tables.source_keys"), node.place)
    return _source(_text(given["table"]), "table", given)


def source_beside(reading: LoadContext, given: Mapping[str, Node], key: str, path: FieldPath) -> TableSource:
    """From the path under `key`, such as `records`, and the options that stand beside it in the mapping at `path`."""
    if not isinstance(given[key], MappingNode):
        return _source(_text(given[key]), key, given)
    if beside := [name for name in OPTIONS if name in given]:
        raise Unreadable(Msg("tables.option_outside", option=beside[0], key=key), given[beside[0]].place)
    return source_of(reading, given[key], (*path, key))


def source_of_flags(path: str, columns: Iterable[str], where: Iterable[str], ignore: Iterable[str]) -> TableSource:
    """From the values of `--column FIELD=HEADER`, `--where HEADER=VALUE` and `--ignore HEADER`."""
    chosen = dict(_pair(each, "--column FIELD=HEADER") for each in columns)
    tests: dict[str, tuple[str, ...]] = {}
    for header, value in (_pair(each, "--where HEADER=VALUE") for each in where):
        tests[header] = (*tests.get(header, ()), value)
    return TableSource(path, "", {name: Chosen(header) for name, header in chosen.items()}, tests, tuple(ignore))


def _pair(typed: str, form: str) -> tuple[str, str]:
    left, sign, right = typed.partition("=")
    if not (sign and left.strip()):
        raise Unreadable(Msg("tables.not_pair", text=shown(typed), form=form))
    return left.strip(), right.strip()


def _source(path: str, key: str, given: Mapping[str, Node]) -> TableSource:
    columns = _mapping(given.get("columns"), "columns: {id: LRU}")
    where = _mapping(given.get("where"), "where: {Station: North}")
    return TableSource(
        path,
        key,
        {name: _chosen(node) for name, node in columns.items()},
        {header: _texts(node) for header, node in where.items()},
        tuple(filter(None, _texts(given["ignore"]))) if "ignore" in given else (),
    )


def _mapping(node: Node | None, example: str) -> dict[str, Node]:
    if node is None or (isinstance(node, Scalar) and not node.text):
        return {}
    if not isinstance(node, MappingNode):
        raise Unreadable(Msg("tables.option_form", example=example), node.place)
    found: dict[str, Node] = {}
    for entry in sorted(node.entries, key=lambda entry: entry.merged):
        if entry.value is None:
            raise Unreadable(Msg("reading.comma_in_braces", text=shown(entry.key.text)), entry.key.place)
        if entry.key.text in found and not entry.merged:
            raise Unreadable(Msg("tables.option_twice", text=shown(entry.key.text)), entry.key.place)
        found.setdefault(_text(entry.key), entry.value)
    return found


def _chosen(node: Node) -> Chosen:
    if not isinstance(node, MappingNode):
        return Chosen(_text(node))
    example = "{column: FR, unit: FIT}"
    given = _mapping(node, example)
    if "column" not in given or given.keys() - {"column", "unit"}:
        raise Unreadable(Msg("tables.option_form", example=example), node.place)
    return Chosen(_text(given["column"]), _text(given["unit"]) if "unit" in given else "")


def _texts(node: Node) -> tuple[str, ...]:
    return tuple(map(_text, node.items if isinstance(node, ListNode) else [node]))


def _text(node: Node) -> str:
    if not isinstance(node, Scalar):
        raise Unreadable(Msg("reading.list_for_value" if isinstance(node, ListNode) else "reading.keys_for_value"))
    if node.fault:
        raise Unreadable(node.fault, node.place)
    return words(node.text)


def _column(chosen: Chosen) -> str:
    if chosen.unit:
        return _braces([f"column: {_yaml(chosen.header)}", f"unit: {_yaml(chosen.unit)}"])
    return _yaml(chosen.header)


def _one_or_list(values: Collection[str]) -> str:
    listed = ", ".join(map(_yaml, values))
    return listed if len(values) == 1 else f"[{listed}]"


def _braces(entries: Iterable[str]) -> str:
    return "{" + ", ".join(entries) + "}"


def _yaml(text: str) -> str:
    return text if _NEEDS_NO_QUOTES.fullmatch(text) and " #" not in text else _quoted(text)


def _argument(text: str) -> str:
    return text if re.fullmatch(r"[\w=.…-]+", text) else _quoted(text)


def _quoted(text: str) -> str:
    """On one line, and harmless to a terminal."""
    printable = "".join(letter for letter in " ".join(text.split()) if letter.isprintable())
    return json.dumps(printable, ensure_ascii=False)
