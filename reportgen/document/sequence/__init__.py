"""The check sequence in the document."""

from collections.abc import Container

from reportgen.description.models import Description
from reportgen.document.content import SectionContent
from reportgen.document.rates.formulas import RateFormulas
from reportgen.document.sequence import decisions
from reportgen.document.sequence.appendix import appendix
from reportgen.document.sequence.chapter import chapter, ranked_table
from reportgen.document.sequence.comparison import comparison_table
from reportgen.document.sequence.inputs import inputs
from reportgen.document.sequence.quantities import Quantities
from reportgen.document.sequence.view import SequenceView
from reportgen.language import Phrase
from reportgen.methods.rates import TreeResult
from reportgen.methods.rates import calculate as tree_rates
from reportgen.methods.sequence import SequenceResult


def part(
    description: Description, result: SequenceResult, tree: TreeResult | None = None, scheduled: Container[str] = ()
) -> SectionContent:
    """`tree` can be left out when no life is fitted to records. `scheduled` are the checks that the services do."""
    view = SequenceView(description, result)
    known = Quantities(view, RateFormulas(description, tree or tree_rates(description, {})))
    return SectionContent(
        headlines=decisions.headlines(view),
        chapters=[chapter(view, scheduled)],
        inputs=[inputs(known)],
        appendices=[appendix(known)],
        terminal=[ranked_table(view), *([comparison_table(view)] if view.bases else [])],
    )


def stop_line(description: Description, result: SequenceResult) -> Phrase:
    """The short text of the stopping line, with no `Ref` or `Link`."""
    return decisions.stop_line(SequenceView(description, result))
