"""Any mixture of known headers and usual cells is read soundly, or refused with a message."""

import math
from datetime import date
from random import Random

from reportgen.description.records import read_readings
from reportgen.description.records.schema import FIELDS
from reportgen.problems import InputError
from tests.description.helpers import said, write
from tests.description.records.logs import opened

NUMBERS = ["0", "1", "2", "5", "40", "300", "1999", "2010", "7.5", "inf", "", "-1", "40+", "5-40"]
DATES = ["2020-01-01", "2021-06-01", "25/03/2022", "", "2019"]
CELLS = {
    "hours;km;entry;lower;upper;start;stop;age at inspection;running hours;odometer at install;x;other": NUMBERS,
    "count;failures;survivors;at risk;inspected;cumulative failures;n": NUMBERS[:5],
    "failed;censored;status;c": ["0", "1", "1", "F", "S", "left", "interval", ""],
    "installed;failure date;removed;inspection date;entry date;year installed": DATES,
    "id;cause;note;": ["a", "b", "running", ""],
}
COLUMNS = [(header, cells) for headers, cells in CELLS.items() for header in headers.split(";")]


def check(seed):
    draws = Random(seed)
    columns = [(header, draws.sample(cells, 3)) for header, cells in draws.sample(COLUMNS, draws.randint(1, 4))]
    rows = [",".join(draws.choice(cells) for _, cells in columns) for _ in range(draws.randint(1, 6))]
    content = "\n".join([",".join(header for header, _ in columns), *rows])
    chosen = [f"{draws.choice(FIELDS)}={draws.randint(1, len(columns))}" for _ in range(draws.choice([0, 0, 1, 2]))]
    options = draws.choice([{}, {}, {"until": date(2025, 1, 1)}, {"cumulative": True}, {"mode": "a"}])
    refusals = []
    try:
        log = opened(content, chosen, **options)[0]
        entries = log.entries or [0] * len(log.times)
        for entry, last, time, failed in zip(
            entries, log.last_working or log.times, log.times, log.failed, strict=True
        ):
            assert 0 <= min(entry, last) <= max(entry, last) <= time < math.inf, content
            assert time > 0 or not failed, content
        assert min(log.counts) > 0, content
    except InputError as error:
        refusals.append(error)
    try:
        assert all(len(series.times) > 1 for series in read_readings(write("w.csv", content))[0].series)
    except InputError as error:
        refusals.append(error)
    assert all(said(error.problems) for error in refusals)


def test_any_log():
    for seed in range(150):
        check(seed)
