import pytest

from reportgen.cli import tables
from reportgen.document.blocks import Band, Column, Row, Table
from reportgen.language import Join, Language, Num

RANGE = Join((Num(40_674), Num(42_130)), "–")
TABLE = Table(
    "key",
    None,
    [Column("The name of the policy", "left"), Column("Interval of the mean time between failures"), Column("Cost")],
    [Row(["inspect every unit and service it by its condition", RANGE, Num(5.721)]), Band("stop", "STOP here")],
)


@pytest.mark.parametrize("width", [30, 37, 45, 60, 160])
def test_no_width_breaks_a_number_or_loses_a_word(width, monkeypatch, capsys):
    monkeypatch.setattr(tables, "_WIDTH_IN_A_FILE", width)
    tables.Printer(Language("en")).blocks([TABLE])
    text = capsys.readouterr().out
    for words in ("40\u00a0674–42\u00a0130", "5.721", "condition", "failures", "STOP here"):
        assert words in text
    # The longest words are of 9, 13 and 5 characters, and the rules take 10.
    assert ("│" in text) == (width >= 37)
    if width >= 37:
        (length,) = {len(line) for line in text.strip().splitlines()}
        assert length <= width
