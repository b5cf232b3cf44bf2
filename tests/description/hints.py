"""Every refusal that a test meets has its hints pasted, as a user would paste them."""

import re
import shlex
from pathlib import Path

from reportgen.description import load
from reportgen.description.records import read_readings, read_records
from reportgen.description.tables.source import source_of_flags
from reportgen.language import Language
from reportgen.problems import InputError

_HINT = re.compile(r"`(\{table: .*?\}|--(?:column|where|ignore|value|set) .*?)`")
_FLAGS = ("--column", "--where", "--ignore", "--value", "--set")
# What a hint that is safe to paste never causes, once it has no blank.
_FAULTS_OF_A_HINT = ("tables.no_column", "tables.no_field", "tables.header_twice", "tables.chosen_and_ignored")


def hints_in(problems):
    texts = [Language("en").plain(problem.message).replace("\u00a0", " ") for problem in problems]
    return list(dict.fromkeys(hint for text in texts for hint in _HINT.findall(text)))


def with_hint(description, hint):
    """The description with the hint in place of the table that it names."""
    name = re.escape(re.match(r"\{table: ([^,}]+)", hint)[1])
    return re.sub(rf"(?m)\{{table: {name}\b.*\}}$|(?<=: ){name}$", lambda _: hint, description, count=1)


def flagged(file, hint):
    words = shlex.split(hint)
    pairs = list(zip(words[::2], words[1::2], strict=True))
    return source_of_flags(file, *([value for flag, value in pairs if flag == name] for name in _FLAGS))


def check_hints(description, problems):
    """Each names what the table has, guesses no unit, and leads on: to a result, or to another refusal."""
    for hint in hints_in(problems):
        if "…" in hint:
            continue
        after = []
        try:
            if hint.startswith("--"):
                source = flagged(problems[0].place.file, hint)
                (read_readings if "value=" in hint or source.path == "w.csv" else read_records)(source)
            elif isinstance(description, str) and (pasted := with_hint(description, hint)) != description:
                assert all(unit in description for unit in re.findall(r"unit: ([^}]+)", hint)), hint
                Path("pasted.yaml").write_text(pasted, encoding="utf-8")
                load("pasted.yaml")
        except InputError as error:
            after = [each for each in error.problems if each.severity == "error"]
        assert not any(each.code in _FAULTS_OF_A_HINT or each.code.startswith("yaml.") for each in after), (hint, after)
        assert hint not in hints_in(after), hint
