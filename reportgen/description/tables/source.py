"""Which table is meant and how to read it: a path, with `columns`, `where`, `ignore`, `values` and `set`."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from reportgen.description.keys import match_keys
from reportgen.description.nodes import ListNode, MappingNode, Node, Scalar
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.values.words import words
from reportgen.language import Msg
from reportgen.problems import FieldPath, Place

OPTIONS = ("columns", "where", "ignore", "values", "set")
# What a line to paste has where only the user knows the answer.
BLANK = "…"
_WITH_SHEET = re.compile(r"(.+\.(?:xls[xm]?|ods))#(.+)", re.IGNORECASE)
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
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    constants: Mapping[str, Scalar] = field(default_factory=dict)
    # What the user named, when that is the folder of this file.
    folder: str = ""

    def setting(self) -> str:
        """As a line to paste."""
        if not self.key:
            flags = [("column", f"{name}={each.header}") for name, each in self.columns.items()]
            flags += [("where", f"{header}={value}") for header, values in self.where.items() for value in values]
            flags += [("ignore", header) for header in self.ignore]
            flags += [("value", f"{name}:{a}={b}") for name, words in self.values.items() for a, b in words.items()]
            flags += [("set", f"{name}={value.text}") for name, value in self.constants.items()]
            return " ".join(f"--{flag} {_argument(text)}" for flag, text in flags)
        options: dict[str, object] = {
            "table": (self.folder or self.path) if self.key == "table" else "",
            "columns": {
                n: {"column": c.header, "unit": c.unit} if c.unit else c.header for n, c in self.columns.items()
            },
            "where": {header: values if values[1:] else values[0] for header, values in self.where.items()},
            "ignore": self.ignore,
            "values": self.values,
            "set": {name: value.text for name, value in self.constants.items()},
        }
        line = _yaml({name: value for name, value in options.items() if value})
        return line if self.key == "table" else line[1:-1]


def split_sheet(typed: str) -> tuple[str, str | None]:
    """`book.xlsx#Fans` names a file and its sheet."""
    match = _WITH_SHEET.fullmatch(typed)
    return (match[1], match[2].strip()) if match else (typed, None)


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


def source_of_flags(
    path: str,
    columns: Iterable[str],
    where: Iterable[str],
    ignore: Iterable[str],
    values: Iterable[str] = (),
    constants: Iterable[str] = (),
) -> TableSource:
    """From the values of `--column`, `--where`, `--ignore`, `--value` and `--set`."""
    chosen = {name: Chosen(header) for name, header in (_pair(each, "--column FIELD=HEADER") for each in columns)}
    tests: dict[str, tuple[str, ...]] = {}
    for header, value in (_pair(each, "--where HEADER=VALUE") for each in where):
        tests[header] = (*tests.get(header, ()), value)
    meanings: dict[str, dict[str, str]] = {}
    for name, _, rest in (each.partition(":") for each in values):
        word, meaning = _pair(rest or name.replace("=", ":"), "--value FIELD:WORD=MEANING")
        meanings.setdefault(name, {})[word] = meaning
    fixed = {name: Scalar(text, Place(path)) for name, text in (_pair(each, "--set FIELD=VALUE") for each in constants)}
    return TableSource(path, "", chosen, tests, tuple(ignore), meanings, fixed)


def _pair(typed: str, form: str) -> tuple[str, str]:
    left, sign, right = typed.partition("=")
    if not (sign and left.strip()):
        raise Unreadable(Msg("tables.not_pair", text=shown(typed), form=form))
    if right.strip() == BLANK:
        raise Unreadable(Msg("tables.fill_in_blank"))
    return left.strip(), right.strip()


def _source(path: str, key: str, given: Mapping[str, Node]) -> TableSource:
    columns = _mapping(given.get("columns"), "columns: {id: LRU}")
    where = _mapping(given.get("where"), "where: {Station: North}")
    example = "values: {event: {CM: failure}}"
    values = {name: _mapping(node, example) for name, node in _mapping(given.get("values"), example).items()}
    constants = _mapping(given.get("set"), "set: {service: daily}")
    return TableSource(
        path,
        key,
        {name: _chosen(node) for name, node in columns.items()},
        {header: _texts(node) or ("",) for header, node in where.items()},
        tuple(filter(None, _texts(given["ignore"]))) if "ignore" in given else (),
        {name: {word: _text(node) for word, node in words.items()} for name, words in values.items()},
        {name: Scalar(_text(node), node.place) for name, node in constants.items()},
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
    if node.text.strip() == BLANK:
        raise Unreadable(Msg("tables.fill_in_blank"), node.place)
    return words(node.text)


def _yaml(value: object) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_yaml(key)}: {_yaml(each)}" for key, each in value.items()) + "}"
    if isinstance(value, tuple):
        return f"[{', '.join(map(_yaml, dict.fromkeys(value)))}]"
    text = str(value)
    return text if _NEEDS_NO_QUOTES.fullmatch(text) and " #" not in text else _quoted(text)


def _argument(text: str) -> str:
    return text if re.fullmatch(r"[\w=.:…-]+", text) else _quoted(text)


def _quoted(text: str) -> str:
    """On one line, and harmless to a terminal."""
    printable = "".join(letter for letter in " ".join(text.split()) if letter.isprintable())
    return json.dumps(printable, ensure_ascii=False)
