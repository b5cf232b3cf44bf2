"""The card's sheets, and the keys of what is filled in by hand."""

import itertools
import re
from dataclasses import replace

from reportgen.document.blocks import (
    Blanks,
    Column,
    Paragraph,
    Row,
    Section,
    SignOff,
    Table,
    TickBox,
    key_of,
)
from reportgen.render import pdf
from reportgen.render.html import volume_html
from reportgen.render.request import Request
from tests.render.cases import example, made_of
from tests.render.layout import faults, page_text


def test_each_section_of_the_card_starts_a_sheet_that_names_the_equipment():
    readings = Row(["Airflow", Blanks(["No. 1", "No. 2"], "reading.fan"), TickBox("done.fan")])
    table = Table("steps", None, [Column("Step", "left"), Column("Reading"), Column("Done")], [readings])
    daily = Section("daily", "Daily", [Section("before", "Preparation", [table])], "landscape")
    yearly = Section(
        "yearly", "Yearly", [Section("drain", "First", [Paragraph("Drain")], "own-page"), Paragraph("Refill")]
    )
    document = replace(example("fleet-120"), cards=[daily, yearly])
    pages = pdf.paginate(volume_html(Request(document, "en"), "card"))
    assert list(faults(pages)) == []
    assert [page.width > page.height for page in pages.pages] == [True, False, False]
    first, second, third = map(page_text, pages.pages)
    assert all(words in first for words in ("Daily", "Preparation", "No. 1", "No. 2"))
    assert "Drain" in second
    assert document.equipment.name["en"] in second
    assert "Yearly" in third
    assert "Refill" in third


def test_different_ids_never_share_a_key():
    ids = ["a", "a.b", "b", "a-b", "a_2e_b", "б", "_431_", "a b", "", "1"]
    keys = [key_of("step", *pair) for length in (1, 2) for pair in itertools.product(ids, repeat=length)]
    assert len(set(keys)) == len(keys)
    assert all(re.fullmatch(r"[\w.-]+", key, re.ASCII) for key in keys)


def test_tick_boxes_and_steps_keep_their_keys_when_the_order_changes(tmp_path):
    def ids(rates):
        subsystems = [
            {"id": name, "failure_rate": f"{rate}e-6 /h", "check_time": "5 min", "steps": [{"action": "Look"}]}
            for name, rate in zip(("fan", "pump"), rates, strict=True)
        ]
        request = Request(made_of(tmp_path, subsystems=subsystems, sequence={"method": "rate_per_time"}), "en")
        html = volume_html(request, "instruction") + volume_html(request, "card")
        return re.findall(r' id="([^"]*\.(?:fan|pump)\b[^"]*)"', html)

    before, after = ids([9, 1]), ids([1, 9])
    assert len(before) >= 4
    assert before != after
    assert sorted(before) == sorted(after)


def test_a_later_page_of_a_signed_sheet_says_whose_it_is():
    blocks = [Section("drain", "First", [Paragraph("Drain")], "own-page"), Paragraph("Refill")]
    cards = [Section("signed", "Yearly", [*blocks, SignOff(["Signature"])]), Section("read", "Faults", blocks)]
    pages = pdf.paginate(volume_html(Request(replace(example("fleet-120"), cards=cards), "en"), "card"))
    assert ["Date __" in page_text(page) for page in pages.pages] == [False, True, False, False]
