"""Services at the edge of sense."""

import pytest

import reportgen
from reportgen.description import load

FLAT = "subsystems: [{id: a, mtbf: 900 h, check_time: 5 min}, {id: b, mtbf: 700 h, check_time: 2 min}]\n"


def results(tmp_path, text):
    (tmp_path / "d.yaml").write_text(text, encoding="utf-8")
    return reportgen.calculate(load(tmp_path / "d.yaml"))


@pytest.mark.parametrize(("sequence", "order"), [("", ("a", "b")), ("sequence:", ("b", "a"))])
def test_checks_with_no_criterion_are_all_the_checks(tmp_path, sequence, order):
    services = "services: [{id: q, every: 3 month, checks: {}}, {id: y, every: 1 year}]\n"
    assert (
        results(tmp_path, "equipment: {id: x}\n" + FLAT + services + sequence).programme.services["q"].checks == order
    )


@pytest.mark.parametrize(
    ("interval", "codes"),
    [
        ("every_operating: 250 h", ["programme.hardly_ever"]),
        ("every_operating: 200 h", []),
        ("every_operating: 250 h, every: 1 year", []),
    ],
)
def test_a_service_that_the_hour_meter_puts_off_for_over_ten_years(tmp_path, interval, codes):
    found = results(tmp_path, f"equipment: {{id: x, usage: 20 h/year}}\nservices: [{{id: s, {interval}}}]")
    assert [problem.code for problem in found.problems] == codes
