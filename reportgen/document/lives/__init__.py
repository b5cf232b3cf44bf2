"""Life laws fitted to records: an appendix of the document, and the output of `reportgen fit`."""

from collections.abc import Mapping, Sequence

from reportgen.description.models import Description, Records
from reportgen.document.blocks import Block, Paragraph
from reportgen.document.lives.appendix import appendix, inputs
from reportgen.document.lives.figure import fit_figure
from reportgen.document.lives.tables import census, comparison, missing_laws, parameters
from reportgen.document.part import Part
from reportgen.language import Msg
from reportgen.methods.lives import LifeFits
from reportgen.methods.lives.cautions import LAW_TITLES
from reportgen.methods.lives.elements import lives_to_fit

__all__ = ["fit_figure", "part", "terminal"]


def part(description: Description, fits: Mapping[str, LifeFits]) -> Part:
    if not fits:
        return Part()
    elements = [(owner.name, life, fits[owner.id]) for _, owner, life in lives_to_fit(description)]
    return Part(inputs=[inputs(elements)], appendices=[appendix(elements)])


def terminal(records: Records, fits: LifeFits) -> Sequence[Block]:
    """The cautions are left to `fit_findings`."""
    if fits.best is None:
        return [census(records, fits)]
    return [
        census(records, fits),
        comparison("lives-comparison", Msg("lives.comparison_title"), fits, fits.best),
        parameters("lives-parameters", Msg("lives.parameters_title"), fits, fits.best),
        *missing_laws(fits),
        Paragraph(Msg("lives.best", law=LAW_TITLES[fits.best])),
    ]
