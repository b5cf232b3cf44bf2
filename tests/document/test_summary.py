from reportgen.document.blocks import Notice, Paragraph, Table
from reportgen.document.compose import compose
from reportgen.language import Language, Msg
from tests.described import REDUNDANCY, results_of


def test_the_purpose_opens_the_summary_and_thin_evidence_is_boxed_below_the_decisions():
    text = REDUNDANCY.replace("id: redundancy", "id: x, purpose: It relays.")
    purpose, decisions, doubt = (
        compose(results_of(text.replace("mtbf: 20000 h", "failures: 1, operating_time: 9000 h"))).chapters[0].blocks
    )
    assert (type(purpose), type(doubt), type(decisions)) == (Paragraph, Notice, Table)
    assert purpose.text.en == "It relays."
    assert "The failure rate of radio rests on two failures or fewer" in Language("en").plain(doubt.text)


def test_figures_are_said_to_differ_only_when_a_section_lists_its_own_items():
    def is_said(text):
        return Paragraph(Msg("document.inputs_apart")) in compose(results_of(text)).appendices[0].blocks

    assert not is_said(REDUNDANCY)
    assert is_said(REDUNDANCY + "isolation: {faults: [{id: a, check_time: 1 min}, {id: b}]}\n")
