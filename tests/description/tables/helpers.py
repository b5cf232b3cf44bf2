"""Small tables of equipment, and what is read from them."""

import re

import pytest

from tests.description.helpers import ENGLISH, FLEET, HEAD, UKRAINIAN, error, read, write


def naming(content, options="", key="subsystems"):
    table = write("t.csv", content)
    return f"{HEAD}{FLEET}{key}: " + (f"{{table: {table}, {options}}}\n" if options else f"{table}\n")


def subsystems(content, options=""):
    return {each.id: each for each in read(naming(content, options)).subsystems}


def fits(content, options=""):
    """Each subsystem's rate in failures per 10⁹ h, worked out from its own fields or its parts'."""

    def rate(item):
        if item.failure_rate is not None or item.mtbf:
            return 1 / item.mtbf if item.mtbf else item.failure_rate
        return sum(part.count * rate(part) for part in item.parts)

    return pytest.approx({name: 1e9 * rate(each) for name, each in subsystems(content, options).items()})


def refusal(content, options=""):
    return error(naming(content, options))


def settled(content):
    """The subsystems after each line that the refusal offers is pasted."""
    lines = re.findall(r"`(\{table: .*?\})`", refusal(content))
    assert lines
    return [read(f"{HEAD}{FLEET}subsystems: {line}\n").subsystems for line in lines]


def uses(description):
    """What each column of the first table was taken for, by its header."""
    columns = description.origin.tables[0].columns
    assert all(UKRAINIAN.plain(column.use) for column in columns)
    return {column.header: ENGLISH.plain(column.use).replace("\u00a0", " ") for column in columns}


def schedule(content, options="", services="[]"):
    return f"{HEAD}services: {services}\ntasks: {{table: {write('w.csv', content)}, {options}}}\n"


def timing(work):
    """When a task or a service is due: `every` and `h` in hours, the other meters by their names."""
    found = {"every": work.every, "h": work.every_operating, **{each.meter: each.value for each in work.every_by_meter}}
    found |= {key: [(each.value, each.meter) for each in getattr(work, key)] for key in ("first", "once")}
    found |= {"months": list(work.months), "when": work.when and work.when.en}
    return {
        key: value for key, value in (found | {"per_year": work.per_year, "tolerance": work.tolerance}).items() if value
    }
