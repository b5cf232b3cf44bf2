"""The parser says what it expected; a user needs to know what to change."""

import re

import yaml

from reportgen.description import limits
from reportgen.description.reading import Unreadable
from reportgen.language import Msg
from reportgen.problems import Place

_NO_SPACE = re.compile(r"\s*(?:- +)?[A-Za-z_]+:(?=[^\s/\\])")
_VALUE = re.compile(r"\s*(?:- +)?[\w-]+: +(?=(\S))")
_SPECIAL_START = "\"'[{&*!|>%@`-?,"


def explain(error: yaml.YAMLError, lines: list[str], file: str) -> Unreadable:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return Unreadable(Msg("yaml.syntax", reason=str(error).splitlines()[0]), Place(file))
    problem, context = error.problem or "", error.context or ""
    row, column = min(error.problem_mark.line, len(lines) - 1), error.problem_mark.column
    here, line = Place(file, row + 1, column + 1), lines[row]
    start = error.context_mark or error.problem_mark
    opened = Place(file, start.line + 1, start.column + 1)

    if "\t" in line[: len(line) - len(line.lstrip())] or line[column : column + 1] == "\t":
        return Unreadable(Msg("yaml.tab"), here)
    if "nesting" in problem or "depth" in problem:
        return Unreadable(Msg("limits.nesting", limit=limits.NESTING), here)
    if "escape" in problem or "hexdecimal" in problem or "hexadecimal" in problem:
        return Unreadable(Msg("yaml.backslash"), here)
    if "quoted scalar" in context:
        return Unreadable(Msg("yaml.open_quote"), opened)
    for suspect in (row, min(start.line, row), max(row - 1, 0)):
        if tight := _NO_SPACE.match(lines[suspect]):
            return Unreadable(Msg("yaml.space_after_colon"), Place(file, suspect + 1, tight.end()))
    if "flow" in context:
        return Unreadable(Msg("yaml.open_bracket", line=row + 1), opened)
    if "simple key" in context:
        return Unreadable(Msg("yaml.no_colon"), opened)
    value = _VALUE.match(line)
    if value and column >= value.end():
        if value[1] in _SPECIAL_START:
            return Unreadable(Msg("yaml.needs_quotes", sign=value[1]), Place(file, row + 1, value.end() + 1))
        if "mapping values" in problem:
            return Unreadable(Msg("yaml.colon_in_text"), here)
    if "mapping values" in problem or "block" in context:
        return Unreadable(Msg("yaml.indentation"), here)
    return Unreadable(Msg("yaml.syntax", reason=problem), here)
