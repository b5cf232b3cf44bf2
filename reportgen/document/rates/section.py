"""The part as the list of sections asks for it."""

import math
from collections.abc import Iterator, Sequence

from reportgen.description.equipment import EquipmentTree
from reportgen.document.blocks import Block, Paragraph, Section, Step
from reportgen.document.content import Headline, SectionContent
from reportgen.document.printing import few_names
from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.rates.inputs import tree_blocks
from reportgen.document.rates.observed import observed_steps
from reportgen.document.scope import prints_units
from reportgen.language import Link, Msg, Num
from reportgen.language.units import HOURS
from reportgen.methods.distributions import law_of
from reportgen.methods.rates import TreeResult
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
    blocks = [*tree_blocks(formulas), *observed_steps(formulas, records)]
    headlines = list(_thin(results, records))
    if _gives_mtbf(results):
        blocks += _mtbf_blocks(formulas)
        headlines.insert(0, _mtbf_line(tree))
    return SectionContent(headlines=headlines, inputs=[Section("tree-inputs", Msg("tree_inputs.title"), blocks)])


def _gives_mtbf(results: Results) -> bool:
    """Unless another section gives the MTBF of the whole equipment."""
    description, tree = results.description, results.tree
    assert tree is not None
    if tree.mtbf_h is None or prints_units(results) or EquipmentTree(description).maintained.in_equipment:
        return False
    return bool(tree.lists_parts or tree.usage < 1 or description.policy or description.isolation or description.crew)


def _mtbf_line(tree: TreeResult) -> Headline:
    assert tree.mtbf_h is not None
    mtbf = Link("tree-mtbf", Num(tree.mtbf_h, HOURS))
    answer = Msg("tree.mtbf_answer", mtbf=mtbf)
    if tree.usage < 1:
        answer = Msg("tree.calendar_mtbf_answer", mtbf=mtbf, operating=Num(tree.mtbf_h * tree.usage, HOURS))
    return Headline(Msg("tree.mtbf_question"), answer)


def _mtbf_blocks(formulas: RateFormulas) -> Iterator[Block]:
    result, rate = formulas.result, formulas.equipment
    if result.usage < 1:
        lead, formula = Msg("tree_steps.calendar_mtbf"), 1 / (rate * formulas.usage)
    else:
        lead, formula = Msg("tree_steps.mtbf"), 1 / rate
    yield Step("tree-mtbf", lead, "T_0", formula, Num(result.mtbf_h or 0, HOURS))
    lives = [each.calendar_life for each in result.parts.values() if each.calendar_life]
    # Over a time t a new unit fails about t/μ + (ν² − 1)/2 times.
    if spreads := [cv for life in lives if not math.isclose(cv := law_of(life).cv, 1)]:
        yield Paragraph(Msg("tree_steps.long_run_wear" if max(spreads) < 1 else "tree_steps.long_run"))


def _thin(results: Results, records: Sequence[RateEvidence]) -> Iterator[Headline]:
    """Unless the check sequence names them, with the checks that they put in doubt."""
    thin = [each.item.name for each in records if each.observed.is_thin]
    if thin and not (results.sequence and results.sequence.doubt):
        names = Link("tree-observed", few_names(thin))
        yield Headline(Msg("tree.thin_question"), Msg("tree.thin_answer", names=names), is_doubt=True)
