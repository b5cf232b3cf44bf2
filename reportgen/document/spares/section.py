"""The part as the list of sections asks for it."""

from reportgen.description.equipment import EquipmentTree
from reportgen.document.content import SectionContent
from reportgen.document.spares.appendix import appendix
from reportgen.document.spares.chapter import chapter, headline, stock_table
from reportgen.methods.results import Results


def part(results: Results) -> SectionContent:
    asked, result, tree = results.description.spares, results.spares, EquipmentTree(results.description)
    assert asked is not None
    assert result is not None
    working = appendix(results, result)
    return SectionContent(
        headlines=[headline(results, tree, asked, result)],
        chapters=[chapter(results, tree, asked, result, has_appendix=working is not None)],
        appendices=[working] if working else [],
        terminal=[stock_table(tree, result)],
    )
