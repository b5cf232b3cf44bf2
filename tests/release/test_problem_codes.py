"""A program that tells problems apart by the codes of release 508a518 keeps working."""

from pathlib import Path

import pytest

import reportgen
from tests.builder.helpers import describe

RANKED = "sequence: {method: rate_per_time}\nsubsystems: "
MISTAKES = [
    ("fleet: {size: 9, monitored: 1, sise: 2}", "reading.unknown_key", "fleet.sise"),
    ("fleet: {size: 9, monitored: 10}", "rules.above", "fleet.monitored"),
    ("fleet: {size: -9, monitored: 1}", "values.negative", "fleet.size"),
    ("fleet: {size: 9, size: 9}", "rules.fleet_asks_nothing", "fleet"),
    ("fleet: [", "yaml.open_bracket", ""),
    ("crew: {elements: 4}", "reading.required", "crew.check_time"),
    (RANKED + "gone.csv", "files.missing", "subsystems"),
    (RANKED + "[{id: a, failure_rate: 1e-5 /h, check_time: 5 kg}]", "values.not_time", "subsystems[0].check_time"),
    (RANKED + "[{id: a, failure_rate: 1e-5 /h, check_time: 5}]", "values.no_time_unit", "subsystems[0].check_time"),
    (RANKED + "[{id: a, check_time: 5 min}]", "rules.no_rate", "subsystems[0].failure_rate"),
    (RANKED + "[&a {id: a, mtbf: 9 year, check_time: 5 min}, *a]", "rules.id_twice", "subsystems[1].id"),
    (
        RANKED + "[{id: a, mtbf: 9 year, check_time: 5 min, instruments: [x]}]",
        "rules.unknown_id",
        "subsystems[0].instruments[0]",
    ),
    ("sequence: {method: best}", "rules.needs", "sequence"),
    ("format: 99", "reading.newer_format", "format"),
]


@pytest.mark.parametrize(("body", "code", "field"), MISTAKES)
def test_a_usual_mistake_keeps_its_code_and_field(body, code, field):
    with pytest.raises(reportgen.InputError) as raised:
        reportgen.calculate(describe(Path("bad.yaml"), body))
    assert (code, field) in [(problem.code, problem.field_name) for problem in raised.value.problems]
