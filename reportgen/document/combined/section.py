"""The part as the list of sections asks for it."""

from reportgen.document.blocks import Section
from reportgen.document.combined import remaining, with_renewals, with_stock
from reportgen.document.content import Headline, SectionContent
from reportgen.language import Msg
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    result = results.combined
    assert result is not None
    headlines, sections = [], []
    if result.remaining:
        headlines.append(Headline(Msg("combined.question"), remaining.in_words(results, result.remaining)))
        sections.append(remaining.section(results, result.remaining))
    if result.with_stock:
        sections.append(with_stock.section(results, result.with_stock))
    if result.with_renewals:
        sections.append(with_renewals.section(results, result.with_renewals, result.with_stock))
    return SectionContent(headlines, appendices=[Section("combined-appendix", Msg("combined.title"), sections)])
