"""The part as the list of sections asks for it."""

from collections.abc import Iterator, Sequence

from reportgen.description.equipment import EquipmentTree
from reportgen.document.content import Headline, SectionContent
from reportgen.document.printing import few_names
from reportgen.document.rates.appendix import appendix
from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.rates.inputs import inputs
from reportgen.document.scope import prints_units
from reportgen.language import Link, Msg, Num
from reportgen.language.units import HOURS
from reportgen.methods.rates.evidence import RateEvidence, evidence
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    """Nothing, when the subsystems' rates are simply typed and only the check sequence uses them."""
    description, tree = results.description, results.tree
    assert tree is not None
    if not any(each.rate_per_h is not None for each in tree.parts.values()) and not any(tree.subsystems.values()):
        return SectionContent()
    formulas, records = RateFormulas(description, tree), list(evidence(description, tree))
    is_read = any(
        getattr(description, name, None) for name in ("isolation", "crew", "policy", "availability", "spares")
    )
    if not (tree.lists_parts or tree.usage < 1 or records or is_read):
        return SectionContent()
    # The sequence's own inputs have the rates of plain subsystems.
    has_inputs = tree.lists_parts or tree.usage < 1 or not description.sequence
    return SectionContent(
        headlines=[*_mtbf(results), *_thin(results, records)],
        inputs=[inputs(description, formulas)] if has_inputs else [],
        appendices=[appendix(formulas, records)],
    )


def _mtbf(results: Results) -> Iterator[Headline]:
    """Unless another section gives the MTBF of the whole equipment."""
    description, tree = results.description, results.tree
    assert tree is not None
    if tree.mtbf_h is None or prints_units(results) or EquipmentTree(description).maintained.in_equipment:
        return
    if tree.lists_parts or tree.usage < 1 or description.policy or description.isolation or description.crew:
        mtbf = Link("tree-mtbf", Num(tree.mtbf_h, HOURS))
        answer = Msg("tree.mtbf_answer", mtbf=mtbf)
        if tree.usage < 1:
            answer = Msg("tree.calendar_mtbf_answer", mtbf=mtbf, operating=Num(tree.mtbf_h * tree.usage, HOURS))
        yield Headline(Msg("tree.mtbf_question"), answer)


def _thin(results: Results, records: Sequence[RateEvidence]) -> Iterator[Headline]:
    """Unless the check sequence names them, with the checks that they put in doubt."""
    thin = [each.item.name for each in records if each.observed.is_thin]
    if thin and not (results.sequence and results.sequence.doubt):
        names = Link("tree-observed", few_names(thin))
        yield Headline(Msg("tree.thin_question"), Msg("tree.thin_answer", names=names), is_doubt=True)
