import re
from functools import cache

import pytest

from reportgen.description.models import Optimize, WearParameter
from reportgen.document.policy.section import part
from reportgen.language import Language, Text
from reportgen.methods.calculation import calculate
from tests.methods.policy.cases import described, dn, element, exponential, policy_of, weibull
from tests.sources import source_faults
from tests.support import check_part

PRICES = {"part_cost": 2.5, "failure_loss": 20, "service_cost": 1, "replace_probability": 0.3}
POWER = WearParameter(name=Text.same("Output"), nominal=20, limit=14, unit=Text.same("W"))
AMPLIFIER = element("amp", dn(6000, 0.5), "Amplifier", level=0.5, parameter=POWER, **PRICES)
FAN = element("fan", weibull(9000, 3), "Fan", level=0.7, count=2, **PRICES)
MODEM = element("modem", exponential(50_000), "Modem", part_cost=4)
STEADY = element("belt", dn(4200, 0.05), "Belt", level=0.5, **PRICES)
SEARCH = {"intervals": (360, 720, 2160), "levels": (0.4, 0.6, 0.8)}


def case(*units, search=None, **fields):
    optimize = None if search is None else Optimize(**SEARCH | search)
    return policy_of(*units, **{"horizon": 17_520, "interval": 2160, "iterations": 200, "optimize": optimize, **fields})


CASES = {
    "given": case(AMPLIFIER, FAN, MODEM, inspection_cost=0.2, precision=0.2),
    "dear": case(AMPLIFIER, inspection_cost=100),
    "searched": case(AMPLIFIER, FAN, MODEM, search={"min_mtbf": 9000}, degradation="wiener", inspection_cost=0.2),
    "unmet": case(AMPLIFIER, MODEM, search={"min_mtbf": 10**6}),
    "by age": case(STEADY, FAN, search={}, inspection_cost=30),
    "by calendar": case(STEADY, search={}, inspection_cost=30),
    "no gain": case(element(level=0.5, part_cost=1, service_cost=5), search={}),
    "no wear": case(element(life=exponential(900), level=0.5, part_cost=1), search={}),
    "no levels": case(MODEM, interval=None),
    "no inspection": case(AMPLIFIER, interval=20_000),
    "no costs": case(element(level=0.5)),
    "no failure": case(element(life=dn(6000, 0.01), level=0.3, **PRICES)),
    "two histories": case(AMPLIFIER, MODEM, iterations=2),
    "many": case(*(element(f"e{n}", name="Ж" * 150, level=0.5, **PRICES) for n in range(14))),
}


@cache
def built(name):
    return part(calculate(described(CASES[name])))


def plain(phrase, code="en"):
    return Language(code).plain(phrase).replace("\u00a0", " ")


def english(name):
    return " ".join(re.sub(r"<[^>]+>", "", check_part(built(name))["en"]).split())


@pytest.mark.parametrize(
    ("name", "said"),
    [
        (
            "given",
            ["Inspect every 2160 h (3 months)", "&lt; 17 W", "&gt; 70 %", "random degradation", "The two agree"],
        ),
        ("dear", ["costs more than running to failure", "do not change steadily"]),
        ("searched", ["less than running to failure", "Cheapest with one threshold"]),
        ("unmet", ["REQUIREMENT NOT MET"]),
        ("by age", ["at a fixed age", "count its age from then"]),
        ("by calendar", ["replace the parts every", "without inspections", "which was not adopted"]),
        ("no gain", ["Do no preventive maintenance", "Running to failure is best", "saves more on failures"]),
        ("no wear", ["Do no preventive maintenance", "do not wear out", "will not occur in service"]),
        ("no levels", ["No part is given a wear threshold"]),
        ("no inspection", ["longer than the service life"]),
        ("no costs", ["Mean time between failures against the wear threshold"]),
        ("no failure", ["only a lower bound", "at least 1 169 664 h"]),
        ("two histories", ["in 2 runs (seed 1)"]),
        ("many", ["Measure the wear of 14 parts"]),
    ],
)
def test_every_kind_of_result_is_printed_and_recomputes(name, said):
    text = english(name)
    assert [words for words in said if words not in text] == []
    assert source_faults(described(CASES[name]), [*built(name).inputs, *built(name).appendices]) == []


def test_the_summary_gives_the_orders_in_the_technicians_units():
    order = built("given").headlines[0].answer
    assert plain(order) == (
        "Inspect every 2160 h (3 months). "
        "Restore or replace a part that is past its wear threshold (Amplifier < 17 W; Fan, wear > 70 %)."
    )
    assert plain(order, "uk").startswith("Проводити контроль раз на 2160 год (3 місяці).")


def test_a_studys_summary_sets_the_plan_against_no_maintenance():
    result = calculate(described(CASES["given"])).policy
    answer = plain(built("given").headlines[1].answer).replace(" ", "")
    for outcome in (result.current, result.no_maintenance):
        assert f"{outcome.mtbf_h.value:.0f}h" in answer


def test_headlines_stay_short_whatever_the_names():
    assert max(len(plain(line.answer, "uk")) for line in built("many").headlines) < 250


def test_costs_that_were_not_given_are_not_printed():
    assert "c.u./h" in english("given")
    assert "c.u./h" not in english("no costs")
