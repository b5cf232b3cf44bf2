"""The shared checks fail when they should."""

import pytest

from reportgen.document.blocks import Paragraph, Section
from reportgen.document.content import SectionContent
from reportgen.language import Ref
from tests.recompute import check_formulas
from tests.support import check_part


def part_that_refers_to(key):
    return SectionContent(chapters=[Section("toy", "Toy", [Paragraph(Ref(key))])])


def test_a_page_without_formulas_does_not_pass_as_recomputed():
    with pytest.raises(AssertionError, match="no formula"):
        check_formulas('<div class="maths">2 · 3 = 7</div>')
    with pytest.raises(AssertionError, match="no formula"):
        check_part(part_that_refers_to("toy"))


def test_a_part_may_refer_to_any_other_part_but_not_to_a_key_that_it_lacks():
    assert 'href="#later-table"' in check_part(part_that_refers_to("later-table"), formulas=False)["en"]
    with pytest.raises(KeyError, match="toy-table"):
        check_part(part_that_refers_to("toy-table"), formulas=False)


def line(numbers, result):
    return f'<div class="math"><span class="numbers">{numbers}</span> = <span class="result">{result}</span></div>'


@pytest.mark.parametrize(("numbers", "result"), [("0.5 · 0.5", "0.25 %"), ("5 · 5", "25 %"), ("0.5 · 0.5", "25")])
def test_a_percentage_that_is_wrong_by_a_factor_of_100_is_noticed(numbers, result):
    assert check_formulas(line("0.5 · 0.5", "25 %")) == 1
    with pytest.raises(AssertionError, match="gives"):
        check_formulas(line(numbers, result))
