"""The chapter for a tree of parts with services, and what it says at the edge of sense."""

import re

import pytest

from reportgen.document.blocks import Figure, Table
from reportgen.document.outline import walk
from reportgen.document.policy.section import part
from reportgen.language import Language
from tests.methods.policy.cases import FAN, PRICED_FAN, SERVICES, from_yaml
from tests.sources import source_faults
from tests.support import check_part

AIR = {"parameter": {"name": "Air speed", "nominal": 4, "limit": 2.5, "unit": "m/s"}}
PAIR = PRICED_FAN | AIR | {"count": 2, "needed": 1, "repair_time": "1 h"}
BY_HOURS = [{"id": "a", "name": "Service A", "every": "1 year", "every_operating": "250 h"}]
INSPECT = {"interval": "1000 h"}
CASES = {
    "at a service": lambda: from_yaml(
        PAIR, policy={"service": "a"}, services=BY_HOURS, equipment={"usage": "30 %"}, subsystem={"mtbf": "2000 h"}
    ),
    "searched": lambda: from_yaml(PRICED_FAN, policy={"optimize": {}, "inspection_cost": 3}, services=SERVICES),
    "every third": lambda: from_yaml(FAN, policy={"interval": "3 month", "degradation": "wiener"}, services=SERVICES),
    "own elements": lambda: from_yaml({"id": "a", "mtbf": "900 h"}, policy={"elements": [FAN], **INSPECT}),
    "long life": lambda: from_yaml(
        FAN | {"life": {"distribution": "dn", "mean": "20 year", "cv": 0.2}}, policy=INSPECT
    ),
    "dominant": lambda: from_yaml(FAN, {"id": "lamp", "mtbf": "900 h"}, policy=INSPECT),
    "no costs": lambda: from_yaml(FAN, policy={"optimize": {"intervals": ["1000 h"]}}),
    "hardly wears": lambda: from_yaml(
        FAN | {"life": {"distribution": "weibull", "scale": "9000 h", "shape": 1.01}}, policy=INSPECT
    ),
}


def plain(phrase):
    return Language("en").plain(phrase).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("name", "said"),
    [
        (
            "at a service",
            ["at every “Service A”", "250 h of operation"],
        ),
        ("searched", ["at the last service before", "would save", "falls at the services"]),
        ("every third", ["at one “monthly” in 3, every 2190 h (3 months)", "taken to need no spare part"]),
        ("own elements", ["of the listed parts", "its subsystems together fail every 900.0 h"]),
        ("long life", ["only while the parts are new", "tends to 175 200 h", "hardly ever find a worn part"]),
        ("dominant", ["“lamp” is not inspected or replaced early and causes", "none of them runs out"]),
        ("no costs", ["has not been assessed", "no evidence that maintenance is needless"]),
        ("hardly wears", ["The gain rests on the wear model alone."]),
    ],
)
def test_what_is_said(name, said):
    results = CASES[name]()
    built = part(results)
    text = " ".join(re.sub(r"<[^>]+>", "", check_part(built)["en"]).split())
    assert [words for words in said if words not in text] == []
    assert source_faults(results.description, [*built.inputs, *built.appendices]) == []
    in_body = [block.key for block in walk(built.chapters) if isinstance(block, Figure | Table)]
    assert set(in_body) <= {"policy-orders", "policy-spares"}


def test_a_spares_section_alone_gives_the_stock():
    built = part(from_yaml(PRICED_FAN, policy=INSPECT, spares={"lead_time": "90 d"}))
    assert "stock" not in check_part(built)["en"].lower()
    assert "policy-spares" not in [table.key for table in built.terminal]


def test_an_instruction_gives_one_mtbf_and_no_curves():
    results = CASES["searched"]()
    built = part(results)
    assert re.findall(r"\d[\d ]* h\b", plain(built.headlines[1].answer)) == [
        f"{results.policy.ordered.mtbf_h.value:,.0f} h".replace(",", " ")
    ]
    assert not any(isinstance(block, Figure) for block in walk(built.appendices))
